import type { Box } from '../geometry/box.js';
import { IDENTITY, multiply, type Matrix } from '../geometry/matrix.js';
import type { Paints } from './paint.js';

/** The `<use>` or the marked shape whose paint `context-fill` and `context-stroke` take. */
export interface PaintContext {
  readonly paints: Paints;
  readonly owner: { readonly boundingBox: Box | undefined };
  /** The state in which the owner was painted. */
  readonly state: PaintState;
  /** From the current user space to the owner's. */
  readonly matrix: Matrix;
}

/** What a node has to know of where it is being painted. */
export interface PaintState {
  /** In a clip path, where geometry is filled opaque by `clip-rule`, and nothing else counts. */
  readonly isClip: boolean;
  /** In a marker, pattern, mask or the like, whose content may be painted any number of times. */
  readonly isReferenced: boolean;
  /** Device units in a pixel of the document. */
  readonly zoom: number;
  /** @internal */
  readonly context: PaintContext | undefined;
}

export const TOP_STATE: PaintState = {
  isClip: false,
  isReferenced: false,
  zoom: 1,
  context: undefined,
};

/** The state for content that a node refers to. */
export function referencedState({ zoom }: PaintState, isClip = false): PaintState {
  return { isClip, isReferenced: true, zoom, context: undefined };
}

/** @internal */
export function withContext(
  state: PaintState,
  paints: Paints,
  owner: PaintContext['owner'],
): PaintState {
  return { ...state, context: { paints, owner, state, matrix: IDENTITY } };
}

/** The state inside a transform. */
export function transformState(state: PaintState, matrix: Matrix): PaintState {
  const { context } = state;
  if (context === undefined) return state;
  return { ...state, context: { ...context, matrix: multiply(context.matrix, matrix) } };
}
