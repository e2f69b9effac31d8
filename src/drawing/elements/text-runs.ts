/** Shaped text as the drawing's plain data, for SVG text and HTML alike. */

import { obtain } from '../../core/maps.js';
import { transformBox, type Box } from '../../geometry/box.js';
import { multiply, translation, type Matrix } from '../../geometry/matrix.js';
import { toPlainPath, transformPlainPath, type PlainSegment } from '../../geometry/plain-path.js';
import { include } from '../../svg/bounding-box.js';
import type { Glyph } from '../../text/face.js';
import type { Font } from '../../text/font.js';
import { familiesOf } from '../../text/request.js';
import { glyphsOf, inkBoundsOf, type GlyphRun, type ShapedText } from '../../text/shaped-text.js';
import type { Origin } from '../groups.js';
import { FONT, SHAPED, SOURCE } from '../nodes.js';
import type { DrawingFont, DrawingGlyph, DrawingText, DrawingTextRun } from '../nodes.js';
import { paintedBounds, type Painting } from '../paint/painting.js';

const plainOutlines = new WeakMap<Glyph['outline'], readonly PlainSegment[]>();

/** In reading order. `matrix` places the left end of the text's baseline. */
export function runsOf({ runs }: ShapedText, font: Font, matrix: Matrix): DrawingTextRun[] {
  if (runs.length === 1 && runs[0].x === 0) return [describeRun(runs[0], font, matrix)];
  const inReadingOrder = runs.every(({ direction }) => direction === 'rtl')
    ? runs.toReversed()
    : runs;
  return inReadingOrder.map((run) =>
    run.x === 0
      ? describeRun(run, font, matrix)
      : describeRun({ ...run, x: 0 }, font, multiply(matrix, translation(run.x, 0))),
  );
}

export function textNode(
  origin: Origin,
  runs: readonly DrawingTextRun[],
  painting: Painting,
  { boundingBox, isCopy }: Pick<DrawingText, 'boundingBox' | 'isCopy'>,
): DrawingText {
  let ink: Box | undefined;
  for (const { matrix, [SHAPED]: shaped } of runs) {
    const box = inkBoundsOf(shaped);
    if (box !== undefined) ink = include(ink, transformBox(matrix, box));
  }
  return {
    kind: 'text',
    element: origin.element,
    runs,
    fill: painting.fill,
    stroke: painting.stroke,
    isCopy,
    // Spaces paint nothing, but they part the words for whoever keeps the text.
    bounds: paintedBounds(ink ?? boundingBox, painting),
    boundingBox,
    [SOURCE]: origin[SOURCE],
  };
}

type EagerRun = Omit<DrawingTextRun, 'clusters' | 'outline' | 'glyphs'>;

function describeRun(run: GlyphRun, font: Font, matrix: Matrix): DrawingTextRun {
  const { text, direction, width } = run;
  const described: EagerRun = {
    text,
    direction,
    font: describeFont(run, font),
    matrix,
    width,
    [SHAPED]: { width, runs: [run] },
    [FONT]: font,
  };
  // Each reader wants only some of the forms. Runs share these getters, and so stay quick to read.
  Object.defineProperty(described, 'clusters', CLUSTERS);
  Object.defineProperty(described, 'outline', OUTLINE);
  return Object.defineProperty(described, 'glyphs', GLYPHS) as DrawingTextRun;
}

const CLUSTERS = onDemand(({ direction, width, [SHAPED]: shaped }) => {
  let end = 0;
  return shaped.runs[0].clusters.map(({ text, advance }) => {
    end += advance;
    return { text, x: direction === 'rtl' ? width - end : end - advance, advance };
  });
});
const OUTLINE = onDemand((run) =>
  drawingGlyphsOf(run).flatMap((glyph) => transformPlainPath(glyph.outline, glyph.matrix)),
);
const GLYPHS = onDemand(drawingGlyphsOf);

function onDemand(read: (run: EagerRun) => unknown): PropertyDescriptor {
  return {
    enumerable: true,
    configurable: true,
    get(this: EagerRun): unknown {
      return read(this);
    },
  };
}

function drawingGlyphsOf({ matrix, [SHAPED]: shaped }: EagerRun): DrawingGlyph[] {
  return glyphsOf(shaped.runs[0]).map((placed) => ({
    outline: plainOutlineOf(placed.glyph),
    layers: placed.glyph.layers,
    matrix: multiply(matrix, placed.matrix),
  }));
}

export function plainOutlineOf({ outline }: Glyph): readonly PlainSegment[] {
  return obtain(plainOutlines, outline, toPlainPath);
}

function describeFont({ face, declaredFamily, size }: GlyphRun, font: Font): DrawingFont {
  const { family, weight, style, stretch, metrics, hasGlyphs } = face;
  const undeclared = hasGlyphs ? 'loaded' : 'estimate';
  return {
    family: declaredFamily ?? family,
    size,
    weight,
    style,
    stretch,
    ascent: metrics.ascent * size,
    descent: metrics.descent * size,
    requested: familiesOf(font.request),
    origin: declaredFamily === undefined ? undeclared : 'document',
  };
}
