/**
 * Files state each element's whole style, but a rule on a shape reaches its text only by
 * inheritance. So each value is placed as high in the tree as it can stand.
 */
import { descendantsOf, type DeckElement } from './element.js';
import type { Declarations } from './source.js';

/** The inherited properties of text, with their initial values where a deck can have those. */
export const TEXT_PROPERTIES: Declarations = new Map([
  ['color', ''],
  ['font-family', ''],
  ['font-size', ''],
  ['font-weight', 'normal'],
  ['font-style', 'normal'],
  ['font-variant', 'normal'],
  ['text-decoration', 'none'],
  ['text-transform', 'none'],
  ['letter-spacing', 'normal'],
  ['line-height', 'normal'],
  ['text-align', 'start'],
  ['text-shadow', 'none'],
]);

/** No ancestor of a shape sets these, so it has their initial values unless it says otherwise. */
const INITIAL_PAINT: Declarations = new Map([
  ['fill', '#000000'],
  ['fill-opacity', '1'],
  ['opacity', '1'],
  ['stroke', 'none'],
  ['stroke-width', '1px'],
  ['stroke-opacity', '1'],
  ['stroke-dasharray', 'none'],
  ['stroke-linecap', 'butt'],
  ['stroke-linejoin', 'miter'],
]);

const HOLDS_NO_TEXT: ReadonlySet<string> = new Set(['master', 'slide', 'group', 'row']);

export const MARGINAL_ROLES: ReadonlySet<string | null> = new Set([
  'header',
  'footer',
  'date',
  'slide-number',
]);

/** How many characters have each style. Sources share the styles that are alike. */
type Usage = Map<Declarations, number>;

export function placeOwnStyles(root: DeckElement): void {
  const inherited = new Map<DeckElement | null, Declarations>([[null, TEXT_PROPERTIES]]);
  for (const element of descendantsOf(root)) {
    const outer = inherited.get(element.parentElement) ?? TEXT_PROPERTIES;
    const text = HOLDS_NO_TEXT.has(element.localName) ? outer : textStyleOf(element);
    inherited.set(element, text);
    element.presentationAttributes = new Map([
      ...differences(element.source.boxStyle(), INITIAL_PAINT),
      ...differences(text, outer),
    ]);
  }
}

function differences(style: Declarations, base: Declarations): [string, string][] {
  return style === base ? [] : [...style].filter(([name, value]) => base.get(name) !== value);
}

function textStyleOf(element: DeckElement): Declarations {
  const own = element.source.textStyle();
  if (element.localName === 'span') return own;
  if (element.localName === 'deck') return deckStyle(own, mainUsageIn(element));
  const usage = usageIn(descendantsOf(element));
  if (usage.size <= 1) return [...usage.keys()].at(0) ?? own;
  return new Map([...own].map(([name, value]) => [name, sharedValue(name, value, usage)]));
}

/** The deck has the font and the colour of most of its text, and is otherwise plain. */
function deckStyle(own: Declarations, usage: Usage): Declarations {
  const style = new Map(TEXT_PROPERTIES);
  for (const [name, value] of own) {
    if (style.get(name) === '') style.set(name, commonest(tally(name, usage)) ?? value);
  }
  return style;
}

/** Text that departs from the style around it is emphasis, however much of it there is. */
function sharedValue(name: string, own: string, usage: Usage): string {
  const counts = tally(name, usage);
  if (counts.size > 1 && name === 'text-decoration') return 'none';
  return counts.has(own) ? own : (commonest(counts) ?? own);
}

/** The text of the slides, without their footers; or else what is waiting to be filled in. */
function mainUsageIn(deck: DeckElement): Usage {
  const shapesOn = (page: string): DeckElement[] =>
    deck.children
      .filter(({ localName }) => localName === page)
      .flatMap(({ children }) => children)
      .filter((shape) => !MARGINAL_ROLES.has(shape.getAttribute('role')));
  const usage = usageIn(shapesOn('slide').flatMap(descendantsOf));
  if (usage.size > 0) return usage;
  for (const { source } of [...shapesOn('slide'), ...shapesOn('master')].filter(hasRole)) {
    const style = source.textStyle();
    usage.set(style, (usage.get(style) ?? 0) + 1);
  }
  return usage;
}

function hasRole(element: DeckElement): boolean {
  return element.hasAttribute('role');
}

function usageIn(elements: readonly DeckElement[]): Usage {
  const usage: Usage = new Map();
  for (const span of elements) {
    if (span.localName !== 'span') continue;
    const length = span.hasAttribute('field') ? 1 : span.textContent.trim().length;
    if (length === 0) continue;
    const style = span.source.textStyle();
    usage.set(style, (usage.get(style) ?? 0) + length);
  }
  return usage;
}

function tally(name: string, usage: Usage): Map<string, number> {
  const counts = new Map<string, number>();
  for (const [style, count] of usage) {
    const value = style.get(name) ?? '';
    counts.set(value, (counts.get(value) ?? 0) + count);
  }
  return counts;
}

function commonest(counts: ReadonlyMap<string, number>): string | undefined {
  return [...counts].sort(([, a], [, b]) => b - a).at(0)?.[0];
}

/** The element, this one or one inside it, that the file gives this one's own value of a property. */
export function originOf(element: DeckElement, property: string): DeckElement {
  const value = element.presentationAttributes.get(property);
  const hasValue = ({ source }: DeckElement): boolean => source.textStyle().get(property) === value;
  if (!TEXT_PROPERTIES.has(property) || hasValue(element)) return element;
  return descendantsOf(element).find(hasValue) ?? element;
}
