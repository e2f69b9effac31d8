import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { dataUrl, pixelOf, placesOf, sceneOf, widthOf } from './scenes.js';

const FONT = `<font id="f" horiz-adv-x="10"><font-face font-family="Own" units-per-em="10"/>
  <missing-glyph horiz-adv-x="3"/>
  <glyph unicode="ab" horiz-adv-x="13"/>
  <glyph unicode="a" glyph-name="first" d="M0 0H10V10H0Z"/>
  <glyph unicode="b"><rect width="10" height="10"/></glyph>
  <glyph unicode="c" lang="fr" horiz-adv-x="7"/>
  <glyph unicode="\u0628" arabic-form="initial" horiz-adv-x="1"/>
  <glyph unicode="\u0628" arabic-form="terminal" horiz-adv-x="20"/>
  <hkern u1="U+62" g2="first" k="4"/></font>`;
const FONT_URL = `data:,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg">${FONT}</svg>`)}#f`;

function face(descriptors: string): string {
  return `<style>@font-face { font-family: Web; ${descriptors} }</style>`;
}

// prettier-ignore
const WIDTHS = [
  ['a ligature', `${FONT}<text font-family="Own">ab</text>`, 13],
  ['kerning', `${FONT}<text font-family="Own">ba</text>`, 16],
  ['the missing glyph', `${FONT}<text font-family="Own">Ac</text>`, 6],
  ['a language', `${FONT}<text font-family="Own" xml:lang="fr-CA">c</text>`, 7],
  ['Arabic forms', `${FONT}<text font-family="Own">\u0628<tspan>\u0628</tspan></text>`, 21],
  ['the next family', `${FONT}<text font-family="Own, Blocks">aAx</text>`, 25],
  ['font-face-uri', `<font-face font-family="Web"><font-face-src><font-face-uri href="${FONT_URL}"/></font-face-src></font-face><text font-family="Web">ab</text>`, 13],
  ['an SVG font in the same file', `${FONT}${face('src: url(#f)')}<text font-family="Web">ab</text>`, 13],
  ['local()', `${face('src: local(None), local("Blocks")')}<text font-family="Web">Ax</text>`, 15],
  ['WOFF 2', `${face(`src: url("${dataUrl('blocks.woff2')}") format("woff2")`)}<text font-family="Web">Ax</text>`, 15],
  ['unicode-range parts a kerned pair', `${face(`src: url(${dataUrl('blocks.woff')}); unicode-range: U+4?`)}<text font-family="Web, Blocks">AV</text>`, 20],
] as const;

for (const [name, content, width] of WIDTHS) {
  test(name, async () => assert.is(await widthOf(content), width));
}

test('a ligature crosses spans', async () => {
  assert.is(await placesOf(`${FONT}<text font-family="Own">a<tspan>b</tspan></text>`), 'ab@0,0');
});

test('glyphs are drawn upright, from path data or shapes', async () => {
  const scene = await sceneOf(`${FONT}<text y="20" font-family="Own" fill="red">a b</text>`);
  const pixels = [5, 11, 18].map((x) => pixelOf(scene, x, 15));
  assert.equal(pixels, ['255,0,0,255', '0,0,0,0', '255,0,0,255']);
});

test('a source that fails is reported, and the next is used', async () => {
  const src = `src: url(data:,junk), url(data:,%3Cbad), url(other.ttf), url(${dataUrl('blocks.ttf')})`;
  const scene = await sceneOf(`${face(src)}<text font-family="Web">A</text>`);
  assert.is(scene.root.boundingBox?.width.toFixed(2), '10.00');
  const codes = scene.document.diagnostics.map(({ code }) => code);
  assert.equal(codes, ['invalid-font', 'invalid-font', 'reference-not-allowed']);
});

test.run();
