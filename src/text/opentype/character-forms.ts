/** What HarfBuzz does about characters that a font lacks, or has in another form. */

import { mirrorOf } from '../bidi.js';
import type { ShapingOptions } from '../face.js';
import type { ParsedFont } from './parsed-font.js';

/** The widths in ems of spaces that a font need not have. 0 is that of its own space. */
const SPACES = new Map([
  [0x9, 0],
  [0xa0, 0],
  [0x2000, 1 / 2],
  [0x2001, 1],
  [0x2002, 1 / 2],
  [0x2003, 1],
  [0x2004, 1 / 3],
  [0x2005, 1 / 4],
  [0x2006, 1 / 6],
  [0x2009, 1 / 5],
  [0x200a, 1 / 16],
  [0x202f, 1 / 7],
  [0x205f, 4 / 18],
  [0x3000, 1],
]);
const SPACE = 0x20;
const [HYPHEN, NON_BREAKING_HYPHEN] = [0x2010, 0x2011];
/** All but the joiner, which shapes the letter after it. */
const ONLY_INVISIBLE = /^(?!\u200d)[\p{Default_Ignorable_Code_Point}\p{Cc}]+$/u;

/** Whether another of the font's characters serves for one that it lacks. */
export function isStoodInFor(font: ParsedFont, codePoint: number): boolean {
  if (codePoint === NON_BREAKING_HYPHEN) return font.hasGlyphForCodePoint(HYPHEN);
  return SPACES.has(codePoint) && font.hasGlyphForCodePoint(SPACE);
}

/** The characters that show a cluster in a font: mirrored, composed or decomposed as it has them. */
export function formIn(font: ParsedFont, cluster: string, { direction }: ShapingOptions): string {
  const has = (text: string): boolean =>
    [...text].every((character) => font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0));
  const mirrored = direction === 'rtl' ? mirrorOf(cluster) : cluster;
  if (mirrored !== cluster && has(mirrored)) return mirrored;
  const codePoint = cluster.length === 1 ? cluster.charCodeAt(0) : undefined;
  if (codePoint !== undefined && font.hasGlyphForCodePoint(codePoint)) {
    return codePoint > SPACE && ONLY_INVISIBLE.test(cluster) ? '' : cluster;
  }
  if (codePoint === NON_BREAKING_HYPHEN) return String.fromCharCode(HYPHEN);
  if (codePoint !== undefined && SPACES.has(codePoint)) return ' ';
  if (ONLY_INVISIBLE.test(cluster)) return '';
  return [cluster.normalize('NFC'), cluster, cluster.normalize('NFD')].find(has) ?? cluster;
}

export function missingSpaceWidth(font: ParsedFont, cluster: string): number | undefined {
  const codePoint = cluster.charCodeAt(0);
  const ems = SPACES.get(codePoint);
  return ems && !font.hasGlyphForCodePoint(codePoint) ? ems * font.unitsPerEm : undefined;
}
