import { createCanvas } from '@napi-rs/canvas';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { SpriteCanvas } from '../../src/canvas/sprites/sprite-canvas.js';
import { rotation } from '../../src/geometry/matrix.js';
import { assertNear, box, isInvalid, lettersOf, pixelAt } from './pictures.js';

function addSprite(canvas: SpriteCanvas, color, width = 2, height = 1) {
  const sprite = canvas.createCustomSprite({ width, height });
  sprite.getContentCanvas().fillPolyPolygon(box(0, 0, width, height), { color });
  sprite.show();
  return sprite;
}

function shown(canvas: SpriteCanvas) {
  canvas.updateScreen();
  return lettersOf(canvas.screen);
}

test('nothing shows before the screen is updated, and sprites start hidden', () => {
  const canvas = new SpriteCanvas({ width: 2, height: 1 });
  canvas.drawPoint({ x: 0, y: 0 });
  canvas.createCustomSprite({ width: 2, height: 1 }).getContentCanvas().drawPoint({ x: 1, y: 0 });
  assert.equal([lettersOf(canvas.screen), shown(canvas)], ['..', 'K.']);
});

test('priority, position, clip, transform and alpha', () => {
  const canvas = new SpriteCanvas({ width: 5, height: 1 });
  const [red, blue] = ['red', 'blue'].map((color) => addSprite(canvas, color));
  blue.move({ x: 0.5, y: 0 }, {}, { transform: { a: 2 } });
  assert.is(shown(canvas), 'RBB..');
  red.setPriority(1);
  assert.is(shown(canvas), 'RRB..');
  blue.transform({ a: 2 });
  assert.is(shown(canvas), 'RRBBB');
  blue.clip(box(0, 0, 1, 1));
  red.clip([]);
  assert.is(shown(canvas), '.BB..');
  red.clip();
  blue.dispose();
  assert.is(shown(canvas), 'RR...');
  red.setAlpha(0.5);
  canvas.updateScreen();
  assertNear(pixelAt(canvas.screen, 0, 0), [255, 0, 0, 128]);
});

test('a clone follows the content and the hiding of its original', () => {
  const canvas = new SpriteCanvas({ width: 5, height: 1 });
  const original = addSprite(canvas, 'red');
  const clone = canvas.createClonedSprite(original);
  clone.move({ x: 3, y: 0 });
  clone.show();
  assert.is(shown(canvas), 'RR.RR');
  original.getContentCanvas().drawPoint({ x: 1, y: 0 });
  assert.is(shown(canvas), 'RK.RK');
  original.hide();
  assert.is(shown(canvas), '.....');
});

test('only what changed is repainted', () => {
  const context = createCanvas(100, 100).getContext('2d');
  const calls: unknown[] = [];
  const { clearRect, drawImage } = context;
  context.clearRect = (...area) => (calls.push(area), clearRect.apply(context, area));
  context.drawImage = (image, ...rest) => (
    calls.push(image.width),
    drawImage.call(context, image, ...rest)
  );
  const canvas = new SpriteCanvas(context);
  const update = (all?) => (canvas.updateScreen(all), calls.splice(0));
  const [mover, bystander] = [10, 20].map((size) => addSprite(canvas, 'red', size, size));
  bystander.move({ x: 70, y: 70 });
  assert.equal(update(), [[0, 0, 100, 100], 100, 10, 20]);
  bystander.move({ x: 70, y: 70 });
  assert.equal(update(), []);
  mover.move({ x: 30, y: 0 });
  assert.equal(update(), [[0, 0, 10, 10], 100, [30, 0, 10, 10], 100, 10]);
  bystander.getContentCanvas().drawPoint({ x: 1, y: 2 });
  assert.equal(update(), [[71, 72, 1, 1], 100, 20]);
  canvas.drawPoint({ x: 5, y: 50 });
  assert.equal(update(), [[5, 50, 1, 1], 100]);
  assert.equal(update(true), [[0, 0, 100, 100], 100, 10, 20]);
});

test('many small changes become a few boxes', () => {
  const canvas = new SpriteCanvas({ width: 200, height: 1 });
  canvas.updateScreen();
  for (let x = 0; x < 200; x += 2) canvas.drawPoint({ x, y: 0 });
  assert.ok(canvas.updateScreen().length <= 32);
  assert.is(lettersOf(canvas.screen), 'K.'.repeat(100));
});

const CHANGES = [
  (sprite, n) => sprite.move({ x: n / 3, y: (n * 7) % 40 }),
  (sprite, n) => sprite.move({ x: n % 50, y: n % 31 }),
  (sprite, n) => sprite.transform(rotation(n * 4)),
  (sprite, n) => sprite.transform({ a: 0.2 + n / 30, d: 0.2 + n / 30 }),
  (sprite, n) => sprite.setAlpha(n / 100),
  (sprite, n) => sprite.setPriority(n),
  (sprite, n) => sprite.clip(box(0, 0, n % 16, 16)),
  (sprite, n) => (n % 3 ? sprite.show() : sprite.hide()),
  (sprite, n) => sprite.getContentCanvas().drawPoint({ x: n % 16, y: n % 13 }),
  (_sprite, n, canvas) => canvas.drawLine({ x: n, y: 0 }, { x: 9, y: 40 }),
];

test('after any changes, the screen is as a full repaint leaves it', () => {
  const change = fc.tuple(fc.nat(CHANGES.length - 1), fc.nat(2), fc.nat(100));
  const property = fc.property(fc.array(change, { minLength: 20, maxLength: 20 }), (changes) => {
    const canvas = new SpriteCanvas({ width: 60, height: 50 });
    canvas.fillPolyPolygon(box(0, 0, 60, 50), { color: 'white' });
    const sprites = ['red', '#00f8'].map((color) => addSprite(canvas, color, 16, 16));
    sprites.push(canvas.createClonedSprite(sprites[0]));
    for (const [kind, index, amount] of changes) {
      CHANGES[kind](sprites[index], amount, canvas);
      canvas.updateScreen();
    }
    const pixels = () => canvas.screen.getImageData(0, 0, 60, 50).data;
    const stepwise = pixels();
    canvas.updateScreen(true);
    assertNear(stepwise, pixels());
  });
  fc.assert(property, { numRuns: 30, seed: 1 });
});

test('arguments are checked', () => {
  const [canvas, other] = [1, 2].map((width) => new SpriteCanvas({ width, height: 1 }));
  const sprite = addSprite(canvas, 'red');
  assert.throws(() => canvas.createCustomSprite({ width: 1, height: 0 }), isInvalid('size'));
  assert.throws(() => other.createClonedSprite(sprite), isInvalid('this canvas'));
  assert.throws(() => sprite.setAlpha(1.5), isInvalid('alpha'));
  assert.throws(() => sprite.setPriority(NaN), isInvalid('priority'));
  assert.throws(() => sprite.transform({ a: 0 }), isInvalid('inverse'));
});

test.run();
