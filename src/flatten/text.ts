/** `white-space` as `xml:space`, and `text-transform` as other characters. */

import { XML_NAMESPACE } from '../core/namespaces.js';
import { createName } from '../xml/names.js';
import { XmlText, type XmlCData } from '../xml/tree.js';
import type { Draft } from './draft.js';
import type { Job, SvgNode } from './job.js';

const XML_SPACE = createName(XML_NAMESPACE, 'xml:space');
const WORD_START = /(?<![\p{L}\p{N}\p{M}_]['’]?)\p{L}/gu;

export function isTextContent(node: SvgNode): boolean {
  const { localName, parent } = node;
  if (localName === 'a')
    return parent !== null && parent.localName !== 'a' && isTextContent(parent);
  return localName === 'text' || localName === 'tspan' || localName === 'textPath';
}

function preservesSpace({ style }: SvgNode): boolean {
  const collapse = style.get('white-space-collapse');
  return collapse === 'preserve' || collapse === 'break-spaces';
}

/** Browsers heed the attribute only on text, while other renderers inherit it from any element. */
export function lowerWhiteSpace(node: SvgNode, draft: Draft): void {
  const { parent } = node;
  const isPreserved = preservesSpace(node);
  const isInText = node.localName !== 'text' && parent !== null;
  const isNeeded = isInText
    ? isPreserved !== preservesSpace(parent)
    : isPreserved || inheritsPreserve(node);
  if (isNeeded || draft.get('space', XML_NAMESPACE) !== undefined) {
    draft.setNamespaced(XML_SPACE, isPreserved ? 'preserve' : 'default');
  }
}

function inheritsPreserve(node: SvgNode): boolean {
  for (let at = node.styleParent; at !== null; at = at.styleParent) {
    const space = at.getAttribute('space', XML_NAMESPACE);
    if (space !== null) return space === 'preserve';
  }
  return false;
}

/** The characters of a text node, given the element that holds it. */
export function lowerCharacters(
  text: XmlText | XmlCData,
  holder: SvgNode,
  job: Job,
): XmlText | XmlCData {
  // SVG 1.1 deletes a line break where browsers make it a space.
  const spaced = text.data.replace(/(?<![ \t\n])\n+(?![ \t\n])/g, (run) => ' '.repeat(run.length));
  const data = transformCase(spaced, holder, job.precedingText);
  if (data !== '') job.precedingText = data.slice(-2);
  return data === text.data ? text : new XmlText(data);
}

export function transformCase(data: string, holder: SvgNode, preceding: string): string {
  const transform = holder.style.get('text-transform');
  return transform === 'none' ? data : changeCase(data, transform, preceding, localeOf(holder));
}

export function changeCase(
  data: string,
  transform: string,
  preceding: string,
  locale = 'en',
): string {
  switch (transform) {
    case 'uppercase':
      return data.toLocaleUpperCase(locale);
    case 'lowercase':
      return data.toLocaleLowerCase(locale);
    case 'capitalize':
      return (preceding + data)
        .replace(WORD_START, (letter, at: number) =>
          at < preceding.length ? letter : capital(letter),
        )
        .slice(preceding.length);
    default:
      return data;
  }
}

function capital(letter: string): string {
  const upper = letter.toUpperCase();
  return upper.length === letter.length ? upper : letter;
}

/** Only a few languages have rules of their own for case. */
function localeOf(node: SvgNode): string {
  for (let at: SvgNode | null = node; at !== null; at = at.styleParent) {
    const language = at.getAttribute('lang', XML_NAMESPACE) ?? at.getAttribute('lang');
    if (language !== null) return /^(?:tr|az|lt|el)\b/i.exec(language)?.[0] ?? 'en';
  }
  return 'en';
}
