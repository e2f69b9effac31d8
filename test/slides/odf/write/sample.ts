import { frame, master, rect, slide, style, textBox, type DeckParts } from '../../support.js';

const BULLETS = `<text:list-style style:name="bullets">
  <text:list-level-style-bullet text:level="1" text:bullet-char="•"><style:text-properties style:use-window-font-color="true"/></text:list-level-style-bullet>
  <text:list-level-style-bullet text:level="2" text:bullet-char="–"><style:text-properties fo:color="#00aa00"/></text:list-level-style-bullet>
</text:list-style>`;

const list = (content: string): string =>
  `<text:list><text:list-item>${content}</text:list-item></text:list>`;
const OUTLINE = list(`<text:p>One</text:p>${list('<text:p>Two</text:p>')}`);
const AS_TITLE = 'presentation:class="title" presentation:style-name="Default-title"';
const AS_OUTLINE = 'presentation:class="outline" presentation:style-name="Default-outline1"';

const TABLE = `<table:table><table:table-column table:number-columns-repeated="2"/>
  <table:table-row table:number-rows-repeated="2" table:default-cell-style-name="ce"><table:table-cell table:number-columns-repeated="2"><text:p>x</text:p></table:table-cell></table:table-row>
</table:table>`;

const MIXED = `<text:p text:style-name="css1">Plain <text:span text:style-name="T">blue <text:span text:style-name="half">small</text:span></text:span>
  <text:a xlink:href="#two">link</text:a><text:page-number>1</text:page-number></text:p><text:p/>`;

/** A deck with one of each thing that can be restyled. */
export const SAMPLE: DeckParts = {
  styles: [
    '<draw:gradient draw:name="Dusk" draw:start-color="#000000" draw:end-color="#ffffff"/>',
    style('Default-background', 'presentation', { graphic: 'draw:fill="none"' }),
    style('Default-title', 'presentation', { text: 'fo:font-size="40pt" fo:color="#333333"' }),
    `<style:style style:name="Default-outline1" style:family="presentation"><style:graphic-properties>${BULLETS}</style:graphic-properties><style:text-properties fo:font-size="30pt"/></style:style>`,
    style('Default-outline2', 'presentation', { text: 'fo:font-size="24pt"' }, 'Default-outline1'),
  ].join(''),
  automatic: [
    style('gr', 'graphic', {
      graphic: 'draw:fill="solid" draw:fill-color="#ffeecc" draw:shadow="visible"',
    }),
    style('css1', 'paragraph', { paragraph: 'fo:text-align="center"' }),
    style('T', 'text', { text: 'fo:color="#0000ff" fo:font-weight="bold"' }),
    style('half', 'text', { text: 'fo:font-size="50%"' }),
    style('ce', 'table-cell', { text: 'fo:font-style="italic"' }),
  ].join(''),
  masters: master(
    textBox('', AS_TITLE) + textBox(OUTLINE, AS_OUTLINE) + rect('draw:style-name="gr"'),
  ),
  slides:
    slide(
      textBox('<text:p>Title</text:p>', AS_TITLE) +
        textBox(OUTLINE, AS_OUTLINE) +
        '<x:kept xmlns:x="urn:x" x:a="1"><!-- note --></x:kept>' +
        `<presentation:notes>${textBox('<text:p>Notes</text:p>')}</presentation:notes>`,
    ) +
    slide(
      textBox('', 'presentation:class="title" presentation:placeholder="true"') +
        `<draw:g>${rect('draw:style-name="gr" draw:name="a"', MIXED)}${rect('draw:style-name="gr"')}</draw:g>` +
        frame('<draw:image xlink:href="Pictures/a.png"/>') +
        frame(TABLE),
    ),
};
