/** https://svgwg.org/svg2-draft/embedded.html#ImageElement */

import type { ComputedStyle } from '../../cascade/computed/computed-style.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import { hasArea, transformBox, type Box, type Size } from '../../geometry/box.js';
import { multiply, scaling, translation } from '../../geometry/matrix.js';
import { parseAspectRatio, viewBoxMatrix } from '../../geometry/view-box.js';
import { pictureOf, type Picture, type SvgPicture } from '../../layout/pictures.js';
import { hrefOf } from '../../svg/href.js';
import { stretchesAsImage } from '../../svg/image-document.js';
import { viewBoxOf, viewportBox } from '../../svg/viewport.js';
import { drawBackground } from '../background.js';
import { clipToBox } from '../effects/clip.js';
import { createGroup, measureContent } from '../groups.js';
import { SOURCE, type DrawingNode } from '../nodes.js';
import type { Resolver } from '../resolver.js';
import { drawSvgInBox } from './structure.js';

export function drawImage(node: StyleNode, resolver: Resolver): DrawingNode | undefined {
  const href = hrefOf(node)?.trim();
  if (!href || href.startsWith('#')) return undefined;
  return fittedPicture(node, href, (natural) => imageBox(node.style, natural), resolver);
}

/** A picture in the box of an `<image>` or an `<feImage>`, as its `preserveAspectRatio` says. */
export function fittedPicture(
  node: StyleNode,
  href: string,
  boxFor: (natural: Size) => Box,
  resolver: Resolver,
): DrawingNode | undefined {
  const picture = pictureOf(href, node, resolver.context);
  if (picture === undefined) return undefined;
  const size = picture.kind === 'svg' ? ownSizeOf(picture) : picture.natural;
  const box = boxFor(size);
  if (!hasArea(box) || !(size.width > 0 && size.height > 0)) return undefined;
  const root = picture.kind === 'svg' ? picture.document.rootNode : undefined;
  const isElastic = root !== undefined && viewBoxOf(root) === undefined;
  const ratio = parseAspectRatio(isElastic ? 'none' : node.getAttribute('preserveAspectRatio'));
  const natural = { x: 0, y: 0, width: size.width, height: size.height };
  const fit = multiply(translation(box.x, box.y), viewBoxMatrix(natural, ratio, box));
  const whole = ratio.fit === 'none' ? box : transformBox(fit, natural);
  const shown = drawPicture(picture, node, whole, resolver, isElastic ? whole : size);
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
  const { style } = node;
  const origin = resolver.originOf(node);
  const isVisible = style.get('visibility') === 'visible';
  if (picture.kind === 'svg') {
    if (!isVisible) return createGroup(origin, []);
    const content = drawSvgFile(picture, viewport, resolver.forImage(picture.document, node));
    const scale = scaling(box.width / viewport.width, box.height / viewport.height);
    const clip = clipToBox({ x: 0, y: 0, width: viewport.width, height: viewport.height });
    return createGroup(origin, content, {
      matrix: multiply(translation(box.x, box.y), scale),
      clip,
    });
  }
  const { bytes, mediaType, natural } = picture;
  return {
    kind: 'image',
    element: origin.element,
    box,
    bytes,
    mediaType,
    size: { width: natural.width, height: natural.height },
    isSmooth: style.get('image-rendering') === 'auto',
    bounds: isVisible ? box : undefined,
    boundingBox: box,
    [SOURCE]: node,
  };
}

/** A file with a size and no `viewBox` is stretched, and one with neither takes the viewport as it is. */
function drawSvgFile(picture: SvgPicture, viewport: Size, resolver: Resolver): DrawingNode[] {
  const { document } = picture;
  const { width, height } = viewport;
  const root = document.rootNode;
  const viewBox = stretchesAsImage(root) ? viewportBox(root) : undefined;
  const isOpen = viewBox === undefined && viewBoxOf(root) === undefined;
  if (isOpen) {
    resolver.spendOnNodes(document.styledTree.nodes.length);
    document.setOptions({ viewport: { width, height } });
  }
  const box = { x: 0, y: 0, width, height };
  return [...drawBackground(root, box, resolver), ...drawSvgInBox(root, box, resolver, viewBox)];
}

function ownSizeOf({ document }: SvgPicture): Size {
  if (document.options.viewport !== undefined) document.setOptions({ viewport: undefined });
  return viewportBox(document.rootNode);
}

/** A side that is `auto` follows from the other and the picture's proportions. */
export function imageBox(style: ComputedStyle, natural: Size): Box {
  const [width, height] = [style.get('width'), style.get('height')].map((side) =>
    typeof side === 'number' ? side : undefined,
  );
  const ratio = natural.width / natural.height;
  return {
    x: style.get('x'),
    y: style.get('y'),
    width: width ?? (height === undefined ? natural.width : height * ratio),
    height: height ?? (width === undefined ? natural.height : width / ratio),
  };
}
