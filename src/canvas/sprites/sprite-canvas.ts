import { isSameData } from '../../core/equality.js';
import { obtain } from '../../core/maps.js';
import { isIdentity } from '../../geometry/matrix.js';
import { checkObject, checkSize, invalidArgument } from '../arguments.js';
import { boxOfBitmap } from '../bitmaps.js';
import {
  inflateBox,
  intersectBoxes,
  roundOut,
  transformBox,
  type Box,
  type Size,
} from '../../geometry/box.js';
import { Canvas } from '../canvas.js';
import type { Context2D } from '../context-2d.js';
import type { CanvasOptions, GraphicDevice } from '../device.js';
import type { Painter } from '../painter.js';
import { Damage } from './damage.js';
import { Sprite, type Appearance } from './sprite.js';

/** How far a pixel spreads when a sprite is resampled: in its content, and then on the screen. */
const BLEED = { content: 1, screen: 3 };

/** A canvas below moving pictures. Nothing that is drawn shows until `updateScreen`. */
export class SpriteCanvas extends Canvas {
  /** The context that shows the result. `context` is that of the background. */
  readonly screen: Context2D;
  /** In the order of their making, each with how it was last painted. */
  readonly #sprites = new Map<Sprite, Appearance | undefined>();
  readonly #damage = new Damage();
  readonly #contentDamage = new Map<Canvas, Damage>();

  constructor(target: Context2D | Size, options?: CanvasOptions | GraphicDevice) {
    const { width, height } =
      'canvas' in checkObject('target', target) ? (target as Context2D).canvas : (target as Size);
    super({ width, height }, options);
    this.screen = this.getDevice().contextFor(target);
    this.onChange = (box): void => this.#damage.add(box);
    this.#damage.add(boxOfBitmap(this));
  }

  /** A transparent sprite, of a size in pixels. */
  createCustomSprite(size: Size): Sprite {
    const content = new Canvas(checkSize('size', size), this.getDevice());
    content.onChange = (box): void =>
      obtain(this.#contentDamage, content, () => new Damage()).add(box);
    return this.#add(content);
  }

  /** A sprite that always has the same content as another. */
  createClonedSprite(original: Sprite): Sprite {
    if (this.#sprites.has(original)) return this.#add(original);
    throw invalidArgument('original', 'a sprite of this canvas');
  }

  /** Repaints what has changed, or everything, and gives the boxes that it repainted. */
  updateScreen(updateAll = false): Box[] {
    const whole = boxOfBitmap(this);
    if (updateAll) this.#damage.add(whole);
    this.#noteChanges();
    const shown = [...this.#sprites.values()]
      .filter((appearance) => appearance !== undefined)
      .sort((first, second) => first.priority - second.priority);
    this.#damage.absorb(shown.filter(hasSlantedEdges).map((appearance) => onScreen(appearance)));
    const boxes = this.#damage.take().flatMap((box) => intersectBoxes(box, whole) ?? []);
    for (const box of boxes) {
      this.getDevice().paint(this.screen, (painter) => this.#repaint(painter, box, shown));
    }
    return boxes;
  }

  #add(source: Canvas | Sprite): Sprite {
    const sprite = new Sprite(source, (disposed) => {
      this.#spoil(this.#sprites.get(disposed));
      this.#sprites.delete(disposed);
    });
    this.#sprites.set(sprite, undefined);
    return sprite;
  }

  #noteChanges(): void {
    const redrawn = new Map([...this.#contentDamage].map(([on, damage]) => [on, damage.take()]));
    this.#contentDamage.clear();
    for (const [sprite, before] of this.#sprites) {
      const now = sprite.appearance;
      this.#sprites.set(sprite, now);
      if (now !== undefined && before !== undefined && looksAlike(before, now)) {
        for (const box of redrawn.get(now.content) ?? []) this.#damage.add(onScreen(now, box));
      } else {
        this.#spoil(before);
        this.#spoil(now);
      }
    }
  }

  #spoil(appearance: Appearance | undefined): void {
    if (appearance !== undefined) this.#damage.add(onScreen(appearance));
  }

  #repaint(painter: Painter, box: Box, shown: readonly Appearance[]): void {
    painter.clipToBox(box);
    painter.context.clearRect(box.x, box.y, box.width, box.height);
    painter.drawBitmap(this.context.canvas, boxOfBitmap(this), { smooth: false });
    for (const appearance of shown) {
      if (intersectBoxes(onScreen(appearance), box) === undefined) continue;
      const { content, matrix, clip, alpha } = appearance;
      painter.scoped(() => {
        painter.transform(matrix);
        if (clip !== undefined) painter.clip(clip.path, clip.rule);
        painter.drawBitmap(content.context.canvas, boxOfBitmap(content), { opacity: alpha });
      });
    }
  }
}

/** Skia smooths such an edge differently when a clip cuts it, so these are repainted whole. */
function hasSlantedEdges({ matrix, clip }: Appearance): boolean {
  return matrix.b !== 0 || matrix.c !== 0 || clip !== undefined;
}

function looksAlike(first: Appearance, second: Appearance): boolean {
  const traitsOf = ({ matrix, alpha, priority, clip }: Appearance): unknown[] => [
    matrix,
    alpha,
    priority,
    clip?.rule,
    clip?.path.segments,
  ];
  return isSameData(traitsOf(first), traitsOf(second));
}

/** The pixels of the screen that a part of a sprite's content bears on. */
function onScreen({ content, matrix }: Appearance, part = boxOfBitmap(content)): Box {
  const isOnPixels = isIdentity({ ...matrix, e: matrix.e % 1, f: matrix.f % 1 });
  if (isOnPixels) return transformBox(matrix, part);
  return roundOut(inflateBox(transformBox(matrix, inflateBox(part, BLEED.content)), BLEED.screen));
}
