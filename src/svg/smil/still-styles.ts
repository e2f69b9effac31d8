import type { StyleData } from '../../cascade/computed/style-data.js';
import { RuleMatcher } from '../../cascade/rules/rule-matcher.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import type { StyleTree } from '../../cascade/tree/style-tree.js';

/** Styles without any animation. A node's own style may show one, or lag behind an edit. */
export class StillStyles<E> {
  readonly #styles = new Map<StyleNode, StyleData>();
  #matcher: RuleMatcher | undefined;

  constructor(private readonly tree: StyleTree<E>) {}

  of(target: StyleNode<E>): StyleData {
    const { tree } = this;
    const matcher = (this.#matcher ??= new RuleMatcher(
      tree.index,
      tree.newBudget(),
      (node) => this.#styles.get(node) ?? node.data,
    ));
    const unknown: StyleNode<E>[] = [];
    let ancestor: StyleNode<E> | null = target;
    for (; ancestor !== null && !this.#styles.has(ancestor); ancestor = ancestor.parent) {
      unknown.push(ancestor);
    }
    let style = (ancestor && this.#styles.get(ancestor)) ?? tree.outerStyle;
    for (const node of unknown.reverse()) {
      style = tree.styles.styleOf(node, tree.blocks.blocksOf(node, matcher.match(node)), style);
      this.#styles.set(node, style);
    }
    return style;
  }
}
