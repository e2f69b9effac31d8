/** The fonts that a document declares, and where each may be found. */

import { TokenType } from '../../grammar/token-type.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import type { StyleTree } from '../cascade/tree/style-tree.js';
import { SVG_NAMESPACE } from '../core/namespaces.js';
import { asciiLowerCase } from '../core/text.js';
import { parseValue } from '../sac/parse-value.js';
import { Scanner } from '../syntax/scanner.js';
import { FONT_FAMILY } from '../values/font/family.js';
import { ValueReader } from '../values/value-reader.js';
import { hrefOf } from './href.js';

export type FaceSource =
  | { readonly kind: 'url'; readonly href: string }
  | { readonly kind: 'local'; readonly name: string }
  | { readonly kind: 'element'; readonly font: StyleNode };

export interface DeclaredFont<E = unknown> {
  readonly family: string;
  /** Those of the rule, or the attributes of `<font-face>`, as written. */
  readonly descriptors: ReadonlyMap<string, string>;
  /** What its URLs are relative to. */
  readonly baseUrl: string | undefined;
  /** The `<font-face>` that declares it; undefined for `@font-face`. */
  readonly node: StyleNode<E> | undefined;
}

export function declaredFonts<E>(tree: StyleTree<E>): DeclaredFont<E>[] {
  const declared = (
    entries: (readonly [string, string])[],
    baseUrl: string | undefined,
    node?: StyleNode<E>,
  ): DeclaredFont<E> => {
    const descriptors = new Map(entries);
    return { family: familyName(descriptors.get('font-family') ?? ''), descriptors, baseUrl, node };
  };
  const rules = tree.ruleSet.fontFaces.map(({ descriptors, baseUrl }) =>
    declared(
      descriptors.map(({ name, text }) => [name, text]),
      baseUrl,
    ),
  );
  const elements = tree.nodes.filter(isFontFace).map((node) =>
    declared(
      node.attributeNames.map(({ localName }, index) => [localName, node.attributeValues[index]]),
      tree.uri,
      node,
    ),
  );
  return [...rules, ...elements].filter(({ family }) => family !== '');
}

/** The first that can be used is the font: https://www.w3.org/TR/SVG11/fonts.html#FontFaceSrcElement */
export function sourcesOf({ descriptors, node }: DeclaredFont): FaceSource[] {
  if (node === undefined) return readSources(descriptors.get('src') ?? '');
  if (node.parent?.localName === 'font') return [{ kind: 'element', font: node.parent }];
  const list = node.children.find(({ localName }) => localName === 'font-face-src');
  return (list?.children ?? []).flatMap((child): FaceSource | [] => {
    const [href, name] = [hrefOf(child), child.getAttribute('name')];
    if (href !== null) return { kind: 'url', href };
    return name === null ? [] : { kind: 'local', name };
  });
}

function isFontFace({ localName, namespaceURI }: StyleNode): boolean {
  return localName === 'font-face' && namespaceURI === SVG_NAMESPACE;
}

/** SVG fonts often leave out quotes that CSS would need, as in `Gothic 3`. */
export function familyName(text: string): string {
  const reader = new ValueReader(parseValue(text) ?? null, {
    mode: 'standard',
    baseUrl: undefined,
  });
  return reader.parseAll(FONT_FAMILY)?.[0].name ?? text.trim();
}

/** https://drafts.csswg.org/css-fonts-4/#src-desc. A font's format is told from its bytes. */
function readSources(text: string): FaceSource[] {
  const scanner = new Scanner(text);
  const sources: FaceSource[] = [];
  let [within, words] = ['', [] as string[]];
  for (let type = scanner.next(); type !== TokenType.EOF; type = scanner.next()) {
    if (type === TokenType.URL) sources.push({ kind: 'url', href: scanner.getStringValue() });
    else if (type === TokenType.FUNCTION) {
      [within, words] = [asciiLowerCase(scanner.getStringValue()), []];
    } else if (type === TokenType.STRING || type === TokenType.IDENT) {
      words.push(scanner.getStringValue());
    } else if (type !== TokenType.WHITESPACE) {
      if (within === 'url') sources.push({ kind: 'url', href: words.join('') });
      if (within === 'local') sources.push({ kind: 'local', name: words.join(' ') });
      if (within === 'format' && words.includes('embedded-opentype')) sources.pop();
      within = '';
    }
  }
  return sources;
}
