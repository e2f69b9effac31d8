import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { placesOf } from './scenes.js';

const LINE = '<path id="p" d="M10 50H40"/>';
const [ALEF, BET] = ['\u05d0', '\u05d1'];

// prettier-ignore
const CASES = [
  ['white space collapses', '<text> A\n <tspan> x </tspan> </text>', 'A @0,0|x@15,0'],
  ['white space is preserved', '<text xml:space="preserve"> A\tx </text>', ' A x @0,0'],
  ['lists', '<text x="1 20" y="5" dy="0 0 3">AAAA</text>', 'A@1,5|A@20,5|AA@30,8'],
  ['inner lists win', '<text x="0 20 40">A<tspan x="30%">AA</tspan></text>', 'A@0,0|A@30,0|A@40,0'],
  ['the last angle repeats', '<text rotate="0 9">AAA</text>', 'A@0,0|A@10,0|A@20,0'],
  ['marks stay on their letter', '<text x="0 20 40">A\u0301A</text>', 'A\u0301@0,0|A@40,0'],
  ['chunks are anchored apart', '<text x="50" text-anchor="middle">AA<tspan x="50" text-anchor="end">x</tspan></text>', 'AA@40,0|x@45,0'],
  ['kerning crosses spans', '<text>A<tspan>V</tspan></text>', 'A@0,0|V@8,0'],
  ['kerning is switched off', '<text style="font-kerning:none">A<tspan>V</tspan></text>', 'A@0,0|V@10,0'],
  ['spacing', '<text letter-spacing="1" word-spacing="4">A <tspan>x</tspan></text>', 'A @0,0|x@21,0'],
  ['an alignment of the text, which its spans do not take', '<text alignment-baseline="text-before-edge">A<tspan>x</tspan></text>', 'A@0,8|x@10,0'],
  ['an alignment of a span, which those inside take', '<text><tspan alignment-baseline="text-before-edge">A<tspan>x</tspan></tspan></text>', 'A@0,8|x@10,8'],
  ['kerning across spans', '<text>A<tspan fill="red">V</tspan></text>', 'A@0,0|V@8,0'],
  ['spaced to a length', '<text textLength="50">AAA</text>', 'A@0,0|A@20,0|A@40,0'],
  ['nested lengths', '<text textLength="60"><tspan textLength="25">AA</tspan>A</text>', 'A@0,0|A@15,0|A@50,0'],
  ['stretched to a length', '<text textLength="40" lengthAdjust="spacingAndGlyphs">A<tspan>A</tspan></text>', 'A@0,0|A@20,0'],
  ['shifts add up', '<text><tspan baseline-shift="super">A<tspan baseline-shift="3">A</tspan></tspan><tspan baseline-shift="sub">A</tspan></text>', 'A@0,-4|A@10,-7|A@20,2'],
  ['hidden spans take no room', '<text>A<tspan display="none">A</tspan><g>A</g><a>x</a></text>', 'A@0,0|x@10,0'],
  ['case', '<text style="text-transform:uppercase">av</text>', 'AV@0,0'],
  ['mixed directions', `<text>A${ALEF}<tspan>${BET}</tspan>x</text>`, `A@0,0|${ALEF}@15,0|${BET}@10,0|x@25,0`],
  ['an emoji has no direction', `<text>${ALEF}<tspan font-size="0">😀</tspan>${BET}</text>`, `${ALEF}@5,0|😀@5,0|${BET}@0,0`],
  ['a leftward letter of a higher plane', `<text>${ALEF}<tspan font-size="0">\u{10900}</tspan></text>`, `${ALEF}@0,0|\u{10900}@0,0`],
  ['leftward text starts on the right', `<text x="50" direction="rtl">${ALEF}A</text>`, `${ALEF}@40,0|A@30,0`],
  ['override', '<text>A<tspan direction="rtl" unicode-bidi="bidi-override">A<tspan>x</tspan></tspan></text>', 'A@0,0|A@15,0|x@10,0'],
  ['vertical', '<text x="50" y="10" writing-mode="tb">Ax\u4e00A</text>', 'Ax@47,10|\u4e00@47,25|A@47,35'],
  ['a path ends', `${LINE}<text><textPath href="#p" startOffset="10">AAA</textPath>x</text>`, 'A@20,50|A@30,50|x@40,50'],
  ['the other side', '<text><textPath path="M10 50H40" side="right">AA</textPath></text>', 'A@40,50|A@30,50'],
  ['anchored on a path', `${LINE}<text text-anchor="middle"><textPath href="#p" startOffset="50%">A</textPath></text>`, 'A@20,50'],
  ['no path', '<text><textPath href="#none">A</textPath></text>', ''],
  ['no text', '<text textLength="5"> </text>', ''],
  ...Object.entries({ hanging: 6.4, central: 3, middle: 2.5, mathematical: 4, 'text-before-edge': 8, ideographic: -2 })
    .map(([name, y]) => [name, `<text dominant-baseline="${name}">A</text>`, `A@0,${y}`]),
];

for (const [name, content, expected] of CASES) {
  test(name, async () => assert.is(await placesOf(content), expected));
}

test.run();
