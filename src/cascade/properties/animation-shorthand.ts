import * as animation from '../../values/animation.js';
import { EASING } from '../../values/easing.js';
import { readAnyOrder } from '../../values/list.js';
import { TIME } from '../../values/numeric.js';
import { splitLayers, toLonghandLists, type LayeredLonghand } from './layers.js';
import type { Shorthand } from './property.js';
import { PROPERTIES } from './table.js';

/** The name comes last, so that it takes only an identifier that no other part wants. */
const PARTS = [
  { longhand: PROPERTIES['animation-duration'], type: animation.ANIMATION_DURATION, initial: '0s' },
  { longhand: PROPERTIES['animation-timing-function'], type: EASING, initial: 'ease' },
  { longhand: PROPERTIES['animation-delay'], type: TIME, initial: '0s' },
  {
    longhand: PROPERTIES['animation-iteration-count'],
    type: animation.ITERATION_COUNT,
    initial: '1',
  },
  {
    longhand: PROPERTIES['animation-direction'],
    type: animation.ANIMATION_DIRECTION,
    initial: 'normal',
  },
  { longhand: PROPERTIES['animation-fill-mode'], type: animation.FILL_MODE, initial: 'none' },
  { longhand: PROPERTIES['animation-play-state'], type: animation.PLAY_STATE, initial: 'running' },
  { longhand: PROPERTIES['animation-name'], type: animation.ANIMATION_NAME, initial: 'none' },
];

const LONGHANDS: readonly LayeredLonghand[] = PARTS.map(({ longhand }) => longhand);
const TYPES = PARTS.map(({ type }) => type);

/** https://drafts.csswg.org/css-animations-2/#animation-shorthand */
export const ANIMATION: Shorthand = {
  name: 'animation',
  longhands: [...LONGHANDS, PROPERTIES['animation-timeline']],
  parse(reader) {
    const layers = reader.commaList(() => readAnyOrder(reader, TYPES));
    return layers && [...toLonghandLists(layers, LONGHANDS), undefined];
  },
  print(longhands) {
    if (longhands.at(-1) !== 'auto') return '';
    const names = longhands[PARTS.length - 1];
    const layers = splitLayers([names, ...longhands.slice(0, PARTS.length)]);
    return layers.map((layer) => printLayer(layer.slice(1))).join(', ');
  },
};

function printLayer(texts: readonly string[]): string {
  const [, , delay] = texts;
  const name = texts.at(-1);
  // A lone time would be read as the duration, and a name such as `ease` as that keyword.
  const isNeeded = (text: string, index: number): boolean =>
    text !== PARTS[index].initial ||
    (index === 0 && delay !== '0s') ||
    (text === name && name !== 'none');
  return texts.filter(isNeeded).join(' ') || 'none';
}
