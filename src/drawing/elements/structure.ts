/** https://svgwg.org/svg2-draft/struct.html */

import type { StyleNode } from '../../cascade/tree/style-node.js';
import { hasArea, transformBox, type Box } from '../../geometry/box.js';
import { IDENTITY, invert, isIdentity, translation, type Matrix } from '../../geometry/matrix.js';
import { parseAspectRatio, parseViewBox, viewBoxMatrix } from '../../geometry/view-box.js';
import { contentMatrix } from '../../svg/bounding-box.js';
import { hrefOf } from '../../svg/href.js';
import { viewBoxOf, viewportBox, viewportMatrix } from '../../svg/viewport.js';
import { clipToBox } from '../effects/clip.js';
import { applyStyle } from '../effects/style.js';
import { createGroup, measureContent } from '../groups.js';
import type { DrawingGroup, DrawingNode } from '../nodes.js';
import { bindContextPaints } from '../paint/context.js';
import { resolvePaint } from '../paint/painting.js';
import type { Resolver } from '../resolver.js';
import { framedContent } from '../root-box.js';
import type { Sight } from '../sight/sight.js';

/** An `<svg>`, or a `<symbol>` that a `<use>` shows. */
export function drawSvg(node: StyleNode, resolver: Resolver, sight?: Sight): DrawingGroup {
  const box = viewportBox(node);
  const viewBox = parseViewBox(node.getAttribute('viewBox') ?? '') ?? box;
  const origin = resolver.originOf(node);
  if (!hasArea(box) || !hasArea(viewBox)) return createGroup(origin, []);
  const matrix = viewportMatrix(node);
  if (!node.isRoot) return createGroup(origin, [drawViewport(node, box, matrix, resolver, sight)]);
  const inside = resolver.drawChildren(node, { matrix: simplest(matrix) }, sight);
  // The root clips before it moves. If it stays in place, the edge of the picture does that.
  const content = isIdentity(node.style.matrix)
    ? inside
    : createGroup(origin, [inside], { clip: clipToBox(box) });
  return createGroup(origin, framedContent(content, node, box, resolver), { isIsolated: true });
}

/**
 * An `<svg>` with its style, in a viewport that HTML or an image has sized, as its own styles cannot.
 * With `stretched`, that box of its content fills the viewport.
 */
export function drawSvgInBox(
  node: StyleNode,
  box: Box,
  resolver: Resolver,
  stretched?: Box,
): DrawingNode[] {
  if (!hasArea(box) || node.style.get('display') === 'none') return [];
  const [viewport, viewBox] = [{ ...box, x: 0, y: 0 }, stretched ?? viewBoxOf(node)];
  const ratio = parseAspectRatio(stretched ? 'none' : node.getAttribute('preserveAspectRatio'));
  const fit = viewBox ? viewBoxMatrix(viewBox, ratio, viewport) : IDENTITY;
  const origin = resolver.originOf(node);
  const inside = drawViewport(node, viewport, fit, resolver);
  const parts = node.isRoot ? framedContent(inside, node, box, resolver) : [inside];
  const content = createGroup(origin, parts, { isIsolated: true });
  const styled = applyStyle(content, node, resolver);
  return [
    box.x === 0 && box.y === 0
      ? styled
      : createGroup(origin, [styled], { matrix: translation(box.x, box.y) }),
  ];
}

/** An element's children under a matrix, clipped to a viewport if its `overflow` says so. */
export function drawViewport(
  node: StyleNode,
  box: Box,
  matrix: Matrix,
  resolver: Resolver,
  sight?: Sight,
): DrawingGroup {
  const overflow = node.style.get('overflow-x');
  const inverse = overflow === 'visible' || overflow === 'auto' ? undefined : invert(matrix);
  const clip = inverse && clipToBox(transformBox(inverse, box));
  return resolver.drawChildren(node, { matrix: simplest(matrix), clip }, sight);
}

export function drawUse(node: StyleNode, resolver: Resolver): DrawingGroup {
  const shown = resolver.drawInstance(node);
  const href = shown === undefined ? hrefOf(node) : null;
  // The reference may come right later.
  if (href !== null) resolver.follow(node, href);
  const bound =
    shown &&
    bindContextPaints(
      shown,
      (property) =>
        resolvePaint(node.style.get(property), node, measureContent([shown]).boundingBox, resolver),
      resolver,
    );
  return resolver.group(node, bound ? [bound] : [], { matrix: simplest(contentMatrix(node)) });
}

function simplest(matrix: Matrix): Matrix {
  return isIdentity(matrix) ? IDENTITY : matrix;
}
