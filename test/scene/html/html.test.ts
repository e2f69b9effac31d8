import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { FontSet } from '../../../src/canvas/fonts.js';
import { skiaBackend } from '../../../src/canvas/skia-backend.js';
import { parseSvg } from '../../../src/index.js';
import { BridgeContext } from '../../../src/scene/bridge-context.js';
import { readBlocks } from '../../../src/scene/html/blocks.js';
import { layOutBlocks } from '../../../src/scene/html/layout.js';
import { toHex } from '../../../src/values/color/color.js';
import { pixelAt } from '../../canvas/pictures.js';
import { svg } from '../../svg/support.js';

const BLOCKS = 'corpus/fonts/blocks.ttf';
const fonts = new FontSet(skiaBackend().fonts);
fonts.addPath(BLOCKS);

/** At this size, `A` is 10 wide, `x` and a space are 5, and a line is 10 high with its baseline at 8. */
const label = (html, attributes = '') =>
  `<foreignObject width="100" height="100" style="font: 10px/1 Blocks" ${attributes}><div xmlns="http://www.w3.org/1999/xhtml">${html}</div></foreignObject>`;

function describe(marks, left = 0, top = 0): string[] {
  return marks.flatMap((mark) => {
    const { x, y, width, height } = mark.box ?? mark;
    const place = [left + x, top + y].map((value) => Number(value.toFixed(1)));
    if (mark.kind === 'group') return describe(mark.marks, left + x, top + y);
    if (mark.kind === 'text') return `${mark.text}@${place}`;
    return `${toHex(mark.color)}@${place},${Math.round(width)},${Math.round(height)}`;
  });
}

function layOut(html) {
  const [node] = parseSvg(svg(label(html))).rootNode.children;
  return describe(layOutBlocks(readBlocks(node, fonts), { width: 100, height: 100 })).join(' | ');
}

const div = (style, html) => `<div style="${style}">${html}</div>`;
const span = (style, html) => `<span style="${style}">${html}</span>`;
const drawIo = (place, words) =>
  div(
    `display: flex; height: 1px; padding-top: 50px; margin-left: 10px; ${place}`,
    div(
      'font-size: 0; text-align: center',
      div(`display: inline-block; font-size: 10px; ${words}`, 'AA A'),
    ),
  );

// prettier-ignore
for (const [html, expected] of [
  ['  A \n <span> x</span> ', 'A @0,8 | x@15,8'],
  ['A<br/> x<br/>', 'A@0,8 | x@0,18'],
  [div('white-space: pre', 'A  x\n x'), 'A  x@0,8 |  x@0,18'],
  [div('white-space: pre-line', 'A  x\n x'), 'A x@0,8 | x@0,18'],
  [div('width: 25px', 'AA A<wbr/>AA'), 'AA@0,8 | A@0,18 | \u200b@10,18 | AA@0,28'],
  [div('width: 25px; word-wrap: break-word', span('', 'AAA')), 'AA@0,8 | A@0,18'],
  [div('width: 25px; white-space: nowrap; text-align: center', 'AA A'), 'AA A@0,8'],
  [div('text-align: end; line-height: 20px; text-transform: uppercase', 'a'), 'A@90,13'],
  [div('direction: rtl', `A${span('', 'x')}`), 'A@90,8 | x@85,8'],
  [`x${span('font-size: 20px', 'A')}${span('display: none', 'A')}`, 'x@0,16 | A@5,16'],
  [`A${span('vertical-align: sub', 'x')}`, 'A@0,8 | x@10,11'],
  [span('background: red; padding: 1px 2px; margin-left: 3px', 'A'), '#ff0000@3,-1,2,12 | #ff0000@5,-1,10,12 | A@5,8 | #ff0000@15,-1,2,12'],
  ['<font color="blue"><u>A</u></font>', 'A@0,8 | #0000ff@0,9,10,1'],
  ['<p>A</p><p style="margin-top: 15px; margin-top: red">x</p>', 'A@0,18 | x@0,43'],
  ['<p style="margin: initial">A</p>', 'A@0,8'],
  [div('width: 50%; margin: 0 auto; padding: 0 1em', 'A'), 'A@25,8'],
  [div('box-sizing: border-box; width: 20px; border-left: 2px solid red; background: blue', 'A'), '#0000ff@0,0,20,10 | #ff0000@0,0,2,10 | A@2,8'],
  [div('display: table-cell; max-width: 30px; text-align: center', '<span><p style="margin: 0">AA A</p></span>'), 'AA@5,8 | A@10,18'],
  [div('display: table-cell; height: 30px; vertical-align: middle; background: red', 'A'), '#ff0000@0,0,10,30 | A@0,18'],
  [drawIo('width: 80px; align-items: unsafe center; justify-content: unsafe center', ''), 'AA A@32.5,53.5'],
  [drawIo('width: 30px; align-items: flex-end; justify-content: flex-end', ''), 'AA@15,39 | A@20,49'],
  [drawIo('width: 1px; justify-content: center', 'white-space: nowrap'), 'AA A@-7,58'],
  [drawIo('width: 1px; justify-content: safe center', 'white-space: nowrap'), 'AA A@10,58'],
  [div('display: flex; flex-direction: column; height: 40px; align-items: center; justify-content: end', '<b>A</b>x'), 'A@45,28 | x@47.5,38'],
  [`x${span('display: inline-block', 'A<br/>A')}`, 'x@0,18 | A@5,8 | A@5,18'],
  [`x${span('display: inline-block; vertical-align: top', 'A<br/>A')}`, 'x@0,8 | A@5,8 | A@5,18'],
  ['<table><tbody><tr><td>AA</td><td>x</td></tr><tr><td>A</td><td>x<br/>x</td></tr></tbody></table>', 'AA@3,11 | x@27,11 | A@3,30 | x@27,25 | x@27,35'],
  ['<ul style="list-style: none"><li>A</li></ul>', 'A@40,18'],
]) {
  test(`lays out ${html}`, () => assert.is(layOut(html), expected));
}

test('list items are numbered', () => {
  assert.match(layOut('<ol><li>A</li><li>x</li></ol>'), /^1\. @.*A@40,18 \| 2\. @.*x@40,28$/);
});

async function paint(content) {
  const document = parseSvg(svg(content, 'width="200" height="100"'));
  const scene = await BridgeContext.create(document, { fonts: [BLOCKS] });
  const context = scene.backend.createContext(200, 100);
  scene.render(context);
  return { scene, at: (x, y) => pixelAt(context, x, y).join() };
}

test('a switch takes the label, which is clipped to its box and takes the pointer', async () => {
  const words = div('color: red; white-space: nowrap; word-spacing: 10px', 'A AAAAAAAAAA');
  const { scene, at } = await paint(
    `<switch>${label(words, 'x="20"')}<rect width="9" height="9"/></switch>`,
  );
  const [none, red] = ['0,0,0,0', '255,0,0,255'];
  assert.equal(
    [5, 25, 40, 50, 125].map((x) => at(x, 4)),
    [none, red, none, red, none],
  );
  assert.is(scene.elementAt({ x: 50, y: 50 })?.localName, 'foreignObject');
});

test('overflow shows if it is visible, and hidden text does not', async () => {
  const words = div('margin-left: 150px; opacity: 0.6', `A${span('visibility: hidden', 'A')}`);
  const { at } = await paint(label(words, 'overflow="visible" opacity="0.5"'));
  assert.equal([at(155, 4), at(165, 4)], ['0,0,0,77', '0,0,0,0']);
});

for (const display of ['block', 'inline', 'inline-block', 'flex', 'table']) {
  test(`the deepest nesting of ${display} is drawn`, async () => {
    const html = `<div style="display: ${display}">`.repeat(1020) + 'A' + '</div>'.repeat(1020);
    assert.is((await paint(label(html))).at(5, 4), '0,0,0,255');
  });
}

test.run();
