/** The fonts that a document declares, and where each may be found. */

import { TokenType } from '../../../grammar/token-type.js';
import type { FaceDeclaration } from '../../canvas/fonts.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import { SVG_NAMESPACE } from '../../core/namespaces.js';
import { asciiLowerCase } from '../../core/text.js';
import type { SvgDocument } from '../../svg/document.js';
import { fontsOf } from '../../svg/fonts.js';
import { hrefOf } from '../../svg/href.js';
import { Scanner } from '../../syntax/scanner.js';
import { readDeclaration } from './descriptors.js';

export type FontSource =
  | { readonly kind: 'url'; readonly href: string; readonly base: string | undefined }
  | { readonly kind: 'local'; readonly name: string }
  | { readonly kind: 'element'; readonly font: StyleNode };

export interface DeclaredFont {
  readonly declaration: FaceDeclaration;
  readonly isSmallCaps: boolean;
  /** The first that can be used is the font. */
  readonly sources: readonly FontSource[];
}

export function declaredFonts(doc: SvgDocument): DeclaredFont[] {
  const defined = fontsOf(doc).map(({ family, element, descriptors, baseUrl }) =>
    declared(
      family,
      descriptors,
      element === null
        ? readSources(descriptors.get('src') ?? '', baseUrl)
        : [{ kind: 'element', font: doc.nodeOf(element) }],
    ),
  );
  const linked = [...doc.styledTree.nodes].flatMap((node) =>
    node.localName === 'font-face-src' && node.namespaceURI === SVG_NAMESPACE && node.parent
      ? linkedFont(node.parent, node)
      : [],
  );
  return [...defined, ...linked];
}

function declared(
  family: string,
  descriptors: ReadonlyMap<string, string>,
  sources: readonly FontSource[],
): DeclaredFont {
  const isSmallCaps = descriptors.get('font-variant') === 'small-caps';
  return { declaration: readDeclaration(family, descriptors), isSmallCaps, sources };
}

/** https://www.w3.org/TR/SVG11/fonts.html#FontFaceSrcElement */
function linkedFont(face: StyleNode, list: StyleNode): DeclaredFont {
  const descriptors = new Map(
    face.attributeNames.map(({ localName }, index) => [localName, face.attributeValues[index]]),
  );
  const sources = list.children.flatMap((child): FontSource | [] => {
    const [href, name] = [hrefOf(child), child.getAttribute('name')];
    if (href !== null) return { kind: 'url', href, base: child.tree.uri };
    return name === null ? [] : { kind: 'local', name };
  });
  const family = (descriptors.get('font-family') ?? '').trim().replace(/^["']|["']$/g, '');
  return declared(family, descriptors, sources);
}

/** https://drafts.csswg.org/css-fonts-4/#src-desc. A font's format is told from its bytes. */
function readSources(text: string, base: string | undefined): FontSource[] {
  const scanner = new Scanner(text);
  const sources: FontSource[] = [];
  let [within, words] = ['', [] as string[]];
  for (let type = scanner.next(); type !== TokenType.EOF; type = scanner.next()) {
    if (type === TokenType.URL) sources.push({ kind: 'url', href: scanner.getStringValue(), base });
    else if (type === TokenType.FUNCTION) {
      [within, words] = [asciiLowerCase(scanner.getStringValue()), []];
    } else if (type === TokenType.STRING || type === TokenType.IDENT) {
      words.push(scanner.getStringValue());
    } else if (type !== TokenType.WHITESPACE) {
      if (within === 'url') sources.push({ kind: 'url', href: words.join(''), base });
      if (within === 'local') sources.push({ kind: 'local', name: words.join(' ') });
      within = '';
    }
  }
  return sources;
}
