/** The order of painting: https://drafts.csswg.org/css2/#painting-order */

import type { ComputedStyle } from '../../../cascade/computed/computed-style.js';
import type { StyleNode } from '../../../cascade/tree/style-node.js';
import { boxContains, inflateBox, type Box } from '../../../geometry/box.js';
import { isIdentity, type Matrix } from '../../../geometry/matrix.js';
import type { TextWork } from '../../../text/work.js';
import type { Ink } from '../../../values/color/ink.js';
import {
  isRounded,
  outlineOfBox,
  type DecoratedBox,
  type RoundedBox,
} from '../decor/rounded-box.js';
import type { PercentBasis } from '../frames.js';
import { certainBoundsOf } from '../mark-bounds.js';
import type { Mark, TextMark } from '../marks.js';

/** The backgrounds of all blocks lie under the floats, and those under all text. */
export type PaintPhases = readonly [blocks: Mark[], floats: Mark[], inlines: Mark[]];

/** A positioned or faded element, which is painted apart from the flow. */
export interface StackedMarks {
  readonly z: number;
  marks: readonly Mark[];
}

export interface ContainingBlock {
  readonly box: Box;
  /** From the stacking context inwards. */
  readonly clips: readonly RoundedBox[];
  /** The block that makes it, in whose edges motion paths lie. */
  readonly block?: DecoratedBox;
}

/** What the boxes around a box decide about its painting. */
export interface PaintScope {
  readonly work: TextWork;
  readonly phases: PaintPhases;
  readonly stack: StackedMarks[];
  readonly flow: Omit<ContainingBlock, 'box'> & { readonly basis: PercentBasis };
  readonly absolute: ContainingBlock;
  readonly fixed: ContainingBlock;
  /** The elements whose underlines and the like reach this far. */
  readonly decorators: readonly StyleNode[];
  /** From `background-clip: text`. */
  readonly textInk: Ink | undefined;
  /** What stays in place if the box's content changes its width. */
  readonly anchor: TextMark['anchor'];
}

export interface StackingLevel {
  readonly z: number;
  /** Whether the positioned elements inside it stay inside. */
  readonly isContext: boolean;
  readonly opacity: number;
  readonly matrix?: Matrix;
  /** Those of the boxes between it and its stacking context that it cannot escape. */
  readonly clips: readonly RoundedBox[];
}

/** In pixels. So little may stick out of a clip unnoticed. */
const UNNOTICED = 0.25;

export function emptyPhases(): PaintPhases {
  return [[], [], []];
}

export function append(list: Mark[], marks: readonly Mark[]): void {
  for (const mark of marks) list.push(mark);
}

/** Paints all phases of something at once, as for an inline block. */
export function paintWhole(scope: PaintScope, paint: (scope: PaintScope) => void): Mark[] {
  const phases = emptyPhases();
  paint({ ...scope, phases });
  return phases.flat();
}

/** Paints a stacking context. `paint` gives its own background, which lies under all else. */
export function paintContext(
  scope: PaintScope,
  paint: (scope: PaintScope) => readonly Mark[],
): Mark[] {
  const [phases, stack] = [emptyPhases(), new Array<StackedMarks>()];
  const [absolute, fixed] = [scope.absolute, scope.fixed].map(({ box }) => ({ box, clips: [] }));
  const background = paint({
    ...scope,
    phases,
    stack,
    flow: { ...scope.flow, clips: [] },
    absolute,
    fixed,
  });
  const layers = [{ z: -0.5, marks: phases.flat() }, ...stack].sort(
    (first, second) => first.z - second.z,
  );
  return [...background, ...layers.flatMap(({ marks }) => marks)];
}

export function paintStacked(
  { z, isContext, opacity, matrix, clips }: StackingLevel,
  scope: PaintScope,
  paint: (scope: PaintScope) => readonly Mark[],
): void {
  if (opacity === 0) return;
  scope.work.spend(1 + clips.length);
  const layer: StackedMarks = { z, marks: [] };
  scope.stack.push(layer);
  const phases = emptyPhases();
  let marks = isContext
    ? paintContext(scope, paint)
    : [...paint({ ...scope, phases, flow: { ...scope.flow, clips } }), ...phases.flat()];
  const moves = matrix !== undefined && !isIdentity(matrix);
  if (marks.length > 0 && (moves || opacity < 1)) {
    marks = [{ kind: 'group', marks, ...(moves && { matrix }), ...(opacity < 1 && { opacity }) }];
  }
  layer.marks = clips.reduceRight<readonly Mark[]>(clipped, marks);
}

/** Adds a clip only if it cuts something off. */
export function clipped(marks: readonly Mark[], clip: RoundedBox): readonly Mark[] {
  const bounds = certainBoundsOf(marks);
  if (bounds === undefined || holds(clip, bounds)) return marks;
  return [{ kind: 'group', marks, clip: { outline: outlineOfBox(clip) } }];
}

function holds(clip: RoundedBox, { x, y, width, height }: Box): boolean {
  const isInside = (insetX: number, insetY: number): boolean => {
    const area = inflateBox(
      {
        x: clip.x + insetX,
        y: clip.y + insetY,
        width: clip.width - 2 * insetX,
        height: clip.height - 2 * insetY,
      },
      UNNOTICED,
    );
    return boxContains(area, { x, y }) && boxContains(area, { x: x + width, y: y + height });
  };
  if (!isRounded(clip)) return isInside(0, 0);
  const radius = Math.max(...clip.radii.flatMap((corner) => [corner.x, corner.y]));
  return isInside(radius, 0) || isInside(0, radius);
}

/** Undefined for an element that is painted with the flow. Items of a flex container or a grid can have a `z-index`. */
export function stackingLevelOf(
  { style, parent, localName }: StyleNode,
  scope: PaintScope,
  matrix: Matrix | undefined,
): StackingLevel | undefined {
  const [position, zIndex] = [style.get('position'), style.get('z-index')];
  const hasZ =
    zIndex !== 'auto' &&
    (position !== 'static' || /flex|grid/.test(parent?.style.get('display') ?? ''));
  const opacity = localName === 'svg' ? 1 : style.get('opacity');
  const isContext =
    hasZ ||
    opacity < 1 ||
    matrix !== undefined ||
    position === 'fixed' ||
    style.get('isolation') === 'isolate';
  if (!isContext && position === 'static') return undefined;
  const { clips } = containingBlockOf(style, scope);
  return { z: hasZ ? zIndex : 0, isContext, opacity, matrix, clips };
}

export function containingBlockOf(
  style: ComputedStyle,
  scope: PaintScope,
): Omit<ContainingBlock, 'box'> {
  const position = style.get('position');
  return position === 'absolute' || position === 'fixed' ? scope[position] : scope.flow;
}

/** Passes on the lines of decoration that an element asks for. */
export function withDecorator(
  decorators: readonly StyleNode[],
  node: StyleNode,
): readonly StyleNode[] {
  return node.style.get('text-decoration-line').length > 0 ? [...decorators, node] : decorators;
}
