import { svgElement } from '../../flatten/draft.js';
import { boxAttributes, formatMatrix, formatNumber } from '../../flatten/format.js';
import { aroundPoint, IDENTITY, multiply, translation } from '../../geometry/matrix.js';
import type { XmlElement } from '../../xml/element.js';
import type { Geometry } from '../deck/geometry.js';
import type { Shadow } from '../deck/paints.js';
import type { DrawingContext } from './context.js';
import { opacityText } from './fills.js';
import { drawOutlines, inOneColor, type Finish } from './outlines.js';

/** Text and strokes may leave a shape's box by any amount, so the filter covers the slide. */
function defineFilter(primitives: readonly XmlElement[], context: DrawingContext): string {
  const area = boxAttributes({ x: 0, y: 0, ...context.slide.size });
  const attributes = {
    filterUnits: 'userSpaceOnUse',
    ...area,
    'color-interpolation-filters': 'sRGB',
  };
  return context.define(svgElement('filter', attributes, primitives));
}

function blurring({ blur }: Shadow): XmlElement[] {
  return blur > 0 ? [svgElement('feGaussianBlur', { stdDeviation: formatNumber(blur / 2) })] : [];
}

/** The shadow of a shape's outlines, in the slide's space. */
export function drawShadow(
  shadow: Shadow,
  geometry: Geometry,
  finish: Finish,
  context: DrawingContext,
): XmlElement {
  const { offset, distortion } = shadow;
  const { width, height } = geometry.size;
  const distorting = distortion
    ? aroundPoint(distortion.matrix, {
        x: distortion.anchor.x * width,
        y: distortion.anchor.y * height,
      })
    : IDENTITY;
  const transform = formatMatrix(
    multiply(translation(offset.x, offset.y), multiply(geometry.transform, distorting)),
  );
  const outlines = geometry.outlines.map((outline) => ({ ...outline, shade: 0 }));
  const copy = svgElement(
    'g',
    { transform },
    drawOutlines(outlines, inOneColor(finish, shadow.color)),
  );
  const filter = shadow.blur > 0 ? defineFilter(blurring(shadow), context) : undefined;
  // The mark keeps a slide show's colour effects off the shadow.
  const attributes = { 'data-shadow': '', opacity: opacityText(shadow.opacity), filter };
  return svgElement('g', attributes, [copy]);
}

/** Whether a shadow is so far from its shape's form that `withCastShadow` cannot stand in for it. */
export function isDistorted({ distortion }: Shadow): boolean {
  const { a, b, c, d } = distortion?.matrix ?? IDENTITY;
  return Math.hypot(a - 1, b, c, d - 1) > 0.1;
}

/** Lets a picture, or text with no fill behind it, cast a shadow of its own shape. */
export function withCastShadow(
  shadow: Shadow,
  content: XmlElement,
  context: DrawingContext,
): XmlElement {
  const { offset, color, opacity } = shadow;
  const primitives = [
    svgElement('feFlood', { 'flood-color': color, 'flood-opacity': opacityText(opacity) }),
    svgElement('feComposite', { in2: 'SourceAlpha', operator: 'in' }),
    ...blurring(shadow),
    svgElement('feOffset', {
      dx: formatNumber(offset.x),
      dy: formatNumber(offset.y),
      result: 'shadow',
    }),
    svgElement('feComposite', { in: 'SourceGraphic', in2: 'shadow' }),
  ];
  return svgElement('g', { filter: defineFilter(primitives, context) }, [content]);
}
