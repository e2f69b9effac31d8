/** `mask` and `background`, whose values are lists of layers. */

import { CSS_BOXES, SVG_BOXES } from '../../values/box-keywords.js';
import { COLOR } from '../../values/color/color-type.js';
import { IMAGE } from '../../values/image.js';
import { keywordType } from '../../values/keyword.js';
import {
  LAYER_ATTACHMENT,
  LAYER_POSITION,
  LAYER_REPEAT,
  LAYER_SIZE,
  MASK_COMPOSITE,
  MASK_MODE,
} from '../../values/layer.js';
import { readAnyOrder } from '../../values/list.js';
import type { Parsable, ValueReader } from '../../values/value-reader.js';
import { splitLayers, toLonghandLists, type Layer, type LayeredLonghand } from './layers.js';
import type { Shorthand } from './property.js';
import { PROPERTIES } from './table.js';

const MASK_LONGHANDS: readonly LayeredLonghand[] = [
  PROPERTIES['mask-image'],
  PROPERTIES['mask-position'],
  PROPERTIES['mask-size'],
  PROPERTIES['mask-repeat'],
  PROPERTIES['mask-origin'],
  PROPERTIES['mask-clip'],
  PROPERTIES['mask-composite'],
  PROPERTIES['mask-mode'],
];

const BACKGROUND_LONGHANDS: readonly LayeredLonghand[] = [
  PROPERTIES['background-image'],
  PROPERTIES['background-position'],
  PROPERTIES['background-size'],
  PROPERTIES['background-repeat'],
  PROPERTIES['background-origin'],
  PROPERTIES['background-clip'],
  PROPERTIES['background-attachment'],
];

export const MASK = maskShorthand('mask', keywordType([...CSS_BOXES, ...SVG_BOXES]), ['no-clip']);

/** https://drafts.fxtf.org/css-masking-1/#the-mask */
export function maskShorthand(
  name: string,
  box: Parsable<string>,
  clips: readonly string[],
): Shorthand {
  const readLayer = layerReader(box, clips, [MASK_COMPOSITE, MASK_MODE]);
  return {
    name,
    longhands: MASK_LONGHANDS,
    parse(reader) {
      const layers = reader.commaList(readLayer);
      return layers && toLonghandLists(layers, MASK_LONGHANDS);
    },
    print: (longhands) => splitLayers(longhands).map(printMaskLayer).join(', '),
  };
}

function printMaskLayer(layer: readonly string[]): string {
  const [image, position, size, repeat, origin, clip, composite, mode] = layer;
  const words = [
    image !== 'none' && image,
    (position !== '0% 0%' || size !== 'auto') && position,
    size !== 'auto' && `/ ${size}`,
    repeat !== 'repeat' && repeat,
    (origin !== 'border-box' || (clip !== origin && clip !== 'no-clip')) && origin,
    clip !== origin && clip,
    composite !== 'add' && composite,
    mode !== 'match-source' && mode,
  ];
  return words.filter((word) => word !== false).join(' ') || 'none';
}

const readBackgroundLayer = layerReader(
  keywordType(CSS_BOXES),
  ['text', 'border-area'],
  [LAYER_ATTACHMENT, COLOR],
);

/** https://drafts.csswg.org/css-backgrounds-3/#background */
export const BACKGROUND: Shorthand = {
  name: 'background',
  longhands: [...BACKGROUND_LONGHANDS, PROPERTIES['background-color']],
  parse: (reader) => reader.attempt(readBackground),
  print(longhands) {
    const layers = splitLayers(longhands.slice(0, -1)).map(printBackgroundLayer);
    return layers.with(-1, `${longhands.at(-1)} ${layers.at(-1)}`).join(', ');
  },
};

function readBackground(reader: ValueReader): unknown[] | undefined {
  const layers = reader.commaList(readBackgroundLayer);
  if (layers === undefined) return undefined;
  const colors = layers.map((layer) => layer.at(-1));
  const lastColor = colors.pop();
  if (colors.some((color) => color !== undefined)) return undefined;
  return [...toLonghandLists(layers, BACKGROUND_LONGHANDS), lastColor];
}

function printBackgroundLayer(layer: readonly string[]): string {
  const [image, position, size, repeat, origin, clip, attachment] = layer;
  return `${image} ${repeat} ${attachment} ${position} / ${size} ${origin} ${clip}`;
}

/** Reads image, position, size, repeat, origin and clip, which all layers have, and `others`. */
function layerReader(
  box: Parsable<string>,
  otherClips: readonly string[],
  others: readonly Parsable<unknown>[],
): Parsable<Layer> {
  const readClip: Parsable<string> = (reader) =>
    reader.attempt(box) ?? reader.keywordOf(otherClips);
  const parts = [IMAGE, readPlacement, LAYER_REPEAT, box, readClip, ...others] as const;
  return (reader) => {
    const found = readAnyOrder(reader, parts);
    if (found === undefined) return undefined;
    const [image, placement, repeat, origin, clip, ...rest] = found;
    const impliedOrigin = clip === 'border-area' ? 'border-box' : undefined;
    const [position, size] = placement ?? [];
    return [image, position, size, repeat, origin ?? impliedOrigin, clip ?? origin, ...rest];
  };
}

/** `<position> [ / <size> ]?` */
function readPlacement(reader: ValueReader): readonly unknown[] | undefined {
  const position = LAYER_POSITION.parse(reader);
  if (position === undefined) return undefined;
  if (!reader.slash()) return [position];
  const size = LAYER_SIZE.parse(reader);
  return size === undefined ? undefined : [position, size];
}
