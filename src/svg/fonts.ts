import { walk } from '../cascade/tree/style-node.js';
import { SVG_NAMESPACE } from '../core/namespaces.js';
import { asciiLowerCase } from '../core/text.js';
import { parseValue } from '../sac/parse-value.js';
import { FONT_FAMILY } from '../values/font/family.js';
import { ValueReader } from '../values/value-reader.js';
import type { SvgDocument, SvgElement } from './document.js';

/** A font that a document defines, with `@font-face` or as an SVG font. */
export interface FontDefinition {
  readonly family: string;
  readonly document: SvgDocument;
  /** The `<font>` that holds the glyphs; null for `@font-face`. */
  readonly element: SvgElement | null;
  /** The descriptors of the rule, or the attributes of `<font-face>`, as written. */
  readonly descriptors: ReadonlyMap<string, string>;
  /** What the URLs in `src` are relative to. */
  readonly baseUrl: string | undefined;
}

export function fontsOf(document: SvgDocument): FontDefinition[] {
  const fonts: FontDefinition[] = [];
  const add = (definition: Omit<FontDefinition, 'family' | 'document'>): void => {
    const family = familyName(definition.descriptors.get('font-family') ?? '');
    if (family !== '') fonts.push({ family, document, ...definition });
  };
  for (const { descriptors, baseUrl } of document.fontFaces) {
    add({
      element: null,
      baseUrl,
      descriptors: new Map(descriptors.map(({ name, text }) => [name, text])),
    });
  }
  walk(
    document.rootNode,
    ({ localName, namespaceURI, parent, attributeNames, attributeValues }) => {
      if (
        localName !== 'font-face' ||
        namespaceURI !== SVG_NAMESPACE ||
        parent?.localName !== 'font'
      )
        return;
      const descriptors = new Map(
        attributeNames.map((name, index) => [name.localName, attributeValues[index]]),
      );
      add({ element: parent.element, baseUrl: document.uri, descriptors });
    },
  );
  return fonts;
}

export function isFamily(font: FontDefinition, name: string): boolean {
  return asciiLowerCase(font.family) === asciiLowerCase(name);
}

/** SVG fonts often leave out quotes that CSS would need, as in `Gothic 3`. */
function familyName(text: string): string {
  const reader = new ValueReader(parseValue(text) ?? null, {
    mode: 'standard',
    baseUrl: undefined,
  });
  return reader.parseAll(FONT_FAMILY)?.[0].name ?? text.trim();
}
