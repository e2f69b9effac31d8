/**
 * resvg aborts, or loses what is in sight, when something that needs a layer lies far outside the
 * picture, as the other frames of a terminal recording do. So that gets `display="none"`.
 */

import { PROPERTIES } from '../cascade/properties/table.js';
import { memoizeByNode } from '../cascade/tree/node-memo.js';
import { walk } from '../cascade/tree/style-node.js';
import { SVG_NAMESPACE } from '../core/namespaces.js';
import {
  boxContains,
  inflateBox,
  intersectBoxes,
  transformBox,
  type Box,
} from '../geometry/box.js';
import { multiply } from '../geometry/matrix.js';
import { contentMatrix } from '../svg/bounding-box.js';
import { viewBoxOf, viewportBox } from '../svg/viewport.js';
import { isClipShape } from '../values/shape/clip-path.js';
import type { Draft } from './draft.js';
import type { Job, SvgNode } from './job.js';
import { filteredBox } from './painted-box.js';
import { hasFixedSize, matrixToPicture } from './placement.js';
import type { Plan } from './plan.js';
import { findTarget, RESOURCES } from './references.js';

const CONTAINERS = new Set(['svg', 'g', 'a', 'switch']);
const BEYOND_ANY_WINDOW: Box = { x: -1e9, y: -1e9, width: 2e9, height: 2e9 };

/** `model` paints the same as the node, and may have been measured already. */
export function hideIfOutOfSight(
  node: SvgNode,
  model: SvgNode,
  plan: Plan,
  draft: Draft,
  job: Job,
): void {
  const { parent, localName } = node;
  const mayNeedLayer = plan.needsLayer || localName === 'svg' || localName === 'use';
  // A script may bring it into sight.
  if (!mayNeedLayer || !plan.isDrawnInPlace || parent === null || job.survey.hasScript) return;
  const sight = sightInside(parent);
  if (sight === undefined || isWithinHidden(parent, job)) return;
  if (!isOutside(node, model, sight) || holdsResources(node) || isInUnmeasuredShape(parent, job))
    return;
  draft.set('display', 'none');
  job.hidden.add(node);
}

function isWithinHidden(node: SvgNode, job: Job): boolean {
  let at = job.hidden.size > 0 ? node : null;
  while (at !== null && !job.hidden.has(at)) at = at.parent;
  return at !== null;
}

function isOutside(node: SvgNode, model: SvgNode, sight: Box): boolean {
  const outer = matrixToPicture(node);
  const inner = multiply(outer, contentMatrix(node));
  // Measuring every element would be slow, and what has its origin nearby is seldom far away.
  const nearby = inflateBox(sight, Math.min(sight.width, sight.height) / 2);
  if (boxContains(nearby, { x: inner.e, y: inner.f })) return false;
  const misses = (box: Box): boolean => intersectBoxes(box, sight) === undefined;
  if (clipsItsContent(node) && misses(transformBox(outer, viewportBox(node)))) return true;
  const painted = filteredBox(model);
  return painted !== undefined && misses(transformBox(inner, painted));
}

/** The part of the picture in which a container's children can show. Undefined if they must all stay. */
const sightInside: (node: SvgNode) => Box | undefined = memoizeByNode((node: SvgNode) => {
  const { parent, localName, style } = node;
  const isContainer = node.namespaceURI === SVG_NAMESPACE && CONTAINERS.has(localName);
  if (!isContainer || style.get('display') === 'none' || measuresItsContent(node)) {
    return undefined;
  }
  if (parent === null) return sightOfRoot(node);
  const outer = sightInside(parent);
  if (outer === undefined || !clipsItsContent(node)) return outer;
  return intersectBoxes(outer, transformBox(matrixToPicture(node), viewportBox(node))) ?? outer;
});

/** A window of other proportions shows more than the `viewBox`, and without one there is no end. */
function sightOfRoot(root: SvgNode): Box {
  const box = viewportBox(root);
  if (hasFixedSize(root)) return box;
  return viewBoxOf(root) ? inflateBox(box, Math.max(box.width, box.height)) : BEYOND_ANY_WINDOW;
}

function clipsItsContent({ localName, style }: SvgNode): boolean {
  return (
    localName === 'svg' && style.get('overflow-x') === 'hidden' && style.get('filter').length === 0
  );
}

/** Such effects change with the bounding box, and a filter may also move content into sight. */
function measuresItsContent({ style, tree }: SvgNode): boolean {
  const effects = [...style.get('filter'), ...style.computed(PROPERTIES['mask-image'])];
  const isBroken = (url: string): boolean =>
    url.startsWith('#') && !RESOURCES.has(findTarget(url, tree)?.localName ?? '');
  if (effects.some((each) => (each.kind === 'url' ? !isBroken(each.url) : each.kind !== 'none')))
    return true;
  const clip = style.get('clip-path');
  if (clip === 'none' || isClipShape(clip)) return false;
  return findTarget(clip.url, tree)?.getAttribute('clipPathUnits') === 'objectBoundingBox';
}

/** A basic shape that stays as CSS follows the bounding box too. Any other is fixed by flattening. */
function isInUnmeasuredShape(node: SvgNode, job: Job): boolean {
  for (let at: SvgNode | null = node; at !== null; at = at.parent) {
    const clip = at.style.get('clip-path');
    if (isClipShape(clip) && job.lettering.ruler.referenceBox(at, clip.box) === undefined)
      return true;
  }
  return false;
}

/** Browsers ignore a gradient or a clipping path inside an element that is not displayed. */
function holdsResources(node: SvgNode): boolean {
  let holds = false;
  walk(node, ({ localName }) => void (holds ||= RESOURCES.has(localName)));
  return holds;
}
