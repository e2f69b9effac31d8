import { createHash } from 'node:crypto';
import { runInNewContext } from 'node:vm';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { isSafeLink } from '../../../src/core/links.js';
import { packSlides, unpackSlide, type PlayerSlide } from '../../../src/slides/player/packing.js';
import { writePage } from '../../../src/slides/player/page.js';

const AWKWARD = '</script></TITLE><!--<script>\u2028\u2029&amp;$&';

function slideWith(svg: string): PlayerSlide {
  return { svg, size: { width: 4, height: 3 }, text: [AWKWARD], actions: [] };
}

async function* oneByOne(slides: readonly PlayerSlide[]): AsyncGenerator<PlayerSlide> {
  yield* slides;
}

function scriptsOf(page: string): string[] {
  return [...page.matchAll(/<script[^>]*>(.*?)<\/script>/gis)].map(([, text]) => text);
}

test('a picture is stored once, and every slide gets it back', async () => {
  const [logo, photo] = ['AAAA', 'B+/='].map((bytes) => `data:image/png;base64,${bytes}`);
  const slides = [`<image href="${logo}"/>`, `${photo} ${logo}`, '<svg/>'].map(slideWith);
  const deck = await packSlides(oneByOne(slides));
  assert.equal(deck.pictures, [logo, photo]);
  assert.equal(
    deck.slides.map((slide) => unpackSlide(slide, deck)),
    slides,
  );
});

test('text stays text in the title, the data and the script', async () => {
  const deck = await packSlides(oneByOne([slideWith(AWKWARD)]));
  const page = await writePage({ title: AWKWARD, deck, script: JSON.stringify(AWKWARD) });
  const [data, script, ...others] = scriptsOf(page);
  assert.equal([JSON.parse(data), runInNewContext(script), others], [deck, AWKWARD, []]);
  assert.not.match(data + script, /<!--|[\u2028\u2029]/);
  assert.match(page, '<title>&lt;/script&gt;&lt;/TITLE&gt;&lt;!--');
});

test('the policy lets in the script as it is written, and no request', async () => {
  const page = await writePage({ title: '', deck: { slides: [], pictures: [] }, script: '"<!--"' });
  const hash = createHash('sha256').update(scriptsOf(page)[1]).digest('base64');
  assert.match(page, `content="default-src 'none'; script-src 'sha256-${hash}';`);
});

test('links open only http, https and mailto', () => {
  const safe = ['http://example.com', 'HTTPS://example.com/a', 'mailto:a@example.com'];
  const others = [' javascript:1', 'java\nscript:1', 'data:,', 'file:///a', '../a.odp', '//a', ''];
  assert.equal([...safe, ...others].filter(isSafeLink), safe);
});

test.run();
