import { DiagnosticLog, type Reporter } from '../core/diagnostics.js';
import { SaccadeError } from '../core/errors.js';
import { LimitError, resolveLimits } from '../core/limits.js';
import { Stopwatch } from '../core/stopwatch.js';
import { concatBytes } from '../input/bytes.js';
import { InputSource } from '../input/input-source.js';
import { charsetOf, openSource } from '../input/open.js';
import { Presentation, type PresentationOptions } from './deck/presentation.js';
import { openPackage } from './odf/package.js';
import { readDeck } from './odf/tree.js';
import { ODF_WRITER } from './odf/write/save.js';
import { checkLeadingBytes } from './package/file-kinds.js';
import type { FileContent, ReadingOptions } from './package/parts.js';
import { isZip, ZipArchive } from './package/zip.js';
import { isOfficePackage, PptxPackage } from './pptx/package.js';
import { readPptxDeck } from './pptx/tree.js';
import { PPTX_WRITER } from './pptx/write/save.js';
import { odfMentionsOf } from './odf/write/mentions.js';
import { readOdfRecord, writeOdfRecord } from './odf/write/record.js';
import { pptxMentionsOf } from './pptx/mentions.js';
import { readPptxRecord, writePptxRecord } from './pptx/record.js';
import { Rebranding, type DeckFormat, type OpenedDeck } from './restyle/rebranding.js';
import { replacementsOf } from './restyle/replacing.js';

const ODF_FORMAT: DeckFormat = {
  writer: ODF_WRITER,
  mentionsOf: odfMentionsOf,
  readRecord: readOdfRecord,
  writeRecord: writeOdfRecord,
};
const POWERPOINT_FORMAT: DeckFormat = {
  writer: PPTX_WRITER,
  mentionsOf: pptxMentionsOf,
  readRecord: readPptxRecord,
  writeRecord: writePptxRecord,
};

export type PresentationSource = string | URL | InputSource | Uint8Array | ArrayBuffer;

/** Reads an OpenDocument or a PowerPoint presentation from a path, a URL, an `InputSource` or its bytes. */
export async function loadPresentation(
  source: PresentationSource,
  options: PresentationOptions = {},
): Promise<Presentation> {
  const log = new DiagnosticLog();
  const reading = { ...options, limits: resolveLimits(options.limits), report: log.report };
  const replacements = replacementsOf(options);
  const content = await readContent(toInputSource(source), reading);
  const stopwatch = new Stopwatch(reading.limits, content.uri);
  const presentation = stopwatch.time(() => {
    const open = (each: FileContent, report: Reporter): OpenedDeck =>
      openDeck(each, { ...reading, report });
    const rebranding = new Rebranding(content, open, replacements, log.report);
    const {
      file,
      format: { writer },
    } = rebranding.deck;
    return new Presentation(file, {
      uri: content.uri,
      options,
      log,
      writer,
      stopwatch,
      rebranding,
    });
  });
  await presentation.loadReferences();
  return presentation;
}

/** The format is told by the content, whatever the file is called. */
function openDeck(content: FileContent, options: ReadingOptions): OpenedDeck {
  const { data, uri } = content;
  let archive: ZipArchive | undefined;
  if (typeof data !== 'string' && isZip(data)) {
    archive = new ZipArchive(data, uri, options.limits);
    if (isOfficePackage(archive)) {
      const file = readPptxDeck(new PptxPackage(data, archive, uri, options));
      return { file, format: POWERPOINT_FORMAT };
    }
  } else checkLeadingBytes(data, uri);
  return { file: readDeck(openPackage(content, archive, options)), format: ODF_FORMAT };
}

function toInputSource(source: PresentationSource): InputSource {
  if (source instanceof InputSource) return source;
  if (ArrayBuffer.isView(source) || source instanceof ArrayBuffer) {
    return InputSource.fromBytes(source);
  }
  if (source instanceof URL || (typeof source === 'string' && !/^\s*</.test(source))) {
    return new InputSource(source);
  }
  const message = 'expected a path, a URL, an InputSource or the bytes of a presentation';
  throw new SaccadeError('invalid-argument', message);
}

async function readContent(source: InputSource, options: ReadingOptions): Promise<FileContent> {
  const { signal, limits } = options;
  signal?.throwIfAborted();
  const { uri, contentType, chunks } = await openSource(source, options);
  const texts: string[] = [];
  const pieces: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    signal?.throwIfAborted();
    if (typeof chunk === 'string') texts.push(chunk);
    else if (ArrayBuffer.isView(chunk)) pieces.push(concatBytes([chunk]));
    else
      throw new SaccadeError('invalid-source', 'a stream must give strings or Uint8Arrays', {
        uri,
      });
    length += chunk.length;
    if (length > limits.documentBytes) throw new LimitError('documentBytes', limits, { uri });
  }
  const data = texts.length > 0 ? texts.join('') : concatBytes(pieces);
  return { uri, data, encoding: source.getEncoding() ?? charsetOf(contentType) };
}
