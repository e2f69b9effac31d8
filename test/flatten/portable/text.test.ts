import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { EMBEDDED, fonts, noFonts } from '../harness.js';
import { assertParts, portableBody, type PortableCase } from './support.js';

const OUTLINES = { fonts, text: 'outlines' } as const;
const PLACE = 'x="20" y="20"';

// prettier-ignore
const KEPT: PortableCase[] = [
  ['anchors and baselines', `<text ${PLACE} dy="1" text-anchor="middle" dominant-baseline="text-before-edge" transform="scale(2)">A</text>`, '<text x="30" y="58" font-size="20" font-family="Blocks" style="font-family:Blocks, sans-serif" fill="#000000">A</text>'],
  ['the measured font first', `<text ${PLACE} font-family="Absent, Blocks" font-weight="bold">A</text>`, 'font-family="Blocks" font-weight="700" style="font-family:Blocks, Absent, sans-serif"'],
  ['spacing', `<text ${PLACE} letter-spacing="2">AA</text>`, '>A<tspan x="32" y="20">A</tspan></text>', '!spacing'],
  ['letters in their places', '<text x="20 31 80" y="20">AAA</text>', '>A<tspan x="31" y="20">A</tspan></text><text x="80"'],
  ['spaces', `<text ${PLACE}>A<tspan fill="red"> A&lt;</tspan></text>`, 'xml:space="preserve"', '> A&lt;</text>'],
  ['turned text', '<text transform="translate(5 5) rotate(90)">A</text>', 'transform="matrix(0 1 -1 0 5 5)" x="0" y="0"'],
  ['a shadow', `<text ${PLACE} style="text-shadow:1px 1px red">A</text>`, '<path fill="#ff0000" d="M21 21', '!</text><text'],
  ['right to left', `<text ${PLACE} direction="rtl">אב!</text>`, '\u200f</text>', '!direction'],
  ['small capitals', `<text ${PLACE} font-variant="small-caps">x</text>`, 'font-size="7"', '>X</text>', '!variant'],
];

for (const [name, body, ...parts] of KEPT) {
  test(`portable text: ${name}`, () => assertParts(portableBody(body, { fonts }).svg, parts));
}

test('without fonts, text is placed by estimates and may still clip', () => {
  const { svg } = portableBody(
    `<text x="90" y="20" text-anchor="end">A</text><clipPath id="c"><text ${PLACE}>V</text></clipPath><rect width="90" height="90" clip-path="url(#c)"/>`,
  );
  assert.match(svg, /<text x="8[\d.]+" y="20"[^>]*>A</);
  assert.match(svg, /<clipPath id="d1"><text [^>]*>V</);
});

test('an embedded font comes along only with the text that needs it', () => {
  const body = `<style>${EMBEDDED}@font-face{font-family:Idle;src:local(x)}</style><text ${PLACE} font-family="Own">A</text>`;
  const { svg, codes } = portableBody(body, { fonts });
  assertParts(svg, ['<defs><style type="text/css">@font-face{font-family:Own;', '!Idle']);
  assert.equal(codes, ['embedded-font']);
  assertParts(portableBody(body, OUTLINES).svg, ['!font']);
});

test('outlines are one path, which has the words', () => {
  const { svg } = portableBody(
    `<text id="t" ${PLACE} stroke="red" paint-order="stroke">AA</text>`,
    OUTLINES,
  );
  assertParts(svg, [
    '<g id="t">',
    '<path aria-label="AA" fill="#000000" d="M20 20v-8h10v8zM30 20v-8h10v8z"/>',
  ]);
  assert.is(svg.match(/aria-label/g)?.length, 1);
});

test('a glow has the words once, and blurred words stay', () => {
  const glow = `<filter id="f"><feGaussianBlur stdDeviation="3"/><feComposite in="SourceGraphic"/></filter><text ${PLACE} filter="url(#f)">AV</text>`;
  assert.is(portableBody(glow, { fonts }).svg.match(/AV[<"]/g)?.length, 1);
  const blurred = `<text ${PLACE} style="filter:blur(3px)">AV</text>`;
  assertParts(portableBody(blurred, { fonts }).svg, ['>AV</text>', 'stdDeviation="3"']);
  assertParts(portableBody(blurred, OUTLINES).svg, ['aria-label="AV"', 'stdDeviation="0.9"']);
});

test('much text shares its glyphs', () => {
  const { svg } = portableBody(`<text ${PLACE}>AAAA</text>`.repeat(400), OUTLINES);
  assertParts(svg, [
    '<defs><path id="d1" d="M0 0v-8h10v8z"/></defs>',
    '<g aria-label="AAAA" fill="#000000"><use xlink:href="#d1" x="20" y="20"/>',
  ]);
});

test('text that no font has stays text', () => {
  const { svg, codes } = portableBody(`<text ${PLACE}>A</text>`, {
    fonts: noFonts,
    text: 'outlines',
  });
  assertParts(svg, ['>A</text>']);
  assert.ok(codes.includes('not-outlined'));
});

test.run();
