/** Making groups, and working out their boxes. */

import { hasArea, intersectBoxes, transformBox, type Box } from '../geometry/box.js';
import { IDENTITY, invert, type Matrix } from '../geometry/matrix.js';
import { include } from '../svg/bounding-box.js';
import {
  ADDED,
  BLENDS,
  SOURCE,
  type DrawingGroup,
  type DrawingImage,
  type DrawingNode,
  type DrawingPath,
  type GroupEffects,
} from './nodes.js';

/** Where a node comes from. */
export type Origin = Pick<DrawingNode, 'element' | typeof SOURCE>;

/** What the children of a group come to, before its effects. */
export interface GroupContent {
  readonly boundingBox: Box | undefined;
  readonly bounds: Box | undefined;
  readonly blends: boolean;
}

/** Far beyond what any renderer can hold. A group that is stretched further paints nothing. */
const FARTHEST = 1e100;

export const NO_EFFECTS: GroupEffects = {
  matrix: IDENTITY,
  opacity: 1,
  blendMode: 'normal',
  isIsolated: false,
  clip: undefined,
  mask: undefined,
  filter: undefined,
};

/** `isIsolated` only asks for isolation. The group has it if there is any blending to keep in. */
export function createGroup(
  origin: Origin,
  children: readonly DrawingNode[],
  given: Partial<GroupEffects> = NO_EFFECTS,
  content = measureContent(children),
): DrawingGroup {
  const effects = given === NO_EFFECTS ? NO_EFFECTS : effectsOf(given);
  const { matrix, opacity, blendMode, clip, mask, filter } = effects;
  const isIsolated = content.blends && hasEffects(effects);
  return {
    kind: 'group',
    element: origin.element,
    matrix,
    opacity,
    blendMode,
    isIsolated,
    clip,
    mask,
    filter,
    children,
    bounds: withinReach(boundsUnder(effects, content.bounds), matrix),
    boundingBox: content.boundingBox,
    [SOURCE]: origin[SOURCE],
    [BLENDS]: blendMode !== 'normal' || (content.blends && !isIsolated),
  };
}

/** The same group with other children. Its geometry counts as unchanged. */
export function withChildren(group: DrawingGroup, children: readonly DrawingNode[]): DrawingGroup {
  const { id, title, description, link, boundingBox, [ADDED]: isAdded } = group;
  const content = { ...measureContent(children), boundingBox };
  const names = Object.entries({ id, title, description, link }).filter(([, value]) => value);
  return {
    ...createGroup(group, children, effectsOf(group), content),
    ...Object.fromEntries(names),
    [ADDED]: isAdded,
  };
}

/** Those that are not given do nothing. */
export function effectsOf(given: Partial<GroupEffects>): GroupEffects {
  const { matrix = IDENTITY, opacity = 1, blendMode = 'normal', isIsolated = false } = given;
  const { clip, mask, filter } = given;
  return { matrix, opacity, blendMode, isIsolated, clip, mask, filter };
}

/** Whether it does more to its children than move them. */
export function hasEffects(group: GroupEffects): boolean {
  const { clip, mask, filter, opacity, blendMode, isIsolated } = group;
  return (
    (clip ?? mask ?? filter) !== undefined || opacity !== 1 || blendMode !== 'normal' || isIsolated
  );
}

export function measureContent(children: readonly DrawingNode[]): GroupContent {
  let boundingBox: Box | undefined;
  let bounds: Box | undefined;
  let blends = false;
  for (const child of children) {
    const geometry = child[ADDED] ? undefined : inOuterSpace(child, child.boundingBox);
    const ink = outerBoundsOf(child);
    if (geometry !== undefined) boundingBox = include(boundingBox, geometry);
    if (ink !== undefined) bounds = include(bounds, ink);
    blends ||= child.kind === 'group' && child[BLENDS];
  }
  return { boundingBox, bounds, blends };
}

/** Holds all that a node paints, in the space around it. */
export function outerBoundsOf(node: DrawingNode): Box | undefined {
  if (node.kind === 'group' && node.matrix !== IDENTITY && !invert(node.matrix)) return undefined;
  return inOuterSpace(node, node.bounds);
}

function inOuterSpace(node: DrawingNode, box: Box | undefined): Box | undefined {
  const isMoved = node.kind === 'group' && node.matrix !== IDENTITY;
  return box && isMoved ? withinReach(box, node.matrix) && transformBox(node.matrix, box) : box;
}

/** Transforms multiply, and a few of them could take any number to infinity. */
function withinReach(box: Box | undefined, matrix: Matrix): Box | undefined {
  if (box === undefined || matrix === IDENTITY) return box;
  const { a, b, c, d } = matrix;
  const stretch = Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(d);
  const extent = 1 + Math.abs(box.x) + Math.abs(box.y) + box.width + box.height;
  return stretch * extent < FARTHEST ? box : undefined;
}

/** What is left of the bounds of some content after a group's effects. */
export function boundsUnder(effects: GroupEffects, content: Box | undefined): Box | undefined {
  const { filter, clip, mask } = effects;
  let bounds = filter === undefined ? content : filter.primitives.at(-1)?.region;
  if (filter !== undefined && !hasArea(bounds)) return undefined;
  if (bounds && clip) bounds = clip.bounds && intersectBoxes(bounds, clip.bounds);
  if (bounds && mask) bounds = mask.bounds && intersectBoxes(bounds, mask.bounds);
  return bounds;
}

/** The only thing that a group paints, if fading its paint looks the same as fading the group. */
export function soleLeafOf({ children }: DrawingGroup): DrawingPath | DrawingImage | undefined {
  const [only] = children;
  if (children.length !== 1 || only.kind === 'group' || only.kind === 'text') return undefined;
  return only.kind === 'path' && only.fill && only.stroke ? undefined : only;
}
