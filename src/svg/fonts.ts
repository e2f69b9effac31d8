import { asciiLowerCase } from '../core/text.js';
import type { SvgDocument, SvgElement } from './document.js';
import { declaredFonts } from './font-sources.js';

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
  return declaredFonts(document.styledTree)
    .filter(({ node }) => node === undefined || node.parent?.localName === 'font')
    .map(({ node, ...declared }) => ({
      ...declared,
      document,
      element: node?.parent?.element ?? null,
    }));
}

export function isFamily(font: FontDefinition, name: string): boolean {
  return asciiLowerCase(font.family) === asciiLowerCase(name);
}
