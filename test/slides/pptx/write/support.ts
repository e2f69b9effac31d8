import { unzipSync } from 'fflate';
import { loadPresentation, type PresentationOptions } from '../../../../src/slides.js';
import { paragraph, run, shape, solidFill, type PptxParts, pptxDeck } from '../support.js';

export const SLIDE = 'ppt/slides/slide1.xml';
export const LAYOUT = 'ppt/slideLayouts/slideLayout1.xml';
export const MASTER = 'ppt/slideMasters/slideMaster1.xml';
export const THEME = 'ppt/theme/theme1.xml';

export const textBox = (content = run('Text')) => shape({ paragraphs: paragraph(content) });

export const placeholder = (attributes: string, id = 2, body?: string) =>
  shape({ id, placeholder: attributes, body, paragraphs: paragraph(run('Text')) });

const PLACEHOLDERS = placeholder('type="title"') + placeholder('type="body" idx="1"', 3);

/** A title and an outline on the master, the layout and the slide. The bullet states its text's colour. */
export const OUTLINED: PptxParts = {
  shapes: PLACEHOLDERS,
  layout: { shapes: PLACEHOLDERS },
  master: {
    shapes: PLACEHOLDERS,
    after: `<p:txStyles><p:titleStyle><a:lvl1pPr><a:defRPr sz="4400">${solidFill('tx2')}<a:latin typeface="+mj-lt"/></a:defRPr></a:lvl1pPr></p:titleStyle>
<p:bodyStyle><a:lvl1pPr><a:buClr><a:schemeClr val="tx1"/></a:buClr><a:buChar char="•"/><a:defRPr sz="2800"/></a:lvl1pPr></p:bodyStyle></p:txStyles>`,
  },
};

export async function restyled(parts: PptxParts, style: string | PresentationOptions) {
  const options = typeof style === 'string' ? { css: [style] } : style;
  const original = pptxDeck(parts);
  const deck = await loadPresentation(original, options);
  const saved = await deck.save();
  const entries = unzipSync(saved);
  const xmlOf = (name = SLIDE) => new TextDecoder().decode(entries[name]);
  const again = await (await loadPresentation(saved, options)).save();
  return { original, deck, saved, again, xmlOf, reopened: await loadPresentation(saved) };
}
