/** What paints a shape beyond the reach of CSS. Lengths are in pixels, and angles turn clockwise. */
import type { Box, Point } from '../../geometry/box.js';
import type { Matrix } from '../../geometry/matrix.js';
import type { PathSegment } from '../../geometry/path.js';
import type { Rgba } from '../../values/color/color.js';

export interface GradientStop {
  readonly offset: number;
  /** Red, green and blue, from 0 to 255. */
  readonly channels: readonly number[];
  readonly alpha?: number;
}

export interface Gradient {
  readonly kind: 'gradient';
  readonly form: 'linear' | 'axial' | 'radial' | 'ellipsoid' | 'square' | 'rectangular';
  /** From the top for a linear gradient, and from the outside inwards for the others. */
  readonly stops: readonly GradientStop[];
  readonly angle: number;
  /** As shares of the box. */
  readonly center: Point;
  /** The share of the way that keeps the first colour. */
  readonly border: number;
  /** The number of plain bands, or 0 for a smooth gradient. */
  readonly steps: number;
  /** Whether it grows as its centre leaves the middle, so that it ends at the farthest corner. */
  readonly reachesCorners?: boolean;
}

export interface Hatch {
  readonly kind: 'hatch';
  readonly color: string;
  readonly background: string | undefined;
  readonly spacing: number;
  /** One for each set of lines. */
  readonly angles: readonly number[];
}

/** A tile of 8 by 8 pixels in two colours. */
export interface PixelPattern {
  readonly kind: 'pixels';
  readonly color: string;
  readonly background: string;
  /** From the top, with the highest bit on the left. */
  readonly rows: readonly number[];
}

export interface PictureFile {
  readonly bytes: Uint8Array;
  readonly mediaType: string;
}

/** Pixels, a share of the box, or a multiple of the picture's own size. */
export type TileLength =
  { readonly pixels: number } | { readonly share: number } | { readonly scale: number };

export interface BitmapFill {
  readonly kind: 'bitmap';
  readonly file: PictureFile;
  readonly mode: 'stretch' | 'tile' | 'once';
  /** A side that is undefined is the picture's own. */
  readonly width: TileLength | undefined;
  readonly height: TileLength | undefined;
  /** The shares of the spare room that go left of one tile and above it. */
  readonly anchor: Point;
  /** As shares of a tile. */
  readonly offset: Point;
  /** In pixels, on top of the offset. */
  readonly shift?: Point;
  /** How the file is cropped and recoloured, if it can be. */
  readonly picture?: Picture;
}

export type NamedPaint = Gradient | Hatch | PixelPattern | BitmapFill;

export interface Arrowhead {
  /** It points upwards, at any scale. */
  readonly path: readonly PathSegment[];
  readonly width: number;
  /** Whether its middle, and not its tip, is at the end of the line. */
  readonly isCentered: boolean;
  /** For a hollow head, the share of its length from the tip at which the line ends. */
  readonly notch?: number;
}

export interface Shadow {
  /** In the slide's space. */
  readonly offset: Point;
  readonly color: string;
  readonly opacity: number;
  readonly blur: number;
  /** How it is stretched and slanted, about a point that is given in shares of the shape. */
  readonly distortion?: { readonly matrix: Matrix; readonly anchor: Point };
}

export interface Glow {
  readonly color: Rgba;
  readonly radius: number;
}

export interface Decoration {
  readonly startHead: Arrowhead | undefined;
  readonly endHead: Arrowhead | undefined;
  readonly shadow: Shadow | undefined;
  /** The opacity of the fill, from black for none to white for full. */
  readonly fade: Gradient | undefined;
  readonly glow?: Glow;
  /** How far in from its edge the shape fades away. */
  readonly softEdge?: number;
}

export interface Recoloring {
  /** One colour is replaced, most often by a clear one. */
  readonly change: { readonly from: Rgba; readonly to: Rgba } | undefined;
  /** What is darker than this share of white becomes black, and the rest white. */
  readonly threshold: number | undefined;
  /** What black and white become. */
  readonly duotone: { readonly dark: Rgba; readonly light: Rgba } | undefined;
}

export interface Picture {
  readonly file: PictureFile;
  /** What is cut from the top, right, bottom and left, at the picture's own size. */
  readonly crop: readonly number[];
  /** In place of `crop`: where the whole picture lies, in shares of its frame. */
  readonly area?: Box;
  /** Whether it shows only inside the outlines of its shape. */
  readonly isShaped?: boolean;
  readonly recoloring?: Recoloring;
  readonly flipX: boolean;
  readonly flipY: boolean;
  readonly isGray: boolean;
  /** Both from -1 to 1. */
  readonly brightness: number;
  readonly contrast: number;
  /** What is added to red, green and blue beside the brightness, from -1 to 1. */
  readonly channelShifts?: readonly number[];
  /** It applies last. More than 1 lightens the middle tones. */
  readonly gamma?: number;
}
