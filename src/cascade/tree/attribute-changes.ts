import { features, type Feature } from '../rules/invalidation.js';
import type { StyleNode } from './style-node.js';
import type { AttributeList } from './tree-adapter.js';

/** The local names of the attributes that were added, removed or changed. */
export function differingNames(before: AttributeList, after: AttributeList): string[] {
  if (before.names === after.names) {
    const changed = after.names.filter((_, index) => before.values[index] !== after.values[index]);
    return changed.map(({ localName }) => localName);
  }
  const lines = ({ names, values }: AttributeList): string[] =>
    names.map(
      ({ localName, namespaceURI }, index) => `${localName} ${namespaceURI} ${values[index]}`,
    );
  return differing(lines(before), lines(after)).map((line) => line.slice(0, line.indexOf(' ')));
}

export function idAndClasses({ id, classes }: StyleNode): Feature[] {
  return [...(id === null ? [] : [features.id(id)]), ...classes.map(features.class)];
}

/** The items that are in only one of two lists. */
export function differing(first: readonly string[], second: readonly string[]): string[] {
  const [inFirst, inSecond] = [new Set(first), new Set(second)];
  return [...first, ...second].filter((item) => inFirst.has(item) !== inSecond.has(item));
}
