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

/** Each reader wants only some of the forms, so they are worked out when they are read. */
function describeRun(run: GlyphRun, font: Font, matrix: Matrix): DrawingTextRun {
  const { text, direction, width } = run;
  const glyphs = (): DrawingGlyph[] =>
    glyphsOf(run).map((placed) => ({
      outline: obtain(plainOutlines, placed.glyph.outline, toPlainPath),
      layers: placed.glyph.layers,
      matrix: multiply(matrix, placed.matrix),
    }));
  return {
    text,
    direction,
    font: describeFont(run, font),
    matrix,
    width,
    get clusters() {
      let end = 0;
      return run.clusters.map(({ text, advance }) => {
        end += advance;
        return { text, x: direction === 'rtl' ? width - end : end - advance, advance };
      });
    },
    get outline() {
      return glyphs().flatMap((glyph) => transformPlainPath(glyph.outline, glyph.matrix));
    },
    get glyphs() {
      return glyphs();
    },
    [SHAPED]: { width, runs: [run] },
    [FONT]: font,
  };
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
