/** Small decks, built in code. */
import { strToU8, zipSync, type Zippable } from 'fflate';
import { loadPresentation, type Presentation, type PresentationOptions } from '../../src/slides.js';
import { NAMESPACES } from '../../src/slides/odf/names.js';

/** Each is markup with the standard's prefixes. */
export interface DeckParts {
  /** `draw:page` elements; or give `shapes`, which are put on one slide. */
  readonly slides?: string;
  readonly shapes?: string;
  /** Named styles, default styles and drawing resources. */
  readonly styles?: string;
  /** Automatic styles, which slides and masters can both name. */
  readonly automatic?: string;
  readonly fonts?: string;
  /** The default is one empty master named Default. */
  readonly masters?: string;
}

const MEDIA_TYPE = 'application/vnd.oasis.opendocument.presentation';
const DECLARATIONS = [...NAMESPACES]
  .filter(([prefix]) => prefix !== 'xml')
  .map(([prefix, namespace]) => `xmlns:${prefix}="${namespace}"`)
  .join(' ');

/** 960 by 540 pixels. */
const LAYOUT = `<style:page-layout style:name="wide"><style:page-layout-properties fo:page-width="10in" fo:page-height="5.625in"/></style:page-layout>`;

export const master = (content = '', attributes = '', name = 'Default'): string =>
  `<style:master-page style:name="${name}" style:page-layout-name="wide" ${attributes}>${content}</style:master-page>`;

export const slide = (content = '', attributes = '', masterName = 'Default'): string =>
  `<draw:page draw:master-page-name="${masterName}" ${attributes}>${content}</draw:page>`;

const BOX = 'svg:x="1in" svg:y="1in" svg:width="4in" svg:height="2in"';

export const frame = (content: string, attributes = ''): string =>
  `<draw:frame ${BOX} ${attributes}>${content}</draw:frame>`;

export const textBox = (paragraphs: string, attributes = ''): string =>
  frame(`<draw:text-box>${paragraphs}</draw:text-box>`, attributes);

export const rect = (attributes = '', paragraphs = ''): string =>
  `<draw:rect ${BOX} ${attributes}>${paragraphs}</draw:rect>`;

/** `groups` has the attributes of each group of properties, such as `{ text: 'fo:color="#ff0000"' }`. */
export function style(
  name: string,
  family: string,
  groups: Readonly<Record<string, string>> = {},
  parent?: string,
): string {
  const properties = Object.entries(groups).map(
    ([group, attributes]) => `<style:${group}-properties ${attributes}/>`,
  );
  const inherits = parent === undefined ? '' : ` style:parent-style-name="${parent}"`;
  return `<style:style style:name="${name}" style:family="${family}"${inherits}>${properties.join('')}</style:style>`;
}

function documentOf(root: string, parts: DeckParts, has: 'styles' | 'body' | 'both'): string {
  const { styles = '', automatic = '', fonts = '', masters = master() } = parts;
  const slides = parts.slides ?? slide(parts.shapes);
  const sections = [
    `<office:font-face-decls>${fonts}</office:font-face-decls>`,
    has !== 'body' && `<office:styles>${styles}</office:styles>`,
    `<office:automatic-styles>${LAYOUT}${automatic}</office:automatic-styles>`,
    has !== 'body' && `<office:master-styles>${masters}</office:master-styles>`,
    has !== 'styles' &&
      `<office:body><office:presentation>${slides}</office:presentation></office:body>`,
  ];
  const type = has === 'both' ? ` office:mimetype="${MEDIA_TYPE}"` : '';
  return `<office:${root} ${DECLARATIONS} office:version="1.3"${type}>\n${sections.filter(Boolean).join('\n')}\n</office:${root}>`;
}

/** The text of a .fodp file. */
export const flatDeck = (parts: DeckParts = {}): string => documentOf('document', parts, 'both');

export function zipOf(entries: Readonly<Record<string, string | Uint8Array>>): Uint8Array {
  const files: Zippable = {};
  for (const [name, content] of Object.entries(entries)) {
    const bytes = typeof content === 'string' ? strToU8(content) : content;
    files[name] = [bytes, { level: name === 'mimetype' ? 0 : 6 }];
  }
  return zipSync(files);
}

/** The bytes of an .odp file, with more entries or other ones. */
export function zippedDeck(
  parts: DeckParts = {},
  entries: Readonly<Record<string, string | Uint8Array>> = {},
): Uint8Array {
  return zipOf({
    mimetype: MEDIA_TYPE,
    'content.xml': documentOf('document-content', parts, 'body'),
    'styles.xml': documentOf('document-styles', parts, 'styles'),
    ...entries,
  });
}

export const openDeck = (parts: DeckParts, options?: PresentationOptions): Promise<Presentation> =>
  loadPresentation(zippedDeck(parts), options);

/** The computed value of each element that matches. */
export const valuesOf = (deck: Presentation, selector: string, property: string): string[] =>
  deck.querySelectorAll(selector).map((each) => deck.styleOf(each).getPropertyValue(property));
