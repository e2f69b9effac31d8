import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { BLACK, BLUE, box, LIME, RED, slide, stage, text, WHITE } from './stage.js';

async function stageShape(content: string, key: string) {
  const scene = await stage([slide(content)]);
  const shape = scene.show.getShape(key);
  assert.ok(shape);
  return { ...scene, shape };
}

test('layers can be revoked in any order', async () => {
  const { shape, at } = await stageShape(box('a', 10, 10, RED), 'a');
  const lower = Object.assign(shape.createAttributeLayer(), { fillColor: 'blue', x: 0.5 });
  const upper = Object.assign(shape.createAttributeLayer(), { fillColor: 'lime' });
  assert.equal([at(20, 20), at(100, 20)], [WHITE, LIME]);
  assert.equal(
    [shape.revokeAttributeLayer(lower), shape.revokeAttributeLayer(lower)],
    [true, false],
  );
  assert.is(shape.getTopmostAttributeLayer(), upper);
  assert.equal([at(20, 20), at(100, 20)], [LIME, WHITE]);
  shape.revokeAttributeLayer(upper);
  assert.is(at(20, 20), RED);
});

test('a shadow keeps its colour', async () => {
  const shadow = '<g data-shadow=""><rect x="15" y="15" width="20" height="20"/></g>';
  const { shape, at } = await stageShape(
    box('a', 10, 10, RED).replace('<rect', `${shadow}<rect`),
    'a',
  );
  shape.createAttributeLayer().fillColor = 'blue';
  assert.equal([at(20, 20), at(32, 32)], [BLUE, BLACK]);
});

test('a layer overrides the default visibility', async () => {
  const { shape, at } = await stageShape(box('a', 10, 10, RED), 'a');
  shape.setVisibility(false);
  assert.equal([shape.isVisible(), at(20, 20)], [false, WHITE]);
  shape.createAttributeLayer().visibility = 'visible';
  assert.equal([shape.isVisible(), at(20, 20)], [true, RED]);
});

test('a shape follows its group, and so do clicks on it', async () => {
  const group = `<g data-element="g"><g transform="translate(0 30)"><rect width="20" height="20" fill="blue"/></g>${box('a', 0, 0, RED)}</g>`;
  const { show, shape, at, click } = await stageShape(group, 'g');
  const keys: string[] = [];
  show.addShapeEventListener(({ key }) => keys.push(key), 'a');
  assert.equal(shape.getDomBounds(), { x: 0, y: 0, width: 20, height: 50 });
  shape.createAttributeLayer().x = 0.5;
  Object.assign(show.getShape('a')?.createAttributeLayer() ?? {}, { y: 0.8 });
  assert.equal([at(100, 40), at(100, 80), at(100, 10)], [BLUE, RED, WHITE]);
  click(10, 10);
  click(100, 80);
  assert.equal(keys, ['a']);
});

test('lists the parts of a text without changing how it looks', async () => {
  const { shape, frame } = await stageShape(text('t', 'AA</tspan><tspan> A', 'Ae\u0301'), 't');
  const before = frame();
  const texts = (['paragraph', 'word', 'character'] as const).map((unit) =>
    shape.getTreeNodes(unit).map((node) => node.text),
  );
  assert.equal(texts, [
    ['AA A', 'Ae\u0301'],
    ['AA ', 'A', 'Ae\u0301'],
    ['A', 'A ', 'A', 'A', 'e\u0301'],
  ]);
  for (const node of shape.getTreeNodes('word')) shape.createSubset(node);
  assert.ok(frame() === before);
});

test('a bullet goes with the first word', async () => {
  const bullet = '<text data-marker="" y="60">A</text>';
  const { shape, at } = await stageShape(text('t', 'A A').replace('<text', `${bullet}<text`), 't');
  shape.createSubset(shape.getTreeNodes('word')[0]).setVisibility(false);
  assert.equal([at(5, 56), at(15, 56), at(30, 56)], [LIME, LIME, BLACK]);
});

test('a subset is shared, and goes back when its last user revokes it', async () => {
  const { shape, at } = await stageShape(text('t', 'AA AA'), 't');
  const [, word] = shape.getTreeNodes('word');
  assert.is(shape.getSubset(word), undefined);
  const subset = shape.createSubset(word);
  assert.is(shape.createSubset(word), subset);
  assert.is(subset.getSubsetNode(), word);
  assert.equal(
    [Math.round(subset.getDomBounds().x), subset.getTreeNodes('character').length],
    [35, 2],
  );
  Object.assign(subset.createAttributeLayer(), {
    x: 0.75,
    textColor: 'red',
    fontFamily: 'Blocks',
    underline: 'solid',
  });
  assert.equal([at(15, 56), at(40, 56), at(145, 56)], [BLACK, LIME, RED]);
  assert.equal(
    [subset, subset, subset, shape].map((each) => shape.revokeSubset(each)),
    [false, true, false, false],
  );
  assert.equal([at(40, 56), at(145, 56)], [BLACK, WHITE]);
  assert.throws(() => shape.createSubset({ ...word }), /getTreeNodes/);
});

test('an activity runs the animations inside a shape', async () => {
  const animation = '<animate attributeName="x" begin="indefinite" from="10" to="110" dur="1s"/>';
  const { show, wait, at } = await stageShape(box('a', 10, 10, RED, animation), 'a');
  const told: unknown[] = [];
  show.addSlideShowListener({ shapeActivityChanged: (...event) => told.push(event) });
  assert.equal(
    ['a', 'a', 'b'].map((key) => show.startShapeActivity(key)),
    [true, false, false],
  );
  assert.is(wait(0.5), 1 / 60);
  assert.equal([at(20, 20), at(70, 20)], [WHITE, RED]);
  assert.ok(show.stopShapeActivity('a'));
  assert.equal([wait(), at(20, 20)], [Infinity, RED]);
  assert.equal(told, [
    ['a', true],
    ['a', false],
  ]);
});

test.run();
