/** https://drafts.fxtf.org/css-masking-1/#masking */

import { PROPERTIES } from '../../cascade/properties/table.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import { boxMatrix, EMPTY_BOX, hasArea, transformBox, type Box } from '../../geometry/box.js';
import { layerMarks } from '../../layout/images/layer-marks.js';
import { imageLayersOf, type ImageLayer } from '../../layout/images/layers.js';
import { pictureOf } from '../../layout/pictures.js';
import { include, referenceBox } from '../../svg/bounding-box.js';
import { lengthAttribute } from '../../svg/length-attributes.js';
import { viewportOf } from '../../svg/viewport.js';
import { PORTER_DUFF_OPERATORS } from '../../values/layer.js';
import { svgReferenceBox, type GeometryBox } from '../../values/shape/clip-path.js';
import { drawMarks } from '../elements/label.js';
import { createGroup, type GroupContent } from '../groups.js';
import type { DrawingMask, MaskLayer } from '../nodes.js';
import type { Resolver } from '../resolver.js';
import { UNIT_SIZE } from '../templates.js';
import { clipToBox } from './clip.js';

/** A layer of `mask-image`, in the mode that `match-source` gives it. */
type MaskImage = Omit<MaskLayer, 'composite'> & { readonly isLinear: boolean };
type MaskedContent = Omit<GroupContent, 'blends'>;
type MaskServer = (box: Box | undefined) => MaskImage;

/** As in Chromium, a reference that leads to no mask or picture is ignored. */
export function resolveMask(
  node: StyleNode,
  content: MaskedContent,
  resolver: Resolver,
): DrawingMask | undefined {
  const { style } = node;
  const images = style.computed(PROPERTIES['mask-image']);
  if (images.length === 1 && images[0].kind === 'none') return undefined;
  resolver.spendOnReferences(images.length, node);
  const [modes, composites] = [style.get('mask-mode'), style.get('mask-composite')];
  const layers = imageLayersOf(style, 'mask').flatMap((layer, index): MaskLayer | [] => {
    const image = imageOf(layer, node, content, resolver);
    if (image === undefined) return [];
    const given = modes[index % modes.length];
    const isAlpha = (given === 'match-source' ? image.mode : given) === 'alpha';
    const mode = isAlpha ? 'alpha' : image.isLinear ? 'linear-luminance' : 'luminance';
    return { content: image.content, mode, composite: composites[index % composites.length] };
  });
  if (layers.length === 0) return undefined;
  if (layers.length > 1) reportOperators(node, resolver);
  const [lowest, ...upper] = layers.reverse();
  const bounds = layers.flatMap((layer) => layer.content.bounds ?? []).reduce(include, undefined);
  return { layers: [{ ...lowest, composite: 'add' }, ...upper], bounds };
}

function reportOperators(node: StyleNode, { context }: Resolver): void {
  const operators = node.style.computed(PROPERTIES['mask-composite']);
  const name = operators.find((each) => PORTER_DUFF_OPERATORS[each] === null);
  if (name === undefined) return;
  const message = `the mask operator ${name} is not supported, so its layer is added`;
  context.report({ code: 'invalid-value', message, ...node.tree.locate(node) });
}

function imageOf(
  layer: ImageLayer,
  node: StyleNode,
  content: MaskedContent,
  resolver: Resolver,
): MaskImage | undefined {
  const { image } = layer;
  if (image.kind === 'none') return undefined;
  if (image.kind !== 'url' || !image.url.includes('#')) {
    return tiledImage(layer, node, content, resolver);
  }
  const target = resolver.follow(node, image.url, ['mask']);
  return target && resolver.resource(target, createMaskElement)?.(content.boundingBox);
}

/** Undefined for a picture that cannot be loaded. */
function tiledImage(
  layer: ImageLayer,
  node: StyleNode,
  content: MaskedContent,
  resolver: Resolver,
): MaskImage | undefined {
  const { image, origin, clip } = layer;
  if (image.kind === 'url' && !pictureOf(image.url, node, resolver.context)) return undefined;
  const boxOf = (name: 'fill-box' | 'stroke-box' | 'view-box'): Box =>
    referenceBox(node, name) ??
    (name === 'stroke-box' ? strokedBoxOf(content) : content.boundingBox) ??
    EMPTY_BOX;
  // Chromium takes `border-box` for the fill's box when it places, and for the stroke's when it cuts.
  const area = boxOf(origin === 'stroke-box' || origin === 'view-box' ? origin : 'fill-box');
  const painted =
    clip === 'no-clip'
      ? (content.bounds ?? EMPTY_BOX)
      : boxOf(svgReferenceBox(clip as GeometryBox));
  const surface = { node, style: node.style, area, painted };
  const tiles = drawMarks(layerMarks(layer, surface, resolver.context), { node, resolver });
  return { content: createGroup(resolver.originOf(node), tiles), mode: 'alpha', isLinear: false };
}

/** For text and what holds it, which the cascade cannot measure. */
function strokedBoxOf({ boundingBox, bounds }: MaskedContent): Box | undefined {
  return bounds ? include(boundingBox, bounds) : boundingBox;
}

function createMaskElement(node: StyleNode, resolver: Resolver): MaskServer {
  const isRelative = node.getAttribute('maskUnits') !== 'userSpaceOnUse';
  const isContentRelative = node.getAttribute('maskContentUnits') === 'objectBoundingBox';
  const { width, height } = isRelative ? UNIT_SIZE : viewportOf(node);
  const area = {
    x: lengthAttribute(node, 'x', width) ?? -0.1 * width,
    y: lengthAttribute(node, 'y', height) ?? -0.1 * height,
    width: lengthAttribute(node, 'width', width) ?? 1.2 * width,
    height: lengthAttribute(node, 'height', height) ?? 1.2 * height,
  };
  const content = resolver.drawChildren(node);
  const mode = node.style.get('mask-type');
  const isLinear = node.style.get('color-interpolation') === 'linearrgb';
  return (box = EMPTY_BOX) => {
    const isEmpty = !hasArea(area) || ((isRelative || isContentRelative) && !hasArea(box));
    const placed = isContentRelative ? { ...content, matrix: boxMatrix(box) } : content;
    const clip = clipToBox(isRelative ? transformBox(boxMatrix(box), area) : area);
    return { content: createGroup(content, isEmpty ? [] : [placed], { clip }), mode, isLinear };
  };
}
