import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { flatten, parseSvg, type FlattenOptions } from '../../../src/index.js';
import { assertHas, documentOf, EMBEDDED, flattenBody, fonts, noFonts } from '../harness.js';

const OUTLINES = { fonts, text: 'outlines' } as const;
const outline = (body: string) => flattenBody(body, OUTLINES);

const A = '<use xlink:href="#g-1"/>';
const STOPS = '<stop offset="0" stop-color="red"/><stop offset="1"/>';

// prettier-ignore
const CASES: [name: string, body: string, ...parts: string[]][] = [
  ['shared glyphs', '<text id="t" x="5" y="20" fill="red">AxA</text>', `<g id="t" fill="red" aria-label="AxA"><g transform="translate(5 20)">${A}<use xlink:href="#g-2" x="10"/><use xlink:href="#g-1" x="15"/></g></g>`, 'd="M0 0l0-8 10 0 0 8z" id="g-1"'],
  ['spans, links and titles', '<text><title>T</title><tspan font-size="10">A</tspan><a href="#b" fill="blue">A</a></text>', `<title>T</title>${A}<a fill="blue" xlink:href="#b">`],
  ['lines as words', '<text><tspan>A</tspan><tspan x="0" y="12">V</tspan></text>', 'aria-label="A V"'],
  ['a stroke beneath', '<text stroke="red" stroke-width="3" paint-order="stroke">A</text>', `stroke-width="3" paint-order="stroke" aria-label="A"><g fill="none">${A}</g><g stroke="none">${A}</g>`],
  ['a stroke that does not scale', '<text stroke="red" fill="none" vector-effect="non-scaling-stroke">A</text>', 'z" fill="none" vector-effect="non-scaling-stroke"/>'],
  ['what only shapes heed', '<marker id="m"/><g marker-end="url(#m)" fill-rule="evenodd"><text>A</text></g>', 'aria-label="A" fill-rule="nonzero" marker-end="none"'],
  ['a font from a use', '<defs><text id="t">A</text></defs><use href="#t"/><use href="#t" font-size="20"/>', '<use xlink:href="#t"/><use font-size="20" xlink:href="#t-3"/>', 'l0-16 20 0'],
  ['a clipping path', '<clipPath id="c" clip-rule="evenodd"><text x="1">A<tspan visibility="hidden">x</tspan></text></clipPath>', '<path aria-label="Ax" clip-rule="nonzero" d="M1 0l0-8 10 0 0 8z"/>'],
  ['a use in a clipping path', '<text id="t">A</text><clipPath id="c"><use href="#t"/></clipPath>', '<use xlink:href="#t-2"/>', 'd="M0 0l0-8 10 0 0 8z" id="t-2"'],
  ['a gradient in user space', `<linearGradient id="p" gradientUnits="userSpaceOnUse">${STOPS}</linearGradient><text x="5" fill="url(#p)">A</text>`, 'aria-label="A"><path d="M5 0l0-8 10 0 0 8z"/></g>'],
  ['a gradient on the cells', `<linearGradient id="q" x1="25%">${STOPS}</linearGradient><linearGradient id="p" href="#q"/><text x="5" fill="url(#p)">Ax</text>`, '<linearGradient xlink:href="#p" gradientUnits="userSpaceOnUse" gradientTransform="matrix(15 0 0 10 5 -8)" x1="0.25" y1="0" x2="1" y2="0"'],
  ['a round gradient', `<radialGradient id="p" cx=".2">${STOPS}</radialGradient><text stroke="url(#p)">A</text>`, 'cx="0.2" cy="0.5" r="0.5" fx="0.2" fy="0.5"'],
  ['a pattern on the cells', '<pattern id="p" width=".5" height="1" patternContentUnits="objectBoundingBox"><g/></pattern><text fill="url(#p)">AA</text>', 'patternUnits="userSpaceOnUse" x="0" y="-8" width="10" height="10" patternContentUnits="userSpaceOnUse" viewBox="0 0 0.5 1"'],
  ['the box for a filter', '<filter id="f"/><g filter="url(#f)"><text>x</text></g>', '<rect x="0" y="-8" width="5" height="10" fill="#000000" fill-opacity="0" stroke="none"/>'],
  ['a line in the paint of its declarer', '<text fill="red" text-decoration="underline"><tspan fill="blue">A</tspan></text>', `Z" fill="#ff0000"/>${A}`],
  ['a shadow', '<text style="text-shadow:1px 2px 4px red">A</text>', `<g transform="translate(1 2)" fill="#ff0000" filter="url(#filter-2)"><use`, 'stdDeviation="2"'],
  ['a path', '<path id="p" d="M0 0V50"/><text><textPath href="#p">A</textPath></text>', 'transform="matrix(0 1 -1 0 0 0)"'],
];

for (const [name, body, ...parts] of CASES) {
  test(`outlines: ${name}`, () => {
    const { svg, codes } = outline(body);
    assertHas(svg, ...parts);
    assert.not.match(svg, /<text|<tspan/);
    assert.equal(codes, []);
  });
}

test('every kind of text in the corpus becomes outlines, once', () => {
  const source = readFileSync(new URL('../../../corpus/flatten/lettering.svg', import.meta.url));
  const flat = flatten(parseSvg(source), OUTLINES);
  assert.not.match(flat, /<text|<tspan/);
  assert.is(flatten(parseSvg(flat), OUTLINES), flat);
});

test('glyphs are defined first, where resvg finds them quickly', () => {
  assert.match(outline('<title>T</title><text>A</text>').svg, /^<title>T<\/title><defs><path /);
});

test('features of fonts are spent, and not reported', () => {
  const { svg, codes } = outline('<text style="font-kerning:none">AV</text>');
  assertHas(svg, '<g aria-label="AV">', 'x="10"');
  assert.equal(codes, []);
});

test('fonts go with their text, and stay for a label', () => {
  const font = '<font><font-face font-family="S"/><glyph unicode="A" d="M0 0H9V9z"/></font>';
  const text = `<style>${EMBEDDED}</style>${font}<text font-family="Own">A</text>`;
  assert.not.match(outline(text).svg, /font-face|<font/);
  const label = '<foreignObject font-family="Own" width="50" height="50">A</foreignObject>';
  assert.match(outline(text + label).svg, '@font-face');
});

test('text without any font stays text, and says so', () => {
  const { svg, codes } = flattenBody('<text>A</text><text>V</text>', {
    ...OUTLINES,
    fonts: noFonts,
  });
  assert.is(svg, '<text>A</text><text>V</text>');
  assert.equal(codes, ['no-fonts', 'not-outlined']);
});

test('characters that no font has are reported once, in text and in labels', () => {
  const { diagnostics } = outline('<text>A \u6f22</text><text>\u5b57</text>');
  assert.is(diagnostics.length, 1);
  assert.match(diagnostics[0].message, '\u6f22');
  const label = '<foreignObject width="50" height="50">\u6f22</foreignObject>';
  assert.equal(outline(label).codes, ['missing-glyph']);
  assert.equal(outline('<text>A\u200d\u00a0\u00ad V</text>').codes, []);
});

test('words that are shown very often are shared whole', () => {
  const uses = (id: string) => `<use href="#${id}"/>`.repeat(50);
  const defs = `<text id="a">AxAxAxAx V</text><g id="b">${uses('a')}</g><g id="c">${uses('b')}</g>`;
  const { svg } = outline(`<defs>${defs}</defs>${uses('c')}`);
  assertHas(svg, `aria-label="AxAxAxAx V">${A}<use xlink:href="#g-2" x="65"/></g>`);
  assert.is(/d="([^"]*)" id="g-1"/.exec(svg)?.[1].split('z').length, 9);
});

test('wrong options are refused with the remedy', () => {
  const attempt = (options: unknown) => () =>
    flatten(parseSvg(documentOf('')), options as FlattenOptions);
  assert.throws(attempt({ text: 'outlines' }), /needs fonts.*loadFonts.*saccade\/fonts/);
  assert.throws(attempt({ text: 'paths' }), /'keep' or 'outlines'/);
  assert.throws(attempt({ fonts: ['a.ttf'] }), /loaded first/);
});

test.run();
