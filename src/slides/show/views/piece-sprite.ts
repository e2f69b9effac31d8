import type { SpriteCanvas } from '../../../canvas/sprites/sprite-canvas.js';
import type { Sprite } from '../../../canvas/sprites/sprite.js';
import { isSameData } from '../../../core/equality.js';
import {
  inflateBox,
  intersectBoxes,
  roundOut,
  scalesOf,
  transformBox,
  type Box,
} from '../../../geometry/box.js';
import { invert, multiply, scaling, translation, type Matrix } from '../../../geometry/matrix.js';
import { printPath } from '../../../geometry/path.js';
import type { LiveSlide } from '../live-slide.js';
import { lookOf, type Look } from '../shapes/attributes.js';
import type { Pose } from '../shapes/pose.js';
import type { Piece } from '../shapes/slide-scene.js';

/** A shape that has grown is painted again with up to this many times the pixels each way. */
const MOST_DETAIL = 4;
const MOST_PIXELS = 2 ** 23;

/** All that a sprite's pixels depend on. */
interface Content {
  readonly look: Look;
  readonly detail: number;
  readonly frames: readonly (number | undefined)[];
}

/** Keeps one piece of a slide on a sprite, and paints it only when its pixels have to change. */
export class PieceSprite {
  #content: Content | undefined;
  #painted: { sprite: Sprite; fromSlide: Matrix } | undefined;

  constructor(
    private readonly piece: Piece,
    private readonly slide: LiveSlide,
    private readonly stage: SpriteCanvas,
    private readonly priority: number,
  ) {}

  /** `toStage` maps the slide's units to the stage's pixels. */
  update(toStage: Matrix): void {
    const { shapes } = this.piece;
    const pose = this.slide.scene.poseOf(shapes);
    if (pose.alpha === 0 || invert(pose.matrix) === undefined) return this.#painted?.sprite.hide();
    const content = {
      look: lookOf(shapes.map((shape) => shape.attributes)),
      detail: detailFor(pose.matrix),
      frames: shapes.map((shape) => this.slide.activities.frameOf(shape)),
    };
    if (!isSameData(content, this.#content)) this.#paint(content, toStage);
    this.#place(pose, toStage);
  }

  dispose(): void {
    this.#painted?.sprite.dispose();
    this.#painted = undefined;
  }

  #paint(content: Content, toStage: Matrix): void {
    this.dispose();
    this.#content = content;
    const { artwork } = this.slide.scene;
    const { elements } = this.piece;
    const ink = artwork.inkBounds(elements, content.look);
    const area = ink && intersectBoxes(inflateBox(transformBox(toStage, ink), 1), this.#reach());
    if (area === undefined) return;
    const affordable = Math.floor(Math.sqrt(MOST_PIXELS / (area.width * area.height)));
    const detail = Math.max(1, Math.min(content.detail, affordable));
    const box = roundOut(transformBox(scaling(detail, detail), area));
    const fromSlide = [translation(-box.x, -box.y), scaling(detail, detail), toStage].reduce(
      multiply,
    );
    const sprite = this.stage.createCustomSprite(box);
    sprite.setPriority(this.priority);
    this.stage.getDevice().paint(sprite.getContentCanvas().context, (painter) => {
      painter.transform(fromSlide);
      artwork.paint(painter, elements, content.look);
    });
    this.#painted = { sprite, fromSlide };
  }

  /** A shape that can move may come from beside the slide. */
  #reach(): Box {
    const { width, height } = this.stage;
    const margin = this.piece.shapes.length === 0 ? 0 : Math.max(width, height);
    return inflateBox({ x: 0, y: 0, width, height }, margin);
  }

  #place({ matrix, alpha, clip }: Pose, toStage: Matrix): void {
    if (this.#painted === undefined) return;
    const { sprite, fromSlide } = this.#painted;
    const toSlide = invert(fromSlide);
    const placed = toSlide && onPixels([toStage, matrix, toSlide].reduce(multiply));
    if (placed === undefined || invert(placed) === undefined) return sprite.hide();
    sprite.transform(placed);
    sprite.setAlpha(alpha);

    sprite.clip(
      clip && {
        outline: printPath(clip.path.transformed(fromSlide).segments),
        fillRule: clip.rule,
      },
    );
    sprite.show();
  }
}

function detailFor(matrix: Matrix): number {
  const { x, y } = scalesOf(matrix);
  const scale = Math.max(x, y);
  return scale < 1.05 ? 1 : scale <= 2 ? 2 : MOST_DETAIL;
}

/** A picture that is only moved stays sharp if it moves by whole pixels. */
function onPixels(matrix: Matrix): Matrix {
  const { a, b, c, d, e, f } = matrix;
  const isMove = Math.hypot(a - 1, b, c, d - 1) < 1e-6;
  return isMove ? translation(Math.round(e), Math.round(f)) : matrix;
}
