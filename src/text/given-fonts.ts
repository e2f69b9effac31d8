import { obtain } from '../core/maps.js';
import { asciiLowerCase } from '../core/text.js';
import type { FontFamily } from '../values/font/family.js';
import { sameWidthFamilies, withAlternateName } from '../values/font/stand-ins.js';
import type { FaceEntry, FontFaceInfo } from './face.js';
import type { FontSupply } from './fonts.js';
import { kindByName } from './generic-kind.js';
import { infoOf } from './matching.js';
import type { FileEntry } from './opentype/font-file.js';
import { StoredFace } from './system/stored-face.js';

/** Chromium's own choices, which a family with the same widths can meet exactly. */
const USUAL_GENERICS = new Map([
  ['serif', 'Times New Roman'],
  ['sans-serif', 'Arial'],
]);

/** For text whose families are all missing. Undefined is for a font of no known kind. */
const KINDS_BY_PLAINNESS = [
  'serif',
  'sans-serif',
  undefined,
  'monospace',
  'fantasy',
  'cursive',
  'symbols',
];

/** The fonts that the caller has given. */
export class GivenFonts implements FontSupply {
  readonly #entries: readonly FileEntry[];
  readonly #system: FontSupply | undefined;
  readonly #byName = new Map<string, FileEntry[]>();
  /** The plainest kinds come first, and of each kind the fullest families. */
  readonly #families: readonly { faces: readonly FileEntry[]; kind: string | undefined }[];

  /** None of the entries stands in for a family that `system` has. */
  constructor(entries: readonly FileEntry[], system?: FontSupply) {
    this.#entries = entries;
    this.#system = system;
    for (const entry of entries) {
      for (const name of new Set([entry.family, ...entry.familyNames].map(asciiLowerCase))) {
        obtain(this.#byName, name, () => []).push(entry);
      }
    }
    const fullness = (faces: readonly FileEntry[]): number =>
      faces.length + (/serif|sans|mono/i.test(faces[0].family) ? 0.5 : 0);
    this.#families = [...this.#byName]
      .filter(([name, faces]) => name === asciiLowerCase(faces[0].family))
      .map(([, faces]) => ({ faces, kind: kindOfFace(faces[0]) }))
      .sort(
        (a, b) =>
          KINDS_BY_PLAINNESS.indexOf(a.kind) - KINDS_BY_PLAINNESS.indexOf(b.kind) ||
          fullness(b.faces) - fullness(a.faces),
      );
  }

  faces(): FontFaceInfo[] {
    return this.#entries.map(infoOf);
  }

  has(family: string): boolean {
    return this.#byName.has(asciiLowerCase(family));
  }

  family({ name, generic }: FontFamily): readonly FaceEntry[] {
    if (!generic) {
      const faces = this.#sameWidths(name);
      const yields = faces !== undefined && !this.has(name) && this.#system?.has(name);
      return yields ? [] : (faces ?? []);
    }
    const wanted = name === 'system-ui' ? 'sans-serif' : name;
    const usual = USUAL_GENERICS.get(wanted);
    const exact = usual === undefined ? undefined : this.#sameWidths(usual);
    return exact ?? this.#families.find(({ kind }) => kind === wanted)?.faces ?? [];
  }

  local(name: string): FaceEntry | undefined {
    const wanted = asciiLowerCase(name);
    const isNamed = (names: readonly string[]): boolean =>
      names.some((each) => asciiLowerCase(each) === wanted);
    return (
      this.#entries.find(({ faceNames }) => isNamed(faceNames)) ?? this.#byName.get(wanted)?.[0]
    );
  }

  *fallbacks(cluster: string): Generator<readonly FaceEntry[]> {
    const mayCover = (face: FileEntry): boolean =>
      !(face instanceof StoredFace) || face.mayDraw(cluster);
    for (const { faces } of this.#families) if (faces.some(mayCover)) yield faces;
  }

  /** The family itself, or else one that can stand in for it. */
  #sameWidths(family: string): readonly FileEntry[] | undefined {
    return withAlternateName(family)
      .flatMap((name) => [name, ...sameWidthFamilies(name)])
      .map((name) => this.#byName.get(asciiLowerCase(name)))
      .find(Boolean);
  }
}

/** The generic family that a font could stand for, by its name or else its PANOSE number. */
function kindOfFace({ family, panose: [kind, serifs] }: FileEntry): string | undefined {
  const byName = sameWidthFamilies(family).includes('Courier New')
    ? 'monospace'
    : kindByName(family);
  if (byName !== undefined) return byName;
  if (kind === 3) return 'cursive';
  if (kind === 4) return 'fantasy';
  if (kind !== 2 || serifs < 2) return undefined;
  return serifs > 10 ? 'sans-serif' : 'serif';
}
