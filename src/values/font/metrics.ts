/**
 * The cascade loads no fonts, so it measures `ex`, `ch`, `cap` and `lh` on the families that most
 * systems have or have a metric-compatible stand-in for, as Chromium finds them on Linux.
 */

import { asciiLowerCase } from '../../core/text.js';
import type { FontUnits } from '../value-type.js';
import type { FontFamily } from './family.js';
import { lineHeightInPixels, type LineHeight } from './line-height.js';

/** In the font's own units. */
interface Metrics {
  readonly em: number;
  readonly ex: number;
  readonly ch: number;
  readonly cap: number;
  readonly ascent: number;
  readonly descent: number;
  readonly gap: number;
}

interface Typeface {
  readonly names: readonly string[];
  readonly regular: Metrics;
  readonly bold: Metrics;
}

function typeface(names: readonly string[], regular: Metrics, bold?: Partial<Metrics>): Typeface {
  return { names, regular, bold: { ...regular, ...bold } };
}

const DEJAVU = { em: 2048, ex: 1120, ch: 1303, cap: 1493, ascent: 1901, descent: 483, gap: 0 };

const TIMES = typeface(
  ['serif', 'cursive', 'fantasy', 'times', 'times new roman', 'liberation serif', 'tinos'],
  { em: 2048, ex: 940, ch: 1024, cap: 1341, ascent: 1825, descent: 443, gap: 87 },
);

const TYPEFACES = [
  TIMES,
  typeface(['sans-serif', 'arial', 'helvetica', 'liberation sans', 'arimo'], {
    em: 2048,
    ex: 1082,
    ch: 1139,
    cap: 1409,
    ascent: 1854,
    descent: 434,
    gap: 67,
  }),
  typeface(['courier', 'courier new', 'liberation mono', 'cousine'], {
    em: 2048,
    ex: 1082,
    ch: 1229,
    cap: 1349,
    ascent: 1705,
    descent: 615,
    gap: 0,
  }),
  typeface(
    ['monospace', 'noto sans mono'],
    { em: 1000, ex: 536, ch: 600, cap: 714, ascent: 1069, descent: 293, gap: 0 },
    { ex: 546 },
  ),
  typeface(['system-ui', 'sans', 'dejavu sans'], DEJAVU, { ch: 1425 }),
  typeface(['dejavu serif'], { ...DEJAVU, ex: 1063 }, { ch: 1425 }),
  typeface(['dejavu sans mono'], { ...DEJAVU, ch: 1233 }),
];

const TYPEFACE_BY_NAME = new Map(
  TYPEFACES.flatMap((face) => face.names.map((name) => [name, face] as const)),
);

/** Font matching takes the bold face of a two-face family for any weight above this. */
const HEAVIEST_REGULAR = 500;

export function fontUnits(
  size: number,
  family: readonly FontFamily[],
  weight: number,
  lineHeight: LineHeight,
): FontUnits {
  const face = firstKnownTypeface(family);
  const metrics = weight > HEAVIEST_REGULAR ? face.bold : face.regular;
  const scale = size / metrics.em;
  return {
    em: size,
    ex: metrics.ex * scale,
    ch: metrics.ch * scale,
    cap: metrics.cap * scale,
    ic: size,
    lh:
      lineHeight === 'normal' ? lineSpacing(metrics, scale) : lineHeightInPixels(lineHeight, size),
  };
}

function firstKnownTypeface(family: readonly FontFamily[]): Typeface {
  for (const { name } of family) {
    const face = TYPEFACE_BY_NAME.get(asciiLowerCase(name));
    if (face !== undefined) return face;
  }
  return TIMES;
}

function lineSpacing({ ascent, descent, gap }: Metrics, scale: number): number {
  return Math.round(ascent * scale) + Math.round(descent * scale) + Math.round(gap * scale);
}
