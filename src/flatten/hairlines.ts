import { scalesOf } from '../geometry/box.js';
import { hasCrispEdges } from '../svg/shapes.js';
import type { Draft } from './draft.js';
import type { SvgNode } from './job.js';
import { MARKABLE, UNMARKABLE } from './markers.js';
import type { Subject } from './outputs.js';
import { matrixToPicture } from './placement.js';

/** Rounding must not make a hairline of a stroke that is meant to be one pixel wide. */
const HAIRLINE_WIDTH = 1 - 1e-6;

export function hasCrispStroke({ node, style }: Subject): boolean {
  const isShape = MARKABLE.has(node.localName) || UNMARKABLE.has(node.localName);
  return isShape && hasCrispEdges(style) && style.get('stroke').kind !== 'none';
}

/**
 * Chromium smooths a crisp stroke that is thinner than a pixel. resvg and librsvg lose
 * it unless it covers the middles of pixels, so it gives up its crisp edges.
 */
export function smoothHairline(node: SvgNode, draft: Draft): void {
  const { style } = node;
  const { x, y } = scalesOf(matrixToPicture(node));
  const scale = style.get('vector-effect') === 'none' ? Math.max(x, y) : 1;
  const width = style.get('stroke-width') * scale;
  if (width > 0 && width < HAIRLINE_WIDTH) draft.set('shape-rendering', 'auto');
}
