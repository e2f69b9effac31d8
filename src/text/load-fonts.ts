import type { Reporter } from '../core/diagnostics.js';
import { SaccadeError } from '../core/errors.js';
import { nodeUrl } from '../core/platform.js';
import { Fonts, type FontSupply } from './fonts.js';
import { facesAt } from './given-files.js';
import { GivenFonts } from './given-fonts.js';
import { readFontFile, type FileEntry } from './opentype/font-file.js';
import { systemFonts } from './system/system-fonts.js';

/** The path or `file:` URL of a font file or of a folder of them, or the bytes of a font. */
export type FontSource = string | URL | Uint8Array | ArrayBuffer;

/** How `loadFonts` finds fonts. */
export interface LoadFontsOptions {
  /** Whether the system's fonts are used after the given ones. The default is true. */
  readonly system?: boolean;
  /** Told of each file that is not a font, and is left out. */
  readonly onDiagnostic?: Reporter;
}

/** Finds fonts to measure and draw text with. The given ones come before the system's. */
export function loadFonts(
  sources: readonly FontSource[] = [],
  options: LoadFontsOptions = {},
): Promise<Fonts> {
  return Promise.resolve().then(() => {
    checkArguments(sources, options);
    return gatherFonts(sources, options);
  });
}

function checkArguments(sources: unknown, options: unknown): void {
  if (!Array.isArray(sources)) {
    const message = 'loadFonts takes an array of paths, file URLs or bytes, and then its options';
    throw new SaccadeError('invalid-argument', message);
  }
  if (typeof options !== 'object' || options === null) {
    throw new SaccadeError('invalid-argument', 'the options of loadFonts must be an object');
  }
  const { system = true, onDiagnostic } = options as Record<string, unknown>;
  if (typeof system !== 'boolean') {
    throw new SaccadeError('invalid-option', 'the option system must be true or false');
  }
  if (onDiagnostic !== undefined && typeof onDiagnostic !== 'function') {
    throw new SaccadeError('invalid-option', 'the option onDiagnostic must be a function');
  }
}

/** @internal `host` stands for the system's fonts where their files cannot be read, as in a browser. */
export function gatherFonts(
  sources: readonly FontSource[],
  { system = true, onDiagnostic }: LoadFontsOptions = {},
  host?: FontSupply,
): Fonts {
  const entries = sources.flatMap((source, index): readonly FileEntry[] =>
    typeof source === 'string' || source instanceof URL
      ? facesAt(pathOf(source, index), onDiagnostic)
      : entriesIn(source, index),
  );
  const installed = system ? (host ?? systemFonts()) : undefined;
  const supplies = [new GivenFonts(entries, installed), ...(installed ? [installed] : [])];
  return new Fonts(supplies, (...file) => readFontFile(...file).at(0), system && !installed);
}

function pathOf(source: string | URL, index: number): string {
  if (typeof source === 'string' && !/^(?:file|https?|data):/i.test(source)) return source;
  try {
    return nodeUrl().fileURLToPath(source);
  } catch (cause) {
    const message = `fonts[${index}] is not the URL of a local file: fetch it, and give its bytes`;
    throw new SaccadeError('invalid-argument', message, { cause });
  }
}

/** The bytes are copied, since glyphs are read from them long after the call. */
function entriesIn(source: unknown, index: number): FileEntry[] {
  const bytes = source instanceof ArrayBuffer ? new Uint8Array(source) : source;
  if (!(bytes instanceof Uint8Array)) {
    const message = `fonts[${index}] must be a path, a file URL, or the bytes of a font`;
    throw new SaccadeError('invalid-argument', message);
  }
  const entries = readFontFile(new Uint8Array(bytes));
  if (entries.length > 0) return entries;
  const message = `fonts[${index}] is not a TrueType, OpenType, WOFF or WOFF 2 font that can be read`;
  throw new SaccadeError('invalid-argument', message);
}
