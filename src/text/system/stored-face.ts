import { fileSystem } from '../../core/platform.js';
import type { Face, FaceSettings, FontSlant, Range } from '../face.js';
import { readFontFile, type FileEntry } from '../opentype/font-file.js';
import { isCovered, readCoverage, type Coverage } from './coverage.js';
import type { FontFile } from './font-folders.js';
import type { FaceHeader } from './font-header.js';

/** Enough for the usual families and a collection for Chinese, Japanese and Korean. */
const MOST_OPEN_BYTES = 64 * 2 ** 20;

/** The files that were used last come last. */
const openFiles = new Map<string, { size: number; entries: readonly FileEntry[] }>();
let openBytes = 0;

/** Parsing a font costs more than drawing most documents, so the latest files stay open. */
export function openFontFile({ path, key }: FontFile): readonly FileEntry[] {
  let file = openFiles.get(key);
  if (file === undefined) {
    const bytes = fileSystem().readFileSync(path);
    file = { size: bytes.length, entries: readFontFile(bytes) };
    if (file.entries.length === 0) return [];
    openBytes += file.size;
  }
  openFiles.delete(key);
  for (const [oldest, { size }] of openFiles) {
    if (openBytes <= MOST_OPEN_BYTES) break;
    openFiles.delete(oldest);
    openBytes -= size;
  }
  openFiles.set(key, file);
  return file.entries;
}

/** A face that stays on the disk until text needs it. */
export class StoredFace implements FileEntry {
  readonly family: string;
  readonly familyNames: readonly string[];
  readonly faceNames: readonly string[];
  readonly panose: readonly number[];
  readonly weight: Range;
  readonly stretch: Range;
  readonly style: FontSlant;
  readonly revision: number;
  readonly #file: FontFile;
  readonly #index: number;
  readonly #cmap: FaceHeader['cmap'];
  #coverage: Coverage | undefined;

  constructor(file: FontFile, header: FaceHeader) {
    this.family = header.family;
    this.familyNames = header.familyNames;
    this.faceNames = header.faceNames;
    this.panose = header.panose;
    this.weight = header.weight;
    this.stretch = header.stretch;
    this.style = header.style;
    this.revision = header.revision;
    this.#file = file;
    this.#index = header.index;
    this.#cmap = header.cmap;
  }

  /** False only if it lacks the character. This reads no more than the character map. */
  mayCover(codePoint: number): boolean {
    if (this.#cmap === undefined) return true;
    return isCovered((this.#coverage ??= readCoverage(this.#file.path, this.#cmap)), codePoint);
  }

  /** Whether it may have the start of a cluster, as it is or without its accents. */
  mayDraw(cluster: string): boolean {
    const forms = [cluster, cluster.normalize('NFD')];
    return forms.some((text) => this.mayCover(text.codePointAt(0) ?? 0));
  }

  open(settings: FaceSettings): Face | undefined {
    try {
      return openFontFile(this.#file).at(this.#index)?.open(settings);
    } catch {
      // The file has gone since it was listed.
      return undefined;
    }
  }
}
