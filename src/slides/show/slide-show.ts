import {
  checkChoice,
  checkColor,
  checkList,
  checkNumber,
  checkObject,
  checkPoint,
  invalidArgument,
} from '../../canvas/arguments.js';
import type { Context2D } from '../../canvas/context-2d.js';
import { GraphicDevice } from '../../canvas/device.js';
import type { Diagnostic } from '../../core/diagnostics.js';
import type { Limits } from '../../core/limits.js';
import { obtain } from '../../core/maps.js';
import { transformBox, unionBoxes, type Box, type Point, type Size } from '../../geometry/box.js';
import { multiply } from '../../geometry/matrix.js';
import type { Additions, LiveSlide, PenStroke, ShapeEventListener } from './live-slide.js';
import { Playback, type SlideShowListener } from './playback.js';
import { Pointer } from './pointer.js';
import type { ShowSlide, ShowSource } from './script.js';
import type { SlideShape } from './shapes/slide-shape.js';
import { ShowClock } from './show-clock.js';
import { View } from './views/view.js';

export interface SlideShowOptions {
  /** Gives the time in seconds. The default is real time. */
  readonly clock?: () => number;
  /** The first view: a 2D context, or the size of a new one. */
  readonly view?: Context2D | Size;
  /** The index of the slide to begin with. The default is the first that is not hidden. */
  readonly start?: number;
  /** In Node, font files and folders of them, to use beside those of the system. */
  readonly fonts?: readonly string[];
  readonly limits?: Partial<Limits>;
}

export interface DisplayOptions<Slide> {
  /** The slide to prepare meanwhile. The default is the one that follows. */
  readonly prefetch?: Slide | number;
  /** Shows the slide as it is after its last effect. */
  readonly skipAllMainSequenceEffects?: boolean;
  readonly skipSlideTransition?: boolean;
}

/** The time-out while something moves. */
const FRAME = 1 / 60;

/** Plays slides on canvases. It keeps the operation names of OpenOffice's `XSlideShow`. */
export class SlideShow<Slide extends ShowSlide = ShowSlide> {
  readonly #slides: readonly Slide[];
  readonly #clock: ShowClock;
  readonly #playback: Playback;
  readonly #device: GraphicDevice;
  readonly #views = new Map<Context2D, View>();
  readonly #pointer = new Pointer();

  private constructor(slides: readonly Slide[], options: SlideShowOptions) {
    this.#slides = slides;
    this.#clock = new ShowClock(options.clock);
    this.#playback = new Playback(slides, this.#clock, options);
    this.#device = new GraphicDevice({ limits: options.limits });
    if (options.view !== undefined) this.addView(this.#device.contextFor(options.view));
  }

  /** Loads the first slide. Nothing is painted until `update`. */
  static async create<Slide extends ShowSlide>(
    source: ShowSource<Slide>,
    options: SlideShowOptions = {},
  ): Promise<SlideShow<Slide>> {
    const slides = checkList('source.slides', checkObject('source', source).slides);
    slides.forEach((slide, index) => checkObject(`source.slides[${index}]`, slide));
    const { clock } = checkObject('options', options);
    if (clock !== undefined && typeof clock !== 'function')
      throw invalidArgument('clock', 'a function');
    const show = new SlideShow(slides, options);
    const start = options.start ?? show.#playback.neighbour(1);
    if (start !== undefined) await show.displaySlide(start);
    return show;
  }

  /** That of the current slide, or -1 if there is none to show. */
  get slideIndex(): number {
    return this.#playback.index;
  }

  get isPaused(): boolean {
    return this.#clock.isPaused;
  }

  get views(): Context2D[] {
    return [...this.#views.keys()];
  }

  /** The CSS cursor for where the pointer last was. */
  get cursor(): string {
    return this.#slide === undefined ? 'default' : this.#pointer.cursorOn(this.#slide);
  }

  /** The effects and slides that could not be played. */
  get diagnostics(): readonly Diagnostic[] {
    return [...this.#playback.log];
  }

  get #slide(): LiveSlide | undefined {
    return this.#playback.showing?.slide;
  }

  getCurrentSlide(): Slide | undefined {
    return this.#slides[this.slideIndex];
  }

  /** Finishes what is running, or plays the next effect or slide. False at the end and in a pause. */
  nextEffect(): boolean {
    return !this.isPaused && this.#playback.next();
  }

  /** Undoes the last effect, or shows the previous slide complete. False at the start and in a pause. */
  previousEffect(): boolean {
    return !this.isPaused && this.#playback.previous();
  }

  nextSlide(): boolean {
    return this.#turn(1);
  }

  previousSlide(): boolean {
    return this.#turn(-1);
  }

  /** Goes to a slide, even a hidden one. The current slide just goes on playing. */
  async displaySlide(slide: Slide | number, options: DisplayOptions<Slide> = {}): Promise<void> {
    const { prefetch } = checkObject('options', options);
    const ahead = prefetch === undefined ? undefined : this.#indexOf('prefetch', prefetch);
    this.#playback.jump(this.#indexOf('slide', slide), options, ahead);
    await this.ready();
  }

  /** Settles when the current slide has been loaded. Until then, views keep the one before. */
  ready(): Promise<void> {
    return this.#playback.ready();
  }

  pause(isPaused = true): boolean {
    if (isPaused === this.isPaused) return true;
    this.#clock.pause(isPaused);
    this.#playback.notify((listener) => listener.paused?.(isPaused));
    return true;
  }

  /**
   * Paints what has changed. Gives the most seconds that may pass until the next call, which is
   * `Infinity` if nothing will change until another method is called.
   */
  update(): number {
    const playback = this.#playback;
    const time = this.#clock.now();
    const due = this.isPaused ? Infinity : playback.advanceAutomatically(time);
    const { showing } = playback;
    const next = Math.min(due, showing?.apply(time) ?? Infinity);
    if (showing !== undefined) {
      const change = showing.changeAt(time);
      for (const view of this.#views.values()) view.paint(showing.slide, change);
    }
    if (playback.isLoading) return FRAME;
    if (this.isPaused) return Infinity;
    return next - time > 1e-6 ? next - time : FRAME;
  }

  /** Without a value, each is off: the slides' own times count, and dragging draws nothing. */
  setProperty(name: 'automaticAdvancement', seconds?: number): boolean;
  setProperty(name: 'userPaintColor', color?: string): boolean;
  setProperty(name: 'automaticAdvancement' | 'userPaintColor', value?: number | string): boolean {
    checkChoice('name', name, ['automaticAdvancement', 'userPaintColor']);
    if (name === 'userPaintColor') {
      if (value !== undefined) checkColor(name, value as string);
      this.#pointer.penColor = value as string | undefined;
    } else {
      this.#playback.advanceAfter =
        value === undefined ? value : checkNumber(name, value as number);
      this.#playback.showing?.restartWait(this.#clock.now());
    }
    return true;
  }

  /** Hands over what the pen has drawn so far, by slide. */
  registerUserPaintPolygons(): Map<Slide, PenStroke[]> {
    const drawn = new Map<Slide, PenStroke[]>();
    this.#slides.forEach((slide, index) => {
      const { strokes } = this.#playback.additionsTo(index);
      if (strokes.length > 0) drawn.set(slide, structuredClone(strokes));
    });
    return drawn;
  }

  /** False if it is a view already. A view follows the size of its canvas. */
  addView(view: Context2D): boolean {
    if (!('canvas' in checkObject('view', view))) throw invalidArgument('view', 'a 2D context');
    if (this.#views.has(view)) return false;
    this.#views.set(view, new View(view, this.#device));
    return true;
  }

  removeView(view: Context2D): boolean {
    return this.#views.delete(view);
  }

  addSlideShowListener(listener: SlideShowListener): void {
    this.#playback.listeners.add(checkObject('listener', listener));
  }

  removeSlideShowListener(listener: SlideShowListener): void {
    this.#playback.listeners.delete(listener);
  }

  /** A shape of the slide that is showing, by its `data-element`. It lasts until the slide is left. */
  getShape(key: string): SlideShape | undefined {
    return this.#slide?.scene.shapes.get(key);
  }

  /** @internal Where a shape or a link in text shows now, in the pixels of the first view. */
  boundsInView(key: string): Box | undefined {
    const [view, scene] = [this.#views.get(this.views[0]), this.#slide?.scene];
    if (view === undefined || scene === undefined) return undefined;
    const toView = view.fromSlide(scene.size);
    const boxes = scene
      .boxesOf(key)
      .map(({ box, matrix }) => transformBox(multiply(toView, matrix), box));
    return boxes.length === 0 ? undefined : boxes.reduce(unionBoxes);
  }

  /** The shape's clicks then do not advance the show. `slide` is the current one if left out. */
  addShapeEventListener(listener: ShapeEventListener, key: string, slide?: Slide | number): void {
    if (typeof listener !== 'function') throw invalidArgument('listener', 'a function');
    obtain(this.#additionsTo(slide).listeners, key, () => new Set()).add(listener);
  }

  removeShapeEventListener(
    listener: ShapeEventListener,
    key: string,
    slide?: Slide | number,
  ): void {
    this.#additionsTo(slide).listeners.get(key)?.delete(listener);
  }

  /** A CSS cursor, or none to have the usual one again. */
  setShapeCursor(key: string, cursor?: string, slide?: Slide | number): void {
    const { cursors } = this.#additionsTo(slide);
    if (cursor === undefined) cursors.delete(key);
    else cursors.set(key, cursor);
  }

  /** False if the slide has no such shape, or its activity is running already. */
  startShapeActivity(key: string): boolean {
    return this.#setActivity(key, true);
  }

  stopShapeActivity(key: string): boolean {
    return this.#setActivity(key, false);
  }

  /** Points are in the pixels of a view, which is the first if left out. */
  pointerDown(point: Point, view?: Context2D): void {
    this.#point(point, view, (slide, at) => this.#pointer.down(slide, at));
  }

  pointerMove(point: Point, view?: Context2D): void {
    this.#point(point, view, (slide, at) => this.#pointer.move(slide, at));
  }

  /** Unless it ends a stroke of the pen, it is a click. One that no shape takes is `nextEffect`. */
  pointerUp(point: Point, view?: Context2D): void {
    this.#point(point, view, (slide, at) => {
      if (!this.#pointer.up(slide, at) || this.isPaused) return;
      if (!this.#pointer.click(slide, at, this.#clock.now())) this.nextEffect();
    });
  }

  #point(
    point: Point,
    view: Context2D | undefined,
    act: (slide: LiveSlide, at: Point) => void,
  ): void {
    const own = this.#views.get(view ?? this.views[0]);
    if (own === undefined) throw invalidArgument('view', 'a view of this show');
    const slide = this.#slide;
    if (slide !== undefined) act(slide, own.toSlide(checkPoint('point', point), slide.scene.size));
  }

  #setActivity(key: string, isRunning: boolean): boolean {
    const shape = this.getShape(key);
    if (!shape || !this.#slide?.activities.setRunning(shape, isRunning, this.#clock.now()))
      return false;
    this.#playback.notify((listener) => listener.shapeActivityChanged?.(key, isRunning));
    return true;
  }

  #turn(direction: 1 | -1): boolean {
    const index = this.#playback.neighbour(direction);
    if (index !== undefined) this.#playback.jump(index, { skipSlideTransition: direction < 0 });
    return index !== undefined;
  }

  #additionsTo(slide: Slide | number = this.slideIndex): Additions {
    return this.#playback.additionsTo(this.#indexOf('slide', slide));
  }

  #indexOf(name: string, slide: Slide | number): number {
    const index = typeof slide === 'number' ? slide : this.#slides.indexOf(slide);
    if (Number.isInteger(index) && index >= 0 && index < this.#slides.length) return index;
    throw invalidArgument(name, `a slide of this show, or an index below ${this.#slides.length}`);
  }
}
