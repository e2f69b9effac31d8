import type { Box, Size } from '../../geometry/box.js';
import type { Matrix } from '../../geometry/matrix.js';
import type { PathSegment } from '../../geometry/path.js';
import type { Chart } from '../charts/model.js';
import type { DeckElement } from './element.js';
import type { Decoration, NamedPaint, Picture } from './paints.js';

/** One path of a shape. Where it crosses itself, it is filled by the even-odd rule. */
export interface Outline {
  readonly segments: readonly PathSegment[];
  readonly isFilled: boolean;
  readonly isStroked: boolean;
  /** Moves the fill towards black (-1) or white (1), as on the sides of a cube. */
  readonly shade: number;
  /** A guide gets no arrowheads. */
  readonly isGuide?: boolean;
}

/**
 * Where a shape is and what it looks like, in CSS pixels. Its own space runs from the origin to
 * `size`, and is what its text is laid out in.
 */
export interface Geometry {
  readonly size: Size;
  /** From the shape's own space to the slide's. It neither stretches nor mirrors. */
  readonly transform: Matrix;
  /** In the shape's own space, from back to front, and already mirrored. */
  readonly outlines: readonly Outline[];
  /** The room for text, padding included. */
  readonly textBox: Box;
  /** Degrees clockwise, about the middle of the text box. */
  readonly textRotation: number;
  /** Whether a picture is mirrored left to right, and top to bottom. */
  readonly flipX: boolean;
  readonly flipY: boolean;
}

/** What it takes to draw an element, besides its computed style and its text. */
export interface GeometrySource {
  geometry(): Geometry;
  decoration(): Decoration;
  /** The gradient, hatch or bitmap that `url(#name)` stands for on this element. */
  paintNamed(name: string): NamedPaint | undefined;
  /** An image's picture, or the one that stands in for an embedded object. */
  picture(): Picture | undefined;
  /** The chart that an embedded object is, if it is of a kind that is drawn. */
  chart(): Chart | undefined;
  /** Whether a slide shows this element of its own or of its master; of a master, its background. */
  isShownOn(slide: DeckElement): boolean;
  /** Whether the file fills it with the background of its page, whatever that becomes. */
  isFilledAsPage?(): boolean;
  /** Its place among its siblings from the back, if the file gives one. */
  zIndex(): number | undefined;
}

export function plainOutline(segments: readonly PathSegment[], isFilled = true): Outline {
  return { segments, isFilled, isStroked: true, shade: 0 };
}

export function boxOutline({ x, y, width, height }: Box): PathSegment[] {
  return [
    ['M', x, y],
    ['L', x + width, y],
    ['L', x + width, y + height],
    ['L', x, y + height],
    ['Z'],
  ];
}
