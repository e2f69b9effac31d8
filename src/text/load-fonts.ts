import type { Reporter } from '../core/diagnostics.js';
import { SaccadeError } from '../core/errors.js';
import { fileSystem } from '../core/platform.js';
import { Fonts, type FontSupply } from './fonts.js';
import { GivenFonts } from './given-fonts.js';
import { readFontFile, type FileEntry } from './opentype/font-file.js';
import { systemFonts } from './system/system-fonts.js';

/** The path of a font file or of a folder of them, or the bytes of a font. */
export type FontSource = string | Uint8Array;

export interface LoadFontsOptions {
  /** Whether the system's fonts are used after the given ones. The default is true. */
  readonly system?: boolean;
  /** Told of each file that is not a font, and is left out. */
  readonly onDiagnostic?: Reporter;
}

const FONT_EXTENSION = /\.(?:[ot]t[fc]|woff2?)$/i;

/** Finds fonts to measure and draw text with. The given ones come before the system's. */
export function loadFonts(
  sources: readonly FontSource[] = [],
  options: LoadFontsOptions = {},
): Promise<Fonts> {
  return Promise.resolve().then(() => gatherFonts(sources, options));
}

/** @internal `host` stands for the system's fonts where their files cannot be read, as in a browser. */
export function gatherFonts(
  sources: readonly FontSource[],
  { system = true, onDiagnostic }: LoadFontsOptions = {},
  host?: FontSupply,
): Fonts {
  const entries = sources.flatMap((source, index) =>
    typeof source === 'string' ? entriesAt(source, onDiagnostic) : entriesIn(source, index),
  );
  const installed = system ? (host ?? systemFonts()) : undefined;
  const supplies = [new GivenFonts(entries), ...(installed ? [installed] : [])];
  return new Fonts(supplies, (bytes) => readFontFile(bytes).at(0), system && !installed);
}

function entriesIn(bytes: Uint8Array, index: number): FileEntry[] {
  const entries = bytes instanceof Uint8Array ? readFontFile(new Uint8Array(bytes)) : [];
  if (entries.length > 0) return entries;
  throw new SaccadeError(
    'invalid-argument',
    `fonts[${index}] must be a path, or the bytes of a font`,
  );
}

function entriesAt(path: string, report: Reporter | undefined): FileEntry[] {
  try {
    return listFonts(path).flatMap((uri) => {
      const entries = readFontFile(fileSystem().readFileSync(uri));
      const message = 'it is not a font that can be read';
      if (entries.length === 0) report?.({ code: 'invalid-font', message, uri });
      return entries;
    });
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new SaccadeError('font-not-found', `cannot read fonts: ${reason}`, { uri: path, cause });
  }
}

function listFonts(path: string): string[] {
  const fs = fileSystem();
  const stats = fs.statSync(path);
  if (stats.isFile()) return [path];
  if (!stats.isDirectory()) throw new Error('it is not a regular file');
  return fs
    .readdirSync(path, { recursive: true, encoding: 'utf8' })
    .filter((name) => FONT_EXTENSION.test(name))
    .sort()
    .map((name) => `${path}/${name}`)
    .filter((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile());
}
