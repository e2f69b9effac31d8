import { elementsOf, type XmlElement } from '../../../xml/tree.js';
import { attributeOf, childNamed, isNamed, nameOf } from '../names.js';

/** A few bytes can ask for any number of spaces. */
const MOST_SPACES = 32;

function charactersOf(element: XmlElement): string {
  const name = nameOf(element);
  if (name === 'text:line-break') return '\n';
  if (name === 'text:tab') return '\t';
  if (name === 'text:s') {
    const count = parseInt(attributeOf(element, 'text:c') ?? '');
    return ' '.repeat(count > 1 ? Math.min(count, MOST_SPACES) : 1);
  }
  if (!name.startsWith('text:')) return '';
  const pieces = element.childNodes.map((node) => {
    if (node.kind === 'element') return charactersOf(node);
    return node.kind === 'text' || node.kind === 'cdata'
      ? node.data.replace(/[ \t\r\n]+/g, ' ')
      : '';
  });
  return pieces.join('');
}

function paragraphsIn(element: XmlElement): string[] {
  const isParagraph = isNamed(element, 'text:p') || isNamed(element, 'text:h');
  return isParagraph ? [charactersOf(element)] : element.children.flatMap(paragraphsIn);
}

/** The paragraphs of the placeholder on a slide's page of notes. */
export function readOdfNotes(slide: XmlElement): string[] {
  const page = childNamed(slide, 'presentation:notes');
  const frame =
    page && elementsOf(page).find((each) => attributeOf(each, 'presentation:class') === 'notes');
  return frame === undefined ? [] : paragraphsIn(frame);
}
