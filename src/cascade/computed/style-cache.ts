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

  constructor(elements: number) {
    const size = Math.min(2 ** Math.ceil(Math.log2(4 * elements)), MOST_SLOTS);
    this.#slots = new Array<StyleData | undefined>(size).fill(undefined);
  }

  styleOf(node: StyleNode, blocks: readonly PlacedBlock[], parent: StyleData): StyleData {
    const adjustment = node.tree.dialect.adjustmentOf(node);
    const slot = hashOf(blocks, parent) & (this.#slots.length - 1);
    const known = this.#slots[slot];
    if (
      known?.parent === parent &&
      known.adjustment === adjustment &&
      areSame(known.blocks, blocks)
    ) {
      return known;
    }
    const computation = new Computation({ blocks: blocks.slice(), parent, adjustment }, node);
    const style = computation.run();
    if (!computation.hasReadAttributes) this.#slots[slot] = style;
    return style;
  }
}

function hashOf(blocks: readonly PlacedBlock[], parent: StyleData): number {
  let hash = parent.serial;
  for (const { serial } of blocks) hash = (Math.imul(hash, 0x9e3779b1) + serial) | 0;
  return Math.imul(hash, 0x9e3779b1) >>> 16;
}

function areSame(first: readonly PlacedBlock[], second: readonly PlacedBlock[]): boolean {
  if (first.length !== second.length) return false;
  for (let index = 0; index < first.length; index++)
    if (first[index] !== second[index]) return false;
  return true;
}
