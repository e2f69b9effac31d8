import { findShorthand } from '../../cascade/properties/shorthands.js';
import { findLonghand } from '../../cascade/properties/table.js';
import type { Dialect, Hint } from '../../cascade/tree/dialect.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import type { Attribute, TreeAdapter } from '../../cascade/tree/tree-adapter.js';
import { isCustomProperty } from '../../cascade/variables/template.js';
import type { Size } from '../../geometry/box.js';
import type { DeckElement } from './element.js';

/** Keeps the deck's own styles apart from the attributes that selectors test. */
const OWN_STYLE_NAMESPACE = 'urn:saccade:own-style';

export const DECK_ADAPTER: TreeAdapter<DeckElement> = {
  getLocalName: (element) => element.localName,
  getNamespaceURI: () => null,
  getChildren: (element) => element.children,
  getText: (element) => (element.localName === 'span' ? element.textContent : ''),
  getAttributes(element) {
    const attributes: Attribute[] = [];
    for (const [localName, value] of element.attributes) attributes.push({ localName, value });
    for (const [localName, value] of element.presentationAttributes) {
      attributes.push({ localName, value, namespaceURI: OWN_STYLE_NAMESPACE });
    }
    for (const [localName, value] of element.themeProperties) {
      attributes.push({ localName, value, namespaceURI: OWN_STYLE_NAMESPACE });
    }
    return attributes;
  },
};

/** Slide formats inherit decorations, where CSS draws an ancestor's across its descendants. */
const TEXT_DEFAULTS = 'text-decoration: inherit';
const TEXT_PARTS: ReadonlySet<string> = new Set(['row', 'cell', 'p', 'span']);

/** Only the deck and its pages have any. */
function themeHintsOf({ depth, attributeNames, attributeValues }: StyleNode): Hint[] | undefined {
  if (depth > 1) return undefined;
  return attributeNames.flatMap(({ localName: property }, index) =>
    isCustomProperty(property)
      ? { property, text: attributeValues[index], attribute: undefined }
      : [],
  );
}

export function deckDialect(slideSize: Size): Dialect {
  return {
    defaultsOf: ({ localName }) => (TEXT_PARTS.has(localName) ? TEXT_DEFAULTS : undefined),
    hintsOf: themeHintsOf,
    propertyOf: (_node, { localName, namespaceURI }) =>
      namespaceURI === OWN_STYLE_NAMESPACE
        ? (findLonghand(localName) ?? findShorthand(localName))
        : undefined,
    fallbackOf: () => undefined,
    inlineStyleMode: () => undefined,
    adjustmentOf: () => undefined,
    isLink: (node) => node.getAttribute('href') !== null,
    isHost: () => false,
    keepsHiddenContent: () => false,
    canBeInstantiated: () => false,
    defaultWindow: () => slideSize,
    viewportOf: () => slideSize,
    transformBoxOf: () => undefined,
  };
}
