import type { PlacedBlock } from '../rules/levels.js';
import type { Adjustment } from '../tree/dialect.js';
import type { StyleNode } from '../tree/style-node.js';
import { readsAttributes } from '../variables/template.js';
import { computeStyle } from './compute.js';
import type { StyleData } from './style-data.js';

/**
 * A sequence of blocks, as a node of the tree of all sequences seen. Elements that the same blocks
 * apply to reach the same node, and those whose parents also share a style share theirs. That is
 * sound because a style depends on nothing but the blocks, the adjustment and the parent's style.
 * The exception is `attr()`, so a chain that holds one shares nothing.
 */
export class BlockChain {
  /** Most nodes are followed by one block and meet one parent, so each map has a slot before it. */
  #lastNext: BlockChain | undefined;
  #next: Map<PlacedBlock | null, BlockChain> | undefined;
  #lastParent: StyleData | undefined;
  #lastStyle: StyleData | undefined;
  #styles: WeakMap<StyleData, StyleData> | undefined;
  readonly #readsAttributes: boolean;

  /** Without a block, the start of all chains that have this adjustment. */
  constructor(
    private readonly adjustment: Adjustment | undefined,
    private readonly previous: BlockChain | null = null,
    private readonly placed: PlacedBlock | null = null,
  ) {
    this.#readsAttributes =
      (previous !== null && previous.#readsAttributes) ||
      (placed?.block.declarations.some(({ template }) => template && readsAttributes(template)) ??
        false);
  }

  /** This chain and then a block, which beats those of the same level before it. */
  with(placed: PlacedBlock): BlockChain {
    const last = this.#lastNext;
    if (last?.placed === placed) return last;
    let next = this.#next?.get(placed);
    if (next === undefined) {
      next = new BlockChain(this.adjustment, this, placed);
      if (last !== undefined) (this.#next ??= new Map([[last.placed, last]])).set(placed, next);
    }
    return (this.#lastNext = next);
  }

  /** The blocks, the last first. */
  blocks(): PlacedBlock[] {
    const blocks = this.placed === null ? [] : [this.placed];
    for (let link = this.previous; link?.placed; link = link.previous) blocks.push(link.placed);
    return blocks;
  }

  styleUnder(parent: StyleData, node: StyleNode): StyleData {
    if (this.#readsAttributes) return this.#compute(parent, node);
    const lastParent = this.#lastParent;
    const lastStyle = this.#lastStyle;
    if (lastParent === parent && lastStyle !== undefined) return lastStyle;
    let style = this.#styles?.get(parent);
    if (style === undefined) {
      style = this.#compute(parent, node);
      if (lastParent !== undefined && lastStyle !== undefined) {
        (this.#styles ??= new WeakMap([[lastParent, lastStyle]])).set(parent, style);
      }
    }
    this.#lastParent = parent;
    return (this.#lastStyle = style);
  }

  #compute(parent: StyleData, node: StyleNode): StyleData {
    const style = computeStyle(this.blocks(), parent, node);
    this.adjustment?.(style, parent);
    return style;
  }
}
