import type { StyleNode } from '../cascade/tree/style-node.js';
import { SVG_NAMESPACE, XHTML_NAMESPACE, XML_NAMESPACE } from '../core/namespaces.js';
import { hrefOf } from './href.js';
import { isOutermost } from './viewport.js';

function byName(rules: Readonly<Record<string, string>>): Map<string, string> {
  const defaults = new Map<string, string>();
  for (const [names, text] of Object.entries(rules)) {
    for (const name of names.split(' ')) defaults.set(name, `${defaults.get(name) ?? ''}${text};`);
  }
  return defaults;
}

const ORIGIN_AT_ZERO = 'transform-origin: 0 0;';

/** https://svgwg.org/svg2-draft/styling.html#UAStyleSheet, as Chromium has it. */
const SVG_DEFAULTS = byName({
  'svg symbol image marker pattern foreignObject': 'overflow: hidden',
  'text foreignObject': 'display: block',
  text: 'white-space: nowrap',
  'tspan textPath': 'white-space: inherit',
});

/** The part of https://html.spec.whatwg.org/#rendering that bears on labels in diagrams. */
const HTML_DEFAULTS = byName({
  'html body div p pre blockquote center address hr dl dt dd ul ol h1 h2 h3 h4 h5 h6':
    'display: block',
  'article aside figure figcaption footer header main nav section form': 'display: block',
  'head style script title link meta template': 'display: none',
  li: 'display: list-item',
  table: 'display: table',
  tr: 'display: table-row',
  'td th': 'display: table-cell',
  'h1 h2 h3 h4 h5 h6 th': 'font-weight: bold',
  'b strong': 'font-weight: bolder',
  'i em cite dfn var address': 'font-style: italic',
  'u ins': 'text-decoration: underline',
  's del strike': 'text-decoration: line-through',
  'code kbd samp tt pre': 'font-family: monospace',
  pre: 'white-space: pre',
  nobr: 'white-space: nowrap',
  'center th': 'text-align: center',
  'small sub sup': 'font-size: smaller',
  big: 'font-size: larger',
  h1: 'font-size: 2em',
  h2: 'font-size: 1.5em',
  h3: 'font-size: 1.17em',
  h5: 'font-size: 0.83em',
  h6: 'font-size: 0.67em',
});

/** The user agent's declarations for an element. They go by its name, so no selector is needed. */
export function userAgentStyle(node: StyleNode): string | undefined {
  const { localName, namespaceURI } = node;
  if (namespaceURI === XHTML_NAMESPACE) return HTML_DEFAULTS.get(localName);
  if (namespaceURI !== SVG_NAMESPACE) return undefined;
  switch (localName) {
    case 'svg':
      if (node.isRoot) return node.tree.isColorGiven ? '' : 'color: CanvasText';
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
