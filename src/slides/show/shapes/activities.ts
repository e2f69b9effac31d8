import type { SvgDocument } from '../../../svg/document.js';
import { isAnimationElement } from '../../../svg/smil/smil.js';
import { elementsOf, type XmlElement } from '../../../xml/element.js';
import type { SlideShape } from './slide-shape.js';

/** What shapes do of their own accord: the SMIL animations inside them. Times are the show's. */
export class Activities {
  readonly #running = new Set<SlideShape>();
  /** For each shape that has moved, the last time that it did. */
  readonly #frames = new Map<SlideShape, number>();
  #origin: number | undefined;

  constructor(private readonly document: SvgDocument) {}

  /** False if it was so already. */
  setRunning(shape: SlideShape, isRunning: boolean, time: number): boolean {
    if (this.#running.has(shape) === isRunning) return false;
    const seconds = time - (this.#origin ??= time);
    for (const animation of this.#animationsOf(shape)) {
      if (isRunning) this.document.beginElement(animation, seconds);
      else this.document.endElement(animation, seconds);
      shape.detach();
      this.#frames.set(shape, -1);
    }
    if (isRunning) this.#running.add(shape);
    else this.#running.delete(shape);
    this.document.setTime(seconds);
    return true;
  }

  /** Tells whether any of them moves. */
  apply(time: number): boolean {
    const moving = [...this.#running].filter((shape) => this.#frames.has(shape));
    if (moving.length === 0 || this.#origin === undefined) return false;
    this.document.setTime(time - this.#origin);
    for (const shape of moving) this.#frames.set(shape, time);
    return true;
  }

  /** It changes whenever the shape has to be painted again. */
  frameOf(shape: SlideShape): number | undefined {
    return this.#frames.get(shape);
  }

  #animationsOf(shape: SlideShape): XmlElement[] {
    return shape.elements
      .flatMap(elementsOf)
      .filter((element) => isAnimationElement(this.document.nodeOf(element)));
  }
}
