/** https://drafts.fxtf.org/filter-effects-1/#FilterProperty */

import type { StyleNode } from '../../cascade/tree/style-node.js';
import { EMPTY_BOX, type Box } from '../../geometry/box.js';
import type { GroupContent } from '../groups.js';
import type { Resolver } from '../resolver.js';
import { FilterChain } from './chain.js';
import { FilterElement } from './filter-element.js';
import { addFunction } from './functions.js';
import type { DrawingFilter } from './primitives.js';

/** For a filter that is reached again through one of its own images. */
const SHOWS_NOTHING: DrawingFilter = { primitives: [], region: EMPTY_BOX };

/** As in Chromium, a reference that leads to no filter is ignored. */
export function resolveFilter(
  node: StyleNode,
  { boundingBox = EMPTY_BOX, bounds }: Omit<GroupContent, 'blends'>,
  resolver: Resolver,
): DrawingFilter | undefined {
  const filters = node.style.get('filter');
  if (filters.length === 0) return undefined;
  const chain = new FilterChain(bounds);
  const regions: Box[] = [];
  for (const filter of filters) {
    if (filter.kind !== 'url') {
      resolver.spendOnReferences(1, node);
      addFunction(chain, filter);
      continue;
    }
    const target = resolver.follow(node, filter.url, ['filter']);
    if (target === undefined) continue;
    const element = resolver.resource(target, () => new FilterElement(target, resolver));
    if (element === undefined) return SHOWS_NOTHING;
    resolver.spendOnReferences(element.readingCost, node);
    regions.push(element.addTo(chain, boundingBox));
  }
  return chain.finish(regions);
}
