/** `<feDropShadow>` as the primitives of SVG 1.1: https://drafts.fxtf.org/filter-effects-1/#feDropShadowElement */

import { SVG_NAMESPACE } from '../core/namespaces.js';
import type { XmlElement, XmlNode } from '../xml/tree.js';
import { svgElement } from './draft.js';

const OF_EVERY_PRIMITIVE = ['x', 'y', 'width', 'height', 'color-interpolation-filters'];
const DEFAULT_AMOUNT = '2';

/** Takes and gives the lowered children of a `<filter>`. */
export function expandDropShadows(children: XmlNode[]): XmlNode[] {
  const primitives = children.filter(isPrimitive);
  if (!primitives.some(({ localName }) => localName === 'feDropShadow')) return children;
  const taken = new Set(
    primitives.flatMap((each) => ['result', 'in', 'in2'].map((name) => each.getAttribute(name))),
  );
  let count = 0;
  const freshName = (): string => {
    while (taken.has(`shadow${++count}`));
    return `shadow${count}`;
  };
  const results = new Set<string | null>(['SourceGraphic', 'SourceAlpha']);
  let previous: XmlElement | undefined;
  const inputOf = (shadow: XmlElement): string => {
    const named = shadow.getAttribute('in');
    if (named && results.has(named)) return named;
    if (previous === undefined) return 'SourceGraphic';
    const result = previous.getAttribute('result') || freshName();
    previous.setAttribute('result', result);
    return result;
  };
  return children.flatMap((child): XmlNode[] => {
    if (!isPrimitive(child)) return [child];
    const isShadow = child.localName === 'feDropShadow';
    const expanded = isShadow ? primitivesOf(child, inputOf(child), freshName()) : [child];
    previous = expanded.at(-1);
    results.add(child.getAttribute('result'));
    return expanded;
  });
}

function isPrimitive(node: XmlNode): node is XmlElement {
  return (
    node.kind === 'element' &&
    node.namespaceURI === SVG_NAMESPACE &&
    node.localName.startsWith('fe')
  );
}

function primitivesOf(shadow: XmlElement, input: string, shape: string): XmlElement[] {
  const own = (names: readonly string[], fallback?: string): Record<string, string | undefined> =>
    Object.fromEntries(names.map((name) => [name, shadow.getAttribute(name) ?? fallback]));
  const shared = own(OF_EVERY_PRIMITIVE);
  const layers = [svgElement('feMergeNode'), svgElement('feMergeNode', { in: input })];
  return [
    svgElement('feGaussianBlur', {
      in: input,
      ...own(['stdDeviation'], DEFAULT_AMOUNT),
      ...shared,
    }),
    svgElement('feOffset', { ...own(['dx', 'dy'], DEFAULT_AMOUNT), result: shape, ...shared }),
    svgElement('feFlood', { ...own(['flood-color', 'flood-opacity']), ...shared }),
    svgElement('feComposite', { in2: shape, operator: 'in', ...shared }),
    svgElement('feMerge', { ...own(['id', 'result']), ...shared }, layers),
  ];
}
