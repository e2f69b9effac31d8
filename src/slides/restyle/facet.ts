/** Saving compares two styled trees of one deck, a few properties at a time. */
import type { PropertyName } from '../../cascade/properties/table.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import { isSameData } from '../../core/equality.js';
import type { DeckElement } from '../deck/element.js';

export type DeckNode = StyleNode<DeckElement>;

/** Some CSS properties that a format writes together, as an `Encoded`. */
export interface Facet<Encoded extends object = object> {
  readonly properties: readonly PropertyName[];
  isHeldBy(element: DeckElement): boolean;
  /** Undefined if the format cannot hold the node's value, and empty if there is nothing to write. */
  encode(node: DeckNode): Encoded | undefined;
}

type EncodedBy<Own extends Facet> = NonNullable<ReturnType<Own['encode']>>;

/** One element with the theme, and as the file that is being written has it so far. */
export interface Pair {
  readonly themed: DeckNode;
  readonly plain: DeckNode;
}

/** The facets whose values differ, and those that `isForced` chooses. */
export function changesOf<Own extends Facet>(
  { themed, plain }: Pair,
  facets: readonly Own[],
  isForced?: (facet: Own, encoded: EncodedBy<Own>) => boolean,
): Map<Own, EncodedBy<Own>> {
  const changes = new Map<Own, EncodedBy<Own>>();
  for (const facet of facets) {
    if (!facet.isHeldBy(themed.element)) continue;
    const encoded = facet.encode(themed) as EncodedBy<Own> | undefined;
    if (encoded === undefined || Object.keys(encoded).length === 0) continue;
    if (isForced?.(facet, encoded) || !isSameData(encoded, facet.encode(plain))) {
      changes.set(facet, encoded);
    }
  }
  return changes;
}

/** The pairs of the children. Both trees have the same shape. */
export function pairsIn({ themed, plain }: Pair): Pair[] {
  return themed.children.map((child, index) => ({ themed: child, plain: plain.children[index] }));
}

export function holdsParagraphs({ localName, children }: DeckElement): boolean {
  return localName === 'image' ? children.length > 0 : ['shape', 'cell', 'p'].includes(localName);
}

export function isSpan({ localName }: DeckElement): boolean {
  return localName === 'span';
}

export function isStroked({ localName }: DeckElement): boolean {
  return localName === 'shape' || localName === 'image';
}

const OPEN_KINDS: ReadonlySet<string | null> = new Set([
  'line',
  'polyline',
  'connector',
  'measure',
]);

export function isFilled(element: DeckElement): boolean {
  return isStroked(element) && !OPEN_KINDS.has(element.getAttribute('kind'));
}
