import type { Reporter } from '../core/diagnostics.js';
import { obtain, obtainWithin } from '../core/maps.js';
import { asciiLowerCase } from '../core/text.js';
import type { FontFamily } from '../values/font/family.js';
import { ESTIMATED_FONTS } from './estimates/supply.js';
import { FaceChain, type Candidate } from './face-chain.js';
import type { FaceEntry } from './face.js';
import { Font } from './font.js';
import type { Fonts, FontSupply } from './fonts.js';
import { bestFaces, settingsFor } from './matching.js';
import { familiesOf, type FontRequest } from './request.js';
import { WordShaper } from './word-shaper.js';
import type { TextWork } from './work.js';

const DEFAULT_FAMILY: FontFamily = { name: 'serif', generic: true };
/** A canvas may ask for ever new sizes and weights for months. */
const MOST_FONTS = 1024;
const MOST_SETTINGS = 64;

/**
 * The fonts of one document: those it declares, then those that were loaded, then estimates. All that
 * is worked out for its text is kept here, and goes when the document does.
 */
export class FontSet {
  /** Undefined if all widths are estimates. */
  readonly loaded: Fonts | undefined;
  readonly #supplies: readonly FontSupply[];
  readonly #report: Reporter | undefined;
  readonly #work: TextWork | undefined;
  readonly #declared = new Map<string, FaceEntry[]>();
  readonly #fonts = new Map<string, Font>();
  readonly #shapers = new Map<FaceEntry, Map<string, WordShaper | null>>();
  readonly #damaged = new Set<string>();

  constructor(loaded?: Fonts, report?: Reporter, work?: TextWork) {
    this.#work = work;
    this.loaded = loaded;
    this.#supplies = loaded?.supplies ?? [];
    this.#report = report;
  }

  /** Adds a face of the document's own. Its family then hides any other of that name. */
  declare(entry: FaceEntry): void {
    obtain(this.#declared, asciiLowerCase(entry.family), () => []).push(entry);
    this.#fonts.clear();
  }

  /** Whether a family has faces of its own, and needs no stand-in. */
  has(family: string): boolean {
    const isDeclared = this.#declared.has(asciiLowerCase(family));
    return isDeclared || this.#supplies.some((supply) => supply.has(family));
  }

  /** The loaded face that `local()` means. */
  local(name: string): FaceEntry | undefined {
    return this.#supplies.map((supply) => supply.local(name)).find(Boolean);
  }

  resolve(request: FontRequest): Font {
    const key = JSON.stringify(request);
    this.#work?.spend(key.length, 'comparison');
    return obtainWithin(MOST_FONTS, this.#fonts, key, () => {
      this.#work?.spend(key.length, 'step');
      const chain = new FaceChain({
        listed: this.#listed(request),
        defaults: () => this.#candidates(find(this.#supplies, DEFAULT_FAMILY, request), request),
        fallbacks: (cluster) => this.#fallbacks(cluster, request),
        lastResort: () => this.#lastResort(request),
      });
      return new Font(request, chain, this.#work);
    });
  }

  /** A family is looked up only when those before it have failed, since that can open files. */
  *#listed(request: FontRequest): Generator<Candidate> {
    const supplies = this.loaded ? this.#supplies : [ESTIMATED_FONTS];
    for (const family of familiesOf(request)) {
      const declared = family.generic ? undefined : this.#declared.get(asciiLowerCase(family.name));
      this.#work?.spend(1 + (declared?.length ?? 0), 'step');
      yield* this.#candidates(declared ?? find(supplies, family, request), request, !!declared);
    }
  }

  *#fallbacks(cluster: string, request: FontRequest): Generator<Candidate> {
    for (const supply of this.#supplies) {
      for (const faces of supply.fallbacks(cluster, request)) {
        yield* this.#candidates(faces, request);
      }
    }
  }

  /** Estimates cover every character, so text always has a width. */
  *#lastResort(request: FontRequest): Generator<Candidate> {
    if (this.loaded !== undefined) {
      const message = 'text has no glyphs: the system has no fonts, and none were given';
      this.#report?.({ code: 'no-fonts', message });
    }
    for (const family of [...familiesOf(request), DEFAULT_FAMILY]) {
      yield* this.#candidates(ESTIMATED_FONTS.family(family, request), request);
    }
  }

  /** Of faces that fit equally well, the last is tried first. */
  #candidates(faces: readonly FaceEntry[], request: FontRequest, isDeclared = false): Candidate[] {
    return bestFaces(faces, request)
      .toReversed()
      .map((entry) => {
        let shaper: WordShaper | null | undefined;
        const open = (): WordShaper | undefined => {
          if (shaper === undefined) shaper = this.#open(entry, request, isDeclared);
          return shaper ?? undefined;
        };
        return { entry, open };
      });
  }

  #open(entry: FaceEntry, request: FontRequest, isDeclared: boolean): WordShaper | null {
    const settings = settingsFor(entry, request);
    const opened = obtain(this.#shapers, entry, () => new Map());
    const sizeless = JSON.stringify({ ...settings, opticalSize: undefined });
    const known = opened.get(sizeless);
    if (known !== undefined && !known?.face.variesWithSize) return known;
    return obtainWithin(MOST_SETTINGS, opened, JSON.stringify(settings), () => {
      this.#work?.spend(1, 'face');
      const onDamage = (): void => this.#reportDamage(entry);
      const face = entry.open({ ...settings, onDamage, work: this.#work });
      // There is no browser to follow for an SVG font, nor for one that the caller brings.
      const keepsOwnLines = isDeclared
        ? entry.endsFallback
        : this.#supplies.at(0)?.has(entry.family);
      const shaper = face
        ? new WordShaper(face, isDeclared ? entry.family : undefined, keepsOwnLines)
        : null;
      if (!face?.variesWithSize) opened.set(sizeless, shaper);
      return shaper;
    });
  }

  #reportDamage({ family }: FaceEntry): void {
    if (this.#damaged.has(family)) return;
    this.#damaged.add(family);
    const message = `the font "${family}" is damaged, so some of its text may be missing or misplaced`;
    this.#report?.({ code: 'invalid-font', message });
  }
}

function find(
  supplies: readonly FontSupply[],
  family: FontFamily,
  request: FontRequest,
): readonly FaceEntry[] {
  for (const supply of supplies) {
    const faces = supply.family(family, request);
    if (faces.length > 0) return faces;
  }
  return [];
}
