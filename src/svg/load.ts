import { SaccadeError } from '../core/errors.js';
import { InputSource } from '../input/input-source.js';
import { DocumentSet } from './document-set.js';
import type { SvgDocument, SvgOptions } from './document.js';

/** Reads an SVG from a path, a URL or an `InputSource`, with the sheets and documents it refers to. */
export async function loadSvg(
  source: string | URL | InputSource,
  options: SvgOptions = {},
): Promise<SvgDocument> {
  return new DocumentSet(options).load(toInputSource(source));
}

/** Parses SVG text or bytes. It reads nothing else, so it follows only `data:` references. */
export function parseSvg(
  content: string | Uint8Array | ArrayBuffer,
  options: SvgOptions = {},
): SvgDocument {
  const isBytes = ArrayBuffer.isView(content) || content instanceof ArrayBuffer;
  if (!isBytes && typeof content !== 'string') {
    throw new SaccadeError('invalid-argument', 'parseSvg takes the text or the bytes of an SVG');
  }
  const source = isBytes ? InputSource.fromBytes(content) : InputSource.fromText(content);
  const document = new DocumentSet(options).parse(source);
  document.externals.reportMissing();
  return document;
}

export function toInputSource(source: string | URL | InputSource): InputSource {
  if (source instanceof InputSource) return source;
  if (source instanceof URL) return new InputSource(source);
  if (typeof source === 'string' && !/^\s*</.test(source)) return new InputSource(source);
  const message = 'expected a path, a URL or an InputSource; parseSvg takes SVG text or bytes';
  throw new SaccadeError('invalid-argument', message);
}
