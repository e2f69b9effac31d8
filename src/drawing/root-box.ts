/** The root is a CSS box: https://drafts.csswg.org/css-backgrounds-3/#root-background */

import type { StyleNode } from '../cascade/tree/style-node.js';
import type { Box, Size } from '../geometry/box.js';
import { IDENTITY, isIdentity, translation, type Matrix } from '../geometry/matrix.js';
import { boxOutline } from '../geometry/outlines.js';
import { edgeNamed } from '../layout/html/decor/backgrounds.js';
import { borderMarks } from '../layout/html/decor/borders.js';
import { innerOutline, type DecoratedBox } from '../layout/html/decor/box.js';
import { edgeOf, insetBy, isRounded } from '../layout/html/decor/rounded-box.js';
import { shadowMarks } from '../layout/html/decor/shadows.js';
import { solidInk, type Mark } from '../layout/html/marks.js';
import { edgesOf } from '../layout/html/sizes.js';
import { dimensionsOf } from '../layout/html/tree/dimensions.js';
import { layerMarks } from '../layout/images/layer-marks.js';
import { imageLayersOf } from '../layout/images/layers.js';
import { viewportBox } from '../svg/viewport.js';
import { clipToOutline } from './effects/clip.js';
import { drawMarks } from './elements/label.js';
import { createGroup } from './groups.js';
import { ADDED, type DrawingNode } from './nodes.js';
import type { Resolver } from './resolver.js';

const FRAMES = /^(?:margin|border|padding|box-shadow)/;

/** The background of a root of some size covers the whole canvas, which may be larger than that. */
export function drawBackground(
  root: StyleNode,
  size: Size,
  canvas: Box,
  resolver: Resolver,
): DrawingNode[] {
  const { style } = root;
  if (style.get('display') === 'none') return [];
  if (!root.data.declared.some(({ name }) => name.startsWith('background'))) return [];
  const color = style.get('background-color');
  const layers = imageLayersOf(style, 'background').filter(({ image }) => image.kind !== 'none');
  const images = layers.reverse().flatMap((layer) => {
    const area = areaOf(boxAround(root, size), layer.origin);
    return layerMarks(layer, { node: root, style, area, painted: canvas }, resolver.context);
  });
  const ground: Mark = { kind: 'shape', outline: boxOutline(canvas), ink: solidInk(color) };
  return drawAdded(color.alpha > 0 ? [ground, ...images] : images, root, resolver);
}

/**
 * Puts the shadows and the border of the root around its content. As in an `<img>`, margins, borders
 * and padding move the content, and leave the size of the picture as it is.
 */
export function framedContent(
  content: DrawingNode,
  root: StyleNode,
  size: Size,
  resolver: Resolver,
): DrawingNode[] {
  if (!mayBeFramed(root)) return [content];
  const decorated = boxAround(root, size);
  const matrix = shiftInto(decorated);
  const marks =
    root.style.get('visibility') === 'visible'
      ? [
          ...shadowMarks(decorated, 'outer'),
          ...shadowMarks(decorated, 'inset'),
          ...borderMarks(decorated),
        ]
      : [];
  const moved = isIdentity(matrix) ? content : createGroup(content, [content], { matrix });
  const cut = isRounded(edgeOf(decorated, 'content'))
    ? createGroup(moved, [moved], { clip: clipToOutline(innerOutline(decorated, 'content')) })
    : moved;
  return [...drawAdded(marks, root, resolver), cut];
}

/** How far the root's margins, borders and padding move its content. */
export function contentShiftOf(root: StyleNode): Matrix {
  return mayBeFramed(root) ? shiftInto(boxAround(root, viewportBox(root))) : IDENTITY;
}

function mayBeFramed({ data }: StyleNode): boolean {
  return data.declared.some(({ name }) => FRAMES.test(name));
}

function shiftInto({ box, border, padding }: DecoratedBox): Matrix {
  return translation(box.x + border[3] + padding[3], box.y + border[0] + padding[0]);
}

function boxAround(root: StyleNode, { width, height }: Size): DecoratedBox {
  const { style } = root;
  const { margin, border, padding, insets } = edgesOf(dimensionsOf(style, false), width);
  const size = { width: width + insets.width, height: height + insets.height };
  return { node: root, style, box: { x: margin[3], y: margin[0], ...size }, border, padding };
}

/** It is not snapped to pixels, or a sliver of the next tile would show in an enlarged picture. */
function areaOf({ box, border, padding }: DecoratedBox, origin: string): Box {
  const edge = edgeNamed(origin);
  if (edge === 'border') return box;
  const inner = insetBy({ ...box, radii: [] }, border);
  return edge === 'padding' ? inner : insetBy(inner, padding);
}

function drawAdded(marks: readonly Mark[], root: StyleNode, resolver: Resolver): DrawingNode[] {
  return drawMarks(marks, { node: root, resolver }).map((node) => ({ ...node, [ADDED]: true }));
}
