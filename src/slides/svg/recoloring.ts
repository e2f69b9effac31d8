/** Filters that give a picture other colours. */
import { svgElement } from '../../flatten/draft.js';
import { formatNumbers } from '../../flatten/format.js';
import { toHex, type Rgba } from '../../values/color/color.js';
import type { XmlElement } from '../../xml/element.js';
import type { Recoloring } from '../deck/paints.js';

const LEVELS = 64;
/** How far from a replaced colour a channel may be, of 255. Compression leaves few pixels exact. */
const TOLERANCE = 10;
/** Makes a pixel opaque only if all three of its channels are full. */
const ALL_CHANNELS = '0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1 1 1 0 -2';

function filterOf(primitives: readonly XmlElement[]): XmlElement {
  return svgElement('filter', { 'color-interpolation-filters': 'sRGB' }, primitives);
}

function transfer(of: (channel: 'red' | 'green' | 'blue') => Record<string, string>): XmlElement {
  return svgElement('feComponentTransfer', {}, [
    svgElement('feFuncR', of('red')),
    svgElement('feFuncG', of('green')),
    svgElement('feFuncB', of('blue')),
  ]);
}

function colorChange(from: Rgba, to: Rgba): XmlElement {
  const matching = (wanted: number): number[] =>
    Array.from({ length: LEVELS }, (_, level) =>
      Number(Math.abs(((level + 0.5) * 255) / LEVELS - wanted) <= TOLERANCE),
    );
  return filterOf([
    transfer((name) => ({ type: 'discrete', tableValues: matching(from[name]).join(' ') })),
    svgElement('feColorMatrix', { values: ALL_CHANNELS }),
    svgElement('feComposite', { in2: 'SourceAlpha', operator: 'in', result: 'matched' }),
    svgElement('feFlood', { 'flood-color': toHex(to), 'flood-opacity': formatNumbers([to.alpha]) }),
    svgElement('feComposite', { in2: 'matched', operator: 'in', result: 'changed' }),
    svgElement('feComposite', { in: 'SourceGraphic', in2: 'matched', operator: 'out' }),
    svgElement('feComposite', { in2: 'changed' }),
  ]);
}

/** Office weighs the channels as television does, and SVG's `saturate` does not. */
function toGray(): XmlElement {
  return svgElement('feColorMatrix', { values: `${'0.3 0.59 0.11 0 0 '.repeat(3)}0 0 0 1 0` });
}

function twoLevels(threshold: number): XmlElement {
  const levels = Array.from({ length: LEVELS }, (_, at) => Number(at + 0.5 >= threshold * LEVELS));
  return filterOf([
    toGray(),
    transfer(() => ({ type: 'discrete', tableValues: levels.join(' ') })),
  ]);
}

function twoTones(dark: Rgba, light: Rgba): XmlElement {
  return filterOf([
    toGray(),
    transfer((name) => ({
      type: 'table',
      tableValues: formatNumbers([dark[name] / 255, light[name] / 255]),
    })),
  ]);
}

/** In the order in which they apply. */
export function recoloringFilters(recoloring: Recoloring | undefined): XmlElement[] {
  const { change, threshold, duotone } = recoloring ?? {};
  return [
    ...(change ? [colorChange(change.from, change.to)] : []),
    ...(threshold === undefined ? [] : [twoLevels(threshold)]),
    ...(duotone ? [twoTones(duotone.dark, duotone.light)] : []),
  ];
}
