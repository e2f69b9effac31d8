import { checkColor } from '../../../canvas/arguments.js';
import { boxOfBitmap } from '../../../canvas/bitmaps.js';
import { solidBrush } from '../../../canvas/brush.js';
import type { Context2D } from '../../../canvas/context-2d.js';
import type { GraphicDevice } from '../../../canvas/device.js';
import type { Painter } from '../../../canvas/painter.js';
import { Path } from '../../../canvas/path.js';
import { areaOf } from '../../../canvas/poly-polygon.js';
import { isSameData } from '../../../core/equality.js';
import { obtain } from '../../../core/maps.js';
import { hasArea, type Box, type Point, type Size } from '../../../geometry/box.js';
import { translation, type Matrix } from '../../../geometry/matrix.js';
import type { LiveSlide } from '../live-slide.js';
import type { TransitionPose, TransitionStyle } from '../script.js';
import { transitionFrame } from '../transitions/index.js';
import { SlidePicture } from './slide-picture.js';

/** How far one slide has replaced another, or the black screen that a show starts from. */
export interface SlideChange {
  readonly style: TransitionStyle;
  readonly progress: number;
  readonly leaving: LiveSlide | undefined;
}

/** Shows slides as large as they fit on one canvas, in its middle and on black. */
export class View {
  readonly #pictures = new Map<LiveSlide, SlidePicture>();
  #canvasBox: Box | undefined;
  /** The picture that the canvas shows, unless it shows a transition. */
  #shown: SlidePicture | undefined;

  constructor(
    private readonly context: Context2D,
    private readonly device: GraphicDevice,
  ) {}

  toSlide({ x, y }: Point, size: Size): Point {
    const frame = this.#frameFor(size);
    return {
      x: ((x - frame.x) * size.width) / frame.width,
      y: ((y - frame.y) * size.height) / frame.height,
    };
  }

  /** From the units of a slide of a size to the pixels of the canvas. */
  fromSlide(size: Size): Matrix {
    const { x, y, width, height } = this.#frameFor(size);
    return { a: width / size.width, b: 0, c: 0, d: height / size.height, e: x, f: y };
  }

  paint(slide: LiveSlide, change: SlideChange | undefined): void {
    const whole = boxOfBitmap(this.context.canvas);
    for (const each of this.#pictures.keys()) {
      const isInUse = each === slide || each === change?.leaving;
      if (!isInUse || !isSameData(whole, this.#canvasBox)) this.#pictures.delete(each);
    }
    this.#canvasBox = whole;
    if (!hasArea(whole)) return;
    const frame = this.#frameFor(slide.scene.size);
    const picture = this.#pictureOf(slide);
    const changed = picture.update();
    const isWhole = change !== undefined || picture !== this.#shown;
    this.#shown = change === undefined ? picture : undefined;
    this.device.paint(this.context, (painter) => {
      if (isWhole) fill(painter, whole, 'black');
      painter.transform(translation(frame.x, frame.y));
      const all = boxOfBitmap(frame);
      for (const box of isWhole ? [all] : changed) {
        painter.scoped(() => {
          painter.clipToBox(box);
          if (change === undefined) draw(painter, picture, all);
          else this.#paintChange(painter, picture, change);
        });
      }
    });
  }

  #paintChange(painter: Painter, entering: SlidePicture, change: SlideChange): void {
    const box = boxOfBitmap(entering.size);
    const frame = transitionFrame(change.style, change.progress, entering.size);
    const leaving = change.leaving && this.#pictureOf(change.leaving);
    leaving?.update();
    if (frame.backdrop !== undefined) fill(painter, box, frame.backdrop);
    if (leaving && !frame.isLeavingOnTop) draw(painter, leaving, box, frame.leaving);
    draw(painter, entering, box, frame.entering);
    if (leaving && frame.isLeavingOnTop) draw(painter, leaving, box, frame.leaving);
  }

  #pictureOf(slide: LiveSlide): SlidePicture {
    const { width, height } = this.#frameFor(slide.scene.size);
    return obtain(
      this.#pictures,
      slide,
      () => new SlidePicture(slide, { width, height }, this.device),
    );
  }

  #frameFor(size: Size): Box {
    const { canvas } = this.context;
    const scale = Math.min(canvas.width / size.width, canvas.height / size.height);
    const width = Math.max(1, Math.round(size.width * scale));
    const height = Math.max(1, Math.round(size.height * scale));
    return { x: (canvas.width - width) >> 1, y: (canvas.height - height) >> 1, width, height };
  }
}

function fill(painter: Painter, box: Box, color: string): void {
  painter.fill(Path.ofBox(box), solidBrush(checkColor('fadeColor', color)));
}

function draw(painter: Painter, picture: SlidePicture, box: Box, pose: TransitionPose = {}): void {
  const { alpha = 1, offset, clip } = pose;
  painter.scoped(() => {
    if (offset) painter.transform(translation(Math.round(offset.x), Math.round(offset.y)));
    if (clip !== undefined) {
      const { path, rule } = areaOf('clip', clip);
      painter.clip(path, rule);
    }
    painter.drawBitmap(picture.bitmap, box, { opacity: alpha, smooth: false });
  });
}
