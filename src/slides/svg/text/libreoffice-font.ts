import { FontSet } from '../../../text/font-set.js';
import type { Font } from '../../../text/font.js';
import type { FontRequest } from '../../../text/request.js';
import type { Extent } from '../../../text/paragraph.js';
import { obtain } from '../../../core/maps.js';
import { namedFamily, type FontFamily } from '../../../values/font/family.js';
import { withStandIns } from './families.js';

export interface LibreOfficeFontRequest extends FontRequest {
  readonly families: readonly FontFamily[];
}

/** A system lists such a face under its plain family, as one of its widths. */
const CONDENSED = /\s+condensed$/i;
const CONDENSED_STRETCH = 87.5;

/**
 * The ascents of fonts whose lines are one em high. LibreOffice takes them for Helvetica, Times and
 * the like, where a browser finds other stand-ins.
 */
const POSTSCRIPT_ASCENTS = new Map([
  ['Nimbus Sans', 0.729],
  ['Nimbus Roman', 0.683],
  ['Nimbus Mono PS', 0.603],
  ['P052', 0.726],
  ['C059', 0.737],
  ['URW Bookman', 0.717],
  ['URW Gothic', 0.739],
]);

/** LibreOffice measures text in whole dots, 600 to the inch, and the differences add up. */
const DOT = 96 / 600;

/** Scripts whose letters can be spaced without coming apart. */
const UNJOINED = /^[ -\u02ff\u0370-\u052f\u2010-\u2027]+$/;

/**
 * A font at one size, as LibreOffice measures it. Without a set of fonts, its measures are estimates.
 * They are rounded for the `zoom` at which the text is shown, and given at full size.
 */
export class LibreOfficeFont {
  /** With its stand-ins. */
  readonly request: LibreOfficeFontRequest;
  readonly #ems: { readonly ascent: number; readonly descent: number };
  readonly #widths = new Map<string, number>();
  readonly #measure: (text: string) => number;

  constructor(wanted: LibreOfficeFontRequest, fonts = new FontSet()) {
    const request = asListed(wanted, fonts);
    this.request = { ...request, families: withStandIns(request.families, fonts) };
    const font = fonts.resolve(this.request);
    const found = this.request.families.find(({ name }) => fonts.has(name));
    this.#ems = extentInEms(found?.name ?? '', font);
    this.#measure = (text) => font.measure(text);
  }

  extent(zoom = 1): Extent {
    const { ascent, descent } = this.#ems;
    return { above: this.#inDots(ascent, zoom), below: this.#inDots(descent, zoom) };
  }

  measure(text: string, zoom = 1): number {
    return this.#exactWidth(text) + this.tracking(text, zoom) * text.length;
  }

  /** What to add to each character, so that text is as wide as with its advances in whole dots. */
  tracking(text: string, zoom: number): number {
    const { size } = this.request;
    if (size === 0 || !UNJOINED.test(text)) return 0;
    let sum = 0;
    for (const character of text) {
      const width = this.#exactWidth(character);
      sum += this.#inDots(width / size, zoom) - width;
    }
    return sum / text.length;
  }

  #exactWidth(text: string): number {
    return obtain(this.#widths, text, this.#measure);
  }

  #inDots(ems: number, zoom: number): number {
    const dots = Math.round((this.request.size * zoom) / DOT);
    return (Math.round(ems * dots) * DOT) / zoom;
  }
}

function extentInEms(family: string, font: Font): { ascent: number; descent: number } {
  const known = POSTSCRIPT_ASCENTS.get(family);
  if (known !== undefined) return { ascent: known, descent: 1 - known };
  return font.face.metrics;
}

function asListed(request: LibreOfficeFontRequest, fonts: FontSet): LibreOfficeFontRequest {
  const [first, ...others] = request.families;
  if (!CONDENSED.test(first.name) || fonts.has(first.name)) return request;
  const plain = first.name.replace(CONDENSED, '');
  if (!fonts.has(plain)) return request;
  return { ...request, families: [namedFamily(plain), ...others], stretch: CONDENSED_STRETCH };
}
