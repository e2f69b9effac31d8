/** Threads exchange plain data, so sources and errors are taken apart and put together again. */
import { SaccadeError, type SourcePosition } from '../../core/errors.js';
import { LimitError, resolveLimits, type Limits } from '../../core/limits.js';
import { InputSource, type InputSourceOptions } from '../../input/input-source.js';
import type { Conversion } from './convert.js';
import type { RasterizedFile } from './types.js';

type PlainSheet = string | (InputSourceOptions & { readonly content: string | Uint8Array | null });

export interface PlainConversion extends Omit<Conversion, 'css' | 'userCss'> {
  readonly css: readonly PlainSheet[];
  readonly userCss: readonly PlainSheet[];
}

interface PlainError extends SourcePosition {
  readonly code: string;
  readonly message: string;
  readonly limit?: keyof Limits;
}

export interface PlainResult extends Omit<RasterizedFile, 'error'> {
  readonly error?: PlainError;
}

/** A stream cannot be sent. */
function packSheet(sheet: string | InputSource): PlainSheet | undefined {
  if (typeof sheet === 'string') return sheet;
  const content = sheet.getCharacterStream() ?? sheet.getByteStream();
  if (content !== null && typeof content !== 'string' && !(content instanceof Uint8Array)) {
    return undefined;
  }
  return {
    content,
    uri: sheet.getURI() ?? undefined,
    encoding: sheet.getEncoding() ?? undefined,
    title: sheet.getTitle() ?? undefined,
    media: sheet.getMedia() ?? undefined,
  };
}

function unpackSheet(sheet: PlainSheet): string | InputSource {
  if (typeof sheet === 'string') return sheet;
  if (sheet.content instanceof Uint8Array) return InputSource.fromBytes(sheet.content, sheet);
  const source = InputSource.fromText('', sheet);
  source.setCharacterStream(sheet.content);
  return source;
}

/** There is no result if a part, such as a `loader`, exists only on this thread. */
export function packConversion(conversion: Conversion): PlainConversion | undefined {
  const css = (conversion.css ?? []).map(packSheet);
  const userCss = (conversion.userCss ?? []).map(packSheet);
  const isPacked = (sheet: PlainSheet | undefined): sheet is PlainSheet => sheet !== undefined;
  if (!css.every(isPacked) || !userCss.every(isPacked)) return undefined;
  try {
    return structuredClone({ ...conversion, css, userCss, signal: undefined });
  } catch {
    return undefined;
  }
}

export function unpackConversion(plain: PlainConversion): Conversion {
  return { ...plain, css: plain.css.map(unpackSheet), userCss: plain.userCss.map(unpackSheet) };
}

export function packResult({ error, ...result }: RasterizedFile): PlainResult {
  if (error === undefined) return result;
  const { code, message, uri, line, column } = error;
  const limit = error instanceof LimitError ? error.limit : undefined;
  return { ...result, error: { code, message, uri, line, column, limit } };
}

export function unpackResult(
  { error, ...result }: PlainResult,
  limits?: Partial<Limits>,
): RasterizedFile {
  if (error === undefined) return result;
  return {
    ...result,
    error:
      error.limit === undefined
        ? new SaccadeError(error.code, error.message, error)
        : new LimitError(error.limit, resolveLimits(limits), error, error),
  };
}
