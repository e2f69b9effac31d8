import type { Reporter } from '../../core/diagnostics.js';
import { obtain } from '../../core/maps.js';
import { asciiLowerCase } from '../../core/text.js';
import type { FontFamily } from '../../values/font/family.js';
import { printString } from '../../values/print.js';
import { fontFileOf, fontFilesAt, type FontFile } from './font-file.js';
import { Font, type FontSource } from './font.js';
import { bestFaces } from './matching.js';
import type { FaceTraits, FontFaceInfo, FontBackend, FontRequest, Range } from './types.js';

/** What `@font-face` says of a font, in place of what the font says of itself. */
export interface FaceDeclaration extends Partial<FaceTraits> {
  readonly family: string;
  readonly unicodeRanges?: readonly Range[];
}

interface Face extends FaceTraits {
  readonly family: string;
  readonly file: FontFile;
  readonly unicodeRanges?: readonly Range[];
}

const GENERICS = ['serif', 'sans-serif', 'monospace', 'cursive', 'fantasy', 'system-ui'];
const DEFAULT_FAMILY: FontFamily = { name: 'serif', generic: true };
const ANY_WEIGHT: Range = [1, 1000];

/** The fonts of one drawing: those it declares, then those it is given, then the system's. */
export class FontSet {
  readonly #declared = new Map<string, Face[]>();
  readonly #given = new Map<string, Face[]>();
  readonly #givenFaces: Face[] = [];
  readonly #fonts = new Map<string, Font>();
  #systemFamilies: ReadonlySet<string> | undefined;

  constructor(
    private readonly backend: FontBackend,
    private readonly report?: Reporter,
  ) {}

  /** Adds a font file, or those in and below a folder. Throws if the path cannot be read. */
  addPath(path: string): void {
    for (const [uri, file] of fontFilesAt(this.backend, path)) {
      if (this.#give(file)) continue;
      this.report?.({ code: 'invalid-font', message: 'it is not a font that can be read', uri });
    }
  }

  /** Adds a TrueType, OpenType, WOFF or WOFF 2 font. False if the bytes are none of these. */
  addBytes(bytes: Uint8Array, declaration?: FaceDeclaration): boolean {
    const file = fontFileOf(this.backend, bytes);
    if (declaration === undefined) return this.#give(file);
    const {
      weight = file.description?.hasWeightAxis ? ANY_WEIGHT : [400, 400],
      style = 'normal',
      stretch = [100, 100],
    } = declaration;
    const face: Face = { ...declaration, weight, style, stretch, file };
    if (file.aliasFor(face) === null) return false;
    obtain(this.#declared, asciiLowerCase(face.family), () => []).push(face);
    this.#fonts.clear();
    return true;
  }

  /** Every face that a request could get. A browser does not list the system's. */
  faces(): FontFaceInfo[] {
    const added = [...[...this.#declared.values()].flat(), ...this.#givenFaces];
    const infos = added.map(({ family, weight, style, stretch }) => ({
      family,
      weight: Math.min(Math.max(400, weight[0]), weight[1]),
      style,
      stretch: stretch[0],
    }));
    return [...infos, ...this.backend.systemFaces()];
  }

  /** Whether a family has faces of its own, and needs no stand-in. */
  has(family: string): boolean {
    const key = asciiLowerCase(family);
    if (this.#declared.has(key) || this.#given.has(key)) return true;
    this.#systemFamilies ??= new Set(
      this.backend.systemFaces().map((face) => asciiLowerCase(face.family)),
    );
    return this.#systemFamilies.has(key);
  }

  resolve(request: FontRequest): Font {
    return obtain(this.#fonts, JSON.stringify(request), () => {
      if (!this.backend.hasSystemFonts && this.#declared.size + this.#given.size === 0) {
        const message = 'text is not drawn: the system has no fonts, and none were given';
        this.report?.({ code: 'no-fonts', message });
      }
      const families = [...request.families.map(toFamily), DEFAULT_FAMILY];
      const sources = families.flatMap((family) => this.#sourcesOf(family, request));
      const spares = (): FontSource[] =>
        this.#givenFamilies().flatMap((faces) => sourcesAmong(faces, request));
      // Without a system font to stand for the default, a given one must.
      return this.backend.hasSystemFonts
        ? new Font(this.backend, request, sources, spares)
        : new Font(this.backend, request, [...sources.filter(isFile), ...spares()], () => []);
    });
  }

  #give(file: FontFile): boolean {
    if (file.description === undefined) return false;
    const { family, names, weight, style, stretch, hasWeightAxis } = file.description;
    const weights: Range = hasWeightAxis ? ANY_WEIGHT : [weight, weight];
    const face: Face = { family, weight: weights, style, stretch: [stretch, stretch], file };
    this.#givenFaces.push(face);
    for (const name of new Set(names.map(asciiLowerCase))) {
      obtain(this.#given, name, () => []).push(face);
    }
    this.#fonts.clear();
    return true;
  }

  #sourcesOf({ name, generic }: FontFamily, request: FontRequest): FontSource[] {
    const key = asciiLowerCase(name);
    const faces = generic ? this.#standIn(key) : (this.#declared.get(key) ?? this.#given.get(key));
    if (faces !== undefined) return sourcesAmong(faces, request);
    return [{ name: generic && GENERICS.includes(key) ? key : printString(name) }];
  }

  #standIn(generic: string): readonly Face[] | undefined {
    const kind = generic === 'system-ui' ? 'sans-serif' : generic;
    return this.#givenFamilies().find(([{ file }]) => file.description?.generic === kind);
  }

  /** The fullest families come first, and then those that are named after their kind. */
  #givenFamilies(): Face[][] {
    const rank = (faces: readonly Face[]): number =>
      faces.length + (/serif|sans|mono/i.test(faces[0].family) ? 0.5 : 0);
    return [...this.#given]
      .flatMap(([name, faces]) => (name === asciiLowerCase(faces[0].family) ? [faces] : []))
      .sort((a, b) => rank(b) - rank(a));
  }
}

function toFamily(family: FontFamily | string): FontFamily {
  return typeof family === 'string' ? { name: family, generic: GENERICS.includes(family) } : family;
}

function isFile(source: FontSource): boolean {
  return source.metrics !== undefined;
}

/** Of faces that fit equally well, the last is tried first. */
function sourcesAmong(faces: readonly Face[], request: FontRequest): FontSource[] {
  return bestFaces(faces, request)
    .toReversed()
    .flatMap((face) => {
      const { file, unicodeRanges } = face;
      const alias = file.aliasFor(face);
      const metrics = file.description?.metrics ?? {};
      return alias === null ? [] : { name: printString(alias), unicodeRanges, metrics };
    });
}
