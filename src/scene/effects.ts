import type { Drawing, Painter } from '../canvas/painter.js';
import type { Box, Point } from '../geometry/box.js';
import type { PaintState } from './paint-state.js';

/** What an effect measures of its node, in the node's user space. */
export interface EffectTarget {
  /** The object bounding box. Undefined if the node has no geometry. */
  readonly boundingBox: Box | undefined;
  /** Holds all that the node paints before its effects. Undefined if that is nothing. */
  readonly contentBounds: Box | undefined;
}

export interface FilterEffect {
  /** Holds all of the result. Undefined if nothing is painted. */
  region(target: EffectTarget): Box | undefined;
  /** The painter is in the node's user space, and so must be any that `paintSource` is given. */
  paint(painter: Painter, target: EffectTarget, paintSource: Drawing, state: PaintState): void;
}

export interface MaskEffect {
  /** Holds all that it lets through. Undefined if that is nothing. */
  region(target: EffectTarget): Box | undefined;
  /** Takes away from a layer, on which the node has been painted. */
  erase(layer: Painter, target: EffectTarget, state: PaintState): void;
}

export interface ClipEffect extends MaskEffect {
  /** Whether it is one outline, so that `clip` may be called in place of `erase`. */
  readonly isOutline: boolean;
  clip(painter: Painter, target: EffectTarget): void;
  contains(point: Point, target: EffectTarget, probe: Painter): boolean;
}
