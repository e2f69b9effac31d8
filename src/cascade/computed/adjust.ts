import type { Display } from '../../values/display.js';
import { PROPERTIES } from '../properties/table.js';
import type { StyleData } from './style-data.js';

const DISPLAY = PROPERTIES.display;
const WRITING_MODE = PROPERTIES['writing-mode'];
const TEXT_ORIENTATION = PROPERTIES['text-orientation'];
const POSITION = PROPERTIES.position;
const FLOAT = PROPERTIES.float;
const TEXT_ALIGN = PROPERTIES['text-align'];
const JUSTIFY_ITEMS = PROPERTIES['justify-items'];
const OVERFLOWS = [PROPERTIES['overflow-x'], PROPERTIES['overflow-y']];
const TABLE_TRACK = /^table-(?:row|column|header|footer)/;

const INLINE_TO_BLOCK = new Map<Display, Display>([
  ['inline', 'block'],
  ['inline-block', 'block'],
  ['inline-flex', 'flex'],
  ['inline-grid', 'grid'],
  ['inline-table', 'table'],
  ['inline list-item', 'list-item'],
  ['inline flow-root list-item', 'flow-root list-item'],
  ['math', 'block math'],
  ['ruby', 'block ruby'],
  ['-webkit-inline-box', '-webkit-box'],
]);

// prettier-ignore
const ITEM_CONTAINERS: ReadonlySet<Display> = new Set([
  'flex', 'inline-flex', 'grid', 'inline-grid', 'math', 'block math',
]);

export function isInlineLevel(display: Display): boolean {
  return INLINE_TO_BLOCK.has(display);
}

/** https://drafts.csswg.org/css-display-3/#blockify */
export function blockify(style: StyleData): void {
  const display = style.get(DISPLAY);
  const isInternal = display.startsWith('table-') || display === 'ruby-text';
  style.adjust(DISPLAY, isInternal ? 'block' : (INLINE_TO_BLOCK.get(display) ?? display));
}

/** The adjustments that CSS makes to every element outside MathML. */
export function adjustBox(style: StyleData, parent: StyleData): void {
  const display = style.get(DISPLAY);
  if (display === 'inline' && isOrdinaryInline(style, parent)) return;
  if (display === 'math') style.adjust(DISPLAY, 'inline');
  else if (display === 'block math') style.adjust(DISPLAY, 'block');
  adjustMathBox(style, parent);
}

/** Nearly every SVG element is one, and none of the adjustments below bears on it. */
function isOrdinaryInline(style: StyleData, parent: StyleData): boolean {
  return (
    style.get(POSITION) === 'static' &&
    style.get(FLOAT) === 'none' &&
    style.get(WRITING_MODE) === parent.get(WRITING_MODE) &&
    style.get(OVERFLOWS[0]) === style.get(OVERFLOWS[1]) &&
    !parent.inlinifiesChildren &&
    !parent.get(JUSTIFY_ITEMS).isLegacy &&
    !laysOutBlocks(parent)
  );
}

/** The adjustments that CSS makes to every element. */
export function adjustMathBox(style: StyleData, parent: StyleData): void {
  adjustForDisplay(style);
  // https://drafts.csswg.org/css-align-3/#valdef-justify-items-legacy
  const handed = parent.get(JUSTIFY_ITEMS);
  if (handed.isLegacy && style.get(JUSTIFY_ITEMS) === JUSTIFY_ITEMS.initial)
    style.adjust(JUSTIFY_ITEMS, handed);
  const position = style.get(POSITION);
  const isPlaced = position === 'absolute' || position === 'fixed';
  if (isPlaced) style.adjust(FLOAT, 'none');
  if (isPlaced || style.get(FLOAT) !== 'none' || laysOutBlocks(parent)) blockify(style);
  adjustInRuby(style, parent.inlinifiesChildren && !isPlaced);
  // https://drafts.csswg.org/css-writing-modes-4/#block-flow
  if (style.get(DISPLAY) === 'inline' && style.get(WRITING_MODE) !== parent.get(WRITING_MODE)) {
    style.adjust(DISPLAY, 'inline-block');
  }
  // https://drafts.csswg.org/css-writing-modes-4/#propdef-writing-mode
  if (style.get(DISPLAY) !== 'inline' && TABLE_TRACK.test(style.get(DISPLAY))) {
    style.adjust(WRITING_MODE, parent.get(WRITING_MODE));
    style.adjust(TEXT_ORIENTATION, parent.get(TEXT_ORIENTATION));
  }
  if (style.get(OVERFLOWS[0]) !== style.get(OVERFLOWS[1])) adjustOverflows(style);
}

/** https://drafts.csswg.org/css-overflow-3/#overflow-control */
function adjustOverflows(style: StyleData): void {
  const scrolls = OVERFLOWS.some((axis) => !['visible', 'clip'].includes(style.get(axis)));
  for (const axis of OVERFLOWS)
    if (scrolls && style.get(axis) === 'visible') style.adjust(axis, 'auto');
}

/** Whether every child is an item of its own, as in a flex container. */
export function laysOutBlocks(parent: StyleData): boolean {
  return ITEM_CONTAINERS.has(parent.boxDisplay);
}

/** https://drafts.csswg.org/css-ruby-1/#anon-gen-inlinize */
function adjustInRuby(style: StyleData, isInRuby: boolean): void {
  if (isInRuby) {
    const given = style.get(DISPLAY);
    const inline = [...INLINE_TO_BLOCK].findLast(([, block]) => block === given)?.[0];
    style.adjust(FLOAT, 'none');
    style.adjust(DISPLAY, given === 'flow-root' ? 'inline-block' : (inline ?? given));
  }
  const display = style.get(DISPLAY);
  style.inlinifiesChildren =
    display === 'inline' || display === 'contents' ? isInRuby : display.includes('ruby');
}

function adjustForDisplay(style: StyleData): void {
  const display = style.get(DISPLAY);
  if (display === 'table' || display === 'inline-table') {
    // `<center>` and `align` place a table, but not the text in it.
    if (style.get(TEXT_ALIGN).startsWith('-webkit-')) style.adjust(TEXT_ALIGN, 'start');
  } else if (display === '-webkit-box' || display === '-webkit-inline-box') {
    // https://drafts.csswg.org/css-overflow-4/#webkit-line-clamp
    const isVertical = style.get(PROPERTIES['-webkit-box-orient']) === 'vertical';
    if (!isVertical || style.get(PROPERTIES['-webkit-line-clamp']) === 'none') return;
    style.adjust(DISPLAY, display === '-webkit-box' ? 'flow-root' : 'inline-block');
  }
}
