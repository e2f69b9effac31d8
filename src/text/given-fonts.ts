import { obtain } from '../core/maps.js';
import { asciiLowerCase } from '../core/text.js';
import type { FontFamily } from '../values/font/family.js';
import type { FaceEntry, FontFaceInfo } from './face.js';
import type { FontSupply } from './fonts.js';
import { infoOf } from './matching.js';
import type { FileEntry } from './opentype/font-file.js';

const GENERIC_BY_NAME: readonly (readonly [RegExp, string | undefined])[] = [
  [/emoji|symbol|icon|math/i, undefined],
  [/mono\b|code\b|courier/i, 'monospace'],
  [/sans|grotes/i, 'sans-serif'],
  [/serif|times|roman/i, 'serif'],
  [/display/i, 'fantasy'],
  [/script|hand/i, 'cursive'],
];

/** The fonts that the caller has given. */
export class GivenFonts implements FontSupply {
  readonly #entries: readonly FileEntry[];
  readonly #byName = new Map<string, FileEntry[]>();
  /** The fullest families come first, and then those that are named after their kind. */
  readonly #families: readonly (readonly FileEntry[])[];

  constructor(entries: readonly FileEntry[]) {
    this.#entries = entries;
    for (const entry of entries) {
      for (const name of new Set([entry.family, ...entry.familyNames].map(asciiLowerCase))) {
        obtain(this.#byName, name, () => []).push(entry);
      }
    }
    const rank = (faces: readonly FileEntry[]): number =>
      faces.length + (/serif|sans|mono/i.test(faces[0].family) ? 0.5 : 0);
    this.#families = [...this.#byName]
      .flatMap(([name, faces]) => (name === asciiLowerCase(faces[0].family) ? [faces] : []))
      .sort((a, b) => rank(b) - rank(a));
  }

  faces(): FontFaceInfo[] {
    return this.#entries.map(infoOf);
  }

  has(family: string): boolean {
    return this.#byName.has(asciiLowerCase(family));
  }

  family({ name, generic }: FontFamily): readonly FaceEntry[] {
    if (!generic) return this.#byName.get(asciiLowerCase(name)) ?? [];
    const kind = name === 'system-ui' ? 'sans-serif' : name;
    return this.#families.find(([first]) => genericOf(first) === kind) ?? [];
  }

  local(name: string): FaceEntry | undefined {
    const wanted = asciiLowerCase(name);
    const isNamed = (names: readonly string[]): boolean =>
      names.some((each) => asciiLowerCase(each) === wanted);
    return (
      this.#entries.find(({ faceNames }) => isNamed(faceNames)) ?? this.#byName.get(wanted)?.[0]
    );
  }

  fallbacks(): Iterable<readonly FaceEntry[]> {
    return this.#families;
  }
}

/** The generic family that a font could stand for. */
function genericOf({ family, panose: [kind, serifs] }: FileEntry): string | undefined {
  const byName = GENERIC_BY_NAME.find(([pattern]) => pattern.test(family));
  if (byName !== undefined) return byName[1];
  if (kind === 3) return 'cursive';
  if (kind === 4) return 'fantasy';
  if (kind !== 2 || serifs < 2) return undefined;
  return serifs > 10 ? 'sans-serif' : 'serif';
}
