import type { XmlElement, XmlNode } from '../../xml/tree.js';
import type { DeckElement } from '../deck/element.js';
import type { DeckBuilder } from './builder.js';
import type { Formatting } from './formatting.js';
import { attributeOf, isNamed, nameOf } from './names.js';
import { odfSourceOf, type ListContext } from './source.js';

const FIELDS: ReadonlyMap<string, string> = new Map([
  ['text:page-number', 'slide-number'],
  ['text:page-count', 'slide-count'],
  ['text:page-name', 'slide-name'],
  ['loext:page-name', 'slide-name'],
  ['text:date', 'date'],
  ['text:time', 'time'],
  ['text:author-name', 'author'],
  ['text:author-initials', 'author'],
  ['text:file-name', 'file-name'],
  ['text:measure', 'measure'],
  ['presentation:header', 'header'],
  ['presentation:footer', 'footer'],
  ['presentation:date-time', 'date-time'],
]);

/** Elements in a paragraph whose text is not part of it. */
const ASIDES = /^(?:office:|draw:|svg:|text:(?:note|ruby-text|number)$)/;

/** Of spans nested beyond all reason, the innermost count. */
const MOST_STYLES = 128;

/** Adds the paragraphs in an element, those of its lists included. */
export function addParagraphs(
  builder: DeckBuilder,
  parent: DeckElement,
  container: XmlElement,
  formattingAt: (level: number) => Formatting,
  list?: ListContext,
): void {
  for (const xml of container.children) {
    if (isNamed(xml, 'text:p') || isNamed(xml, 'text:h')) {
      addParagraph(builder, parent, xml, formattingAt(list?.level ?? 0), list);
    } else if (isNamed(xml, 'text:list')) {
      const named = builder.styles.find('text:list-style', attributeOf(xml, 'text:style-name'));
      const shared = { level: (list?.level ?? 0) + 1, list: xml, style: named ?? list?.style };
      for (const item of xml.children) {
        addParagraphs(builder, parent, item, formattingAt, { ...shared, item, outer: list });
      }
    }
  }
}

function addParagraph(
  builder: DeckBuilder,
  parent: DeckElement,
  xml: XmlElement,
  base: Formatting,
  list: ListContext | undefined,
): void {
  const own = builder.styles.ancestry('paragraph', attributeOf(xml, 'text:style-name'));
  const formatting = base.with(own);
  const paragraph = builder.add(
    parent,
    { type: 'p', xml, formatting, list },
    {
      id: attributeOf(xml, 'xml:id') ?? attributeOf(xml, 'text:id'),
      class: builder.styles.classesOf(own),
      level: list && String(list.level),
    },
  );
  new SpanReader(builder, paragraph).read(xml, { styles: [], href: undefined });
}

/** What the elements around a run of text, inside its paragraph, say of it. */
interface Surroundings {
  readonly styles: readonly XmlElement[];
  readonly href: string | undefined;
}

/** Turns the nested markup of one paragraph into spans side by side. */
class SpanReader {
  /** White space in the markup collapses, also across elements: ODF 1.3 part 3, section 6.1.2. */
  #skipsSpace = true;

  constructor(
    private readonly builder: DeckBuilder,
    private readonly paragraph: DeckElement,
  ) {}

  read(container: XmlElement, around: Surroundings): void {
    let nodes: XmlNode[] = [];
    let text = '';
    const endRun = (): void => {
      if (text !== '') this.#addSpan(container, nodes, text, around);
      [nodes, text] = [[], ''];
    };
    for (const node of container.childNodes) {
      const characters = this.#charactersOf(node);
      if (characters !== undefined) {
        nodes.push(node);
        text += characters;
      } else if (node.kind === 'element') {
        endRun();
        this.#readElement(node, container, around);
      }
    }
    endRun();
    // An empty span gives an empty paragraph its height.
    if (container.childNodes.length === 0 && isNamed(container, 'text:span')) {
      this.#addSpan(container, [], '', around);
    }
  }

  #readElement(xml: XmlElement, container: XmlElement, around: Surroundings): void {
    const name = nameOf(xml);
    const field = FIELDS.get(name);
    if (field !== undefined) {
      this.#skipsSpace = false;
      this.#addSpan(container, [xml], xml.textContent, around, field);
    } else if (!ASIDES.test(name)) {
      const own = this.builder.styles.ancestry('text', attributeOf(xml, 'text:style-name'));
      const href = name === 'text:a' ? attributeOf(xml, 'xlink:href') : around.href;
      const outer = around.styles.filter((style) => !own.includes(style));
      this.read(xml, { styles: [...outer, ...own].slice(-MOST_STYLES), href });
    }
  }

  #charactersOf(node: XmlNode): string | undefined {
    if (node.kind === 'text' || node.kind === 'cdata') return this.#collapse(node.data);
    const characters = node.kind === 'element' ? this.#spacingOf(node) : undefined;
    if (characters !== undefined) this.#skipsSpace = false;
    return characters;
  }

  #collapse(data: string): string {
    const spaced = data.replace(/[ \t\r\n]+/g, ' ');
    const text = this.#skipsSpace && spaced.startsWith(' ') ? spaced.slice(1) : spaced;
    if (text !== '') this.#skipsSpace = text.endsWith(' ');
    return text;
  }

  #spacingOf(xml: XmlElement): string | undefined {
    if (isNamed(xml, 'text:line-break')) return '\n';
    if (isNamed(xml, 'text:tab')) return '\t';
    if (!isNamed(xml, 'text:s')) return undefined;
    const count = Math.max(1, parseInt(attributeOf(xml, 'text:c') ?? '') || 1);
    this.builder.expand(xml, count);
    return ' '.repeat(count);
  }

  #addSpan(
    xml: XmlElement,
    nodes: readonly XmlNode[],
    text: string,
    { styles, href }: Surroundings,
    field?: string,
  ): void {
    const { builder, paragraph } = this;
    const formatting = odfSourceOf(paragraph).formatting.with(styles);
    const attributes = { class: builder.styles.classesOf(styles), href, field };
    builder.add(paragraph, { type: 'span', xml, nodes, formatting }, attributes, text);
  }
}
