import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseSvg } from '../../../src/index.js';
import { BridgeContext } from '../../../src/scene/bridge-context.js';
import { pixelAt } from '../../canvas/pictures.js';
import { svg } from '../../svg/support.js';

const BLOCKS = 'corpus/fonts/blocks.ttf';

/** At this size, `A` is 10 wide, `x` and a space are 5, and a line is 10 high with its baseline at 8. */
const label = (html, attributes = '') =>
  `<foreignObject width="100" height="100" style="font: 10px/1 Blocks" ${attributes}><div xmlns="http://www.w3.org/1999/xhtml">${html}</div></foreignObject>`;

const div = (style, html) => `<div style="${style}">${html}</div>`;
const span = (style, html) => `<span style="${style}">${html}</span>`;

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
