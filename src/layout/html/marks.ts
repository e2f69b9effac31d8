/** What laid-out HTML paints, as a list that a painter or a writer follows without deciding anything. */

import type { StyleNode } from '../../cascade/tree/style-node.js';
import type { Box, Point } from '../../geometry/box.js';
import type { Matrix } from '../../geometry/matrix.js';
import type { PathSegment } from '../../geometry/path.js';
import type { Font } from '../../text/font.js';
import type { ShapedText } from '../../text/shaped-text.js';
import type { Rgba } from '../../values/color/color.js';
import type { Ink } from '../../values/color/ink.js';

/** A background, a border, a bullet, an underline or the like. */
export interface ShapeMark {
  readonly kind: 'shape';
  /** The link whose box it is. */
  readonly node?: StyleNode;
  readonly outline: readonly PathSegment[];
  /** The default is `nonzero`. */
  readonly fillRule?: 'nonzero' | 'evenodd';
  readonly ink: Ink;
}

/** Text in one font and one direction, from the left end of its baseline. */
export interface TextSpanMark extends Point {
  /** The element that holds it. */
  readonly node: StyleNode;
  readonly font: Font;
  /** In reading order, after `text-transform` and the collapsing of white space. */
  readonly text: string;
  readonly shaped: ShapedText;
  /** A gradient is in the space of the mark, and comes from `background-clip: text`. */
  readonly ink: Ink;
}

/** Text on one line, each span beginning where the one before it ends. */
export interface TextMark {
  readonly kind: 'text';
  /** From left to right. */
  readonly spans: readonly TextSpanMark[];
  /** The point that should stay where it is if the text is drawn in a font of other widths. */
  readonly anchor: 'left' | 'middle' | 'right';
}

/** A bitmap or an SVG file, stretched over a box. */
export interface PictureMark {
  readonly kind: 'picture';
  /** The element that asks for it. */
  readonly node: StyleNode;
  /** As it was written, if it is relative to the document, and else absolute. */
  readonly href: string;
  readonly box: Box;
}

/** An `<svg>` element inside the HTML, whose viewport is the box. Its opacity and effects are its own. */
export interface InlineSvgMark {
  readonly kind: 'svg';
  readonly node: StyleNode;
  readonly box: Box;
}

/** Marks that are moved, blurred, clipped or faded together, in that order from the inside. */
export interface GroupMark {
  readonly kind: 'group';
  readonly marks: readonly Mark[];
  /** From the space of its marks, of its clip and of its blur, to that of the group around it. */
  readonly matrix?: Matrix;
  /** The standard deviation of a Gaussian blur, for shadows. */
  readonly blur?: number;
  readonly clip?: Pick<ShapeMark, 'outline' | 'fillRule'>;
  readonly opacity?: number;
  /** Shapes whose luminance fades it further. Only a group with a clip has them. */
  readonly mask?: readonly Mark[];
  /** Set for the shadow of text, whose words are not part of the content. */
  readonly isDecoration?: boolean;
}

export type Mark = ShapeMark | TextMark | PictureMark | InlineSvgMark | GroupMark;

export function solidInk(color: Rgba): Ink {
  return { kind: 'solid', color };
}
