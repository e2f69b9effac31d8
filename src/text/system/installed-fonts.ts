/** Finds families among the installed faces as Chromium does, with or without fontconfig. */

import { obtain } from '../../core/maps.js';
import type { HostFacts } from '../../core/platform.js';
import { asciiLowerCase } from '../../core/text.js';
import type { FontFamily } from '../../values/font/family.js';
import { browserStandIns, withAlternateName } from '../../values/font/stand-ins.js';
import type { FaceEntry, FontFaceInfo } from '../face.js';
import type { FontSupply } from '../fonts.js';
import { infoOf } from '../matching.js';
import type { FontRequest } from '../request.js';
import { byCloseness } from './face-order.js';
import { listFontFiles } from './font-folders.js';
import { indexedFaces } from './font-index.js';
import { fileFilterOf, readFontconfig } from './fontconfig-file.js';
import {
  familyKey,
  soughtFamilies,
  type FamilyRule,
  type SoughtFamily,
} from './fontconfig-rules.js';
import { fontLanguageOf, sampleLettersOf } from './languages.js';
import { fontPlatformOf, type FontPlatform } from './platforms.js';
import type { StoredFace } from './stored-face.js';

const SYSTEM_FONT_NAME = /\.[ot]t[fc]$/i;

/** For these names alone, Chromium takes whatever fontconfig answers. */
const OPEN_NAMES = ['sans', 'serif', 'monospace'];

/** Its caches are keyed by names that the system knows, so that documents cannot make them grow. */
export class InstalledFonts implements FontSupply {
  readonly #platform: FontPlatform;
  readonly #language: string;
  readonly #rules: readonly FamilyRule[] | undefined;
  readonly #ruledKeys: ReadonlySet<string>;
  readonly #faces: readonly StoredFace[];
  readonly #byFamily = new Map<string, StoredFace[]>();
  readonly #matches = new Map<string, { first: string; faces: readonly StoredFace[] }>();
  readonly #fallbackOrders = new Map<string, readonly StoredFace[]>();
  #byFaceName: ReadonlyMap<string, StoredFace> | undefined;

  constructor(host: HostFacts) {
    const { LC_ALL, LC_CTYPE, LANG } = host.env;
    this.#platform = fontPlatformOf(host);
    this.#language = fontLanguageOf(LC_ALL || LC_CTYPE || LANG || '');
    const config = this.#platform.mayHaveFontconfig ? readFontconfig(host) : undefined;
    this.#rules = config?.rules;
    const tests = config?.rules.flatMap((rule) => rule.tests) ?? [];
    this.#ruledKeys = new Set([...OPEN_NAMES, ...tests.flatMap(({ keys }) => keys)]);
    const isUsed = config ? fileFilterOf(config) : Boolean;
    const files = listFontFiles((config ?? this.#platform).folders, SYSTEM_FONT_NAME);
    this.#faces = indexedFaces(
      files.filter(({ path }) => isUsed(path)),
      this.#platform.cacheFolder,
    );
    for (const face of this.#faces) {
      for (const name of face.familyNames)
        obtain(this.#byFamily, familyKey(name), () => []).push(face);
    }
  }

  faces(): FontFaceInfo[] {
    return this.#faces.map(infoOf);
  }

  has(family: string): boolean {
    return this.#facesOf(family).some((face) => isNamed(face, [family]));
  }

  family({ name, generic }: FontFamily, request: FontRequest): readonly FaceEntry[] {
    const { generics } = this.#platform;
    const kind = name === '-webkit-body' ? 'serif' : name;
    const isKeyword = generic || name === 'system-ui' || name === 'BlinkMacSystemFont';
    const names = (isKeyword ? generics[kind] : undefined) ?? [name];
    for (const each of names.flatMap(withAlternateName)) {
      const faces = this.#rules ? this.#configured(this.#rules, each, request) : this.#named(each);
      if (faces.length > 0) return faces;
    }
    return [];
  }

  substitute(family: string, mustBeAlike: boolean): string | undefined {
    if (this.#rules === undefined) return undefined;
    const sought = soughtFamilies(this.#rules, family, this.#language);
    const isAlike = sought.some(({ key, isStrong }) => isStrong && this.#byFamily.has(key));
    if (mustBeAlike && !isAlike) return undefined;
    return byCloseness(this.#bestFamily(sought, this.#language)).at(0)?.family;
  }

  local(name: string): FaceEntry | undefined {
    this.#byFaceName ??= new Map(
      this.#faces.flatMap((face) => face.faceNames.map((each) => [familyKey(each), face])),
    );
    return this.#byFaceName.get(familyKey(name));
  }

  *fallbacks(cluster: string, request: FontRequest): Generator<readonly FaceEntry[]> {
    const language = request.language ? fontLanguageOf(request.language) : this.#language;
    const order = obtain(this.#fallbackOrders, language, () => this.#fallbackOrder(language));
    for (const face of order) {
      if (!face.mayDraw(cluster)) continue;
      // With fontconfig, Chromium takes the regular face, and thickens or slants that.
      if (this.#rules === undefined) yield this.#facesOf(face.family);
      yield [face];
    }
  }

  #facesOf(family: string): readonly StoredFace[] {
    return this.#byFamily.get(familyKey(family)) ?? [];
  }

  #named(family: string): readonly StoredFace[] {
    const found = [family, ...browserStandIns(family)].find((name) => this.has(name));
    return found === undefined ? [] : this.#facesOf(found);
  }

  /**
   * fontconfig has an answer for every name. It counts only if it is the family that was asked for,
   * one with the same widths, or the one that the settings put first.
   */
  #configured(rules: readonly FamilyRule[], name: string, request: FontRequest): StoredFace[] {
    const key = familyKey(name);
    const standIns = browserStandIns(name);
    if (!this.#byFamily.has(key) && !this.#ruledKeys.has(key) && standIns.length === 0) return [];
    const { first, faces } = obtain(this.#matches, key, () => {
      const sought = soughtFamilies(rules, key, this.#language);
      return { first: sought.at(0)?.name ?? key, faces: this.#bestFamily(sought, this.#language) };
    });
    const accepted = [name, ...(first === key ? [] : [first]), ...standIns];
    return byCloseness(faces, request)
      .slice(0, 1)
      .filter((face) => OPEN_NAMES.includes(asciiLowerCase(name)) || isNamed(face, accepted));
  }

  #bestFamily(sought: readonly SoughtFamily[], language: string): readonly StoredFace[] {
    const strong = sought.find(({ key, isStrong }) => isStrong && this.#byFamily.has(key));
    if (strong !== undefined) return this.#facesOf(strong.key);
    const letters = sampleLettersOf(language);
    const families = [...sought.map(({ key }) => this.#facesOf(key)), this.#faces];
    for (const faces of families) {
      const fitting = faces.filter((face) => letters.every((letter) => face.mayCover(letter)));
      if (fitting.length > 0) return fitting;
    }
    return families.find((faces) => faces.length > 0) ?? [];
  }

  /** One face for the language comes first, then the families that are preferred, then all others. */
  #fallbackOrder(language: string): readonly StoredFace[] {
    const { fallbacks } = this.#platform;
    const sought = this.#rules && soughtFamilies(this.#rules, '', language);
    const names = sought
      ? sought.toSorted((a, b) => Number(b.isStrong) - Number(a.isStrong)).map(({ key }) => key)
      : [...(fallbacks[language] ?? []), ...(fallbacks.all ?? [])];
    const first = sought ? byCloseness(this.#bestFamily(sought, language)).slice(0, 1) : [];
    const preferred = names.flatMap((name) => byCloseness(this.#facesOf(name)));
    return [...new Set([...first, ...preferred, ...byCloseness(this.#faces)])];
  }
}

function isNamed({ familyNames }: StoredFace, names: readonly string[]): boolean {
  return familyNames.some((own) =>
    names.some((name) => asciiLowerCase(name) === asciiLowerCase(own)),
  );
}
