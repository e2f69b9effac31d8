import type { FontSupply } from '../text/fonts.js';
import type { Bitmap, Context2D, NativePath } from './context-2d.js';

export type { Bitmap, Context2D, NativePath } from './context-2d.js';

/** All that differs between Skia and a browser's own canvas. */
export interface Backend {
  /** The system's fonts where only the canvas can reach them, as in a browser. */
  readonly hostFonts?: FontSupply;
  /** A transparent surface off the screen. Both sides are whole numbers above 0. */
  createContext(width: number, height: number): Context2D;
  /** A `Path2D`, from SVG path data. */
  createPath(data?: string): NativePath;
  /** Rejects if the bytes are no picture that it knows. */
  decodeImage(bytes: Uint8Array): Promise<Bitmap>;
  /** Carries out the drawing that a context has put off, which lets go of the bitmaps in it. */
  flush?(context: Context2D): void;
  /** Gives back the memory of what has been collected, where that waits for the event loop. */
  tidy?(): Promise<void>;
  /** Repeats on `target` what was drawn on `source`, so that shapes stay shapes in a PDF. */
  replay?(target: Context2D, source: Context2D): void;
}
