/** The result of layout, and what the ways of laying out know of each other. */

import type { Box, Point, Size } from '../../geometry/box.js';
import type { Sides } from '../../geometry/sides.js';
import type { CollapsedBorder } from './containers/table-borders.js';
import type { LineBox } from './inline/line-box.js';
import type { Layouter } from './layouter.js';

import type { HtmlBox } from './tree/boxes.js';

/** The least width without overflow, and that without wrapping. */
export interface Widths {
  readonly least: number;
  readonly most: number;
}

/** What percentages measure. Where one is not known, they count as `auto`. */
export type PercentBasis = Partial<Size>;

export interface Edges {
  /** `auto` counts as 0. */
  readonly margin: Sides<number>;
  readonly border: Sides<number>;
  readonly padding: Sides<number>;
  /** Border and padding together. */
  readonly inset: Sides<number>;
  readonly insets: Size;
  readonly margins: Size;
}

/** Margins that touch, of which the largest and the most negative count. */
export type AdjoiningMargins = readonly [positive: number, negative: number];

/** The margin box of a float. */
export interface FloatArea extends Box {
  readonly side: 'left' | 'right';
}

/** What reaches into a box from the flow around it. */
export interface FlowState {
  /** Measured from the same corner as the box or the content that they reach into. */
  readonly floats?: readonly FloatArea[];
  /** How many more lines `-webkit-line-clamp` allows. */
  readonly lineLimit?: number;
}

/** What a parent has decided about the border box of a child. */
export interface Constraints extends FlowState {
  readonly width: number;
  /** If it is left out, the box's style and content decide. */
  readonly height?: number;
  readonly basis: PercentBasis;
}

/** The content box of a box. Its height is known only if it does not follow from the content. */
export interface Room extends FlowState {
  readonly width: number;
  readonly height: number | undefined;
  readonly minHeight: number;
  readonly maxHeight: number;
  readonly edges: Edges;
  /** What the percentages of children measure, which an anonymous box only hands on. */
  readonly basis: PercentBasis;
}

/** The corner of a frame's border, from that of the content around it. */
export interface PlacedFrame extends Point {
  readonly frame: Frame;
}

/** Where an absolutely positioned box would have been. It is laid out once all else is. */
export interface StaticPlace {
  readonly box: HtmlBox;
  readonly area: Box;
  /** How much of the area's spare room lies before the box, on each axis. */
  readonly shares: Point;
}

/** What lies inside a box, measured from the corner of its content. */
export interface Content {
  readonly height: number;
  /** In the order of the document. */
  readonly children: readonly (PlacedFrame | StaticPlace)[];
  readonly lines?: readonly LineBox[];
  /** How many lines it has, with those of the blocks in its flow. */
  readonly lineCount?: number;
  readonly baselines?: readonly [first: number, last: number];
  /** Margins of its children that have become its own. */
  readonly escaped?: readonly [top: AdjoiningMargins, bottom: AdjoiningMargins];
  /** Whether it has nothing that would keep margins apart. */
  readonly isEmpty?: boolean;
  /** Its own floats, which what follows it must go around. */
  readonly floats?: readonly FloatArea[];
  /** The room that a table's captions take above and below its border. */
  readonly captions?: readonly [above: number, below: number];
  /** For part of a table, the cells behind which its background shows. */
  readonly backdrops?: readonly Box[];
  /** The collapsed borders of a table. */
  readonly rules?: readonly (CollapsedBorder & { readonly box: Box })[];
}

/** A box that is laid out, with the size of its border box. It may be placed more than once. */
export interface Frame extends Size {
  readonly box: HtmlBox;
  readonly edges: Edges;
  readonly content: Content;
  /** The corner of its content, from that of its border. */
  readonly origin: Point;
}

/** A way of laying out the content of a box. */
export interface Formatting {
  widthsOf(box: HtmlBox, layouter: Layouter): Widths;
  layOut(box: HtmlBox, room: Room, layouter: Layouter): Content;
}

/** With its margins. */
export function outerSize(frame: Frame, axis: keyof Size): number {
  return frame[axis] + frame.edges.margins[axis];
}

/** The height that its content alone would give it. */
export function naturalHeight({ content, edges }: Frame): number {
  return content.height + edges.insets.height;
}

/** From the top of its border. */
export function baselineOf({ content, origin }: Frame, which: 0 | 1 = 0): number | undefined {
  return content.baselines && origin.y + content.baselines[which];
}

/** Puts the corner of a frame's margins at a point. */
export function placeMargins(frame: Frame, x: number, y: number): PlacedFrame {
  return { frame, x: x + frame.edges.margin[3], y: y + frame.edges.margin[0] };
}

/** The first baseline of the first frame that has one, and the last of the last. */
export function baselinesAmong(placed: readonly PlacedFrame[]): Content['baselines'] {
  const all = placed.flatMap(({ frame: { content, origin }, y }) =>
    (content.baselines ?? []).map((baseline) => y + origin.y + baseline),
  );
  return all.length > 0 ? [all[0], all[all.length - 1]] : undefined;
}

/** A flex or grid container has the baseline of one item, or else the bottom of that item. */
export function firstItemBaselines(item: PlacedFrame | undefined): Content['baselines'] {
  if (item === undefined) return undefined;
  const baseline = item.y + (baselineOf(item.frame) ?? item.frame.height);
  return [baseline, baseline];
}
