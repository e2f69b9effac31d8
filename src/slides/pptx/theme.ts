/** The colours, fonts and styles that a master and its slides refer to: ECMA-376 part 1, 20.1.6. */
import type { Rgba } from '../../values/color/color.js';
import type { XmlElement } from '../../xml/tree.js';
import type { DeckTheme, ThemeValues } from '../deck/theme.js';
import { stringAt } from './attributes.js';
import { readColor } from './colors.js';
import { contentOf, find } from './names.js';
import type { PackagePart } from './package.js';

export type { ThemeValues };

const FONT_REFERENCE = /^\+(mj|mn)-(lt|ea|cs)$/;
/** A reference to a fill from this index on means the list of backgrounds. */
const FIRST_BACKGROUND = 1001;

/** What a `typeface` attribute would say for the font that an `a:fontRef` names. */
export function typefaceOfReference(reference: XmlElement | undefined): string | undefined {
  const use = stringAt(reference, 'idx');
  if (use === 'major') return '+mj-lt';
  return use === 'minor' ? '+mn-lt' : undefined;
}

export class Theme implements DeckTheme {
  /** Undefined for a master that has no theme. */
  readonly part: PackagePart | undefined;
  /** As the file has them. */
  readonly storedValues: ThemeValues;
  values: ThemeValues;
  readonly #elements: XmlElement | undefined;

  constructor(part: PackagePart | undefined) {
    this.part = part;
    // An `a:themeOverride` holds the schemes directly.
    this.#elements = find(part?.root, 'a:themeElements') ?? part?.root;
    const colors = new Map<string, Rgba>();
    for (const slot of contentOf(find(this.#elements, 'a:clrScheme'))) {
      const color = readColor(slot, () => undefined);
      if (color !== undefined) colors.set(slot.localName, color);
    }
    const [majorFont, minorFont] = ['mj', 'mn'].map((use) => this.#storedFont(use, 'a:latin'));
    this.values = this.storedValues = { colors, majorFont, minorFont };
  }

  /** The family that a `typeface` attribute means, which may be a reference such as `+mn-lt`. */
  family(typeface: string | undefined): string | undefined {
    const match = FONT_REFERENCE.exec(typeface ?? '');
    if (match === null) return typeface || undefined;
    const [, use, script] = match;
    if (script !== 'lt') return this.#storedFont(use, `a:${script}`);
    return use === 'mj' ? this.values.majorFont : this.values.minorFont;
  }

  /** The fill that the `idx` of an `a:fillRef` or a `p:bgRef` means. */
  fillStyle(index: number): XmlElement | undefined {
    return index < FIRST_BACKGROUND
      ? this.#style('a:fillStyleLst', index - 1)
      : this.#style('a:bgFillStyleLst', index - FIRST_BACKGROUND);
  }

  lineStyle(index: number): XmlElement | undefined {
    return this.#style('a:lnStyleLst', index - 1);
  }

  effectStyle(index: number): XmlElement | undefined {
    return this.#style('a:effectStyleLst', index - 1);
  }

  #style(list: string, place: number): XmlElement | undefined {
    const styles = contentOf(find(this.#elements, 'a:fmtScheme', list));
    return place < 0 ? undefined : (styles.at(place) ?? styles.at(-1));
  }

  #storedFont(use: string, script: string): string | undefined {
    const fonts = use === 'mj' ? 'a:majorFont' : 'a:minorFont';
    return stringAt(find(this.#elements, 'a:fontScheme', fonts, script), 'typeface') || undefined;
  }
}
