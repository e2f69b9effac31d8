import { adjustBox, adjustMathBox, blockify, isInlineLevel } from '../cascade/computed/adjust.js';
import { invalidAttributeValue, presentationAttribute } from '../cascade/properties/attributes.js';
import { PROPERTIES } from '../cascade/properties/table.js';
import type { Adjustment, Dialect } from '../cascade/tree/dialect.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import { MATHML_NAMESPACE, SVG_NAMESPACE, XHTML_NAMESPACE } from '../core/namespaces.js';
import { transformBoxOf } from './bounding-box.js';
import { isHtmlNamed } from './defaults/html-defaults.js';
import { htmlHints } from './defaults/html-hints.js';
import { mathHints } from './defaults/mathml.js';
import { hrefOf } from './href.js';
import { canBeInstantiated, isUse } from './instances.js';
import { motionSettingOf } from './motion-path.js';
import { userAgentStyle } from './user-agent.js';
import { DEFAULT_OBJECT_SIZE, intrinsicSize, isOutermost, viewportOf } from './viewport.js';

const DISPLAY = PROPERTIES.display;
const TEXT_ALIGN = PROPERTIES['text-align'];

/** The attributes of these elements bear on the defaults and hints of those inside them. */
const STYLING_PARENTS: readonly string[] = ['table', 'details', 'munder', 'mover', 'munderover'];

const adjustRoot: Adjustment = (style, parent) => {
  if (style.get(DISPLAY) === 'contents') style.adjust(DISPLAY, 'block');
  blockify(style);
  adjustBox(style, parent);
};

/** https://drafts.csswg.org/css-display-3/#unbox-svg */
const adjustLeaf: Adjustment = (style, parent) => {
  if (style.get(DISPLAY) === 'contents') style.adjust(DISPLAY, 'none');
  adjustBox(style, parent);
};

const adjustBlock: Adjustment = (style, parent) => {
  adjustLeaf(style, parent);
  if (isInlineLevel(style.get(DISPLAY))) style.adjust(DISPLAY, 'block');
};

/** A header cell is centred unless it is given an alignment, or inherits one. */
const adjustHeaderCell: Adjustment = (style, parent) => {
  const isAligned = style.declared.includes(TEXT_ALIGN) || parent.get(TEXT_ALIGN) !== 'start';
  if (!isAligned) style.adjust(TEXT_ALIGN, 'center');
  adjustBox(style, parent);
};

function adjustmentOf(node: StyleNode): Adjustment {
  if (node.isRoot) return adjustRoot;
  if (node.namespaceURI !== SVG_NAMESPACE) {
    if (node.namespaceURI === MATHML_NAMESPACE) return adjustMathBox;
    return isHtmlNamed(node, 'th') ? adjustHeaderCell : adjustBox;
  }
  switch (node.localName) {
    case 'g':
    case 'use':
    case 'tspan':
      return adjustBox;
    case 'svg':
      return isOutermost(node) ? adjustLeaf : adjustBox;
    case 'text':
    case 'foreignObject':
      return adjustBlock;
    default:
      return adjustLeaf;
  }
}

/** SVG, with the HTML that it may hold. */
export const SVG_DIALECT: Dialect = {
  defaultsOf: userAgentStyle,
  hintsOf(node) {
    if (node.namespaceURI === XHTML_NAMESPACE) return htmlHints(node);
    return node.namespaceURI === MATHML_NAMESPACE ? mathHints(node) : undefined;
  },
  stylesDescendants: ({ localName }) => STYLING_PARENTS.includes(localName),
  hasGeneratedContent: (node, name) =>
    isHtmlNamed(node, 'q') && (name === 'before' || name === 'after'),
  adjustmentOf,
  isHost: isUse,
  keepsHiddenContent: ({ localName }) => localName === 'g',
  canBeInstantiated,
  viewportOf,
  transformBoxOf,
  motionSettingOf,
  propertyOf(node, { localName, namespaceURI }) {
    if (namespaceURI !== null || node.namespaceURI !== SVG_NAMESPACE) return undefined;
    const isSize = localName === 'width' || localName === 'height';
    if (isSize && node.localName === 'svg' && !isOutermost(node)) return undefined;
    return presentationAttribute(localName, node.localName);
  },
  fallbackOf: (node, { localName }) => invalidAttributeValue(localName, node.localName),
  inlineStyleMode({ namespaceURI }) {
    if (namespaceURI === XHTML_NAMESPACE) return 'standard';
    return namespaceURI === SVG_NAMESPACE || namespaceURI === MATHML_NAMESPACE
      ? 'quirks'
      : undefined;
  },
  isLink(node) {
    const { localName, namespaceURI } = node;
    if (namespaceURI === SVG_NAMESPACE) return localName === 'a' && hrefOf(node) !== null;
    const isAnchor =
      namespaceURI === XHTML_NAMESPACE && (localName === 'a' || localName === 'area');
    return isAnchor && node.getAttribute('href') !== null;
  },
  defaultWindow(root) {
    const { width = DEFAULT_OBJECT_SIZE.width, height = DEFAULT_OBJECT_SIZE.height } =
      intrinsicSize(root);
    return { width, height };
  },
};
