import type { StyleNode } from '../cascade/tree/style-node.js';
import {
  MATHML_NAMESPACE,
  SVG_NAMESPACE,
  XHTML_NAMESPACE,
  XML_NAMESPACE,
} from '../core/namespaces.js';
import { declarationsByName } from './defaults/by-name.js';
import { htmlDefaults } from './defaults/html-defaults.js';
import { mathDefaults } from './defaults/mathml.js';
import { hrefOf } from './href.js';
import { isOutermost } from './viewport.js';

const ORIGIN_AT_ZERO = 'transform-origin: 0 0;';
const FILLS_WINDOW = 'width: 100%; height: 100%;';

/** https://svgwg.org/svg2-draft/styling.html#UAStyleSheet, as Chromium has it. */
const SVG_DEFAULTS = declarationsByName([
  ['svg symbol image marker pattern foreignObject', 'overflow: hidden'],
  ['text foreignObject', 'display: block'],
  ['text', 'white-space: nowrap'],
  ['tspan textPath', 'white-space: inherit'],
]);

/** The user agent's declarations for an element. They go mostly by its name, so no selector is matched. */
export function userAgentStyle(node: StyleNode): string | undefined {
  const { localName, namespaceURI } = node;
  if (namespaceURI === XHTML_NAMESPACE) return htmlDefaults(node);
  if (namespaceURI !== SVG_NAMESPACE)
    return namespaceURI === MATHML_NAMESPACE ? mathDefaults(node) : undefined;
  switch (localName) {
    case 'svg':
      if (node.isRoot) return FILLS_WINDOW + (node.tree.isColorGiven ? '' : 'color: CanvasText');
      if (isOutermost(node)) return SVG_DEFAULTS.get(localName);
      break;
    case 'a':
      if (hrefOf(node) !== null) return `${ORIGIN_AT_ZERO}cursor: pointer`;
      break;
    case 'text':
    case 'tspan':
    case 'textPath': {
      const space = node.getAttribute('space', XML_NAMESPACE);
      if (space === null) break;
      return `${ordinaryStyle(localName)}white-space: ${space === 'preserve' ? 'pre' : 'nowrap'}`;
    }
  }
  return ordinaryStyle(localName);
}

const ORDINARY = new Map([...SVG_DEFAULTS].map(([name, text]) => [name, ORIGIN_AT_ZERO + text]));

function ordinaryStyle(localName: string): string {
  return ORDINARY.get(localName) ?? ORIGIN_AT_ZERO;
}
