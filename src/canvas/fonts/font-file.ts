/** Font files, each read and registered once however many drawings use it. */

import { SaccadeError } from '../../core/errors.js';
import { obtain } from '../../core/maps.js';
import { fileSystem } from '../../core/platform.js';
import { GzipChecksum } from '../../input/checksums.js';
import { describeFont, type FontDescription } from './tables.js';
import type { FaceTraits, FontBackend } from './types.js';

const FONT_EXTENSION = /\.(?:[ot]t[fc]|woff2?)$/i;

export class FontFile {
  readonly description: FontDescription | undefined;
  readonly #aliases = new Map<string, string | null>();

  constructor(
    private readonly backend: FontBackend,
    readonly bytes: Uint8Array,
    /** Tells its content from any other, also among the threads that share Skia's registry. */
    private readonly digest: string,
  ) {
    this.description = describeFont(bytes, backend.brotli);
  }

  /** The family name that selects this file alone; null if the backend cannot use it. */
  aliasFor(traits: FaceTraits): string | null {
    const key = [...traits.weight, traits.style, ...traits.stretch].join('-');
    return obtain(this.#aliases, key, () => {
      const alias = `saccade-${this.digest}-${key}`;
      return this.backend.register(this.bytes, alias, traits) ? alias : null;
    });
  }
}

interface Store {
  readonly byChecksum: Map<string, FontFile[]>;
  readonly byPath: Map<string, FontFile>;
}

const stores = new WeakMap<FontBackend, Store>();

function storeOf(backend: FontBackend): Store {
  return obtain(stores, backend, () => ({ byChecksum: new Map(), byPath: new Map() }));
}

export function fontFileOf(backend: FontBackend, bytes: Uint8Array): FontFile {
  const checksum = new GzipChecksum();
  checksum.update(bytes);
  const key = checksum.trailer().join('_');
  const alike = obtain(storeOf(backend).byChecksum, key, () => []);
  const known = alike.find((file) => file.bytes.every((byte, index) => byte === bytes[index]));
  if (known !== undefined) return known;
  const file = new FontFile(backend, new Uint8Array(bytes), `${key}_${alike.length}`);
  alike.push(file);
  return file;
}

/** The file at a path, or the fonts in and below a folder, by their paths. */
export function fontFilesAt(backend: FontBackend, path: string): Map<string, FontFile> {
  try {
    return new Map(listFonts(path).map((file) => [file, readFontFile(backend, file)]));
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new SaccadeError('font-not-found', `cannot read fonts: ${reason}`, { uri: path, cause });
  }
}

function listFonts(path: string): string[] {
  const fs = fileSystem();
  if (!fs.statSync(path).isDirectory()) return [path];
  return fs
    .readdirSync(path, { recursive: true, encoding: 'utf8' })
    .filter((name) => FONT_EXTENSION.test(name))
    .sort()
    .map((name) => `${path}/${name}`)
    .filter((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile());
}

function readFontFile(backend: FontBackend, path: string): FontFile {
  const stats = fileSystem().statSync(path);
  if (!stats.isFile()) throw new Error('it is not a regular file');
  const version = `${stats.ino} ${stats.size} ${stats.mtimeMs} ${path}`;
  return obtain(storeOf(backend).byPath, version, () =>
    fontFileOf(backend, fileSystem().readFileSync(path)),
  );
}
