import type { Point } from '../../geometry/box.js';
import type { LiveSlide, PenStroke, ShapeEventListener } from './live-slide.js';

/** What a mouse, a finger or a stylus does on a slide. Points are in the slide's units. */
export class Pointer {
  penColor: string | undefined;
  #position: Point | undefined;
  #press: { slide: LiveSlide; stroke: PenStroke | undefined } | undefined;

  cursorOn(slide: LiveSlide): string {
    if (this.penColor !== undefined) return 'crosshair';
    const { cursors } = slide.additions;
    const matters = (key: string): boolean => cursors.has(key) || slide.effects.isTrigger(key);
    const key = this.#position && slide.scene.keyAt(this.#position, matters);
    return key === undefined ? 'default' : (cursors.get(key) ?? 'pointer');
  }

  down(slide: LiveSlide, point: Point): void {
    const color = this.penColor;
    this.#position = point;
    this.#press = { slide, stroke: color === undefined ? undefined : { color, points: [point] } };
  }

  move(slide: LiveSlide, point: Point): void {
    const last = this.#position;
    const stroke = this.#press?.slide === slide ? this.#press.stroke : undefined;
    this.#position = point;
    if (stroke === undefined || (last?.x === point.x && last.y === point.y)) return;
    if (stroke.points.push(point) === 2) slide.additions.strokes.push(stroke);
  }

  /** Tells whether this was a click, and not the end of a stroke. */
  up(slide: LiveSlide, point: Point): boolean {
    this.move(slide, point);
    const hasDrawn = (this.#press?.stroke?.points.length ?? 0) > 1;
    this.#press = undefined;
    return !hasDrawn;
  }

  /** Tells whether a shape took it. */
  click(slide: LiveSlide, point: Point, time: number): boolean {
    const { listeners } = slide.additions;
    const listenersOf = (key: string): ShapeEventListener[] => [...(listeners.get(key) ?? [])];
    const matters = (key: string): boolean =>
      listenersOf(key).length > 0 || slide.effects.isTrigger(key);
    const key = slide.scene.keyAt(point, matters);
    if (key === undefined) return false;
    slide.effects.click(key, time);
    for (const listener of listenersOf(key)) listener({ key, point });
    return true;
  }
}
