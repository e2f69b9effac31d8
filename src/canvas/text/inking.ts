import type { Box } from '../../geometry/box.js';
import type { GlyphInLine, ShapedText } from '../../text/shaped-text.js';
import type { Brush } from '../brush.js';
import type { Painter } from '../painter.js';
import type { Pen } from '../pen.js';

/** How a line of text is painted. All of it is in the line's own space, as is the painter. */
export interface Inking {
  readonly brush: Brush;
  readonly pen: Pen | undefined;
  /** Holds all that is painted. */
  readonly bounds: Box;
  readonly isShadow: boolean;
}

/** Writes text as characters, on a target that keeps them. */
export interface Typesetter {
  /** Gives the glyphs that the characters do not show, which are still to be painted. */
  write(painter: Painter, text: ShapedText, inking: Inking): GlyphInLine[];
  /** Writes characters that can be found and selected, and show nothing. */
  writeUnseen(painter: Painter, text: ShapedText): void;
}
