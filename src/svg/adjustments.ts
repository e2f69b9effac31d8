/** The values that an element cannot have, and what it gets instead. */

import { adjustBox, adjustMathBox, blockify, isInlineLevel } from '../cascade/computed/adjust.js';
import type { Longhand } from '../cascade/properties/property.js';
import { PROPERTIES } from '../cascade/properties/table.js';
import type { Adjustment } from '../cascade/tree/dialect.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import { MATHML_NAMESPACE, SVG_NAMESPACE } from '../core/namespaces.js';
import { isHtmlNamed } from './defaults/html-defaults.js';
import { isOutermost } from './viewport.js';

const DISPLAY = PROPERTIES.display;
const FLOAT = PROPERTIES.float;
const POSITION = PROPERTIES.position;
const TEXT_ALIGN = PROPERTIES['text-align'];

/** Chromium draws the decorations of SVG text without these. */
const UNUSED_DECORATIONS: readonly Longhand[] = [
  PROPERTIES['text-decoration-skip-ink'],
  PROPERTIES['text-underline-offset'],
  PROPERTIES['text-underline-position'],
];

const adjustSvgBox: Adjustment = (style, parent) => {
  adjustBox(style, parent);
  if (style.get(DISPLAY) === 'none') return;
  for (const longhand of UNUSED_DECORATIONS) style.adjust(longhand, longhand.initial);
};

const adjustRoot: Adjustment = (style, parent) => {
  if (style.get(DISPLAY) === 'contents') style.adjust(DISPLAY, 'block');
  blockify(style);
  adjustSvgBox(style, parent);
};

/** Only an outermost `<svg>` can be positioned. */
const adjustContainer: Adjustment = (style, parent) => {
  const float = style.get(FLOAT);
  adjustSvgBox(style, parent);
  const position = style.get(POSITION);
  if (position === 'absolute' || position === 'fixed') style.adjust(FLOAT, float);
  style.adjust(POSITION, 'static');
};

/** https://drafts.csswg.org/css-display-3/#unbox-svg */
function withoutContents(adjustment: Adjustment): Adjustment {
  return (style, parent) => {
    adjustment(style, parent);
    if (style.get(DISPLAY) === 'contents') style.adjust(DISPLAY, 'none');
  };
}

const adjustOutermost = withoutContents(adjustSvgBox);
const adjustLeaf = withoutContents(adjustContainer);

const adjustBlock: Adjustment = (style, parent) => {
  adjustLeaf(style, parent);
  if (isInlineLevel(style.get(DISPLAY))) style.adjust(DISPLAY, 'block');
};

/** Text is never set in columns. */
const adjustText: Adjustment = (style, parent) => {
  adjustBlock(style, parent);
  style.adjust(PROPERTIES['column-gap'], 'normal');
};

/** A header cell is centred unless it is given an alignment, or inherits one. */
const adjustHeaderCell: Adjustment = (style, parent) => {
  const isAligned = style.declared.includes(TEXT_ALIGN) || parent.get(TEXT_ALIGN) !== 'start';
  if (!isAligned) style.adjust(TEXT_ALIGN, 'center');
  adjustBox(style, parent);
};

export function adjustmentOf(node: StyleNode): Adjustment {
  if (node.isRoot) return adjustRoot;
  if (node.namespaceURI !== SVG_NAMESPACE) {
    if (node.namespaceURI === MATHML_NAMESPACE) return adjustMathBox;
    return isHtmlNamed(node, 'th') ? adjustHeaderCell : adjustBox;
  }
  switch (node.localName) {
    case 'g':
    case 'use':
    case 'tspan':
      return adjustContainer;
    case 'svg':
      return isOutermost(node) ? adjustOutermost : adjustContainer;
    case 'text':
      return adjustText;
    case 'foreignObject':
      return adjustBlock;
    default:
      return adjustLeaf;
  }
}
