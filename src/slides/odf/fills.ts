import { attributeOf } from './names.js';
import { channelsOf, cssColor } from '../deck/css-text.js';
import type { PropertyGroup } from './formatting.js';
import { toFraction } from './lengths.js';
import type { OdfSource } from './source.js';

/** Either a name or a colour paints it. Beside a name, the colour is what it looks like overall. */
export interface OwnFill {
  readonly name?: string;
  readonly color?: string;
  readonly opacity: number;
}

/** LibreOffice's, where no style gives one. */
const DEFAULT_FILL_COLOR = '#729fcf';

const NAMING_PROPERTIES: ReadonlyMap<string, string> = new Map([
  ['gradient', 'draw:fill-gradient-name'],
  ['hatch', 'draw:fill-hatch-name'],
  ['bitmap', 'draw:fill-image-name'],
]);

const NEVER_FILLED: ReadonlySet<string> = new Set(['line', 'polyline', 'connector', 'measure']);

export function fillGroupOf({ type }: OdfSource): PropertyGroup {
  return type === 'slide' || type === 'master' ? 'drawing-page' : 'graphic';
}

/** A percentage, or a number from 0 to 1. */
export function toOpacity(text: string | undefined): number {
  const opacity = toFraction(text) ?? parseFloat(text ?? '');
  return Number.isNaN(opacity) ? 1 : Math.min(1, Math.max(0, opacity));
}

/** The fill of a shape, or the background of a page or a cell. */
export function ownFillOf(source: OdfSource): OwnFill | undefined {
  if (NEVER_FILLED.has(source.xml.localName)) return undefined;
  const get = (name: string): string | undefined => source.property(fillGroupOf(source), name);
  const kind = get('draw:fill') ?? defaultKindOf(source);
  const opacity = toOpacity(get('draw:opacity'));
  const color = cssColor(get('draw:fill-color')) ?? DEFAULT_FILL_COLOR;
  if (kind === 'solid') return { color, opacity };
  const naming = NAMING_PROPERTIES.get(kind);
  const name = naming && get(naming);
  if (name && kind === 'gradient') return { name, color: averageOf(source, name), opacity };
  if (name && kind === 'hatch' && get('draw:fill-hatch-solid') === 'true') {
    return { name, color, opacity };
  }
  if (name) return { name, opacity };
  const plain = cssColor(source.property('table-cell', 'fo:background-color'));
  return plain === undefined ? undefined : { color: plain, opacity };
}

/** Drawn shapes are filled and stroked unless a style says otherwise; frames are not. */
export function defaultKindOf({ type, xml }: OdfSource): 'solid' | 'none' {
  return type === 'shape' && xml.localName !== 'frame' ? 'solid' : 'none';
}

export function averageOf({ styles }: OdfSource, name: string): string | undefined {
  const gradient = styles.find('draw:gradient', name);
  const start = cssColor(attributeOf(gradient, 'draw:start-color'));
  const end = cssColor(attributeOf(gradient, 'draw:end-color'));
  if (start === undefined || end === undefined) return undefined;
  const ends = channelsOf(end);
  const middle = channelsOf(start).map((channel, index) => (channel + ends[index]) >> 1);
  return `#${middle.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}
