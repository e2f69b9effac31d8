/** The attributes that style HTML: https://html.spec.whatwg.org/#presentational-hints */

import type { Hint } from '../../cascade/tree/dialect.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import { asciiLowerCase } from '../../core/text.js';
import { hintRule, hintsByRules, toHints, type HintValues } from './attribute-hints.js';
import { isHtmlNamed } from './html-defaults.js';
import {
  legacyColor,
  legacyDimension,
  legacyFontSize,
  legacyInteger,
  legacyPixels,
  nonZeroDimension,
} from './legacy-values.js';

const EMBEDDED = 'img iframe embed object';
const ROWS_AND_CELLS = 'thead tbody tfoot tr td th';

/** On these, `align` also aligns the blocks inside. */
const ALIGNS_BLOCKS: ReadonlySet<string> = new Set(
  `div p col colgroup ${ROWS_AND_CELLS}`.split(' '),
);

const IMAGE_ALIGNMENTS = new Map<string, HintValues>([
  ['left', { float: 'left', 'vertical-align': 'top' }],
  ['right', { float: 'right', 'vertical-align': 'top' }],
  ['top', { 'vertical-align': 'top' }],
  ['texttop', { 'vertical-align': 'text-top' }],
  ['middle', { 'vertical-align': '-webkit-baseline-middle' }],
  ['center', { 'vertical-align': '-webkit-baseline-middle' }],
  ['absmiddle', { 'vertical-align': 'middle' }],
  ['abscenter', { 'vertical-align': 'middle' }],
  ['absbottom', { 'vertical-align': 'bottom' }],
]);

const NUMBERINGS = new Map([
  ['1', 'decimal'],
  ['a', 'lower-alpha'],
  ['A', 'upper-alpha'],
  ['i', 'lower-roman'],
  ['I', 'upper-roman'],
]);

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

const NO_DIRECTION: ReadonlySet<string> = new Set(['bdi', 'script', 'style', 'textarea']);

const RULES = [
  hintRule('hidden', '*', (text) => ({
    display: /^until-found$/i.test(text) ? undefined : 'none',
  })),
  hintRule('dir', '*', directionValues),
  hintRule('align', '*', (text, node) => alignmentValues(asciiLowerCase(text), node.localName)),
  hintRule('contenteditable', '*', (text) =>
    /^(?:true|plaintext-only)?$/i.test(text) ? { 'overflow-wrap': 'break-word' } : undefined,
  ),
  hintRule('color', 'font', (text) => ({ color: legacyColor(text) })),
  hintRule('face', 'font', (text) => ({ 'font-family': text })),
  hintRule('size', 'font', (text) => ({ 'font-size': legacyFontSize(text) })),
  hintRule('text', 'body', (text) => ({ color: legacyColor(text) })),
  hintRule('bgcolor', `body table ${ROWS_AND_CELLS}`, (text) => ({
    'background-color': legacyColor(text),
  })),
  hintRule('valign', `col colgroup ${ROWS_AND_CELLS}`, (text) => ({ 'vertical-align': text })),
  hintRule('width', `${EMBEDDED} video hr col colgroup`, (text) => ({
    width: legacyDimension(text),
  })),
  hintRule('height', `${EMBEDDED} video table thead tbody tfoot tr`, (text) => ({
    height: legacyDimension(text),
  })),
  hintRule('width', 'table td th', (text) => ({ width: nonZeroDimension(text) })),
  hintRule('height', 'td th', (text) => ({ height: nonZeroDimension(text) })),
  hintRule('height', 'img video canvas', ratioValues),
  hintRule('hspace', EMBEDDED, (text) => ({ 'margin-inline': legacyDimension(text) })),
  hintRule('vspace', EMBEDDED, (text) => ({ 'margin-block': legacyDimension(text) })),
  hintRule('border', 'img object', (text) => ({
    'border-width': legacyPixels(text) ?? '0',
    'border-style': 'solid',
  })),
  hintRule('border', 'table', (text, table) => ({
    'border-width': legacyPixels(text) ?? '1px',
    'border-style': hasBorder(table) ? (hasBorderColor(table) ? 'solid' : 'outset') : undefined,
  })),
  hintRule('bordercolor', 'table', (text) => ({ 'border-color': legacyColor(text) })),
  hintRule('cellspacing', 'table', (text) => ({ 'border-spacing': legacyPixels(text) })),
  hintRule('nowrap', 'td th', () => ({ 'white-space': 'nowrap' })),
  hintRule('type', 'ol li', (text) => ({ 'list-style-type': NUMBERINGS.get(text) })),
  hintRule('type', 'ul li', (text) => ({
    'list-style-type': /^(?:none|disc|circle|square)$/i.exec(text)?.[0],
  })),
  hintRule('clear', 'br', (text) => ({ clear: /^all$/i.test(text) ? 'both' : text })),
  hintRule('noshade', 'hr', () => solidRule('gray')),
  hintRule('color', 'hr', (text) => solidRule(legacyColor(text))),
  hintRule('size', 'hr', (text) => {
    const size = legacyInteger(text) ?? 0;
    return size > 1 ? { height: `${size - 2}px` } : { 'border-bottom-width': '0' };
  }),
];

export function htmlHints(node: StyleNode): readonly Hint[] {
  const own = hintsByRules(node, RULES);
  const { localName } = node;
  if (localName === 'bdi') return [...toHints({ direction: directionOfText(node) }), ...own];
  return localName === 'td' || localName === 'th' ? [...toHints(cellValues(node)), ...own] : own;
}

function directionValues(text: string, node: StyleNode): HintValues | undefined {
  const keyword = asciiLowerCase(text);
  if (!['ltr', 'rtl', 'auto'].includes(keyword)) return undefined;
  const isPlain = keyword === 'auto' && ['pre', 'textarea'].includes(node.localName);
  return {
    direction: keyword === 'auto' ? directionOfText(node) : keyword,
    'unicode-bidi': node.localName === 'bdo' ? undefined : isPlain ? 'plaintext' : 'isolate',
  };
}

/** https://html.spec.whatwg.org/#auto-directionality */
function directionOfText(node: StyleNode): string {
  return RIGHT_TO_LEFT.test(firstLetterIn(node) ?? '') ? 'rtl' : 'ltr';
}

/** Elements that have a direction of their own are passed over, so none is searched twice. */
function firstLetterIn(node: StyleNode): string | undefined {
  const { tree, element, children } = node;
  let index = 0;
  for (const item of tree.adapter.getContent?.(element) ?? [tree.textOf(node)]) {
    const child = children.at(index)?.element === item ? children[index++] : undefined;
    if (
      child !== undefined &&
      (child.getAttribute('dir') !== null || NO_DIRECTION.has(child.localName))
    )
      continue;
    const letter =
      typeof item === 'string' ? /\p{L}/u.exec(item)?.[0] : child && firstLetterIn(child);
    if (letter !== undefined) return letter;
  }
  return undefined;
}

function alignmentValues(side: string, localName: string): HintValues | undefined {
  if (EMBEDDED.split(' ').includes(localName)) return IMAGE_ALIGNMENTS.get(side);
  switch (localName) {
    case 'table':
      return side === 'center' ? { 'margin-inline': 'auto' } : { float: side };
    case 'caption':
      return { 'caption-side': side };
    case 'hr':
      return {
        'margin-left': side === 'left' ? '0' : 'auto',
        'margin-right': side === 'right' ? '0' : 'auto',
      };
  }
  const keyword = side === 'middle' ? 'center' : side;
  const movesBlocks = ALIGNS_BLOCKS.has(localName) && ['left', 'right', 'center'].includes(keyword);
  return { 'text-align': movesBlocks ? `-webkit-${keyword}` : keyword };
}

/** https://html.spec.whatwg.org/#map-to-the-aspect-ratio-property-(using-dimension-rules) */
function ratioValues(height: string, node: StyleNode): HintValues | undefined {
  const sides = [node.getAttribute('width') ?? '', height].map(legacyDimension);
  if (!sides.every((side): side is string => side?.endsWith('px') === true)) return undefined;
  return { 'aspect-ratio': `auto ${sides.map(parseFloat).join(' / ')}` };
}

function solidRule(color: string | undefined): HintValues {
  return { 'border-style': 'solid', 'border-color': color, 'background-color': color };
}

function hasBorder(table: StyleNode): boolean {
  return legacyInteger(table.getAttribute('border') ?? '0') !== 0;
}

function hasBorderColor(table: StyleNode): boolean {
  return (table.getAttribute('bordercolor') ?? '') !== '';
}

/** What a cell takes from the attributes of its table. */
function cellValues(cell: StyleNode): HintValues {
  let table = cell.parent;
  while (table !== null && !isHtmlNamed(table, 'table')) table = table.parent;
  if (table === null) return { padding: '1px' };
  const written = table.getAttribute('cellpadding') ?? '';
  const padding = written === '' ? '1px' : legacyPixels(written);
  if (!hasBorder(table)) return { padding };
  const line = hasBorderColor(table) ? 'solid' : 'inset';
  return { padding, 'border-width': '1px', 'border-style': line, 'border-color': 'inherit' };
}
