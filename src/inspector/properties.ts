/** Which properties of an element are worth showing, each with its cascade. */

import { byLonghand, sortDeclarations } from '../cascade/computed/candidates.js';
import { changedProperties } from '../cascade/computed/changed.js';
import type { Explanation } from '../cascade/explain.js';
import { flowOf } from '../cascade/properties/flow.js';
import { LONGHANDS } from '../cascade/properties/table.js';
import { blocksApplyingTo } from '../cascade/provenance.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import { isCustomProperty } from '../cascade/variables/template.js';
import type { SvgDocument, SvgElement } from '../svg/document.js';

export interface PropertyGroup {
  readonly title: string;
  readonly explanations: readonly Explanation<SvgElement>[];
}

/** A theme may define thousands of custom properties, and each explanation matches the rules anew. */
const MOST_CUSTOM_PROPERTIES = 100;

/** Without a filter, what is declared or not initial. With one, every property whose name holds it. */
export function explainElement(
  doc: SvgDocument,
  element: SvgElement,
  filter = '',
): PropertyGroup[] {
  const node = doc.nodeOf(element);
  const wanted = filter.trim().toLowerCase();
  const matches = (name: string): boolean => name.toLowerCase().includes(wanted);
  const changed = new Set(changedProperties(node.style));
  const declared = byLonghand(blocksApplyingTo(node), flowOf(node.data));
  const longhands = wanted
    ? LONGHANDS.map(({ name }) => name).filter(matches)
    : [...new Set([...changed, ...declared.map(({ longhand }) => longhand.name)])];
  const allCustom = customPropertiesOf(node).filter(matches);
  const custom = allCustom.slice(0, MOST_CUSTOM_PROPERTIES);
  const explain = (name: string): Explanation<SvgElement> => doc.explain(element, name);
  // A shorthand such as `font` resets many longhands that no one asked about.
  const isNews = ({ property, winner, beaten }: Explanation<SvgElement>): boolean =>
    changed.has(property) ||
    beaten.some(({ source }) => source !== 'default') ||
    (winner?.property === property && winner.source !== 'default');
  const all = longhands.sort().map(explain);
  const shown = wanted ? all : all.filter(isNews);
  const isDefault = ({ winner }: Explanation<SvgElement>): boolean =>
    winner === null || winner.source === 'default';
  const authored = shown.filter((each) => !isDefault(each));
  const cut = allCustom.length > custom.length ? ` (${custom.length} of ${allCustom.length})` : '';
  return [
    { title: 'Set here', explanations: authored.filter(({ inheritedFrom }) => !inheritedFrom) },
    { title: 'Inherited', explanations: authored.filter(({ inheritedFrom }) => inheritedFrom) },
    { title: `Custom properties${cut}`, explanations: custom.map(explain) },
    { title: 'Defaults', explanations: shown.filter(isDefault) },
  ].filter(({ explanations }) => explanations.length > 0);
}

/** Those of the nearest element come first. */
function customPropertiesOf(start: StyleNode): string[] {
  const names = new Set<string>();
  for (let node: StyleNode | null = start; node !== null; node = node.styleParent) {
    const own = sortDeclarations(blocksApplyingTo(node)).map(({ declaration }) => declaration.name);
    for (const name of own.filter(isCustomProperty).sort()) names.add(name);
  }
  return [...names];
}
