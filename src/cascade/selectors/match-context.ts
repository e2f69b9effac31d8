import type { Budget } from '../../core/budget.js';
import type { StyleNode } from '../tree/style-node.js';

/**
 * What `:scope` means, and the answers worked out so far. Those hold only while no attribute,
 * state or element changes, so a context lasts for one pass over the tree.
 */
export class MatchContext {
  #memos: Map<object, Map<StyleNode, unknown>> | undefined;
  #insideHas: MatchContext | undefined;

  /** Without a scoping root, `:scope` is the root of the document. */
  constructor(
    readonly budget: Budget,
    readonly scopingRoot: StyleNode | null = null,
    readonly isInsideHas = false,
  ) {}

  /** The context for the argument of `:has()`, in which the same selector may have another answer. */
  get insideHas(): MatchContext {
    return (this.#insideHas ??= new MatchContext(this.budget, this.scopingRoot, true));
  }

  /** The answers to one question, by node. The object that stands for it decides their type. */
  memo<Answer>(question: object): Map<StyleNode, Answer> {
    this.#memos ??= new Map();
    let memo = this.#memos.get(question);
    if (memo === undefined) this.#memos.set(question, (memo = new Map<StyleNode, unknown>()));
    return memo as Map<StyleNode, Answer>;
  }
}

/**
 * A search along ancestors or siblings keeps its answer at every so many nodes. Later searches
 * then stop at the first of those, which keeps styling linear at little cost in memory.
 */
export const CHECKPOINT_INTERVAL = 8;
