/** Reading the attributes of filter primitives, of which an invalid one counts as missing. */

import type { StyleNode } from '../../cascade/tree/style-node.js';
import { SVG_NAMESPACE } from '../../core/namespaces.js';
import { parseNumberList } from '../../geometry/attribute-scanner.js';
import type { Point } from '../../geometry/box.js';

export function svgChildren(node: StyleNode): StyleNode[] {
  return node.children.filter((child) => child.namespaceURI === SVG_NAMESPACE);
}

export function readNumbers(node: StyleNode, name: string): number[] {
  const text = node.getAttribute(name);
  return text === null ? [] : (parseNumberList(text) ?? []);
}

export function readNumber(node: StyleNode, name: string, initial: number): number {
  const numbers = readNumbers(node, name);
  return numbers.length === 1 ? numbers[0] : initial;
}

/** A `<number-optional-number>`. */
export function readPair(node: StyleNode, name: string, initial: number): Point {
  const numbers = readNumbers(node, name);
  if (numbers.length === 0 || numbers.length > 2) return { x: initial, y: initial };
  return { x: numbers[0], y: numbers[numbers.length - 1] };
}

/** The first of `keywords` is the initial value. */
export function readKeyword<const Keyword extends string>(
  node: StyleNode,
  name: string,
  keywords: readonly Keyword[],
): Keyword {
  const text = node.getAttribute(name);
  return keywords.find((keyword) => keyword === text) ?? keywords[0];
}
