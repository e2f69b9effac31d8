/** Groups round an element, for effects that it cannot carry itself in SVG 1.1. */

import { IDENTITY, invert, isIdentity, multiply } from '../geometry/matrix.js';
import { contentMatrix } from '../svg/bounding-box.js';
import type { XmlElement } from '../xml/tree.js';
import { svgElement, type Draft, type SvgAttributes } from './draft.js';
import { filterSteps, isFilterChain } from './filter.js';
import { matrixText } from './format.js';
import type { Job, SvgNode } from './job.js';

/** These take a group among their children, and treat all their children alike. */
const PARENTS = new Set(['svg', 'g', 'symbol', 'marker', 'pattern', 'mask']);
export const EFFECTS = ['transform', 'filter', 'clip-path', 'mask'];

/** A `<use>` would show the element without the groups, so it gets a copy that has none. */
export function canWrap({ parent, style }: SvgNode): boolean {
  return PARENTS.has(parent?.localName ?? '') && style.get('mix-blend-mode') === 'normal';
}

/**
 * Takes from the draft what must go on groups, and gives those groups from the outside in. They are
 * for a chain of filters, and for a nested `<svg>`, whose effects work inside its `viewBox`.
 */
export function takeWrappers(node: SvgNode, draft: Draft, job: Job): SvgAttributes[] {
  const isChain = isFilterChain(node.style);
  const isViewport = node.localName === 'svg' && EFFECTS.some((name) => draft.get(name));
  if (!(isChain || isViewport) || !canWrap(node)) return [];
  const inside = contentMatrix(node);
  const own = draft.remove('transform');
  const filters = isChain ? filterSteps(node, job) : [draft.remove('filter')];
  const later = {
    'clip-path': draft.remove('clip-path'),
    mask: draft.remove('mask'),
    opacity: draft.remove('opacity'),
  };
  if (![...filters, later['clip-path'], later.mask].some(Boolean))
    return [{ transform: own, ...later }];
  return [
    {
      transform: isIdentity(inside) ? own : matrixText(multiply(node.style.matrix, inside)),
      ...later,
    },
    ...filters.toReversed().map((filter) => ({ filter })),
    { transform: matrixText(invert(inside) ?? IDENTITY) },
  ];
}

/** Puts an element inside groups, leaving out any that would have no attribute. */
export function wrap(element: XmlElement, groups: readonly SvgAttributes[]): XmlElement {
  return groups.reduceRight(
    (inner, attributes) =>
      Object.values(attributes).some(Boolean) ? svgElement('g', attributes, [inner]) : inner,
    element,
  );
}
