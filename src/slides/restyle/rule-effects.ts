import { byLonghand } from '../../cascade/computed/candidates.js';
import { blocksApplyingTo } from '../../cascade/provenance.js';
import { RuleMatcher } from '../../cascade/rules/rule-matcher.js';
import type { Block } from '../../cascade/sheets/style-sheet.js';
import type { SourcePosition } from '../../core/errors.js';
import { obtain } from '../../core/maps.js';
import { descendantsOf, type DeckElement } from '../deck/element.js';
import type { Presentation } from '../deck/presentation.js';
import { isStroked, type DeckNode } from './facet.js';
import { isVisibleText, shapesShownOn } from './shown.js';

/** What one rule of a style sheet did. Slides are given by their numbers, from 1. */
export interface RuleEffect extends SourcePosition {
  /** The rule's whole list of selectors. */
  readonly selector: string;
  /** The slides that look different because of it. */
  readonly slides: readonly number[];
  /** The slides on which text keeps formatting of its own, which hides the rule's inherited value. */
  readonly hiddenOn: readonly number[];
}

/** By property, the rule that gives a node its value, or would but for formatting further in. */
type Givers = ReadonlyMap<string, { readonly rule: Block; readonly from: DeckNode }>;

const THEMED = ['color', 'font-family', 'fill', 'stroke', 'background-color'];

function shows(element: DeckElement, property: string): boolean {
  if (/^(fill|stroke)/.test(property)) return isStroked(element);
  if (property.startsWith('background')) return !isStroked(element) && element.localName !== 'p';
  return (
    isVisibleText(element) || (['opacity', 'display'].includes(property) && isStroked(element))
  );
}

export function effectsOfRules(themed: Presentation, plain: Presentation): RuleEffect[] {
  const tree = themed.styledTree;
  const tallies = new Map(
    tree.ruleSet.rules.map(({ block }) => [
      block,
      { slides: new Set<number>(), hiddenOn: new Set<number>() },
    ]),
  );
  if (tallies.size === 0) return [];
  const byBlock: ReadonlyMap<Block, { slides: Set<number>; hiddenOn: Set<number> }> = tallies;
  const matcher = new RuleMatcher(tree.index, tree.newBudget());
  const givers = new Map<DeckNode | null, Givers>();
  const twins = new Map(tree.nodes.map((node, index) => [node, plain.styledTree.nodes[index]]));
  const setters = new Set<Block>();
  for (const node of tree.nodes) {
    const blocks = blocksApplyingTo(node, matcher).filter(({ entry }) => entry !== undefined);
    const own = new Map(
      [...(givers.get(node.parent) ?? [])].filter(([name]) => !name.startsWith('background')),
    );
    for (const { longhand, placed } of byLonghand(blocks).reverse())
      own.set(longhand.name, { rule: placed.block, from: node });
    for (const { block } of blocks)
      if (block.declarations.some(({ name }) => name.startsWith('--'))) setters.add(block);
    givers.set(node, own);
  }
  const outcomes = new Map<DeckNode, [Block, 'slides' | 'hiddenOn'][]>();
  const outcomesOf = (node: DeckNode): [Block, 'slides' | 'hiddenOn'][] => {
    const given = givers.get(node) ?? new Map<string, never>();
    const names = new Set([...given.keys(), ...(setters.size > 0 ? THEMED : [])]);
    return [...names]
      .filter((name) => shows(node.element, name))
      .flatMap((name): [Block, 'slides' | 'hiddenOn'][] => {
        const giver = given.get(name);
        const [value, before, offered] = [node, twins.get(node), giver?.from].map((each) =>
          each?.style.getPropertyValue(name),
        );
        if (giver && value === offered) return value === before ? [] : [[giver.rule, 'slides']];
        // What changes without a rule of its own has followed the theme's custom properties.
        if (value !== before) return [...setters].map((rule) => [rule, 'slides']);
        return giver && node.localName === 'span' && plain !== themed
          ? [[giver.rule, 'hiddenOn']]
          : [];
      });
  };
  for (const slide of themed.slides) {
    for (const element of [
      slide.backgroundElement,
      ...shapesShownOn(slide).flatMap(descendantsOf),
    ]) {
      for (const [rule, kind] of obtain(outcomes, themed.nodeOf(element), outcomesOf))
        byBlock.get(rule)?.[kind].add(slide.index + 1);
    }
  }
  return [...tallies].map(([{ selectors, declarations, locate }, { slides, hiddenOn }]) => ({
    selector: selectors.selectors.map(({ source }) => source.toString()).join(', '),
    ...locate(declarations[0].line, declarations[0].column),
    slides: [...slides],
    hiddenOn: [...hiddenOn],
  }));
}
