/**
 * The styles of `::before` and its kin. They are no part of the tree: each is computed when someone
 * asks for it, so a document pays for them only if it is laid out and has such rules.
 */

import { obtain } from '../../core/maps.js';
import { XHTML_NAMESPACE } from '../../core/namespaces.js';
import { Selector } from '../../sac/selectors.js';
import type { ComputedStyle } from '../computed/computed-style.js';
import { PROPERTIES } from '../properties/table.js';
import type { PlacedBlock } from '../rules/levels.js';
import { RuleIndex } from '../rules/rule-index.js';
import { RuleMatcher } from '../rules/rule-matcher.js';
import { memoizeByNode } from './node-memo.js';
import { StyleNode } from './style-node.js';
import type { StyleTree } from './style-tree.js';

/** The style of a pseudo-element as it is now. `::before` and `::after` need content to have one. */
export function pseudoStyleOf(
  node: StyleNode,
  name: 'before' | 'after' | 'marker',
): ComputedStyle | undefined {
  const pseudo = pseudoElementOf(node, name);
  const isEmpty = name !== 'marker' && typeof pseudo?.data.get(PROPERTIES.content) === 'string';
  return isEmpty ? undefined : pseudo?.style;
}

/** A node named `::name` that inherits from its element, if a rule or a default speaks of it. */
export function pseudoElementOf<E>(node: StyleNode<E>, name: string): StyleNode<E> | undefined {
  const { tree } = node;
  const matched = matchersOf(tree.root).get(name)?.match(node, node) ?? [];
  if (matched.length === 0 && !tree.dialect.hasGeneratedContent?.(node, name)) return undefined;
  return obtain(knownPseudoElements(node), name, () =>
    createPseudoElement(node, name, matched.map(({ rule }) => rule).reverse()),
  ) as StyleNode<E>;
}

const knownPseudoElements = memoizeByNode(() => new Map<string, StyleNode>());

/** For each pseudo-element that has rules, what matches them against its element. */
const matchersOf = memoizeByNode(({ tree }: StyleNode) => {
  const budget = tree.newBudget();
  const indexes = obtain(indexesByRules, tree.ruleSet, () => indexPseudoElements(tree));
  return new Map([...indexes].map(([name, index]) => [name, new RuleMatcher(index, budget)]));
});

const indexesByRules = new WeakMap<object, ReadonlyMap<string, RuleIndex>>();

function indexPseudoElements({ ruleSet }: StyleTree<unknown>): Map<string, RuleIndex> {
  const indexes = new Map<string, RuleIndex>();
  for (const rule of ruleSet.rules) {
    for (const selector of rule.block.selectors.selectors) {
      const { source, subject } = selector;
      // A pseudo-element is parsed as a child of its element.
      if (typeof source === 'string' || source.type !== Selector.SAC_CHILD_SELECTOR) continue;
      if (source.right.type !== Selector.SAC_PSEUDO_ELEMENT_SELECTOR || subject.left === null)
        continue;
      const index = obtain(indexes, source.right.localName, () => new RuleIndex([]));
      index.add(rule, { ...selector, subject: subject.left });
    }
  }
  return indexes;
}

function createPseudoElement<E>(
  node: StyleNode<E>,
  name: string,
  rules: PlacedBlock[],
): StyleNode<E> {
  const { tree } = node;
  const pseudo = new StyleNode(tree, node.element, `::${name}`, XHTML_NAMESPACE);
  pseudo.parent = node;
  pseudo.depth = node.depth + 1;
  // `attr()` reads the attributes of the element.
  pseudo.attributeNames = node.attributeNames;
  pseudo.attributeValues = node.attributeValues;
  const defaults = tree.blocks.defaultsOf(pseudo);
  pseudo.data = tree.styles.styleOf(pseudo, defaults ? [...rules, defaults] : rules, node.data);
  return pseudo;
}
