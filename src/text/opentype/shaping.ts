/** Shapes with fontkit, and does around it what HarfBuzz does by itself in Chromium. */

import type { Font as ParsedFont, GlyphRun as LaidOutGlyphs } from 'fontkit';
import { mirrorOf } from '../bidi.js';
import { clustersOf } from '../clusters.js';
import type { FaceCluster, Glyph, PlacedGlyph, ShapingOptions } from '../face.js';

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
const HAS_SCRIPT = /[^\p{sc=Common}\p{sc=Inherited}]/u;

/** Whether another of the font's characters serves for one that it lacks. */
export function isStoodInFor(font: ParsedFont, codePoint: number): boolean {
  if (codePoint === NON_BREAKING_HYPHEN) return font.hasGlyphForCodePoint(HYPHEN);
  return SPACES.has(codePoint) && font.hasGlyphForCodePoint(SPACE);
}

export function shapeWith(
  font: ParsedFont,
  text: string,
  options: ShapingOptions,
  glyphOf: (id: number) => Glyph,
): FaceCluster[] {
  const clusters = clustersOf(text);
  const forms = clusters.map((cluster) => formIn(font, cluster, options));
  const laidOut = layOut(font, forms.join(''), options);
  const { glyphs, positions } = laidOut;
  if (options.direction === 'rtl') [glyphs, positions].forEach((list) => list.reverse());

  // fontkit tells how many characters a glyph stands for, but not which. A cluster ends where the
  // characters and the glyphs have come equally far, so a ligature joins the clusters that it spans.
  const shaped: FaceCluster[] = [];
  let [characters, covered, end, joined] = [0, 0, 0, ''];
  let start = 0;
  clusters.forEach((cluster, index) => {
    joined += cluster;
    characters += [...forms[index]].length;
    const isLast = index === clusters.length - 1;
    const isTaken = (): boolean =>
      isLast || covered < characters || (end > start && glyphs[end].codePoints.length === 0);
    while (end < glyphs.length && isTaken()) covered += glyphs[end++].codePoints.length;
    if (covered > characters && !isLast) return;
    const order = Array.from({ length: end - start }, (_, offset) => start + offset);
    if (options.direction === 'rtl') order.reverse();
    const placed = place(laidOut, order, glyphOf);
    const advance = missingSpaceWidth(font, joined) ?? placed.advance;
    shaped.push({ text: joined, advance, glyphs: placed.glyphs });
    [start, joined] = [end, ''];
  });
  return shaped;
}

function layOut(font: ParsedFont, text: string, options: ShapingOptions): LaidOutGlyphs {
  const features = Object.fromEntries(
    options.features.map(({ tag, value }) => [tag, value > 1 ? value : value === 1]),
  );
  // Digits and punctuation take the script of the text around them, which is Latin more often than not.
  const script = HAS_SCRIPT.test(text) ? undefined : 'latn';
  return font.layout(text, features, script, undefined, options.direction);
}

/** `order` lists the glyphs of a cluster from left to right. */
function place(
  { glyphs, positions }: LaidOutGlyphs,
  order: readonly number[],
  glyphOf: (id: number) => Glyph,
): Omit<FaceCluster, 'text'> {
  let advance = 0;
  const placed = order.map((index): PlacedGlyph => {
    const { xOffset, yOffset, xAdvance } = positions[index];
    const x = advance + xOffset;
    advance += xAdvance;
    return { glyph: glyphOf(glyphs[index].id), x, y: -yOffset };
  });
  return { advance, glyphs: placed };
}

/** The characters that show a cluster in a font: mirrored, composed or decomposed as it has them. */
function formIn(font: ParsedFont, cluster: string, { direction }: ShapingOptions): string {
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

function missingSpaceWidth(font: ParsedFont, cluster: string): number | undefined {
  const codePoint = cluster.charCodeAt(0);
  const ems = SPACES.get(codePoint);
  return ems && !font.hasGlyphForCodePoint(codePoint) ? ems * font.unitsPerEm : undefined;
}
