import type { PlacedBlock } from '../rules/levels.js';
import type { StyleNode } from '../tree/style-node.js';
import { Computation } from './compute.js';
import type { StyleData } from './style-data.js';

const MOST_SLOTS = 4096;

/**
 * Lets elements alike share one style. That is sound because a style depends on nothing but its
 * blocks, its adjustment and its parent's style; one that has read its element, as `attr()` and
 * `sibling-index()` do, is not kept. Each style has one slot, and evicts the one before it.
 */
export class StyleCache {
  readonly #slots: (StyleData | undefined)[];
  /** These tell most misses without a look at the style, which has long left the processor's cache. */
  readonly #hashes: number[];

  constructor(elements: number) {
    const size = Math.min(2 ** Math.ceil(Math.log2(4 * elements)), MOST_SLOTS);
    this.#slots = new Array<StyleData | undefined>(size).fill(undefined);
    this.#hashes = new Array<number>(size).fill(0);
  }

  /** The style may keep the list of blocks. */
  styleOf(node: StyleNode, blocks: readonly PlacedBlock[], parent: StyleData): StyleData {
    const adjustment = node.tree.dialect.adjustmentOf(node);
    const hash = hashOf(blocks, parent);
    const slot = (hash >> 14) & (this.#slots.length - 1);
    const known = this.#hashes[slot] === hash ? this.#slots[slot] : undefined;
    if (
      known?.parent === parent &&
      known.adjustment === adjustment &&
      areSame(known.blocks, blocks)
    ) {
      return known;
    }
    const computation = new Computation({ blocks, parent, adjustment }, node);
    const style = computation.run();
    if (computation.hasReadAttributes) return style;
    this.#slots[slot] = style;
    this.#hashes[slot] = hash;
    return style;
  }
}

function hashOf(blocks: readonly PlacedBlock[], parent: StyleData): number {
  let hash = parent.serial;
  for (let index = 0; index < blocks.length; index++) {
    hash = (Math.imul(hash, 0x9e3779b1) + blocks[index].serial) | 0;
  }
  return Math.imul(hash, 0x9e3779b1) >>> 2;
}

function areSame(first: readonly PlacedBlock[], second: readonly PlacedBlock[]): boolean {
  if (first.length !== second.length) return false;
  for (let index = 0; index < first.length; index++)
    if (first[index] !== second[index]) return false;
  return true;
}
