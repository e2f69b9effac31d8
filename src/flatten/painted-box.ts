/**
 * Generous boxes around all that an element paints. A filter function has no region, so the
 * `<filter>` that stands for it needs one that cuts nothing off.
 */

import { memoizeByNode } from '../cascade/tree/node-memo.js';
import { inflateBox, transformBox, type Box } from '../geometry/box.js';
import { multiply } from '../geometry/matrix.js';
import { pathBounds } from '../geometry/path-bounds.js';
import { contentMatrix, contentOf, include } from '../svg/bounding-box.js';
import { lengthAttribute } from '../svg/length-attributes.js';
import { strokeReach, textReach } from '../svg/reach.js';
import { outlineOf, placedBox } from '../svg/shapes.js';
import { textInside } from '../svg/text-content.js';
import { viewportBox, viewportMatrix, viewportOf } from '../svg/viewport.js';
import type { Filter } from '../values/filter.js';
import type { SvgNode } from './job.js';
import { MARKABLE, MARKER_NAMES } from './markers.js';
import { findTarget } from './references.js';
import { DEFAULT_MARKER_SIZE } from './reversed-markers.js';
import { enclosingText, isTextContent } from './text/characters.js';
import { ownMatrixOf } from './transform.js';

/** In standard deviations; beyond this a blur is invisible. */
export const BLUR_REACH = 3;
/** In ems: more than any glyph is wide, and than a line reaches from its baseline. */
const GLYPH_REACH = 1.5;
/** Room for anti-aliasing, as a share of the longer side. */
const MARGIN = 0.05;

/** In the node's own user space, with what its filters add. Undefined if it paints nothing. */
export const filteredBox = memoizeByNode(measureFiltered);

function measureFiltered(node: SvgNode): Box | undefined {
  const { style } = node;
  const shadows = node.localName === 'text' ? style.get('text-shadow') : [];
  const filters = [
    ...shadows.map((shadow) => ({ kind: 'drop-shadow' as const, ...shadow })),
    ...style.get('filter'),
  ];
  const painted = paintedBox(node);
  if (painted === undefined || filters.length === 0) return painted;
  const box = filters.reduce((whole, filter) => spread(whole, filter, node), painted);
  return roundOut(inflateBox(box, MARGIN * Math.max(box.width, box.height)));
}

function spread(box: Box, filter: Filter, node: SvgNode): Box {
  if (filter.kind === 'blur') return inflateBox(box, BLUR_REACH * filter.amount);
  if (filter.kind === 'url') {
    return include(inflateBox(box, Math.max(box.width, box.height)), wholeViewport(node));
  }
  if (filter.kind !== 'drop-shadow') return box;
  const blurred = inflateBox(box, BLUR_REACH * filter.blur);
  return include(blurred, { ...blurred, x: blurred.x + filter.x, y: blurred.y + filter.y });
}

function paintedBox(node: SvgNode): Box | undefined {
  const { localName, style } = node;
  if (isTextContent(node)) return textBox(node);
  if (localName === 'image' || localName === 'foreignObject') {
    const box = placedBox(style);
    const isBounded = box.width > 0 && box.height > 0 && style.get('overflow-x') !== 'visible';
    return isBounded ? box : include(box, wholeViewport(node));
  }
  const outline = outlineOf(node);
  if (outline !== undefined) {
    const box = pathBounds(outline);
    return box && inflateBox(box, Math.max(strokeReach(node), markerReach(node)));
  }
  const content = contentBox(node);
  if (!node.isRoot) return content;
  return include(content && transformBox(viewportMatrix(node), content), viewportBox(node));
}

function contentBox(node: SvgNode): Box | undefined {
  let whole: Box | undefined;
  for (const child of contentOf(node)) {
    const box = filteredBox(child);
    const matrix = multiply(ownMatrixOf(child), contentMatrix(child));
    if (box !== undefined) whole = include(whole, transformBox(matrix, box));
  }
  return whole;
}

function markerReach(node: SvgNode): number {
  if (!MARKABLE.has(node.localName)) return 0;
  const reaches = MARKER_NAMES.map((name) => {
    const reference = node.style.get(name);
    const marker = reference === 'none' ? undefined : findTarget(reference.url, node.tree);
    if (marker === undefined) return 0;
    const { width, height } = viewportOf(marker);
    const content = marker.style.get('overflow-x') === 'hidden' ? [] : marker.children;
    const size = Math.hypot(
      lengthAttribute(marker, 'markerWidth', width) ?? DEFAULT_MARKER_SIZE,
      lengthAttribute(marker, 'markerHeight', height) ?? DEFAULT_MARKER_SIZE,
    );
    const overflow = content.reduce((most, child) => Math.max(most, outlineReach(child)), 0);
    const isScaled = marker.getAttribute('markerUnits') !== 'userSpaceOnUse';
    return 2 * Math.max(size, overflow) * (isScaled ? node.style.get('stroke-width') : 1);
  });
  return Math.max(...reaches);
}

/** How far a shape goes from the origin. */
function outlineReach(node: SvgNode): number {
  const box = pathBounds(outlineOf(node) ?? [], node.style.matrix);
  if (box === undefined) return 0;
  return Math.hypot(Math.abs(box.x) + box.width, Math.abs(box.y) + box.height) + strokeReach(node);
}

function textBox(part: SvgNode): Box | undefined {
  const text = enclosingText(part) ?? part;
  return textReach(text, textInside(text).replace(/\s+/g, ' ').length, GLYPH_REACH);
}

function wholeViewport(node: SvgNode): Box {
  const { width, height } = viewportOf(node);
  return { x: 0, y: 0, width, height };
}

/** To whole units, unless the box is so small that they would be coarse. */
function roundOut(box: Box): Box {
  if (Math.max(box.width, box.height) < 1) return box;
  const x = Math.floor(box.x);
  const y = Math.floor(box.y);
  return {
    x,
    y,
    width: Math.ceil(box.x + box.width) - x,
    height: Math.ceil(box.y + box.height) - y,
  };
}
