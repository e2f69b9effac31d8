import { asciiLowerCase } from '../../core/text.js';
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
  {
    longhand: PROPERTIES['animation-timing-function'],
    type: EASING,
    initial: 'ease',
    keywords: /^(?:linear|ease(?:-in)?(?:-out)?|step-start|step-end)$/,
  },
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
    keywords: /^(?:normal|reverse|alternate(?:-reverse)?)$/,
  },
  {
    longhand: PROPERTIES['animation-fill-mode'],
    type: animation.FILL_MODE,
    initial: 'none',
    keywords: /^(?:"none"|forwards|backwards|both)$/,
  },
  {
    longhand: PROPERTIES['animation-play-state'],
    type: animation.PLAY_STATE,
    initial: 'running',
    keywords: /^(?:running|paused)$/,
  },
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
  print(longhands, [computed]) {
    if (longhands.at(-1) !== 'auto') return '';
    const durations = computed as readonly unknown[];
    const names = longhands[PARTS.length - 1];
    const layers = splitLayers([names, ...longhands.slice(0, PARTS.length)]);
    return layers
      .map((layer, at) => printLayer(layer.slice(1), durations[at % durations.length] === 'auto'))
      .join(', ');
  },
};

function printLayer(texts: readonly string[], isDurationAuto: boolean): string {
  const [, , delay] = texts;
  const name = asciiLowerCase(texts[PARTS.length - 1]);
  // A lone time would be read as the duration, and a name such as `ease` as that keyword.
  const isNeeded = (text: string, index: number): boolean =>
    index === 0
      ? !isDurationAuto || delay !== '0s'
      : text !== PARTS[index].initial || PARTS[index].keywords?.test(name) === true;
  return (
    texts
      .with(0, isDurationAuto ? '0s' : texts[0])
      .filter(isNeeded)
      .join(' ') || 'none'
  );
}
