import { intersectBoxes } from '../canvas/boxes.js';
import type { Painter } from '../canvas/painter.js';
import type { Box, Point } from '../geometry/box.js';
import { IDENTITY, invert, transformPoint, type Matrix } from '../geometry/matrix.js';
import type { ClipEffect, FilterEffect, MaskEffect } from './effects.js';
import { TOP_STATE, transformState, type PaintState } from './paint-state.js';

/** Something to paint. Its boxes are in its own user space, which `matrix` maps to its parent's. */
export abstract class GraphicsNode {
  matrix: Matrix = IDENTITY;
  opacity = 1;
  /** A value of `mix-blend-mode`. */
  blend = 'normal';
  isolation = false;
  clip: ClipEffect | undefined = undefined;
  mask: MaskEffect | undefined = undefined;
  filter: FilterEffect | undefined = undefined;

  /** The object bounding box, as `getBBox` gives it. Undefined if there is no geometry. */
  abstract get boundingBox(): Box | undefined;

  /** Holds all that `paintContent` paints. Undefined if that is nothing. */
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

  /** @internal Whether it blends with what was painted before it. */
  get blendsWithBackdrop(): boolean {
    return this.blend !== 'normal' || (this.holdsBlending && !this.#hasEffects());
  }

  /** The painter is in the parent's user space. */
  paint(painter: Painter, state: PaintState = TOP_STATE): void {
    const { matrix } = this;
    const outer = painter.matrix;
    if (matrix !== IDENTITY) {
      if (invert(matrix) === undefined) return;
      painter.transform(matrix);
      state = transformState(state, matrix);
    }
    if (state.isReferenced) painter.budget.spend(1);
    if (this.#hasEffects()) this.#paintWithEffects(painter, state);
    else this.paintContent(painter, state, 1);
    if (matrix !== IDENTITY) painter.setMatrix(outer);
  }

  /**
   * The topmost leaf that takes a pointer at a point of the parent's user space. `probe` is any
   * painter without a transform. In a clip path, geometry counts and `pointer-events` does not.
   */
  hitTest(point: Point, probe: Painter, isClip = false): GraphicsNode | undefined {
    const inverse = invert(this.matrix);
    if (inverse === undefined) return undefined;
    const local = transformPoint(inverse, point);
    if (this.clip?.contains(local, this, probe) === false) return undefined;
    return this.hitContent(local, probe, isClip);
  }

  /** Whether a descendant blends, so that isolating it makes a difference. */
  protected get holdsBlending(): boolean {
    return false;
  }

  /** Whether no two things that it paints overlap, so that `paintContent` can apply the opacity. */
  protected get takesOpacity(): boolean {
    return false;
  }

  /** Paints in its own user space, and leaves the painter's matrix and clip as they were. */
  protected abstract paintContent(painter: Painter, state: PaintState, opacity: number): void;

  protected abstract hitContent(
    point: Point,
    probe: Painter,
    isClip: boolean,
  ): GraphicsNode | undefined;

  #hasEffects(): boolean {
    const hasObject = (this.clip ?? this.mask ?? this.filter) !== undefined;
    return hasObject || this.opacity !== 1 || this.blend !== 'normal' || this.isolation;
  }

  /** https://drafts.fxtf.org/compositing-1/#compositingandblendingorder */
  #paintWithEffects(painter: Painter, state: PaintState): void {
    const { clip } = this;
    const { filter, mask, opacity, blend } = state.isClip ? NO_EFFECTS : this;
    if (opacity === 0) return;
    const erasers = [clip?.isOutline ? undefined : clip, mask].filter((each) => each !== undefined);
    const isolate = !state.isClip && this.holdsBlending;
    const isFlat = erasers.length === 0 && blend === 'normal' && filter === undefined && !isolate;
    if (clip?.isOutline) {
      painter.save();
      clip.clip(painter, this);
    }
    if (isFlat && (opacity === 1 || this.takesOpacity)) {
      this.paintContent(painter, state, opacity);
    } else {
      const bounds = this.inkBounds;
      if (bounds !== undefined && state.isReferenced) painter.spendOnLayer(bounds);
      const source = (target: Painter): void => this.paintContent(target, state, 1);
      const filtered = (target: Painter): void => filter?.paint(target, this, source, state);
      const erase = (layer: Painter): void => {
        for (const eraser of erasers) eraser.erase(layer, this, state);
      };
      const finish = erasers.length > 0 ? erase : undefined;
      const draw = filter === undefined ? source : filtered;
      if (bounds !== undefined) painter.layer(bounds, { opacity, blend, isolate }, draw, finish);
    }
    if (clip?.isOutline) painter.restore();
  }
}

const NO_EFFECTS = { filter: undefined, mask: undefined, opacity: 1, blend: 'normal' };
