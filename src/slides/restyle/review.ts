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
import { obtain } from '../../core/maps.js';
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

/** An inherited value, and the node that a rule gave it to. */
interface Bequest {
  readonly winner: Winner;
  readonly from: DeckNode;
}

type Bequests = ReadonlyMap<Longhand, Bequest>;

/** The kinds of element whose own formatting hides a declaration. */
interface Hiding {
  readonly selector: string;
  readonly names: Set<string>;
}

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
  readonly #hidden = new Map<Declaration, Hiding>();

  constructor(tree: StyleTree<DeckElement>, format: SavedFormat) {
    this.#format = format;
    const matcher = new RuleMatcher(tree.index, tree.newBudget());
    const bequests = new Map<DeckNode | null, Bequests>();
    for (const node of tree.nodes) {
      const blocks = blocksApplyingTo(node, matcher);
      const winners = byLonghand(blocks).filter(
        ({ longhand }, index, all) => index === 0 || all[index - 1].longhand !== longhand,
      );
      this.#noteRules(node, blocks);
      this.#noteUnsaved(node, winners);
      bequests.set(node, this.#inherit(node, winners, bequests.get(node.parent) ?? new Map()));
    }
  }

  diagnosticsOf(rule: StyleRule): Diagnostic[] {
    const { declarations, selectors, locate } = rule;
    if (!this.#matched.has(rule)) {
      const text = selectors.selectors.map(({ source }) => source.toString()).join(', ');
      const message = `${quote(text)} matches nothing in the deck`;
      const [{ line, column }] = declarations;
      return [{ code: 'unmatched-rule', message, ...locate(line, column) }];
    }
    return declarations.flatMap((declaration) => {
      const position = locate(declaration.line, declaration.column);
      const [holder, hiding] = [this.#unsaved.get(declaration), this.#hidden.get(declaration)];
      return [
        ...(holder ? [{ ...unsavedProblem(declaration, holder, this.#format), ...position }] : []),
        ...(hiding ? [{ ...hiddenProblem(declaration, hiding), ...position }] : []),
      ];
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

  /** Gives the values from rules that the node passes on. */
  #inherit(node: DeckNode, winners: readonly Winner[], received: Bequests): Bequests {
    let passed: Map<Longhand, Bequest> | undefined;
    for (const winner of winners) {
      const { longhand, placed } = winner;
      const bequest = received.get(longhand);
      if (placed.entry !== undefined) {
        if (longhand.inherited)
          (passed ??= new Map(received)).set(longhand, { winner, from: node });
      } else if (bequest !== undefined && differ(node, bequest.from, longhand)) {
        if (isReset(bequest.from, bequest.winner) || isBlank(node)) continue;
        this.#noteHidden(bequest.winner, node);
      }
    }
    return passed ?? received;
  }

  #noteHidden({ declaration, placed }: Winner, node: DeckNode): void {
    const { names } = obtain(this.#hidden, declaration, () => ({
      selector: String(placed.entry?.selector.source),
      names: new Set<string>(),
    }));
    names.add(node.localName);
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

/** White space often keeps formatting that nobody sees. An empty shape is yet to be typed in. */
function isBlank({ localName, element }: DeckNode): boolean {
  if (localName === 'p') return element.children.every(isBlankSpan);
  return localName === 'span' && isBlankSpan(element);
}

function isBlankSpan(span: DeckElement): boolean {
  return !span.hasAttribute('field') && span.textContent.trim() === '';
}

function isForeignToSlides({ property, name }: Declaration): boolean {
  return property === null ? !isCustomProperty(name) : isBoxProperty(property);
}

/** A shorthand also sets the longhands that it does not mention, which nobody asked for. */
function isReset({ style }: DeckNode, { longhand, part }: Winner): boolean {
  return part >= 0 && isSameData(style.computed(longhand), longhand.initial);
}

function differ(first: DeckNode, second: DeckNode, { name }: Longhand): boolean {
  return first.style.getPropertyValue(name) !== second.style.getPropertyValue(name);
}

function unsavedProblem(
  { name, text }: Declaration,
  holder: string,
  format: SavedFormat,
): Diagnostic {
  const message = `${quote(`${name}: ${text}`)} is not saved: ${format.name} cannot hold it on <${holder}>`;
  return { code: 'unsaved-declaration', message };
}

function hiddenProblem({ name }: Declaration, { selector, names }: Hiding): Diagnostic {
  const list = [...names].join(', ');
  const reaching = `${selector} ${names.size > 1 ? `:is(${list})` : list}`;
  const message = `the deck's own formatting hides this ${name} further in; to reach it, also select ${reaching}`;
  return { code: 'hidden-by-formatting', message };
}
