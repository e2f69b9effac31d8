import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { pixelOf, sceneOf } from './scenes.js';

const [RED, BLUE, CLEAR] = ['255,0,0,255', '0,0,255,255', '0,0,0,0'];
const HALVES = `<linearGradient id="g"><stop offset=".5" stop-color="red"/><stop offset=".5" stop-color="blue"/></linearGradient>`;

/** Each A is 40 wide, and reaches from y = 18 down to 50. */
function text(attributes: string, content = 'AA'): string {
  return `<text y="50" font-size="40" fill="red" ${attributes}>${content}</text>`;
}

// prettier-ignore
const CASES = [
  ['fill', text(''), 20, 30, RED],
  ['stroke over fill', text('stroke="blue" stroke-width="8"'), 20, 20, BLUE],
  ['paint order', text('stroke="blue" stroke-width="8" paint-order="stroke"'), 20, 20, RED],
  ['a hidden span', text('', '<tspan visibility="hidden">A</tspan>A'), 20, 30, CLEAR],
  ['opacity of a span', text('', '<tspan opacity=".2">A</tspan>'), 20, 30, '255,0,0,51'],
  ['a gradient spans the text', HALVES + text('style="fill:url(#g)" dy="0 1"'), 50, 30, BLUE],
  ['a line keeps its own paint', text('text-decoration="underline"', '<tspan fill="blue">A</tspan>'), 20, 55, RED],
  ['a line from a group', `<g fill="blue" text-decoration="line-through">${text('')}</g>`, 20, 38, BLUE],
  ['a double line', text('style="text-decoration:overline double"'), 20, 9, RED],
  ['a gap in a line', text('style="text-decoration:underline dashed"'), 15, 55, CLEAR],
  ['a wavy line', text('style="text-decoration:underline wavy"'), 5, 63, RED],
  ['a shadow', text('style="text-shadow:0 40px 2px blue"'), 20, 75, BLUE],
  ['a tiny size', '<text transform="scale(1000)" y=".05" font-size=".04" fill="red">A</text>', 39, 19, RED],
  ['inside a clip', `<clipPath id="c">${text('')}</clipPath><rect width="99" height="99" fill="blue" clip-path="url(#c)"/>`, 20, 30, BLUE],
  ['outside a clip', `<clipPath id="c">${text('')}</clipPath><rect width="99" height="99" clip-path="url(#c)"/>`, 20, 60, CLEAR],
] as const;

for (const [name, content, x, y, expected] of CASES) {
  test(name, async () => assert.is(pixelOf(await sceneOf(content), x, y), expected));
}

test('the cells of the characters are the box, and take the pointer', async () => {
  const scene = await sceneOf(text('x="0 60"'));
  assert.equal(Object.values(scene.root.boundingBox ?? {}).map(Math.round), [0, 18, 100, 40]);
  assert.is(scene.elementAt({ x: 20, y: 55 })?.localName, 'text');
  assert.is(scene.elementAt({ x: 50, y: 30 }), undefined);
});

test('text follows a change to its path', async () => {
  const scene = await sceneOf(
    `<defs><path id="p" d="M0 20H99"/></defs><text><textPath href="#p">A</textPath></text>`,
  );
  const top = (): number => Math.round(scene.root.boundingBox?.y ?? NaN);
  assert.is(top(), 12);
  const path = scene.document.getElementById('p');
  assert.ok(path);
  scene.document.setAttribute(path, 'd', 'M0 40H99');
  assert.is(top(), 32);
});

test.run();
