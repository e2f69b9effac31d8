/** Small PowerPoint decks, built in code. They have one master and one layout, of 960 by 540 pixels. */
import { loadPresentation, type PresentationOptions } from '../../../src/slides.js';
import { PPTX_NAMESPACES } from '../../../src/slides/pptx/names.js';
import { zipOf } from '../support.js';

/** By id: the last word of the type, and the target. */
type Relationships = Record<string, [type: string, target: string]>;

export interface PageParts {
  shapes?: string;
  /** A `p:bg` element. */
  background?: string;
  attributes?: string;
  /** What follows the shapes, such as `p:transition`, `p:timing` or `p:txStyles`. */
  after?: string;
  relationships?: Relationships;
}

export interface PptxParts {
  /** Or give `shapes`, which are put on one slide. */
  slides?: PageParts[];
  shapes?: string;
  layout?: PageParts;
  master?: PageParts;
  /** More entries, or other ones. */
  entries?: Record<string, string | Uint8Array>;
}

export const XMLNS = Object.entries(PPTX_NAMESPACES)
  .map(([prefix, [namespace]]) => `xmlns:${prefix}="${namespace}"`)
  .join(' ');

export const THEME_COLORS = {
  dk1: '000000', lt1: 'FFFFFF', dk2: '203040', lt2: 'EEEEDD', accent1: '4472C4', accent2: 'ED7D31',
  accent3: 'A5A5A5', accent4: 'FFC000', accent5: '5B9BD5', accent6: '70AD47', hlink: '0563C1', folHlink: '954F72',
}; // prettier-ignore

const OPC = 'http://schemas.openxmlformats.org/package/2006';
const ACCENTS = [1, 2, 3, 4, 5, 6].map((n) => `accent${n}="accent${n}"`).join(' ');
const COLOR_MAP = `<p:clrMap bg1="lt1" tx1="dk1" bg2="lt2" tx2="dk2" ${ACCENTS} hlink="hlink" folHlink="folHlink"/>`;

export const emu = (pixels: number) => Math.round(pixels * 9525);

/** Six hex digits, or the name of a colour of the theme. */
export function color(value: string, transforms = '') {
  const tag = /^[\dA-F]{6}$/i.test(value) ? 'a:srgbClr' : 'a:schemeClr';
  return `<${tag} val="${value}">${transforms}</${tag}>`;
}

export const solidFill = (value: string, transforms = '') =>
  `<a:solidFill>${color(value, transforms)}</a:solidFill>`;

export const xfrm = ([x, y, width, height]: number[], attributes = '') =>
  `<a:xfrm ${attributes}><a:off x="${emu(x)}" y="${emu(y)}"/><a:ext cx="${emu(width)}" cy="${emu(height)}"/></a:xfrm>`;

export const run = (text: string, attributes = '', content = '') =>
  `<a:r><a:rPr ${attributes}>${content}</a:rPr><a:t>${text}</a:t></a:r>`;

export const paragraph = (content: string) => `<a:p>${content}</a:p>`;

export interface ShapeParts {
  id?: number;
  /** The attributes of `p:ph`. */
  placeholder?: string;
  /** The content of `p:spPr`. A shape that is no placeholder is a rectangle by default. */
  properties?: string;
  /** The content of `p:style`. */
  style?: string;
  /** `a:bodyPr` and `a:lstStyle`. */
  body?: string;
  paragraphs?: string;
}

export const RECTANGLE = `${xfrm([96, 96, 384, 192])}<a:prstGeom prst="rect"/>`;

export function shape({
  id = 2,
  placeholder,
  properties,
  style,
  body,
  paragraphs,
}: ShapeParts = {}) {
  const ph = placeholder === undefined ? '' : `<p:ph ${placeholder}/>`;
  return `<p:sp><p:nvSpPr><p:cNvPr id="${id}" name="Shape ${id}"/><p:cNvSpPr/><p:nvPr>${ph}</p:nvPr></p:nvSpPr>
<p:spPr>${properties ?? (ph ? '' : RECTANGLE)}</p:spPr>${style ? `<p:style>${style}</p:style>` : ''}
${paragraphs ? `<p:txBody>${body ?? '<a:bodyPr/>'}${paragraphs}</p:txBody>` : ''}</p:sp>`;
}

function relationshipsOf(relationships: Relationships) {
  const items = Object.entries(relationships).map(([id, [type, target]]) => {
    const mode = /^\w+:/.test(target) ? ' TargetMode="External"' : '';
    return `<Relationship Id="${id}" Type="${PPTX_NAMESPACES.r[0]}/${type}" Target="${target}"${mode}/>`;
  });
  return `<Relationships xmlns="${OPC}/relationships">${items.join('')}</Relationships>`;
}

function pageEntries(
  kind: string,
  number: number,
  page: PageParts,
  own: Relationships,
  middle = '',
) {
  const tag = kind.replace('slide', 'p:sld');
  const tree = `<p:nvGrpSpPr><p:cNvPr id="1" name=""/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr/>${page.shapes ?? ''}`;
  return {
    [`ppt/${kind}s/${kind}${number}.xml`]: `<${tag} ${XMLNS} ${page.attributes ?? ''}><p:cSld>${page.background ?? ''}<p:spTree>${tree}</p:spTree></p:cSld>${middle}${page.after ?? ''}</${tag}>`,
    [`ppt/${kind}s/_rels/${kind}${number}.xml.rels`]: relationshipsOf({
      ...own,
      ...page.relationships,
    }),
  };
}

function theme() {
  const colors = Object.entries(THEME_COLORS).map(
    ([slot, hex]) => `<a:${slot}>${color(hex)}</a:${slot}>`,
  );
  const font = (tag: string, family: string) =>
    `<a:${tag}><a:latin typeface="${family}"/><a:ea typeface=""/><a:cs typeface=""/></a:${tag}>`;
  const list = (tag: string, item: string) => `<a:${tag}>${item.repeat(3)}</a:${tag}>`;
  return `<a:theme ${XMLNS} name="Harbour"><a:themeElements><a:clrScheme name="Harbour">${colors.join('')}</a:clrScheme>
<a:fontScheme name="Harbour">${font('majorFont', 'Georgia')}${font('minorFont', 'Arial')}</a:fontScheme>
<a:fmtScheme name="Harbour">${list('fillStyleLst', solidFill('phClr'))}${list('lnStyleLst', `<a:ln w="19050">${solidFill('phClr')}</a:ln>`)}
${list('effectStyleLst', '<a:effectStyle><a:effectLst/></a:effectStyle>')}${list('bgFillStyleLst', solidFill('phClr'))}</a:fmtScheme></a:themeElements></a:theme>`;
}

function contentTypes(slideCount: number) {
  const office = 'application/vnd.openxmlformats-officedocument';
  const overrides = [
    ['presentation', 'presentationml.presentation.main'],
    ['theme/theme1', 'theme'],
    ['slideMasters/slideMaster1', 'presentationml.slideMaster'],
    ['slideLayouts/slideLayout1', 'presentationml.slideLayout'],
    ...Array.from({ length: slideCount }, (_, at) => [
      `slides/slide${at + 1}`,
      'presentationml.slide',
    ]),
  ].map(
    ([name, type]) => `<Override PartName="/ppt/${name}.xml" ContentType="${office}.${type}+xml"/>`,
  );
  return `<Types xmlns="${OPC}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/><Default Extension="png" ContentType="image/png"/>${overrides.join('')}</Types>`;
}

/** By name. */
export function pptxEntries({
  shapes,
  slides = [{ shapes }],
  layout = {},
  master = {},
  entries,
}: PptxParts = {}) {
  const toLayout: Relationships = { layout: ['slideLayout', '../slideLayouts/slideLayout1.xml'] };
  const slideIds = slides.map((_, at) => `<p:sldId id="${256 + at}" r:id="slide${at + 1}"/>`);
  const layoutIds =
    '<p:sldLayoutIdLst><p:sldLayoutId id="2147483649" r:id="layout"/></p:sldLayoutIdLst>';
  return {
    '[Content_Types].xml': contentTypes(slides.length),
    '_rels/.rels': relationshipsOf({ main: ['officeDocument', 'ppt/presentation.xml'] }),
    'ppt/presentation.xml': `<p:presentation ${XMLNS}><p:sldMasterIdLst><p:sldMasterId id="2147483648" r:id="master"/></p:sldMasterIdLst><p:sldIdLst>${slideIds.join('')}</p:sldIdLst><p:sldSz cx="${emu(960)}" cy="${emu(540)}"/><p:notesSz cx="6858000" cy="9144000"/></p:presentation>`,
    'ppt/_rels/presentation.xml.rels': relationshipsOf({
      master: ['slideMaster', 'slideMasters/slideMaster1.xml'],
      ...Object.fromEntries(
        slides.map((_, at) => [`slide${at + 1}`, ['slide', `slides/slide${at + 1}.xml`]]),
      ),
    }),
    'ppt/theme/theme1.xml': theme(),
    ...pageEntries(
      'slideMaster',
      1,
      master,
      { ...toLayout, theme: ['theme', '../theme/theme1.xml'] },
      COLOR_MAP + layoutIds,
    ),
    ...pageEntries('slideLayout', 1, layout, {
      master: ['slideMaster', '../slideMasters/slideMaster1.xml'],
    }),
    ...Object.assign(
      {},
      ...slides.map((slide, at) => pageEntries('slide', at + 1, slide, toLayout)),
    ),
    ...entries,
  };
}

export const pptxDeck = (parts?: PptxParts): Uint8Array => zipOf(pptxEntries(parts));

export const openPptx = (parts?: PptxParts, options?: PresentationOptions) =>
  loadPresentation(pptxDeck(parts), options);
