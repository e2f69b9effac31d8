import type { Rgba } from '../values/color/color.js';
import { cssColor } from './brush.js';
import type { Context2D } from './context-2d.js';
import { setPen, type Pen } from './pen.js';

/**
 * Sets the styles of a context, and leaves out what it has already. Shapes in a row mostly look
 * alike, and Skia takes as long to accept a colour as to record a small shape.
 */
export class ContextStyles {
  readonly #context: Context2D;
  #fill: Rgba | undefined;
  #stroke: Rgba | undefined;
  #opacity: number | undefined;
  #pen: Pen | undefined;

  constructor(context: Context2D) {
    this.#context = context;
  }

  /** To be called when the context may have been changed in another way. */
  forget(): void {
    this.#fill = this.#stroke = this.#opacity = this.#pen = undefined;
  }

  setColor(use: 'fill' | 'stroke', color: Rgba): void {
    if (isSameColor(color, use === 'fill' ? this.#fill : this.#stroke)) return;
    this.setStyle(use, cssColor(color), color);
  }

  /** Sets a gradient, a pattern, or the text of `color`. */
  setStyle(use: 'fill' | 'stroke', style: string | object, color?: Rgba): void {
    if (use === 'fill') {
      this.#context.fillStyle = style;
      this.#fill = color;
    } else {
      this.#context.strokeStyle = style;
      this.#stroke = color;
    }
  }

  setOpacity(opacity: number): void {
    if (opacity !== this.#opacity) this.#context.globalAlpha = this.#opacity = opacity;
  }

  setPen(pen: Pen): void {
    setPen(this.#context, pen, this.#pen);
    this.#pen = pen;
  }
}

function isSameColor(color: Rgba, other: Rgba | undefined): boolean {
  return (
    color.red === other?.red &&
    color.green === other.green &&
    color.blue === other.blue &&
    color.alpha === other.alpha
  );
}
