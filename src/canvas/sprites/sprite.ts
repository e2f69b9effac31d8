import type { Point } from '../../geometry/box.js';
import {
  IDENTITY,
  multiply,
  transformPoint,
  translation,
  type Matrix,
} from '../../geometry/matrix.js';
import { checkInvertible, checkNumber, checkPoint } from '../arguments.js';
import type { Canvas } from '../canvas.js';
import { areaOf, type Area, type PolyPolygon } from '../poly-polygon.js';
import { matrixOf, type RenderState, type ViewState } from '../states.js';

/** @internal All that decides how a sprite shows, beside the pixels of its content. */
export interface Appearance {
  readonly content: Canvas;
  /** From the content's pixels to the screen's. */
  readonly matrix: Matrix;
  readonly alpha: number;
  readonly clip: Area | undefined;
  readonly priority: number;
}

/** A picture above a `SpriteCanvas`. It starts hidden, and changes show with `updateScreen`. */
export class Sprite {
  readonly #content: Canvas;
  readonly #original: Sprite | undefined;
  readonly #onDispose: (sprite: Sprite) => void;
  #position: Point = { x: 0, y: 0 };
  #transform = IDENTITY;
  #alpha = 1;
  #clip: Area | undefined;
  #priority = 0;
  #isShown = false;

  /** @internal */
  constructor(source: Canvas | Sprite, onDispose: (sprite: Sprite) => void) {
    this.#content = source instanceof Sprite ? source.#content : source;
    this.#original = source instanceof Sprite ? source : undefined;
    this.#onDispose = onDispose;
  }

  /** The clone of a hidden sprite is not visible either. */
  get isVisible(): boolean {
    let isVisible = this.#isShown;
    for (let above = this.#original; above !== undefined && isVisible; above = above.#original) {
      isVisible = above.#isShown;
    }
    return isVisible;
  }

  /** @internal Undefined if nothing of it shows. */
  get appearance(): Appearance | undefined {
    if (!this.isVisible || this.#alpha === 0) return undefined;
    return {
      content: this.#content,
      matrix: multiply(translation(this.#position.x, this.#position.y), this.#transform),
      alpha: this.#alpha,
      clip: this.#clip,
      priority: this.#priority,
    };
  }

  /** What to draw its content on. A clone has the same one as its original. */
  getContentCanvas(): Canvas {
    return this.#content;
  }

  setAlpha(alpha: number): void {
    this.#alpha = checkNumber('alpha', alpha, 0, 1);
  }

  /** The states transform the position, and not the content. */
  move(position: Point, render: RenderState = {}, view: ViewState = {}): void {
    this.#position = transformPoint(matrixOf(render, view), checkPoint('position', position));
  }

  /** Replaces the transform of the content and the clip about the sprite's position. */
  transform(matrix: Partial<Matrix>): void {
    this.#transform = checkInvertible('matrix', matrix);
  }

  /** In the content's pixels. Without a shape all shows, and with an empty one nothing. */
  clip(shape?: PolyPolygon): void {
    this.#clip = shape === undefined ? undefined : areaOf('clip', shape);
  }

  /** A higher one is nearer to the viewer. Among equals, so is the sprite that was made later. */
  setPriority(priority: number): void {
    this.#priority = checkNumber('priority', priority);
  }

  show(): void {
    this.#isShown = true;
  }

  hide(): void {
    this.#isShown = false;
  }

  /** Hides it, and takes it off its canvas for good. */
  dispose(): void {
    this.hide();
    this.#onDispose(this);
  }
}
