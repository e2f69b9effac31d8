import type { PropertyName } from '../../../cascade/properties/table.js';
import type { StyleNode } from '../../../cascade/tree/style-node.js';
import { isSameData } from '../../../core/equality.js';
import type { DeckElement } from '../../deck/element.js';
import type { PropertyGroup } from '../formatting.js';
import type { Settings } from './values.js';

export type DeckNode = StyleNode<DeckElement>;

/** Some CSS properties, and the properties of OpenDocument that are written together for them. */
export interface Facet {
  readonly properties: readonly PropertyName[];
  readonly group: PropertyGroup;
  /** Whether a style that states it may still depend on the styles around it. */
  readonly isRelative?: boolean;
  isHeldBy(element: DeckElement): boolean;
  /** Undefined if OpenDocument cannot hold the node's value. */
  encode(node: DeckNode): Settings | undefined;
}

export type Changes = ReadonlyMap<Facet, Settings>;

/** One element with the theme, and as the file that is being written has it so far. */
export interface Pair {
  readonly themed: DeckNode;
  readonly plain: DeckNode;
}

/** The facets whose values differ, and those that `isForced` chooses. */
export function changesOf(
  { themed, plain }: Pair,
  facets: readonly Facet[],
  isForced?: (facet: Facet, settings: Settings) => boolean,
): Map<Facet, Settings> {
  const changes = new Map<Facet, Settings>();
  for (const facet of facets) {
    const settings = facet.isHeldBy(themed.element) ? facet.encode(themed) : undefined;
    if (settings === undefined || Object.keys(settings).length === 0) continue;
    if (isForced?.(facet, settings) || !isSameData(settings, facet.encode(plain))) {
      changes.set(facet, settings);
    }
  }
  return changes;
}

/** The pairs of the children. Both trees have the same shape. */
export function pairsIn({ themed, plain }: Pair): Pair[] {
  return themed.children.map((child, index) => ({ themed: child, plain: plain.children[index] }));
}
