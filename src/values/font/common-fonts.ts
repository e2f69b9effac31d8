/** The measures of common families, for the cascade and for estimates, neither of which loads fonts. */

import { asciiLowerCase } from '../../core/text.js';
import { browserStandIns, withAlternateName } from './stand-ins.js';

/** In the font's own units. */
export interface CommonMetrics {
  readonly em: number;
  readonly ex: number;
  readonly ch: number;
  readonly cap: number;
  readonly ascent: number;
  readonly descent: number;
  readonly gap: number;
}

export interface CommonFont {
  readonly family: string;
  /** The generic families and other names that Chromium takes it for on Linux. */
  readonly aliases?: readonly string[];
  readonly regular: CommonMetrics;
  readonly bold?: Partial<CommonMetrics>;
  /** Whether Linux usually has neither the family nor a stand-in for it. */
  readonly isProprietary?: boolean;
}

const DEJAVU = { em: 2048, ex: 1120, ch: 1303, cap: 1493, ascent: 1901, descent: 483, gap: 0 };

export const DEFAULT_FONT: CommonFont = {
  family: 'Times New Roman',
  aliases: ['serif', 'cursive', 'fantasy'],
  regular: { em: 2048, ex: 940, ch: 1024, cap: 1341, ascent: 1825, descent: 443, gap: 87 },
};

/** Those of the proprietary families are from https://github.com/seek-oss/capsize. */
const COMMON_FONTS: readonly CommonFont[] = [
  DEFAULT_FONT,
  {
    family: 'Arial',
    aliases: ['sans-serif'],
    regular: { em: 2048, ex: 1082, ch: 1139, cap: 1409, ascent: 1854, descent: 434, gap: 67 },
  },
  {
    family: 'Courier New',
    regular: { em: 2048, ex: 1082, ch: 1229, cap: 1349, ascent: 1705, descent: 615, gap: 0 },
  },
  {
    family: 'Noto Sans Mono',
    aliases: ['monospace'],
    regular: { em: 1000, ex: 536, ch: 600, cap: 714, ascent: 1069, descent: 293, gap: 0 },
    bold: { ex: 546 },
  },
  { family: 'DejaVu Sans', aliases: ['system-ui', 'sans'], regular: DEJAVU, bold: { ch: 1425 } },
  { family: 'DejaVu Serif', regular: { ...DEJAVU, ex: 1063 }, bold: { ch: 1425 } },
  { family: 'DejaVu Sans Mono', regular: { ...DEJAVU, ch: 1233 } },
  {
    family: 'Verdana',
    regular: { em: 2048, ex: 1117, ch: 1302, cap: 1489, ascent: 2059, descent: 430, gap: 0 },
    isProprietary: true,
  },
  {
    family: 'Trebuchet MS',
    regular: { em: 2048, ex: 1071, ch: 1074, cap: 1465, ascent: 1923, descent: 455, gap: 0 },
    isProprietary: true,
  },
  {
    family: 'Georgia',
    regular: { em: 2048, ex: 986, ch: 1257, cap: 1419, ascent: 1878, descent: 449, gap: 0 },
    isProprietary: true,
  },
];

let byName: ReadonlyMap<string, CommonFont> | undefined;

function namesOf({ family, aliases = [] }: CommonFont): string[] {
  return [...withAlternateName(family), ...browserStandIns(family), ...aliases].map(asciiLowerCase);
}

/** The font that a name means, or that has the same measures. */
export function commonFont(name: string): CommonFont | undefined {
  byName ??= new Map(COMMON_FONTS.flatMap((font) => namesOf(font).map((each) => [each, font])));
  return byName.get(asciiLowerCase(name));
}

/** Font matching takes the bold face of a two-face family for any weight above this. */
export const HEAVIEST_REGULAR = 500;

export function commonMetrics({ regular, bold }: CommonFont, weight: number): CommonMetrics {
  return bold !== undefined && weight > HEAVIEST_REGULAR ? { ...regular, ...bold } : regular;
}
