import type { Bitmap } from '../../../canvas/context-2d.js';
import type { GraphicDevice } from '../../../canvas/device.js';
import { SpriteCanvas } from '../../../canvas/sprites/sprite-canvas.js';
import type { Sprite } from '../../../canvas/sprites/sprite.js';
import type { Box, Size } from '../../../geometry/box.js';
import { scaling, type Matrix } from '../../../geometry/matrix.js';
import type { LiveSlide } from '../live-slide.js';
import type { Piece } from '../shapes/slide-scene.js';
import { PieceSprite } from './piece-sprite.js';

/** As a share of the slide's width. */
const PEN_WIDTH = 1 / 250;

/** One slide at one size: what lies below all that can change is the background, the rest sprites. */
export class SlidePicture {
  readonly #stage: SpriteCanvas;
  readonly #toStage: Matrix;
  #pieces: readonly Piece[] = [];
  #sprites: PieceSprite[] = [];
  #ink: Sprite | undefined;
  /** For each stroke of the pen, how many of its points have been drawn. */
  readonly #inked: number[] = [];

  constructor(
    private readonly slide: LiveSlide,
    readonly size: Size,
    device: GraphicDevice,
  ) {
    const { width, height } = slide.scene.size;
    this.#stage = new SpriteCanvas(size, device);
    this.#toStage = scaling(size.width / width, size.height / height);
  }

  get bitmap(): Bitmap {
    return this.#stage.screen.canvas;
  }

  /** Gives the boxes that changed. */
  update(): Box[] {
    if (this.#pieces !== this.slide.scene.pieces) this.#rebuild();
    for (const sprite of this.#sprites) sprite.update(this.#toStage);
    this.#drawStrokes();
    return this.#stage.updateScreen();
  }

  #rebuild(): void {
    const stage = this.#stage;
    const { pieces, artwork } = this.slide.scene;
    const [background, ...rest] = pieces;
    for (const sprite of this.#sprites) sprite.dispose();
    this.#pieces = pieces;
    this.#sprites = rest.map((piece, index) => new PieceSprite(piece, this.slide, stage, index));
    stage.fillPolyPolygon(`M0 0H${stage.width}V${stage.height}H0Z`, { color: 'white' });
    stage.getDevice().paint(stage.context, (painter) => {
      painter.transform(this.#toStage);
      artwork.paint(painter, background.elements, {});
    });
  }

  /** Segment by segment, so that a stroke looks the same however many frames it took. */
  #drawStrokes(): void {
    const pen = { width: PEN_WIDTH * this.slide.scene.size.width, cap: 'round' } as const;
    this.slide.additions.strokes.forEach(({ color, points }, index) => {
      for (let end = this.#inked[index] ?? 1; end < points.length; end++) {
        const segment = [{ points: points.slice(end - 1, end + 1), closed: false }];
        const render = { color, transform: this.#toStage };
        this.#inkSprite().getContentCanvas().strokePolyPolygon(segment, pen, render);
      }
      this.#inked[index] = points.length;
    });
  }

  #inkSprite(): Sprite {
    if (this.#ink === undefined) {
      this.#ink = this.#stage.createCustomSprite(this.size);
      this.#ink.setPriority(Number.MAX_SAFE_INTEGER);
      this.#ink.show();
    }
    return this.#ink;
  }
}
