import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadPresentation } from '../../../src/slides.js';
import { packDeck } from '../../../src/slides/player/pack-deck.js';
import { unpackFile } from '../../../src/text/opentype/container.js';
import { open } from '../../text/opentype/variants.js';
import { openPptx, paragraph, pptxEntries, run, shape } from '../pptx/support.js';
import { flatDeck, rect, slide } from '../support.js';

const BLOCKS = readFileSync('corpus/fonts/blocks.ttf');

/** A deck whose text is `A`, in a copy of Blocks that it embeds under another name. */
async function packWith(embeddingFlags: number, wrappingFlags = 0x1000_0000) {
  const font = Buffer.from(BLOCKS);
  font.writeUInt16BE(embeddingFlags, unpackFile(font).directories[0]['OS/2'].offset + 8);
  const header = Buffer.alloc(96);
  header.writeUInt32LE(font.length, 4);
  header.writeUInt32LE(wrappingFlags, 12);
  header.writeUInt16LE(0x504c, 34);
  const plain = pptxEntries();
  const list =
    '<p:embeddedFontLst><p:embeddedFont><p:font typeface="Own"/><p:regular r:id="font"/></p:embeddedFont></p:embeddedFontLst>';
  const relationships = 'ppt/_rels/presentation.xml.rels';
  const entries = {
    'ppt/presentation.xml': plain['ppt/presentation.xml'].replace('</p:presentation>', `${list}$&`),
    [relationships]: plain[relationships].replace(
      '</Relationships>',
      '<Relationship Id="font" Type="font" Target="own.fntdata"/>$&',
    ),
    'ppt/own.fntdata': Buffer.concat([header, font.map((byte) => byte ^ 0x50)]),
  };
  const shapes = shape({ paragraphs: paragraph(run('A', '', '<a:latin typeface="Own"/>')) });
  const deck = await openPptx({ shapes, entries }, { fonts: ['corpus/fonts/blocks.woff2'] });
  const { fonts = [], slides } = await packDeck(deck);
  return { fonts, svg: slides[0].svg.join(''), codes: deck.diagnostics.map(({ code }) => code) };
}

function drawnLetters(base64: string): string[] {
  const { face } = open(Buffer.from(base64, 'base64'));
  const options = { direction: 'ltr', features: [], language: undefined } as const;
  return ['A', 'V'].filter((letter) =>
    face.shape(letter, options)[0].glyphs.some(({ glyph }) => glyph.outline.length > 0),
  );
}

test('a face travels with only the outlines in use, unless its flags forbid that', async () => {
  const { fonts, svg } = await packWith(0);
  assert.equal(
    fonts.map(({ base64 }) => drawnLetters(base64)),
    [['A']],
  );
  assert.match(svg, `font-family="${fonts[0].family}, `);
  assert.equal(drawnLetters((await packWith(0x100)).fonts[0].base64), ['A', 'V']);
});

test('a face that may not travel, or cannot be read, is reported', async () => {
  const { fonts, codes } = await packWith(2);
  assert.equal([fonts, codes], [[], ['font-not-embedded']]);
  assert.ok((await packWith(0, 4)).codes.includes('invalid-font'));
});

test('notes and links are packed, and notes can be left out', async () => {
  const link = '<text:a xlink:href="https://example.com/">this</text:a>';
  const notes =
    '<presentation:notes><draw:frame presentation:class="notes"><draw:text-box><text:p>Say<text:s text:c="2"/><text:span>it</text:span></text:p><text:p>slowly</text:p></draw:text-box></draw:frame></presentation:notes>';
  const shapes =
    rect('', `<text:p>See ${link}.</text:p>`) +
    rect('', `<text:p>${link.replace('this', 'Go')}</text:p>`);
  const deck = await loadPresentation(Buffer.from(flatDeck({ slides: slide(shapes + notes) })));
  const [packed] = (await packDeck(deck)).slides;
  assert.is(packed.notes, 'Say  it\nslowly');
  assert.equal(
    packed.links?.map(({ element, text }) => `${element} ${text}`),
    ['slide-link-1 this', 'slide-2 Go'],
  );
  assert.is((await packDeck(deck, { notes: false })).slides[0].notes, undefined);
});

test.run();
