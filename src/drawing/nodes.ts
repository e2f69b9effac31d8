/** The drawing: a document with nothing left to look up. `E` is the type of its elements. */

import type { StyleNode } from '../cascade/tree/style-node.js';
import type { Diagnostic } from '../core/diagnostics.js';
import type { Box, Size } from '../geometry/box.js';
import type { Matrix } from '../geometry/matrix.js';
import type { PlainSegment } from '../geometry/plain-path.js';
import type { FontFaceInfo, GlyphLayer, TextDirection } from '../text/face.js';
import type { Font } from '../text/font.js';
import type { ShapedText } from '../text/shaped-text.js';
import type { Ink } from '../values/color/ink.js';
import type { DrawingFilter } from './filters/primitives.js';

// What only our own code reads has a symbol for its key, so that copies and JSON go without it.

/** @internal The styled element that a node comes from. */
export const SOURCE = Symbol('source');
/** @internal Marks what is no part of an element's geometry: a marker, a shadow or a second stroke. */
export const ADDED = Symbol('added');
/** @internal Marks a group that, or part of which, blends with what was painted before it. */
export const BLENDS = Symbol('blends');
/** @internal The text as the engine has shaped it, which a browser can draw without its outlines. */
export const SHAPED = Symbol('shaped');
/** @internal The font that a run was shaped in, with its spacing and its variants. */
export const FONT = Symbol('font');

/** A picture of `width` by `height` pixels. What lies outside of it does not show. */
export interface Drawing<E = unknown> extends Size {
  /** The space around it is that of the picture's pixels. */
  readonly root: DrawingGroup<E>;
  /** What the drawing lacks, beside what the document itself has reported. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Anything that a group can hold. */
export type DrawingNode<E = unknown> =
  DrawingGroup<E> | DrawingPath<E> | DrawingText<E> | DrawingImage<E>;

/** What every node has. Its boxes are in its own space, which for a group is inside its `matrix`. */
export interface DrawingNodeBase<E = unknown> {
  /** Inside a `<use>` this is the original, and inside an SVG image the element that shows it. */
  readonly element: E;
  /** Holds all that it paints, with strokes and effects. Undefined if that is nothing. */
  readonly bounds: Box | undefined;
  /** The box of its geometry, as `getBBox` gives it. */
  readonly boundingBox: Box | undefined;
  /** The `id` of the element, on the outermost node that it makes. Copies in a `<use>` have none. */
  readonly id?: string;
  /** The text of the element's `<title>`, on the same node. */
  readonly title?: string;
  /** The text of the element's `<desc>`, on the same node. */
  readonly description?: string;
  /** @internal */
  readonly [SOURCE]: StyleNode | undefined;
  /** @internal */
  readonly [ADDED]?: boolean;
}

/** The values of `mix-blend-mode`. */
// prettier-ignore
export type BlendMode =
  | 'normal' | 'multiply' | 'screen' | 'overlay' | 'darken' | 'lighten' | 'color-dodge'
  | 'color-burn' | 'hard-light' | 'soft-light' | 'difference' | 'exclusion' | 'hue' | 'saturation'
  | 'color' | 'luminosity' | 'plus-lighter';

/** What is done to the children of a group: first the filter, then the clip, the mask and the rest. */
export interface GroupEffects<E = unknown> {
  /** From the space of its children and its effects to the space around it. */
  readonly matrix: Matrix;
  /** It fades the children as one picture. */
  readonly opacity: number;
  readonly blendMode: BlendMode;
  /** Whether something inside blends, and must do so with the group alone and not with what is behind. */
  readonly isIsolated: boolean;
  readonly clip: DrawingClip | undefined;
  readonly mask: DrawingMask<E> | undefined;
  readonly filter: DrawingFilter<E> | undefined;
}

/** Nodes that are painted in order. A marker's or a pattern's nodes are shared by all who show them. */
export interface DrawingGroup<E = unknown> extends DrawingNodeBase<E>, GroupEffects<E> {
  readonly kind: 'group';
  readonly children: readonly DrawingNode<E>[];
  /** For an `<a>`, where it leads, as it was written. */
  readonly link?: DrawingLink;
  /** @internal */
  readonly [BLENDS]: boolean;
}

/** The `href` and `target` of a link. It may be any URL, so check its scheme before you pass it on. */
export interface DrawingLink {
  readonly href: string;
  readonly target: string | undefined;
}

/** An outline, which is filled first and then stroked. Any other order has become several nodes. */
export interface DrawingPath<E = unknown> extends DrawingNodeBase<E> {
  readonly kind: 'path';
  readonly segments: readonly PlainSegment[];
  readonly fill: DrawingFill<E> | undefined;
  readonly stroke: DrawingStroke<E> | undefined;
  /** Whether `shape-rendering` asks for edges on whole pixels. */
  readonly hasCrispEdges: boolean;
}

/** Text in one paint, which is filled first and then stroked. Its underlines are paths of their own. */
export interface DrawingText<E = unknown> extends DrawingNodeBase<E> {
  readonly kind: 'text';
  /** In reading order. */
  readonly runs: readonly DrawingTextRun[];
  readonly fill: DrawingFill<E> | undefined;
  readonly stroke: DrawingStroke<E> | undefined;
  /** True for a shadow, or a stroke beneath the fill, whose words another node has too. */
  readonly isCopy: boolean;
}

/** Characters of one face and one direction, along a straight baseline. */
export interface DrawingTextRun {
  /** In reading order. */
  readonly text: string;
  readonly direction: TextDirection;
  readonly font: DrawingFont;
  /** From the left end of its baseline to the space of the text node. */
  readonly matrix: Matrix;
  /** How far it advances, before `matrix`. */
  readonly width: number;
  /** Its letters and ligatures in reading order, each with its left end and advance before `matrix`. */
  readonly clusters: readonly {
    readonly text: string;
    readonly x: number;
    readonly advance: number;
  }[];
  /** All its glyphs as one path, in the space of the text node. Empty if its widths are estimates. */
  readonly outline: readonly PlainSegment[];
  /** The same glyphs one by one, for sharing them and for their colours. */
  readonly glyphs: readonly DrawingGlyph[];
  /** @internal */
  readonly [SHAPED]: ShapedText;
  /** @internal */
  readonly [FONT]: Font;
}

/** The face that a run was measured in. */
export interface DrawingFont extends FontFaceInfo {
  readonly size: number;
  readonly ascent: number;
  readonly descent: number;
  /** The families that the style asked for, in order. */
  readonly requested: readonly { readonly name: string; readonly generic: boolean }[];
  /** Where the face is from. The `family` of a document's own is the one that it declares. */
  readonly origin: 'document' | 'loaded' | 'estimate';
}

/** A glyph in its place. */
export interface DrawingGlyph {
  /** In the units of its font. It is the same array wherever the drawing has the same glyph. */
  readonly outline: readonly PlainSegment[];
  /** For a colour glyph, what is painted in place of the outline, in the same units. */
  readonly layers: readonly GlyphLayer[] | undefined;
  /** From those units to the space of the text node. */
  readonly matrix: Matrix;
}

/** A bitmap, stretched over a box. */
export interface DrawingImage<E = unknown> extends DrawingNodeBase<E> {
  readonly kind: 'image';
  readonly box: Box;
  /** The whole file. It is the same array wherever the drawing shows the same file. */
  readonly bytes: Uint8Array;
  /** Such as `image/png`, told from the bytes. */
  readonly mediaType: string;
  /** In its own pixels, and upright. */
  readonly size: Size;
  /** False if `image-rendering` asks for its pixels to show as squares. */
  readonly isSmooth: boolean;
}

/** Which parts of a path that crosses itself are inside. */
export type FillRule = 'nonzero' | 'evenodd';

/** A colour, a gradient or a pattern, in the space of the node that it paints. */
export type DrawingPaint<E = unknown> = Ink | DrawingPattern<E>;

/** A tile that repeats in both directions. */
export interface DrawingPattern<E = unknown> extends Size {
  readonly kind: 'pattern';
  /** From the space where one tile runs from the origin to its size, to that of the painted node. */
  readonly matrix: Matrix;
  /** What lies outside the tile is cut off. */
  readonly content: DrawingGroup<E>;
}

/** How the inside of an outline is painted. */
export interface DrawingFill<E = unknown> {
  readonly paint: DrawingPaint<E>;
  /** Multiplies the alpha of the paint. */
  readonly opacity: number;
  readonly rule: FillRule;
}

/** How the edge of an outline is painted. Its lengths are in the space of the node. */
export interface DrawingStroke<E = unknown> {
  readonly paint: DrawingPaint<E>;
  /** Multiplies the alpha of the paint. */
  readonly opacity: number;
  /** Above 0. */
  readonly width: number;
  readonly cap: 'butt' | 'round' | 'square';
  readonly join: 'miter' | 'round' | 'bevel';
  readonly miterLimit: number;
  /** An even number of lengths, for dashes and gaps in turn. Empty for a solid line. */
  readonly dashes: readonly number[];
  readonly dashOffset: number;
}

/** Lets through what lies in any of its shapes. */
export interface DrawingClip {
  readonly shapes: readonly ClipShape[];
  /** One more clip in the same space, which must let it through too. */
  readonly clip: DrawingClip | undefined;
  /** Holds all that it lets through. Undefined if that is nothing. */
  readonly bounds: Box | undefined;
}

/** An outline of a clip. Text has become its outlines. */
export interface ClipShape {
  readonly segments: readonly PlainSegment[];
  readonly rule: FillRule;
  /** From the space of its segments, and of its own clip, to that of the clip that holds it. */
  readonly matrix: Matrix;
  readonly clip: DrawingClip | undefined;
  /** @internal */
  readonly [SHAPED]?: ShapedText;
}

/** Lets through as much as its layers cover. */
export interface DrawingMask<E = unknown> {
  /** From the bottom up. SVG's `<mask>` gives one. */
  readonly layers: readonly MaskLayer<E>[];
  /** Holds all that it lets through. Undefined if that is nothing. */
  readonly bounds: Box | undefined;
}

/** A picture that is turned into coverage. */
export interface MaskLayer<E = unknown> {
  readonly content: DrawingGroup<E>;
  /** Luminance is multiplied by alpha. The linear kind is taken in linear light. */
  readonly mode: 'alpha' | 'luminance' | 'linear-luminance';
  /** How it meets the layers below it, as in `mask-composite`. The lowest always has `add`. */
  readonly composite: 'add' | 'subtract' | 'intersect' | 'exclude';
}
