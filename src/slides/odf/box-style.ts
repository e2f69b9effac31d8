import type { XmlElement } from '../../xml/tree.js';
import type { Declarations } from '../deck/source.js';
import {
  cssColor,
  cssNumber,
  cssPixels,
  cssReference,
  oneOf,
  withAlpha,
} from '../deck/css-text.js';
import { defaultKindOf, ownFillOf, toOpacity } from './fills.js';
import { toFraction, toPixels } from './lengths.js';
import { attributeOf } from './names.js';
import type { OdfSource } from './source.js';
import { baselineShiftOf } from './text-style.js';

type Declaration = [property: string, value: string];

const DEFAULT_STROKE_COLOR = '#3465a4';
/** A stroke of no width is a hairline: one pixel, however large the slide is shown. */
const HAIRLINE = 1;
const MOST_DOTS = 32;

export function boxStyleOf(source: OdfSource): Declarations {
  switch (source.type) {
    case 'shape':
      return new Map([...fillOf(source), ...strokeOf(source)]);
    case 'image': {
      const opacity = cssNumber(toOpacity(source.property('graphic', 'draw:image-opacity')));
      return new Map([...fillOf(source), ...strokeOf(source), ['opacity', opacity]]);
    }
    case 'master':
    case 'slide':
    case 'cell':
      return new Map(backgroundOf(source));
    case 'span':
      return runStyleOf(source);
    default:
      return new Map();
  }
}

function runStyleOf(source: OdfSource): Declarations {
  const style = new Map<string, string>();
  const shift = baselineShiftOf(source.formatting);
  const highlight = cssColor(source.property('text', 'fo:background-color'));
  if (shift !== undefined) style.set('baseline-shift', shift);
  if (highlight !== undefined) style.set('background-color', highlight);
  return style;
}

function fillOf(source: OdfSource): Declaration[] {
  const { name, color = 'none', opacity = 1 } = ownFillOf(source) ?? {};
  return [
    ['fill', name === undefined ? color : cssReference(name)],
    ['fill-opacity', cssNumber(opacity)],
  ];
}

function backgroundOf(source: OdfSource): Declaration[] {
  const { name, color, opacity = 1 } = ownFillOf(source) ?? {};
  if (name !== undefined) return [['background-image', cssReference(name)]];
  return color === undefined ? [] : [['background-color', withAlpha(color, opacity)]];
}

function strokeOf(source: OdfSource): Declaration[] {
  const get = (name: string): string | undefined => source.property('graphic', name);
  const kind = get('draw:stroke') ?? defaultKindOf(source);
  const color = cssColor(get('svg:stroke-color')) ?? DEFAULT_STROKE_COLOR;
  const width = Math.max(0, toPixels(get('svg:stroke-width')) ?? 0) || HAIRLINE;
  const dash =
    kind === 'dash' ? source.styles.find('draw:stroke-dash', get('draw:stroke-dash')) : undefined;
  return [
    ['stroke', kind === 'none' ? 'none' : color],
    ['stroke-width', cssPixels(width)],
    ['stroke-opacity', cssNumber(toOpacity(get('svg:stroke-opacity')))],
    ['stroke-dasharray', (dash && dashesOf(dash, width).map(cssPixels).join(' ')) || 'none'],
    ['stroke-linecap', oneOf(get('svg:stroke-linecap'), ['round', 'square']) ?? 'butt'],
    ['stroke-linejoin', lineJoinOf(get('draw:stroke-linejoin'))],
  ];
}

function lineJoinOf(join: string | undefined): string {
  if (join === 'miter' || join === 'middle') return 'miter';
  return join === 'bevel' || join === 'none' ? 'bevel' : 'round';
}

/** A length may be a percentage of the stroke's width, and one of 0 is that width. */
export function dashesOf(dash: XmlElement, width: number): number[] {
  const lengthOf = (name: string): number => {
    const text = attributeOf(dash, name);
    return Math.max(0, toPixels(text) ?? (toFraction(text) ?? 0) * width) || width;
  };
  const gap = lengthOf('draw:distance');
  return ['draw:dots1', 'draw:dots2'].flatMap((dots) => {
    const count = Math.min(MOST_DOTS, Number(attributeOf(dash, dots)) || 0);
    return Array.from({ length: count }, () => [lengthOf(`${dots}-length`), gap]).flat();
  });
}
