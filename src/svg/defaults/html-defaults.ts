/** https://html.spec.whatwg.org/#rendering, as Chromium has it. */

import type { StyleNode } from '../../cascade/tree/style-node.js';
import { XHTML_NAMESPACE } from '../../core/namespaces.js';
import { asciiLowerCase } from '../../core/text.js';
import { declarationsByName } from './by-name.js';

const SECTIONS = 'article aside figure figcaption footer header hgroup main nav search section';
const HEADINGS = 'h1 h2 h3 h4 h5 h6';
const PREFORMATTED = 'pre xmp listing plaintext';
const LISTS = 'ul ol menu dir';
const BLOCKS = `div p blockquote center address hr dl dt dd form legend summary ${SECTIONS} ${HEADINGS} ${PREFORMATTED} ${LISTS}`;
const TABLE_PARTS = 'table caption colgroup col thead tbody tfoot tr td th';

const CONTROL = `display: inline-block; font: -webkit-small-control; color: FieldText;
  letter-spacing: normal; word-spacing: normal; text-transform: none; text-indent: 0;
  text-shadow: none; text-align: start; text-rendering: auto; cursor: default`;

const BUTTON = `padding: 1px 6px; border: 2px outset ButtonBorder; box-sizing: border-box;
  color: ButtonText; background-color: ButtonFace; text-align: center; cursor: default`;

const BY_NAME = declarationsByName([
  [`html body details fieldset optgroup option ${BLOCKS}`, 'display: block'],
  [`${BLOCKS} ${TABLE_PARTS} li bdi output`, 'unicode-bidi: isolate'],
  [
    'head style script title link meta base template datalist param rp noembed noframes',
    'display: none',
  ],
  ['slot', 'display: contents'],
  ['body', 'margin: 8px'],
  [`p dl blockquote figure ${PREFORMATTED} ${LISTS}`, 'margin-block: 1em'],
  ['blockquote figure', 'margin-inline: 40px'],
  ['dd', 'margin-inline-start: 40px'],
  ['center', 'text-align: -webkit-center'],
  ['hr', 'margin: 0.5em auto; border: 1px inset; color: gray; overflow: hidden'],

  [`${HEADINGS} th`, 'font-weight: bold'],
  ['h1', 'font-size: 2em; margin-block: 0.67em'],
  ['h2', 'font-size: 1.5em; margin-block: 0.83em'],
  ['h3', 'font-size: 1.17em; margin-block: 1em'],
  ['h4', 'margin-block: 1.33em'],
  ['h5', 'font-size: 0.83em; margin-block: 1.67em'],
  ['h6', 'font-size: 0.67em; margin-block: 2.33em'],

  [LISTS, 'padding-inline-start: 40px; list-style-type: disc'],
  ['ol', 'list-style-type: decimal'],
  ['li', 'display: list-item'],

  ['table', 'display: table; box-sizing: border-box; text-indent: 0'],
  ['table', 'border-collapse: separate; border-spacing: 2px'],
  ['caption', 'display: table-caption; text-align: -webkit-center'],
  ['colgroup', 'display: table-column-group'],
  ['col', 'display: table-column'],
  ['thead', 'display: table-header-group'],
  ['tbody', 'display: table-row-group'],
  ['tfoot', 'display: table-footer-group'],
  ['tr', 'display: table-row'],
  ['td th', 'display: table-cell'],
  ['thead tbody tfoot tr', 'vertical-align: middle; border-color: inherit'],
  ['td th', 'vertical-align: inherit'],

  ['b strong', 'font-weight: bolder'],
  ['i em cite dfn var address', 'font-style: italic'],
  ['u ins', 'text-decoration: underline'],
  ['s del strike', 'text-decoration: line-through'],
  [`code kbd samp tt ${PREFORMATTED}`, 'font-family: monospace'],
  [PREFORMATTED, 'white-space: pre'],
  ['nobr', 'white-space: nowrap'],
  ['small sub sup', 'font-size: smaller'],
  ['big', 'font-size: larger'],
  ['sub', 'vertical-align: sub'],
  ['sup', 'vertical-align: super'],
  ['mark', 'background-color: Mark; color: MarkText'],
  ['bdo', 'unicode-bidi: isolate-override'],
  ['ruby', 'display: ruby; text-indent: 0'],

  ['img video canvas iframe embed object', 'overflow: clip'],
  ['video', 'object-fit: contain'],
  ['iframe', 'border: 2px inset'],
  ['button input select textarea', CONTROL],
  ['button', BUTTON],
  ['input', 'padding: 1px 2px; border: 2px inset #767676; overflow: clip; cursor: text'],
  ['input textarea', 'background-color: Field'],
  ['select textarea', 'border: 1px solid #767676'],
  ['select', 'box-sizing: border-box; white-space: pre; overflow: clip; align-items: center'],
  ['select', 'background-color: ButtonFace'],
  ['textarea', 'font-family: monospace; padding: 2px; overflow: auto; cursor: text'],
  ['textarea', 'white-space: pre-wrap; overflow-wrap: break-word'],
  ['label', 'cursor: default'],
  ['fieldset', 'margin-inline: 2px; padding: 0.35em 0.75em 0.625em'],
  ['fieldset', 'border: 2px groove ThreeDFace; min-width: min-content'],
  ['legend', 'padding-inline: 2px'],
  ['meter progress', 'display: inline-block; box-sizing: border-box; vertical-align: -0.2em'],
  ['meter', 'width: 5em; height: 1em'],
  ['progress', 'width: 10em; height: 1em'],

  ['::marker', 'unicode-bidi: isolate; font-variant-numeric: tabular-nums; text-transform: none'],
]);

const LIST_NAMES: ReadonlySet<string> = new Set(LISTS.split(' '));

export function isHtmlNamed(node: StyleNode | null, localName: string): boolean {
  return node?.localName === localName && node.namespaceURI === XHTML_NAMESPACE;
}

/** The value of an attribute whose keywords ignore case; empty if it is missing. */
export function keywordAttribute(node: StyleNode, name: string): string {
  return asciiLowerCase(node.getAttribute(name) ?? '');
}

export function htmlDefaults(node: StyleNode): string | undefined {
  const byName = BY_NAME.get(node.localName);
  const inContext = contextualDefaults(node);
  return inContext === undefined ? byName : `${byName ?? ''}${inContext}`;
}

/** What depends on an element's attributes or its place. */
function contextualDefaults(node: StyleNode): string | undefined {
  const { localName, parent } = node;
  const has = (name: string): boolean => node.getAttribute(name) !== null;
  switch (localName) {
    case 'a':
      return has('href')
        ? 'color: LinkText; text-decoration: underline; cursor: pointer'
        : undefined;
    case 'abbr':
    case 'acronym':
      return has('title') ? 'text-decoration: underline dotted' : undefined;
    case 'dialog':
      return has('open') ? 'display: block' : 'display: none';
    case 'input':
      return inputDefaults(keywordAttribute(node, 'type'));
    case 'rt':
      return isHtmlNamed(parent, 'ruby')
        ? 'display: ruby-text; font-size: 50%; line-height: normal'
        : undefined;
    case 'summary':
      return summaryDefaults(node);
    case 'tr':
      return isHtmlNamed(parent, 'table') ? undefined : 'vertical-align: inherit';
    case '::before':
      return isHtmlNamed(parent, 'q') ? 'content: open-quote' : undefined;
    case '::after':
      return isHtmlNamed(parent, 'q') ? 'content: close-quote' : undefined;
    default:
      return LIST_NAMES.has(localName) || localName === 'dl' ? nestedListDefaults(node) : undefined;
  }
}

function inputDefaults(type: string): string | undefined {
  if (type === 'hidden') return 'display: none !important';
  return ['button', 'submit', 'reset'].includes(type) ? `${BUTTON}; white-space: pre` : undefined;
}

function summaryDefaults(summary: StyleNode): string | undefined {
  const { parent } = summary;
  if (parent === null || !isHtmlNamed(parent, 'details')) return undefined;
  for (let other = summary.previousSibling; other !== null; other = other.previousSibling) {
    if (other.localName === 'summary') return undefined;
  }
  const state = parent.getAttribute('open') === null ? 'closed' : 'open';
  return `display: list-item; counter-increment: list-item 0; list-style: inside disclosure-${state}`;
}

function nestedListDefaults(list: StyleNode): string | undefined {
  let isNested = false;
  let level = 0;
  for (let above = list.parent; above !== null && level < 2; above = above.parent) {
    if (LIST_NAMES.has(above.localName)) level++;
    isNested ||= level > 0 || above.localName === 'dl';
  }
  if (!isNested) return undefined;
  if (level === 0 || list.localName === 'ol' || list.localName === 'dl') return 'margin-block: 0';
  return `margin-block: 0; list-style-type: ${level === 1 ? 'circle' : 'square'}`;
}
