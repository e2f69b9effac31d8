import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Fonts, type FontSupply } from '../../../src/text/fonts.js';
import { namedFamily } from '../../../src/values/font/family.js';
import { assertHas, EMBEDDED, flattenBody, fonts } from '../harness.js';

test('text in an embedded font gets one piece of advice', () => {
  const sheet = `<style>${EMBEDDED}</style>`;
  const { diagnostics, codes } = flattenBody(sheet + '<text font-family="own">A</text>'.repeat(2));
  assert.equal(codes, ['embedded-font']);
  assert.match(diagnostics[0].message, '--text outlines');
  const unused = '<text font-family="serif, Own">A</text><text font-family="Own"> </text>';
  assert.equal(flattenBody(sheet + unused).codes, []);
});

// prettier-ignore
const SIZED: [name: string, body: string, part: string][] = [
  ['a transform', '<text style="transform-box:fill-box;transform-origin:center;rotate:180deg">AA</text>', 'transform="matrix(-1 0 0 -1 20 -6)"'],
  ['a clip on a group', '<g style="clip-path:inset(0 50% 0 0)"><text>AA</text></g>', 'd="M 0 -8 H 10 V 2'],
  ['a mask', '<text style="mask-image:linear-gradient(red,#0000)">AA</text>', '<mask maskUnits="userSpaceOnUse" x="0" y="-8" width="20" height="10"'],
];

for (const [name, body, part] of SIZED) {
  test(`fonts give the size of text to ${name}`, () => {
    assert.equal(flattenBody(body).codes, ['not-lowered']);
    const { svg, codes } = flattenBody(body, { fonts });
    assertHas(svg, part);
    assert.equal(codes, []);
  });
}

test('no space stands before a quoted family', () => {
  const { svg } = flattenBody(`<text font-family="Arial, 'Some Font', serif">A</text>`);
  assertHas(svg, `font-family="Arial,'Some Font', serif"`);
});

test('with fonts, a list names the one that it leads to, after those that a browser may have', () => {
  const body = '<text font-family="Missing, monospace">A</text><text font-family="blocks">A</text>';
  const [given] = fonts.supplies;
  const system: FontSupply = {
    faces: () => [],
    has: () => false,
    family: ({ generic }, request) => (generic ? given.family(namedFamily('Blocks'), request) : []),
    local: () => undefined,
    fallbacks: () => [],
  };
  assertHas(
    flattenBody(body, { fonts: new Fonts([given, system], fonts.read) }).svg,
    '"Missing, Blocks, monospace"',
    '"blocks"',
  );
});

test.run();
