import { invalidAttributeValue, presentationAttribute } from '../cascade/properties/attributes.js';
import type { Dialect } from '../cascade/tree/dialect.js';
import { MATHML_NAMESPACE, SVG_NAMESPACE, XHTML_NAMESPACE } from '../core/namespaces.js';
import { adjustmentOf } from './adjustments.js';
import { transformBoxOf } from './bounding-box.js';
import { containerSizeOf } from './container-size.js';
import { isHtmlNamed } from './defaults/html-defaults.js';
import { htmlHints } from './defaults/html-hints.js';
import { mathHints } from './defaults/mathml.js';
import { hrefOf } from './href.js';
import { canBeInstantiated, isUse } from './instances.js';
import { hasLayoutBox, keepsStyle, usedSizeOf } from './layout-boxes.js';
import { motionSettingOf } from './motion-path.js';
import { userAgentStyle } from './user-agent.js';
import { DEFAULT_OBJECT_SIZE, intrinsicSize, isOutermost, viewportOf } from './viewport.js';

/** The attributes of these elements bear on the defaults and hints of those inside them. */
const STYLING_PARENTS: readonly string[] = ['table', 'details', 'munder', 'mover', 'munderover'];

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
  containerSizeOf,
  viewportOf,
  hasLayoutBox,
  keepsStyle,
  usedSizeOf,
  transformBoxOf,
  motionSettingOf,
  propertyOf(node, { localName, namespaceURI }) {
    if (namespaceURI !== null || node.namespaceURI !== SVG_NAMESPACE) return undefined;
    const isSize = localName === 'width' || localName === 'height';
    if (isSize && node.localName === 'svg' && !isOutermost(node)) return undefined;
    return presentationAttribute(localName, node.localName);
  },
  mapsByPlace: ({ localName }) => localName === 'svg',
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
