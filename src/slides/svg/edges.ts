/** Glows and soft edges. */
import { svgElement } from '../../flatten/draft.js';
import { boxAttributes, formatNumber } from '../../flatten/format.js';
import { EMPTY_BOX, inflateBox } from '../../geometry/box.js';
import { pathBounds } from '../../geometry/path-bounds.js';
import { toHex } from '../../values/color/color.js';
import type { XmlElement } from '../../xml/element.js';
import type { Geometry } from '../deck/geometry.js';
import type { Glow } from '../deck/paints.js';
import type { DrawingContext } from './context.js';
import { opacityText } from './fills.js';
import type { Finish } from './outlines.js';

/** How far an arrowhead or a mitre may stand out, in widths of the line. */
const STROKE_REACH = 8;

/** A blurred edge is half opaque. Its opacity is doubled, so that it ends or starts at the edge. */
function blurredEdge(radius: number, side: 'inside' | 'outside'): XmlElement[] {
  const line = { type: 'linear', slope: '2', intercept: side === 'inside' ? '-1' : '0' };
  return [
    svgElement('feGaussianBlur', { in: 'SourceAlpha', stdDeviation: formatNumber(radius / 2) }),
    svgElement('feComponentTransfer', { result: 'edge' }, [svgElement('feFuncA', line)]),
  ];
}

function softening(radius: number): XmlElement[] {
  const cut = svgElement('feComposite', { in: 'SourceGraphic', in2: 'edge', operator: 'in' });
  return [...blurredEdge(radius, 'inside'), cut];
}

function glowing({ color, radius }: Glow): XmlElement[] {
  return [
    ...blurredEdge(radius, 'outside'),
    svgElement('feFlood', {
      'flood-color': toHex(color),
      'flood-opacity': opacityText(color.alpha),
    }),
    svgElement('feComposite', { in2: 'edge', operator: 'in', result: 'glow' }),
    svgElement('feComposite', { in: 'SourceGraphic', in2: 'glow' }),
  ];
}

/** `body` is a shape without its text, in its own space. */
export function withEdgeEffects(
  body: XmlElement[],
  { outlines }: Geometry,
  { decoration: { glow, softEdge }, pen }: Finish,
  context: DrawingContext,
): XmlElement[] {
  const filtered = (content: XmlElement[], radius: number, steps: XmlElement[]): XmlElement[] => {
    const bounds = pathBounds(outlines.flatMap(({ segments }) => segments)) ?? EMPTY_BOX;
    const area = inflateBox(bounds, 2 * radius + STROKE_REACH * Number(pen['stroke-width']));
    const attributes = {
      filterUnits: 'userSpaceOnUse',
      ...boxAttributes(area),
      'color-interpolation-filters': 'sRGB',
    };
    const filter = context.define(svgElement('filter', attributes, steps));
    return [svgElement('g', { filter }, content)];
  };
  const softened = softEdge ? filtered(body, softEdge, softening(softEdge)) : body;
  return glow?.radius ? filtered(softened, glow.radius, glowing(glow)) : softened;
}
