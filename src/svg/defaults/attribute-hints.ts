import type { Hint } from '../../cascade/tree/dialect.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';

/** The values that an attribute gives to properties, by their names. An undefined one is left out. */
export type HintValues = Readonly<Record<string, string | undefined>>;

export interface HintRule {
  readonly attribute: string;
  /** Every element, if this is missing. */
  readonly elements?: readonly string[];
  readonly values: (text: string, node: StyleNode) => HintValues | undefined;
}

/** `elements` has spaces between its names, or is `*` for all. */
export function hintRule(
  attribute: string,
  elements: string,
  values: HintRule['values'],
): HintRule {
  return { attribute, elements: elements === '*' ? undefined : elements.split(' '), values };
}

/** What the rules make of an element's attributes, in the order of the rules. */
export function hintsByRules(node: StyleNode, rules: readonly HintRule[]): Hint[] {
  const hints: Hint[] = [];
  if (node.attributeNames.length === 0) return hints;
  for (const { attribute, elements, values } of rules) {
    const text = elements?.includes(node.localName) === false ? null : node.getAttribute(attribute);
    if (text !== null) hints.push(...toHints(values(text, node), attribute));
  }
  return hints;
}

export function toHints(values: HintValues = {}, attribute?: string): Hint[] {
  return Object.entries(values).flatMap(([property, text]) =>
    text === undefined ? [] : [{ property, text, attribute }],
  );
}
