/** What a theme asks for and does not get. */

import { byLonghand, type LonghandCandidate } from '../../cascade/computed/candidates.js';
import type { Longhand } from '../../cascade/properties/property.js';
import { isBoxProperty } from '../../cascade/properties/shorthands.js';
import { blocksApplyingTo, type AppliedBlock } from '../../cascade/provenance.js';
import { RuleMatcher } from '../../cascade/rules/rule-matcher.js';
import type { Declaration } from '../../cascade/sheets/declaration.js';
import type { Block, StyleRule } from '../../cascade/sheets/style-sheet.js';
import type { StyleTree } from '../../cascade/tree/style-tree.js';
import { isCustomProperty } from '../../cascade/variables/template.js';
import { quote, type Diagnostic } from '../../core/diagnostics.js';
import { isSameData } from '../../core/equality.js';
import type { DeckElement } from '../deck/element.js';
import type { Presentation } from '../deck/presentation.js';
import type { DeckNode, Facet } from './facet.js';

/** What a format can hold. */
export interface SavedFormat {
  /** As messages call it. */
  readonly name: string;
  readonly facets: readonly Facet[];
}

/** The elements that pass on what they cannot hold. */
const CONTAINERS: ReadonlySet<string> = new Set([
  'deck',
  'master',
  'slide',
  'group',
  'table',
  'row',
]);

type Winner = LonghandCandidate<AppliedBlock>;

/** What any deck may have. A general theme has rules for it, whether this deck has it or not. */
const GENERAL_PARTS =
  /\[(?:role="?(?:title|subtitle|outline|header|footer|date|slide-number)"?|href|inferred|level(?:="?\d"?)?)\]|:[\w-]+(?:\([\dn+ -]+\)|\((?:odd|even)\))?|\b(?:deck|master|slide|group|shape|image|table|row|cell|p|span)\b|[\s,>+~*()]/g;

export function reviewRules({ styledTree: tree }: Presentation, format: SavedFormat): Diagnostic[] {
  const rules = new Set(tree.ruleSet.rules.map(({ block }) => block));
  if (rules.size === 0) return [];
  const review = new Review(tree, format);
  return [...rules].flatMap((rule) => review.diagnosticsOf(rule));
}

class Review {
  readonly #format: SavedFormat;
  readonly #matched = new Set<Block>();
  /** With the name of the first element that cannot hold each. */
  readonly #unsaved = new Map<Declaration, string>();

  constructor(tree: StyleTree<DeckElement>, format: SavedFormat) {
    this.#format = format;
    const matcher = new RuleMatcher(tree.index, tree.newBudget());
    for (const node of tree.nodes) {
      const blocks = blocksApplyingTo(node, matcher);
      const winners = byLonghand(blocks).filter(
        ({ longhand }, index, all) => index === 0 || all[index - 1].longhand !== longhand,
      );
      this.#noteRules(node, blocks);
      this.#noteUnsaved(node, winners);
    }
  }

  diagnosticsOf(rule: StyleRule): Diagnostic[] {
    const { declarations, selectors, locate } = rule;
    if (!this.#matched.has(rule)) {
      const text = selectors.selectors.map(({ source }) => source.toString()).join(', ');
      if (text.replace(GENERAL_PARTS, '') === '') return [];
      const message = `${quote(text)} matches nothing in the deck`;
      const [{ line, column }] = declarations;
      return [{ code: 'unmatched-rule', message, ...locate(line, column) }];
    }
    return declarations.flatMap((declaration) => {
      const position = locate(declaration.line, declaration.column);
      const holder = this.#unsaved.get(declaration);
      return holder ? [{ ...unsavedProblem(declaration, holder, this.#format), ...position }] : [];
    });
  }

  #noteRules(node: DeckNode, blocks: readonly AppliedBlock[]): void {
    for (const { block, entry } of blocks) {
      if (entry === undefined || this.#matched.has(block)) continue;
      this.#matched.add(block);
      for (const declaration of block.declarations.filter(isForeignToSlides)) {
        this.#unsaved.set(declaration, node.localName);
      }
    }
  }

  #noteUnsaved(node: DeckNode, winners: readonly Winner[]): void {
    for (const winner of winners) {
      const { declaration, placed, longhand } = winner;
      if (placed.entry === undefined || this.#unsaved.has(declaration)) continue;
      if (!canHold(node, longhand, this.#format) && !isReset(node, winner)) {
        this.#unsaved.set(declaration, node.localName);
      }
    }
  }
}

function canHold(node: DeckNode, { name, inherited }: Longhand, { facets }: SavedFormat): boolean {
  const { localName, element } = node;
  // It is folded into the opacity of fills, strokes and text, but not into that of backgrounds.
  if (name === 'opacity') return ['group', 'shape', 'image', 'p', 'span'].includes(localName);
  const reachesText = ['table', 'row'].includes(localName) && name.startsWith('text-decoration');
  const isPassedOn = (inherited || reachesText) && CONTAINERS.has(localName);
  return facets.some(
    (facet) =>
      facet.properties.some((property) => property === name) &&
      (isPassedOn || facet.isHeldBy(element)) &&
      facet.encode(node) !== undefined,
  );
}

function isForeignToSlides({ property, name }: Declaration): boolean {
  return property === null ? !isCustomProperty(name) : isBoxProperty(property);
}

/** A shorthand also sets the longhands that it does not mention, which nobody asked for. */
function isReset({ style }: DeckNode, { longhand, part }: Winner): boolean {
  return part >= 0 && isSameData(style.computed(longhand), longhand.initial);
}

function unsavedProblem(
  { name, text }: Declaration,
  holder: string,
  format: SavedFormat,
): Diagnostic {
  const message = `${quote(`${name}: ${text}`)} is not saved: ${format.name} cannot hold it on <${holder}>`;
  return { code: 'unsaved-declaration', message };
}
