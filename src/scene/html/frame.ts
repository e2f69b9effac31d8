/** The result of layout, and what the ways of laying out know of each other. */

import type { Box, Point, Size } from '../../geometry/box.js';
import type { Sides } from '../../svg/html-style.js';
import type { Rgba } from '../../values/color/color.js';
import type { Block } from './blocks.js';
import type { TextStyle } from './text-style.js';

export type Mark =
  | { readonly kind: 'fill'; readonly box: Box; readonly color: Rgba }
  | ({ readonly kind: 'text'; readonly text: string; readonly style: TextStyle } & Point)
  | ({ readonly kind: 'group'; readonly marks: readonly Mark[]; readonly clip?: Box } & Point);

/** What lies inside a block, measured from the corner of its content. */
export interface Content {
  readonly height: number;
  readonly marks: readonly Mark[];
  /** Those of its first and last lines, if it has any. */
  readonly baselines?: readonly [first: number, last: number];
  /** Margins of its children that have become its own. */
  readonly escaped?: readonly [top: number, bottom: number];
}

/** A block that is laid out, measured from the corner of its border. */
export interface Frame extends Content, Size {
  readonly margin: Sides<number>;
  /** The same content in a taller box, as a cell has it in its row. */
  grownTo(height: number): Frame;
}

/** The content box of a block. Its height is known only if it was given. */
export interface Room {
  readonly width: number;
  readonly height?: number;
}

/** The least width without overflow, and that without wrapping. */
export interface Widths {
  readonly least: number;
  readonly most: number;
}

export interface Layouter {
  /** `width` is that with margins that a flex container or a table has chosen. */
  layOut(block: Block, room: Room, width?: number): Frame;
  /** With margins. */
  widthsOf(block: Block): Widths;
}

/** A way of laying out the content of a block. */
export interface Formatting {
  widthsOf(block: Block, layouter: Layouter): Widths;
  layOut(block: Block, room: Room, layouter: Layouter): Content;
}

export function outerWidth({ width, margin }: Frame): number {
  return margin[3] + width + margin[1];
}

export function outerHeight({ height, margin }: Frame): number {
  return margin[0] + height + margin[2];
}

export interface Placed extends Point {
  readonly frame: Frame;
}

/** Puts the corner of a frame's margins at a point. */
export function markOf({ frame: { margin, marks }, x, y }: Placed): Mark {
  return { kind: 'group', x: x + margin[3], y: y + margin[0], marks };
}

export function contentOf(placed: readonly Placed[], height: number): Content {
  const lines = placed.flatMap(({ frame: { baselines = [], margin }, y }) =>
    baselines.map((baseline) => y + margin[0] + baseline),
  );
  const baselines = lines.length > 0 ? ([lines[0], lines[lines.length - 1]] as const) : undefined;
  return { height, marks: placed.map(markOf), baselines };
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function largest(values: readonly number[]): number {
  return values.reduce((most, value) => Math.max(most, value), 0);
}

/** Of blocks one below the other, with `largest`, or side by side, with `sum`. */
export function combineWidths(all: readonly Widths[], combine: typeof sum): Widths {
  return {
    least: combine(all.map(({ least }) => least)),
    most: combine(all.map(({ most }) => most)),
  };
}

/** Gives each its most if there is room, and else shrinks them together, down to their least. */
export function shareWidth(all: readonly Widths[], width: number): number[] {
  const total = combineWidths(all, sum);
  const share = Math.max(0, width - total.least) / (total.most - total.least);
  return all.map(({ least, most }) => (share < 1 ? least + (most - least) * share : most));
}
