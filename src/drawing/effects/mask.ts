/** https://drafts.fxtf.org/css-masking-1/#masking */

import { PROPERTIES } from '../../cascade/properties/table.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import { boxMatrix, EMPTY_BOX, hasArea, transformBox, type Box } from '../../geometry/box.js';
import { boxOutline } from '../../geometry/outlines.js';
import { gradientInk } from '../../layout/images/gradient-ink.js';
import { include, referenceBox } from '../../svg/bounding-box.js';
import { lengthAttribute } from '../../svg/length-attributes.js';
import { viewportOf } from '../../svg/viewport.js';
import type { ComputedGradient } from '../../values/color/gradient.js';
import { filledPath } from '../elements/shape.js';
import { createGroup } from '../groups.js';
import type { DrawingMask, MaskLayer } from '../nodes.js';
import type { Resolver } from '../resolver.js';
import { UNIT_SIZE } from '../templates.js';
import { clipToBox } from './clip.js';

/** A layer of `mask-image`, in the mode that `match-source` gives it. */
type MaskImage = Omit<MaskLayer, 'composite'> & { readonly isLinear: boolean };
type MaskServer = (box: Box | undefined) => MaskImage;

const OPAQUE = { kind: 'solid', color: { red: 0, green: 0, blue: 0, alpha: 1 } } as const;

/** As in Chromium, a reference that leads to no mask is ignored. */
export function resolveMask(
  node: StyleNode,
  box: Box | undefined,
  resolver: Resolver,
): DrawingMask | undefined {
  const { style } = node;
  const images = style.computed(PROPERTIES['mask-image']);
  if (images.length === 1 && images[0].kind === 'none') return undefined;
  resolver.spendOnReferences(images.length, node);
  const [modes, composites] = [style.get('mask-mode'), style.get('mask-composite')];
  const layers = images.flatMap((value, index): MaskLayer | [] => {
    const target = value.kind === 'url' ? resolver.follow(node, value.url, ['mask']) : undefined;
    const image =
      value.kind === 'gradient'
        ? gradientImage(value, index, node, box, resolver)
        : target && resolver.resource(target, createMaskElement)?.(box);
    if (image === undefined) return [];
    const given = modes[index % modes.length];
    const isAlpha = (given === 'match-source' ? image.mode : given) === 'alpha';
    const mode = isAlpha ? 'alpha' : image.isLinear ? 'linear-luminance' : 'luminance';
    return { content: image.content, mode, composite: composites[index % composites.length] };
  });
  if (layers.length === 0) return undefined;
  const [lowest, ...upper] = layers.reverse();
  const bounds = layers.flatMap(({ content }) => content.bounds ?? []).reduce(include, undefined);
  return { layers: [{ ...lowest, composite: 'add' }, ...upper], bounds };
}

/** A gradient fills the box that `mask-origin` names. */
function gradientImage(
  gradient: ComputedGradient,
  index: number,
  node: StyleNode,
  measured: Box | undefined,
  resolver: Resolver,
): MaskImage {
  const { style } = node;
  const origins = style.get('mask-origin');
  const box = referenceBox(node, origins[index % origins.length]) ?? measured ?? EMPTY_BOX;
  const fill = {
    paint: gradientInk(gradient, box, style) ?? OPAQUE,
    opacity: 1,
    rule: 'nonzero',
  } as const;
  const path = filledPath(resolver.originOf(node), boxOutline(box), { fill, stroke: undefined });
  return { content: createGroup(path, [path]), mode: 'alpha', isLinear: false };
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
