/** A font of the text engine as attributes, for text that flattening writes anew. */

import type { Font } from '../../text/font.js';
import { familiesOf } from '../../text/request.js';
import type { GlyphRun } from '../../text/shaped-text.js';
import { STRETCH_KEYWORDS } from '../../values/font/axes.js';
import { namedFamily, type FontFamily } from '../../values/font/family.js';
import { formatNumber } from '../format.js';
import { familyListText, isSameFamily } from './family-list.js';

const FIXED_PITCH = /mono|courier|consolas|menlo|code\b/i;
const WITH_SERIFS = /times|georgia|garamond|cambria|(?<!sans.?)serif/i;

/** For a run in one of the font's faces. Each is given, so that nothing depends on what is inherited. */
export function fontAttributes(font: Font, run: GlyphRun): Record<string, string> {
  const { weight = 400, style = 'normal', stretch = 100, variant } = font.request;
  const { letterSpacing = 0, wordSpacing = 0 } = font.request;
  const [nearestStretch] = Object.entries(STRETCH_KEYWORDS).reduce((best, each) =>
    Math.abs(each[1] - stretch) < Math.abs(best[1] - stretch) ? each : best,
  );
  return {
    'font-family': familyListText(familiesFor(font, run)),
    'font-size': formatNumber(font.size),
    'font-weight': String(hundredsOf(weight)),
    'font-style': style,
    'font-stretch': nearestStretch,
    'font-variant': variant === 'small-caps' ? variant : 'normal',
    'letter-spacing': formatNumber(letterSpacing),
    'word-spacing': formatNumber(wordSpacing),
  };
}

/** A weight between the hundreds is rounded the way that font matching would search from it. */
export function hundredsOf(weight: number): number {
  const hundreds = weight > 500 ? Math.ceil(weight / 100) : Math.floor(weight / 100);
  return Math.min(Math.max(hundreds, 1), 9) * 100;
}

/** The font that was measured, then the author's list, and then a generic family if that has none. */
function familiesFor(
  { request }: Font,
  { face, declaredFamily = face.family }: GlyphRun,
): FontFamily[] {
  const listed = familiesOf(request);
  const measured = face.hasGlyphs || listed.length === 0 ? [namedFamily(declaredFamily)] : [];
  const others = listed.filter((family) => !measured.some((each) => isSameFamily(each, family)));
  const hasGeneric = listed.some(
    ({ name, generic }) => generic && /^(?:sans-)?serif$|^monospace$/.test(name),
  );
  return [...measured, ...others, ...(hasGeneric ? [] : [genericFor(face.family)])];
}

function genericFor(family: string): FontFamily {
  if (FIXED_PITCH.test(family)) return { name: 'monospace', generic: true };
  return { name: WITH_SERIFS.test(family) ? 'serif' : 'sans-serif', generic: true };
}
