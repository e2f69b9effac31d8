/** Underlines and their kin: https://drafts.csswg.org/css-text-decor-4/#line-decoration */

import { obtain } from '../../../core/maps.js';
import type { Box, Point } from '../../../geometry/box.js';
import { transformPoint } from '../../../geometry/matrix.js';
import { PathMeasure } from '../../../geometry/path-measure.js';
import type { Glyph } from '../../../text/face.js';
import { standsUpright } from '../../../text/orientation.js';
import { glyphsOf } from '../../../text/shaped-text.js';
import type { TextWork } from '../../../text/work.js';
import { DECORATION_OUTLINES, type DecorationLine } from '../../text/decoration.js';
import { fontExtentOf, type NodeWithFont } from '../inline/extents.js';
import { solidInk, type ShapeMark, type TextSpanMark } from '../marks.js';

/** Enough that some lie in any line that crosses a stem. */
const POINTS_PER_GLYPH = 200;

const knownPoints = new WeakMap<Glyph, readonly Point[]>();

/** In HTML, Chromium goes by the size of the font, and keeps lines on whole pixels. */
export function decorationMark(
  line: DecorationLine,
  decorator: NodeWithFont,
  { x, y, width }: Omit<Box, 'height'>,
  text: TextSpanMark,
  work: TextWork,
): ShapeMark {
  const [{ style }, { font }] = [decorator.node, decorator];
  const declared = style.get('text-decoration-thickness');
  const automatic = declared === 'from-font' ? font.metrics.underlineThickness : font.size / 10;
  const thickness = Math.max(1, typeof declared === 'number' ? Math.round(declared) : automatic);
  const { above, below } = fontExtentOf(decorator);
  const offset = style.get('text-underline-offset');
  const isUnder = style.get('text-underline-position').includes('under');
  const tops = {
    underline:
      (isUnder ? below : 0) + (offset === 'auto' ? Math.ceil(thickness / 2) : Math.round(offset)),
    overline: -above - Math.floor(thickness),
    'line-through': -above / 3 - thickness / 2,
  };
  const band = { x, y: Math.round(y + tops[line]), width, height: Math.floor(thickness) };
  const skipsInk =
    line === 'underline' && text.node.style.get('text-decoration-skip-ink') !== 'none';
  const outliner = DECORATION_OUTLINES[style.get('text-decoration-style')];
  work.spend(text.text.length, 'character');
  const outline = (skipsInk ? betweenGlyphs(band, text) : [band]).flatMap((part) => {
    const segments = outliner(part, line);
    work.spend(segments.length, 'segment');
    return segments;
  });
  return { kind: 'shape', outline, ink: solidInk(style.get('text-decoration-color')) };
}

/** The parts of a band that keep its own thickness away from descenders. Ideographs are not skipped. */
function betweenGlyphs(band: Box, { x, y, shaped }: TextSpanMark): Box[] {
  const parts: Box[] = [];
  let start = band.x;
  const endPart = (end: number): void => {
    if (end > start) parts.push({ ...band, x: start, width: end - start });
  };
  for (const { glyph, matrix } of shaped.runs
    .filter(({ text }) => !standsUpright(text))
    .flatMap(glyphsOf)) {
    const points = obtain(knownPoints, glyph, pointsFromBottom);
    if (points.length === 0 || y + transformPoint(matrix, points[0]).y <= band.y) continue;
    const crossings = points
      .map((point) => transformPoint(matrix, point))
      .filter((point) => y + point.y > band.y && y + point.y < band.y + band.height)
      .map((point) => x + point.x);
    if (crossings.length === 0) continue;
    endPart(Math.min(...crossings) - band.height);
    start = Math.max(start, Math.max(...crossings) + band.height);
  }
  endPart(band.x + band.width);
  return parts;
}

function pointsFromBottom({ outline }: Glyph): Point[] {
  const measure = new PathMeasure(outline);
  const step = measure.length / POINTS_PER_GLYPH;
  if (!(step > 0)) return [];
  return Array.from({ length: POINTS_PER_GLYPH }, (_, index) => measure.poseAt(index * step)).sort(
    (first, second) => second.y - first.y,
  );
}
