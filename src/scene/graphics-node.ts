import type { Drawing, LayerOptions, Painter } from '../canvas/painter.js';
import { intersectBoxes, type Box, type Point } from '../geometry/box.js';
import { IDENTITY, invert, transformPoint, type Matrix } from '../geometry/matrix.js';
import type { ClipEffect, FilterEffect, MaskEffect } from './effects.js';
import { TOP_STATE, transformState, type PaintState } from './paint-state.js';

/** Something to paint. Its boxes are in its own user space, which `matrix` maps to its parent's. */
export abstract class GraphicsNode {
  matrix: Matrix = IDENTITY;
  opacity = 1;
  /** @internal A value of `mix-blend-mode`. */
  blend = 'normal';
  /** @internal */
  isolation = false;
  /** @internal */
  clip: ClipEffect | undefined = undefined;
  /** @internal */
  mask: MaskEffect | undefined = undefined;
  /** @internal */
  filter: FilterEffect | undefined = undefined;

  /** The object bounding box, as `getBBox` gives it. Undefined if there is no geometry. */
  abstract get boundingBox(): Box | undefined;

  /** @internal Holds all that `paintContent` paints. Undefined if that is nothing. */
  abstract get contentBounds(): Box | undefined;

  /** Holds all that it paints, with strokes, markers and effects. Undefined if that is nothing. */
  get inkBounds(): Box | undefined {
    let bounds = this.filter === undefined ? this.contentBounds : this.filter.region(this);
    for (const effect of [this.clip, this.mask]) {
      if (effect === undefined || bounds === undefined) continue;
      const region = effect.region(this);
      bounds = region && intersectBoxes(bounds, region);
    }
    return bounds;
  }

  /** @internal */
  get hasEffects(): boolean {
    const hasObject = (this.clip ?? this.mask ?? this.filter) !== undefined;
    return hasObject || this.opacity !== 1 || this.blend !== 'normal' || this.isolation;
  }

  /** @internal Whether it blends with what was painted before it. */
  get blendsWithBackdrop(): boolean {
    return this.blend !== 'normal' || (this.holdsBlending && !this.hasEffects);
  }

  /** @internal The painter is in the parent's user space. */
  paint(painter: Painter, state: PaintState = TOP_STATE): void {
    const { matrix } = this;
    const outer = painter.matrix;
    if (matrix !== IDENTITY) {
      if (invert(matrix) === undefined) return;
      painter.transform(matrix);
      state = transformState(state, matrix);
    }
    if (state.isReferenced) painter.budget.spend(1);
    if (this.hasEffects) this.#paintWithEffects(painter, state);
    else this.paintContent(painter, state, 1);
    if (matrix !== IDENTITY) painter.setMatrix(outer);
  }

  /**
   * The topmost leaf that takes a pointer at a point of the parent's user space. `probe` is any
   * painter without a transform. In a clip path, geometry counts and `pointer-events` does not.
   * @internal
   */
  hitTest(point: Point, probe: Painter, isClip = false): GraphicsNode | undefined {
    const inverse = invert(this.matrix);
    if (inverse === undefined) return undefined;
    const local = transformPoint(inverse, point);
    if (this.clip?.contains(local, this, probe) === false) return undefined;
    return this.hitContent(local, probe, isClip);
  }

  /** @internal Whether a descendant blends, so that isolating it makes a difference. */
  protected get holdsBlending(): boolean {
    return false;
  }

  /** @internal Whether no two things that it paints overlap, so that `paintContent` can apply the opacity. */
  protected get takesOpacity(): boolean {
    return false;
  }

  /** @internal Paints in its own user space, and leaves the painter's matrix and clip as they were. */
  protected abstract paintContent(painter: Painter, state: PaintState, opacity: number): void;

  /** @internal */
  protected abstract hitContent(
    point: Point,
    probe: Painter,
    isClip: boolean,
  ): GraphicsNode | undefined;

  /** Deep trees nest this call, so it keeps few variables on the stack. */
  #paintWithEffects(painter: Painter, state: PaintState): void {
    const outline = this.clip?.isOutline ? this.clip : undefined;
    if (outline !== undefined) {
      painter.save();
      outline.clip(painter, this);
    }
    const layer = this.#layerFor(painter, state);
    if (layer === undefined) this.paintContent(painter, state, state.isClip ? 1 : this.opacity);
    else if (layer.bounds !== undefined)
      painter.layer(layer.bounds, layer, layer.draw, layer.finish);
    if (outline !== undefined) painter.restore();
  }

  /** Undefined if none is needed: https://drafts.fxtf.org/compositing-1/#compositingandblendingorder */
  #layerFor(painter: Painter, state: PaintState): Layer | undefined {
    const { clip } = this;
    const { filter, mask, opacity, blend } = state.isClip ? NO_EFFECTS : this;
    const erasers = [clip?.isOutline ? undefined : clip, mask].filter((each) => each !== undefined);
    const isolate = !state.isClip && this.holdsBlending;
    const isFlat = erasers.length === 0 && blend === 'normal' && filter === undefined && !isolate;
    if (isFlat && (opacity === 1 || this.takesOpacity)) return undefined;
    const bounds = opacity === 0 ? undefined : this.inkBounds;
    if (bounds !== undefined && state.isReferenced) painter.spendOnLayer(bounds);
    const source: Drawing = (target) => this.paintContent(target, state, 1);
    const draw: Drawing = filter ? (target) => filter.paint(target, this, source, state) : source;
    const erase: Drawing = (layer) => erasers.forEach((each) => each.erase(layer, this, state));
    return {
      bounds,
      opacity,
      blend,
      isolate,
      draw,
      finish: erasers.length > 0 ? erase : undefined,
    };
  }
}

interface Layer extends LayerOptions {
  /** Undefined if nothing shows. */
  readonly bounds: Box | undefined;
  readonly draw: Drawing;
  readonly finish: Drawing | undefined;
}

const NO_EFFECTS = { filter: undefined, mask: undefined, opacity: 1, blend: 'normal' };
