import { DiagnosticLog, type Reporter } from '../core/diagnostics.js';
import { SaccadeError } from '../core/errors.js';
import { LimitError, resolveLimits } from '../core/limits.js';
import { Stopwatch } from '../core/stopwatch.js';
import { concatBytes } from '../input/bytes.js';
import { InputSource } from '../input/input-source.js';
import { charsetOf, openSource } from '../input/open.js';
import { Presentation, type PresentationOptions } from './deck/presentation.js';
import { ODF_FORMAT } from './odf/format.js';
import { isOfficePackage } from './package/file-kinds.js';
import type { FileContent, ReadingOptions } from './package/parts.js';
import { isZip, ZipArchive } from './package/zip.js';
import { Rebranding, type DeckFormat, type OpenedDeck } from './restyle/rebranding.js';
import { replacementsOf } from './restyle/replacing.js';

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
  const format = await formatOf(content, reading);
  const stopwatch = new Stopwatch(reading.limits, content.uri);
  const presentation = stopwatch.time(() => {
    const open = (each: FileContent, report: Reporter): OpenedDeck => ({
      file: format.read(each, { ...reading, report }),
      format,
    });
    const rebranding = new Rebranding(content, open, replacements, log.report);
    return new Presentation(rebranding.deck.file, {
      uri: content.uri,
      options,
      log,
      writer: format.writer,
      stopwatch,
      rebranding,
    });
  });
  await presentation.loadReferences();
  return presentation;
}

/** The content tells the format, whatever the file is called. PowerPoint's reader is large, and waits until it is needed. */
async function formatOf(
  { data, uri }: FileContent,
  { limits }: ReadingOptions,
): Promise<DeckFormat> {
  const isZipped = typeof data !== 'string' && isZip(data);
  if (!isZipped || !isOfficePackage(new ZipArchive(data, uri, limits))) return ODF_FORMAT;
  return (await import('./pptx/format.js')).POWERPOINT_FORMAT;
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
