/** svgo's tree, which it calls xast, to and from XML. */

import { cdataSection, escapeText } from '../xml/escape.js';
import type { XmlElement, XmlNode } from '../xml/tree.js';

export interface XastElement {
  readonly type: 'element';
  readonly name: string;
  /** Other plugins may leave an attribute without a value, or with a number. */
  readonly attributes: Record<string, string | number | undefined>;
  readonly children: XastNode[];
}

export type XastNode =
  | XastElement
  | { readonly type: 'text' | 'cdata' | 'comment'; readonly value: string }
  | { readonly type: 'instruction'; readonly name: string; readonly value: string }
  | { readonly type: 'doctype'; readonly data: { readonly doctype: string } };

/** svgo's parser trims all text but that directly inside these. */
const KEEPS_SPACE =
  /^(?:a|altGlyph|altGlyphDef|altGlyphItem|glyph|glyphRef|pre|text|textPath|title|tref|tspan)$/;

/** Line ends in attributes stay as they are, since svgo's parser has not made spaces of them. */
export function xastMarkup(nodes: readonly XastNode[]): string {
  let markup = '';
  const pending: (XastNode | string)[] = nodes.toReversed();
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    markup += typeof node === 'string' ? node : openingOf(node);
    if (typeof node === 'string' || node.type !== 'element') continue;
    pending.push(`</${node.name}>`);
    for (const child of node.children.toReversed()) pending.push(child);
  }
  return markup;
}

function openingOf(node: XastNode): string {
  switch (node.type) {
    case 'element': {
      const attributes = Object.entries(node.attributes).map(
        ([name, value]) => ` ${name}="${escaped(String(value ?? '')).replaceAll('"', '&quot;')}"`,
      );
      return `<${node.name}${attributes.join('')}>`;
    }
    case 'text':
      return escaped(node.value);
    case 'cdata':
      return cdataSection(withLineFeeds(node.value));
    case 'comment':
      // svgo has trimmed it, so it may end in a hyphen.
      return `<!--${node.value.replace(/-(?=-|$)/g, '- ')}-->`;
    case 'instruction':
      return node.name === 'xml' ? '' : `<?${node.name} ${node.value}?>`;
    case 'doctype':
      return `<!DOCTYPE${node.data.doctype}>`;
  }
}

function escaped(text: string): string {
  return escapeText(withLineFeeds(text));
}

function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/**
 * The tree that svgo's parser would give, on which its plugins count. With `sparesHtml`, the text in a
 * `<foreignObject>` keeps the spaces that the parser would take from between its words.
 */
export function toXast(element: XmlElement, sparesHtml: boolean, isHtml = false): XastElement {
  const { tagName: name } = element;
  const keepsSpace = isHtml || KEEPS_SPACE.test(name);
  const holdsHtml = isHtml || (sparesHtml && element.localName === 'foreignObject');
  const { names, values } = element.attributeList;
  return {
    type: 'element',
    name,
    attributes: Object.fromEntries(names.map((each, index) => [each.qualifiedName, values[index]])),
    children: element.childNodes.flatMap((node) =>
      node.kind === 'element' ? toXast(node, sparesHtml, holdsHtml) : xastLeaves(node, keepsSpace),
    ),
  };
}

export function xastLeaves(node: XmlNode, keepsSpace = false): XastNode[] {
  switch (node.kind) {
    case 'text':
    case 'comment': {
      const value = keepsSpace && node.kind === 'text' ? node.data : node.data.trim();
      return value === '' ? [] : [{ type: node.kind, value }];
    }
    case 'cdata':
      return [{ type: 'cdata', value: node.data }];
    case 'processing-instruction':
      return [{ type: 'instruction', name: node.target, value: node.data }];
    default:
      return [];
  }
}

/** Whether some HTML has text beside an element in a line, where svgo's parser leaves no space. */
export function mayHaveLostSpaces(nodes: readonly XastNode[], isHtml = false): boolean {
  const inline = nodes.filter(
    (node) => node.type === 'text' || (node.type === 'element' && INLINE.test(node.name)),
  );
  if (isHtml && inline.length > 1 && inline.some(({ type }) => type === 'element')) return true;
  return nodes.some(
    (node) =>
      node.type === 'element' &&
      mayHaveLostSpaces(node.children, isHtml || node.name.endsWith('foreignObject')),
  );
}

const INLINE =
  /^(?:\w+:)?(?:a|abbr|b|big|cite|code|del|em|font|i|img|ins|kbd|label|mark|q|s|samp|small|span|strike|strong|sub|sup|time|tt|u|var)$/;
