/** https://drafts.fxtf.org/css-masking-1/#masking */

import { OPAQUE } from '../canvas/brush.js';
import type { Painter } from '../canvas/painter.js';
import { Path } from '../canvas/path.js';
import { PROPERTIES } from '../cascade/properties/table.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import { boxMatrix, EMPTY_BOX, hasArea, transformBox, type Box } from '../geometry/box.js';
import { gradientInk } from '../layout/images/gradient-ink.js';
import { include, referenceBox } from '../svg/bounding-box.js';
import { lengthAttribute } from '../svg/length-attributes.js';
import { viewportOf } from '../svg/viewport.js';
import type { ComputedGradient } from '../values/color/gradient.js';
import type { ComputedImage } from '../values/image.js';
import type { BridgeContext } from './bridge-context.js';
import { KEEP_COVERED } from './clip.js';
import type { EffectTarget, MaskEffect } from './effects.js';
import { convertLevel } from './filters/color-space.js';
import type { GraphicsNode } from './graphics-node.js';
import { referencedState, type PaintState } from './paint-state.js';
import { UNIT_SIZE } from './templates.js';

/** One layer of `mask-image`. */
interface MaskImage {
  readonly type: 'alpha' | 'luminance';
  readonly isLinear: boolean;
  region(target: EffectTarget): Box | undefined;
  draw(painter: Painter, target: EffectTarget, state: PaintState): void;
}

interface MaskLayer {
  readonly image: MaskImage;
  readonly isLuminance: boolean;
  /** How it is composited with the layers below it. */
  readonly blend: string;
}

const OPERATIONS = new Map([
  ['subtract', 'source-out'],
  ['intersect', 'source-in'],
  ['exclude', 'xor'],
]);

/** As in Chromium, a reference that leads to no mask is ignored. */
export function createMask(node: StyleNode, context: BridgeContext): MaskEffect | undefined {
  const { style } = node;
  const images = style.computed(PROPERTIES['mask-image']);
  if (images.length === 1 && images[0].kind === 'none') return undefined;
  const [modes, composites] = [style.get('mask-mode'), style.get('mask-composite')];
  const layers = images.flatMap((value, index): MaskLayer | [] => {
    const image = imageOf(value, index, node, context);
    if (image === undefined) return [];
    const mode = modes[index % modes.length];
    const isLuminance = (mode === 'match-source' ? image.type : mode) === 'luminance';
    const blend = OPERATIONS.get(composites[index % composites.length]) ?? 'normal';
    return { image, isLuminance, blend };
  });
  return layers.length === 0 ? undefined : new Mask(layers.reverse());
}

/** A mask of content that lies in the user space of what it masks. */
export function luminanceMask(content: GraphicsNode): MaskEffect {
  const image: MaskImage = {
    type: 'luminance',
    isLinear: false,
    region: () => content.inkBounds,
    draw: (painter, _target, state) => content.paint(painter, state),
  };
  return new Mask([{ image, isLuminance: true, blend: 'normal' }]);
}

function imageOf(
  value: ComputedImage,
  index: number,
  node: StyleNode,
  context: BridgeContext,
): MaskImage | undefined {
  if (value.kind === 'gradient') return gradientImage(value, index, node);
  const element = value.kind === 'url' ? context.resolve(node, value.url, ['mask']) : undefined;
  return element && context.resource(element, elementImage);
}

/** A gradient fills the box that `mask-origin` names. */
function gradientImage(gradient: ComputedGradient, index: number, node: StyleNode): MaskImage {
  const { style } = node;
  const origins = style.get('mask-origin');
  const known = referenceBox(node, origins[index % origins.length]);
  return {
    type: 'alpha',
    isLinear: false,
    region: (target) => known ?? target.boundingBox,
    draw(painter, target) {
      const box = known ?? target.boundingBox ?? EMPTY_BOX;
      const brush = gradientInk(gradient, box, style);
      painter.fill(Path.ofBox(box), brush ?? OPAQUE);
    },
  };
}

class Mask implements MaskEffect {
  /** The lowest layer comes first. */
  constructor(private readonly layers: readonly MaskLayer[]) {}

  region(target: EffectTarget): Box | undefined {
    const regions = this.layers.map(({ image }) => image.region(target));
    return regions.filter((region) => region !== undefined).reduce(include, undefined);
  }

  erase(layer: Painter, target: EffectTarget, state: PaintState): void {
    const paint = (painter: Painter, { image, isLuminance }: MaskLayer, blend: string): void => {
      const finish = isLuminance ? (mask: Painter) => toLuminance(mask, image.isLinear) : undefined;
      if (state.isReferenced || this.layers.length > 1) painter.spendOnLayer();
      painter.layer(undefined, { blend }, (mask) => image.draw(mask, target, state), finish);
    };
    if (this.layers.length === 1) {
      paint(layer, this.layers[0], KEEP_COVERED.blend);
      return;
    }
    layer.layer(undefined, KEEP_COVERED, (mask) => {
      this.layers.forEach((each, index) => paint(mask, each, index === 0 ? 'normal' : each.blend));
    });
  }
}

function elementImage(node: StyleNode, context: BridgeContext): MaskImage {
  const isRelative = node.getAttribute('maskUnits') !== 'userSpaceOnUse';
  const isContentRelative = node.getAttribute('maskContentUnits') === 'objectBoundingBox';
  const { width, height } = isRelative ? UNIT_SIZE : viewportOf(node);
  const area = {
    x: lengthAttribute(node, 'x', width) ?? -0.1 * width,
    y: lengthAttribute(node, 'y', height) ?? -0.1 * height,
    width: lengthAttribute(node, 'width', width) ?? 1.2 * width,
    height: lengthAttribute(node, 'height', height) ?? 1.2 * height,
  };
  const content: GraphicsNode = context.createGroup(node);
  const region = ({ boundingBox: box }: EffectTarget): Box | undefined => {
    if (!hasArea(area) || ((isRelative || isContentRelative) && !hasArea(box))) return undefined;
    return isRelative && box !== undefined ? transformBox(boxMatrix(box), area) : area;
  };
  return {
    type: node.style.get('mask-type'),
    isLinear: node.style.get('color-interpolation') === 'linearrgb',
    region,
    draw(painter, target, state) {
      const [shown, box] = [region(target), target.boundingBox];
      if (shown === undefined) return;
      painter.save();
      painter.clipToBox(shown);
      if (isContentRelative && box !== undefined) painter.transform(boxMatrix(box));
      content.paint(painter, referencedState(state));
      painter.restore();
    },
  };
}

/** https://drafts.fxtf.org/css-masking-1/#MaskValues */
function toLuminance({ context, size }: Painter, isLinear: boolean): void {
  const pixels = context.getImageData(0, 0, size.width, size.height);
  const { data } = pixels;
  const levels = Float32Array.from(
    { length: 256 },
    (_, level) => (isLinear ? convertLevel(level, 'linearrgb') : level) / 255,
  );
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3] === 0) continue;
    data[at + 3] *=
      0.2125 * levels[data[at]] + 0.7154 * levels[data[at + 1]] + 0.0721 * levels[data[at + 2]];
  }
  context.putImageData(pixels, 0, 0);
}
