/** https://svgwg.org/svg2-draft/embedded.html#ImageElement */

import type { ComputedStyle } from '../../cascade/computed/computed-style.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import { hasArea, transformBox, type Box, type Size } from '../../geometry/box.js';
import { multiply, scaling, translation } from '../../geometry/matrix.js';
import { parseAspectRatio, viewBoxMatrix } from '../../geometry/view-box.js';
import { concreteSize, type NaturalSize } from '../../layout/images/tiling.js';
import {
  pictureOf,
  type BitmapPicture,
  type Picture,
  type SvgPicture,
} from '../../layout/pictures.js';
import { hrefOf } from '../../svg/href.js';
import { DEFAULT_OBJECT_SIZE, viewBoxOf, viewportBox } from '../../svg/viewport.js';
import { clipToBox } from '../effects/clip.js';
import { createGroup, measureContent } from '../groups.js';
import { SOURCE, type DrawingImage, type DrawingNode } from '../nodes.js';
import type { Resolver } from '../resolver.js';
import { drawBackground } from '../root-box.js';
import { drawSvgInBox } from './structure.js';

const NO_BITMAP: BitmapPicture = {
  kind: 'bitmap',
  bytes: new Uint8Array(),
  mediaType: '',
  natural: { width: 1, height: 1, ratio: 1 },
};

export function drawImage(node: StyleNode, resolver: Resolver): DrawingNode | undefined {
  const href = hrefOf(node)?.trim();
  if (!href || href.startsWith('#')) return undefined;
  const picture = pictureOf(href, node, resolver.context);
  if (picture === undefined) return undefined;
  const box = imageBox(node.style, picture.natural);
  if (!hasArea(box)) return undefined;
  if (node.style.get('visibility') === 'visible')
    return fittedPicture(picture, node, box, resolver);
  // What is hidden keeps its geometry, for its group's box and for the pointer.
  const hidden = bitmapNode(NO_BITMAP, node, box, resolver);
  return { ...hidden, bounds: undefined };
}

/** A picture in the box of an `<image>` or an `<feImage>`, as its `preserveAspectRatio` says. */
export function fittedPicture(
  picture: Picture,
  node: StyleNode,
  box: Box,
  resolver: Resolver,
): DrawingNode | undefined {
  const ratio = parseAspectRatio(node.getAttribute('preserveAspectRatio'));
  // In Chromium, an <image> hands its whole box to an SVG file, which then fits itself.
  const fitsItself = picture.kind === 'svg' && node.localName === 'image' && ratio.fit !== 'none';
  const { width, height } = fitsItself ? box : concreteSize(picture.natural, box);
  const natural = { x: 0, y: 0, width, height };
  if (!hasArea(box) || !hasArea(natural)) return undefined;
  const fit = multiply(translation(box.x, box.y), viewBoxMatrix(natural, ratio, box));
  const whole = ratio.fit === 'none' ? box : transformBox(fit, natural);
  const shown = drawPicture(picture, node, whole, resolver, natural);
  if (shown.kind === 'image' && ratio.fit !== 'slice') return { ...shown, boundingBox: box };
  const clip = ratio.fit === 'slice' ? clipToBox(box) : undefined;
  return createGroup(shown, [shown], { clip }, { ...measureContent([shown]), boundingBox: box });
}

/** Stretches a picture over a box. An SVG file is first laid out in `viewport`. */
export function drawPicture(
  picture: Picture,
  node: StyleNode,
  box: Box,
  resolver: Resolver,
  viewport: Size = box,
): DrawingNode {
  if (picture.kind === 'bitmap') return bitmapNode(picture, node, box, resolver);
  const canvas = { x: 0, y: 0, width: viewport.width, height: viewport.height };
  const content = drawSvgFile(picture, canvas, resolver.forImage(picture.document, node));
  const scale = scaling(box.width / viewport.width, box.height / viewport.height);
  const matrix = multiply(translation(box.x, box.y), scale);
  return createGroup(resolver.originOf(node), content, { matrix, clip: clipToBox(canvas) });
}

function bitmapNode(
  { bytes, mediaType, natural }: BitmapPicture,
  node: StyleNode,
  box: Box,
  resolver: Resolver,
): DrawingImage {
  resolver.shownBitmaps.add(bytes);
  return {
    kind: 'image',
    element: resolver.originOf(node).element,
    box,
    bytes,
    mediaType,
    size: { width: natural.width, height: natural.height },
    isSmooth: node.style.get('image-rendering') === 'auto',
    bounds: box,
    boundingBox: box,
    [SOURCE]: node,
  };
}

/** Without a `viewBox`, the root's own size is stretched over the canvas, which its percentages measure. */
function drawSvgFile(
  { document, natural }: SvgPicture,
  canvas: Box,
  resolver: Resolver,
): DrawingNode[] {
  const { width, height } = canvas;
  const root = document.rootNode;
  const isStretched = viewBoxOf(root) === undefined;
  const { viewport } = document.options;
  const isOpen = isStretched && (natural.width === undefined || natural.height === undefined);
  if (isOpen && (viewport?.width !== width || viewport.height !== height)) {
    document.setOptions({ viewport: { width, height } });
    resolver.forgetBuilds();
  }
  const stretched = isStretched ? viewportBox(root) : undefined;
  if (stretched && !hasArea(stretched)) return [];
  return [
    ...drawBackground(root, canvas, canvas, resolver),
    ...drawSvgInBox(root, canvas, resolver, stretched),
  ];
}

/** A side that is `auto` follows from the other and the picture's proportions. */
export function imageBox(style: ComputedStyle, natural: NaturalSize): Box {
  const [width, height] = [style.get('width'), style.get('height')].map((side) =>
    typeof side === 'number' ? side : undefined,
  );
  const size = concreteSize(natural, DEFAULT_OBJECT_SIZE, width, height);
  return { x: style.get('x'), y: style.get('y'), width: size.width, height: size.height };
}
