/** Outlines: ECMA-376 part 1, 20.1.2.2.24. Each property comes from the nearest `a:ln` that has it. */
import type { Rgba } from '../../../values/color/color.js';
import type { XmlElement } from '../../../xml/tree.js';
import { lengthAt, shareAt, stringAt } from '../attributes.js';
import { findAll, findAny } from '../names.js';
import type { PptxPage } from '../page.js';
import type { PptxSource } from '../source.js';
import { fillColorOf, fillIn } from './fills.js';
import { layersOf, type PaintMarkup } from './properties.js';

export interface LineStyle {
  readonly fill: PaintMarkup | undefined;
  /** Undefined if no line is drawn. */
  readonly color: Rgba | undefined;
  /** In pixels, as the dashes are. */
  readonly width: number;
  readonly dashes: readonly number[];
  readonly cap: 'butt' | 'round' | 'square';
  readonly join: string;
  /** `a:headEnd`, which is at the start, and `a:tailEnd`. */
  readonly ends: readonly (XmlElement | undefined)[];
}

/** A line of no width is one pixel wide. */
const HAIRLINE = 1;
const MOST_DASHES = 32;

/** In widths of the line: 20.1.10.49. */
export const PRESET_DASHES = new Map<string | undefined, readonly number[]>([
  ['dot', [1, 3]],
  ['dash', [4, 3]],
  ['lgDash', [8, 3]],
  ['dashDot', [4, 3, 1, 3]],
  ['lgDashDot', [8, 3, 1, 3]],
  ['lgDashDotDot', [8, 3, 1, 3, 1, 3]],
  ['sysDot', [1, 1]],
  ['sysDash', [3, 1]],
  ['sysDashDot', [3, 1, 1, 1]],
  ['sysDashDotDot', [3, 1, 1, 1, 1, 1]],
]);

function dashesOf(dash: XmlElement | undefined): readonly number[] {
  const custom = findAll(dash, 'a:ds').slice(0, MOST_DASHES);
  return (
    PRESET_DASHES.get(stringAt(dash, 'val')) ??
    custom.flatMap((stop) => ['d', 'sp'].map((name) => Math.max(0, shareAt(stop, name) ?? 1)))
  );
}

/** Reads elements such as `a:ln` and `a:lnL`, the nearest first. */
export function readLine(layers: readonly PaintMarkup[], page: PptxPage): LineStyle {
  const nearest = <Value>(read: (layer: PaintMarkup) => Value | undefined): Value | undefined =>
    layers.map(read).find((value) => value !== undefined);
  const child = (...tags: string[]): XmlElement | undefined =>
    nearest(({ xml }) => findAny(xml, tags));
  const fill = nearest(({ xml, part, given }) => fillIn(xml, part, given));
  const width = Math.max(0, nearest(({ xml }) => lengthAt(xml, 'w')) ?? 0) || HAIRLINE;
  const cap = nearest(({ xml }) => stringAt(xml, 'cap'));
  // Round caps are part of a dash's length, where SVG adds them to it.
  const capLength = cap === 'rnd' ? 1 : 0;
  return {
    fill,
    color: fillColorOf(fill, page),
    width,
    dashes: dashesOf(child('a:prstDash', 'a:custDash')).map(
      (length, at) => width * Math.max(0.01, length + (at % 2 === 0 ? -capLength : capLength)),
    ),
    cap: cap === 'rnd' ? 'round' : cap === 'sq' ? 'square' : 'butt',
    join: child('a:round', 'a:bevel', 'a:miter')?.localName ?? 'round',
    ends: [child('a:headEnd'), child('a:tailEnd')],
  };
}

export function shapeLineOf(source: PptxSource): LineStyle {
  return readLine(layersOf(source, ['a:ln'], 'a:lnRef', 'lineStyle'), source.page);
}
