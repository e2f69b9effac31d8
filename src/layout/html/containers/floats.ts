/** https://drafts.csswg.org/css2/#floats */

import type { StyleNode } from '../../../cascade/tree/style-node.js';
import { WIDTH_SLACK } from '../../../text/line-filler.js';
import {
  outerSize,
  placeMargins,
  type FloatArea,
  type Frame,
  type PlacedFrame,
  type Room,
} from '../frames.js';
import type { Layouter } from '../layouter.js';

/** The room that floats leave at some height. */
export interface Opening {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  /** Where the first of the floats that narrow it ends, if any do. */
  readonly widensAt: number | undefined;
}

/** How many floats can be looked at for the price of laying out one box. */
const FLOATS_PER_STEP = 64;

export function shiftFloats(floats: readonly FloatArea[], x: number, y: number): FloatArea[] {
  return floats.map((area) => ({ ...area, x: area.x + x, y: area.y + y }));
}

/** The floats that reach into the content of a box, and those that it adds. */
export class FloatSpace {
  readonly #areas: FloatArea[];
  readonly #inherited: number;
  readonly #width: number;
  readonly #layouter: Layouter;

  constructor({ floats = [], width }: Room, layouter: Layouter) {
    this.#areas = [...floats];
    this.#inherited = floats.length;
    this.#width = width;
    this.#layouter = layouter;
  }

  get own(): FloatArea[] {
    return this.#areas.slice(this.#inherited);
  }

  add(areas: readonly FloatArea[]): void {
    for (const area of areas) this.#areas.push(area);
  }

  /** Those that end below some height. */
  below(y: number): FloatArea[] {
    this.#layouter.spend(this.#areas.length / FLOATS_PER_STEP);
    return this.#areas.filter((area) => area.y + area.height > y);
  }

  openingAt(y: number, height: number): Opening {
    let [left, right] = [0, this.#width];
    let widensAt: number | undefined;
    for (const area of this.below(y)) {
      if (area.y >= y + Math.max(height, WIDTH_SLACK)) continue;
      if (area.side === 'left') left = Math.max(left, area.x + area.width);
      else right = Math.min(right, area.x);
      widensAt = Math.min(widensAt ?? Infinity, area.y + area.height);
    }
    return { x: left, y, width: right - left, widensAt };
  }

  /** The first opening from `y` down that is as wide as `needs` asks of it. */
  findOpening(y: number, height: number, needs: (opening: Opening) => number): Opening {
    let opening = this.openingAt(y, height);
    while (opening.widensAt !== undefined && needs(opening) > opening.width + WIDTH_SLACK) {
      opening = this.openingAt(opening.widensAt, height);
    }
    return opening;
  }

  /** The first height from `y` down that the `clear` of an element allows. */
  clearedFor(node: StyleNode, y: number): number {
    const clear = sideOf(node, 'clear');
    if (clear === 'none') return y;
    return this.below(y)
      .filter(({ side }) => clear === 'both' || clear === side)
      .reduce((lowest, area) => Math.max(lowest, area.y + area.height), y);
  }

  place(frame: Frame, top: number): PlacedFrame {
    const { node } = frame.box;
    const [width, height] = [outerSize(frame, 'width'), outerSize(frame, 'height')];
    const highest = this.clearedFor(node, Math.max(top, this.#areas.at(-1)?.y ?? top));
    const opening = this.findOpening(highest, height, () => width);
    const side = sideOf(node, 'float') === 'left' ? 'left' : 'right';
    const x = side === 'left' ? opening.x : opening.x + opening.width - width;
    this.#areas.push({ x, y: opening.y, width, height, side });
    return placeMargins(frame, x, opening.y);
  }
}

function sideOf({ style }: StyleNode, property: 'float' | 'clear'): string {
  const value = style.get(property);
  if (!value.startsWith('inline-')) return value;
  return (value === 'inline-start') === (style.get('direction') === 'ltr') ? 'left' : 'right';
}
