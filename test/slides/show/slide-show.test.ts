import { createCanvas } from '@napi-rs/canvas';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { SlideShow } from '../../../src/slides/show/slide-show.js';
import {
  APPEAR,
  BLACK,
  BLUE,
  box,
  FADE,
  LIME,
  onClick,
  RED,
  slide,
  stage,
  WHITE,
} from './stage.js';

const FIRST = slide(box('a', 10, 10, RED), [onClick('a', APPEAR, FADE)]);
const HIDDEN = slide(box('h', 10, 10, LIME), [], { hidden: true });
const LAST = slide(box('b', 10, 10, BLUE));
const PUSH = { type: 'pushWipe', subtype: 'fromRight', duration: 1 };

test('goes through the slides that are not hidden, and back to a complete one', async () => {
  const { show, play, at } = await stage([HIDDEN, FIRST, HIDDEN, LAST]);
  const events: unknown[] = [];
  show.addSlideShowListener({
    slideChanged: (index) => events.push(index),
    slideEnded: (reverse) => events.push(reverse ? 'back' : 'on'),
    showEnded: () => events.push('end'),
  });
  assert.is(show.getCurrentSlide(), FIRST);
  play(1);
  assert.is(play(0), 1 / 60);
  await show.ready();
  assert.equal([at(20, 20), show.nextEffect(), show.previousEffect()], [BLUE, false, true]);
  await show.ready();
  assert.equal([at(20, 20), show.previousEffect(), at(20, 20)], [RED, true, WHITE]);
  assert.not(show.previousEffect());
  assert.equal(events, ['on', 3, 'on', 'end', 'back', 1, 'back']);
});

test('keeps the clicks that come while a slide loads', async () => {
  const { show, at } = await stage([LAST, FIRST]);
  for (let count = 0; count < 3; count++) show.nextEffect();
  await show.ready();
  assert.equal([show.slideIndex, at(20, 20)], [1, RED]);
});

test('a listener may choose the slide that follows', async () => {
  const { show } = await stage([LAST, FIRST, HIDDEN]);
  const listener = { slideEnded: () => void show.displaySlide(HIDDEN) };
  show.addSlideShowListener(listener);
  show.nextEffect();
  await show.ready();
  assert.is(show.slideIndex, 2);
  show.removeSlideShowListener(listener);
  assert.equal([show.nextSlide(), show.previousSlide(), show.slideIndex], [false, true, 1]);
});

test('plays a transition, which a click finishes and an option skips', async () => {
  const pushed = { ...FIRST, transition: PUSH };
  const { show, wait, play, at } = await stage([slide(box('c', 150, 10, BLUE)), pushed]);
  await show.displaySlide(1, { skipAllMainSequenceEffects: true });
  wait(0.5);
  assert.equal([at(60, 20), at(120, 20)], [BLUE, RED]);
  await show.displaySlide(pushed);
  assert.is(at(120, 20), RED);
  assert.equal([play(0), at(20, 20)], [Infinity, RED]);
  await show.displaySlide(0);
  await show.displaySlide(1, { skipSlideTransition: true });
  assert.equal([wait(), at(160, 20)], [Infinity, WHITE]);
});

test('loads slides only when they are near or asked for', async () => {
  const loaded: number[] = [];
  const slides = [0, 1, 2, 3, 4].map((index) => ({
    hidden: false,
    toScript: async () => (loaded.push(index), LAST),
  }));
  const show = await SlideShow.create({ slides });
  await show.displaySlide(1, { prefetch: slides[4] });
  await show.displaySlide(4);
  assert.equal(loaded, [0, 1, 4]);
});

test('a pause stops the time', async () => {
  const { show, play, wait, at } = await stage([FIRST]);
  play(0.5);
  const halfway = at(20, 20);
  show.pause(true);
  assert.equal([wait(9), show.nextEffect(), at(20, 20)], [Infinity, false, halfway]);
  show.pause(false);
  assert.equal([at(20, 20), wait(0.5), at(20, 20)], [halfway, Infinity, RED]);
});

test('advances by itself, after the delay of the slide or of the show', async () => {
  const { show, wait, at } = await stage([{ ...FIRST, advanceAfter: 2 }, LAST, LAST]);
  assert.equal([wait(), wait(3.5), at(20, 20)], [2, 1.5, RED]);
  wait(1.5);
  await show.ready();
  assert.equal([show.slideIndex, wait()], [1, Infinity]);
  show.setProperty('automaticAdvancement', -1);
  wait();
  await show.ready();
  assert.equal([show.slideIndex, wait()], [2, Infinity]);
});

test('fits each view, and follows its size', async () => {
  const { show } = await stage([LAST]);
  const canvas = createCanvas(100, 100);
  const view = canvas.getContext('2d');
  const at = (x: number, y: number) =>
    Buffer.from(view.getImageData(x, y, 1, 1).data).toString('hex', 0, 3);
  assert.equal([show.addView(view), show.addView(view)], [true, false]);
  show.update();
  assert.equal([at(10, 10), at(10, 35), at(50, 50)], [BLACK, BLUE, WHITE]);
  canvas.width = 200;
  show.update();
  assert.is(at(20, 20), BLUE);
  assert.equal([show.removeView(view), show.removeView(view)], [true, false]);
});

test('repaints only what moves', async () => {
  const { view, play, at } = await stage([FIRST]);
  at(0, 0);
  view.fillStyle = 'blue';
  view.fillRect(100, 50, 10, 10);
  play(1);
  assert.equal([at(20, 20), at(105, 55)], [RED, BLUE]);
});

test('a shape with a listener takes its clicks, and has its cursor', async () => {
  const { show, click } = await stage([LAST, FIRST]);
  const events: unknown[] = [];
  const listener = (event: unknown) => events.push(event);
  show.addShapeEventListener(listener, 'b');
  show.addShapeEventListener(() => events.push('elsewhere'), 'b', FIRST);
  show.setShapeCursor('b', 'help');
  click(20, 20);
  assert.equal(
    [events, show.cursor, show.slideIndex],
    [[{ key: 'b', point: { x: 20, y: 20 } }], 'help', 0],
  );
  show.setShapeCursor('b');
  show.removeShapeEventListener(listener, 'b');
  click(20, 20);
  assert.equal([events.length, show.cursor, show.slideIndex], [1, 'default', 1]);
});

test('the pen draws, and its strokes stay with their slide', async () => {
  const { show, at } = await stage([LAST, FIRST], { view: { width: 1000, height: 500 } });
  show.setProperty('userPaintColor', 'red');
  show.pointerDown({ x: 500, y: 250 });
  show.pointerMove({ x: 600, y: 250 });
  show.pointerUp({ x: 600, y: 250 });
  assert.equal([at(550, 250), show.cursor, show.slideIndex], [RED, 'crosshair', 0]);
  await show.displaySlide(1);
  assert.is(at(550, 250), WHITE);
  await show.displaySlide(0);
  assert.is(at(550, 250), RED);
  const points = [
    { x: 100, y: 50 },
    { x: 120, y: 50 },
  ];
  assert.equal([...show.registerUserPaintPolygons()], [[LAST, [{ color: 'red', points }]]]);
});

test('goes on past a broken slide, and has nothing to do without any', async () => {
  const { show } = await stage([{ ...LAST, svg: '<svg' }, LAST]);
  assert.equal([show.diagnostics[0].code, show.nextEffect()], ['malformed-xml', true]);
  const empty = await SlideShow.create({ slides: [] });
  assert.equal(
    [empty.getCurrentSlide(), empty.nextEffect(), empty.previousEffect(), empty.update()],
    [undefined, false, false, Infinity],
  );
});

test('names a wrong argument', async () => {
  const { show, view } = await stage([LAST]);
  const messageOf = (promise: Promise<unknown>) => promise.catch((error: Error) => error.message);
  assert.match(String(await messageOf(show.displaySlide(1))), /^slide must be/);
  assert.match(String(await messageOf(SlideShow.create({} as never))), /^source.slides must be/);
  assert.throws(() => show.setProperty('userPaintColor', 'loud'), /CSS colour/);
  assert.throws(() => show.addView(view.canvas as never), /2D context/);
  show.removeView(view);
  assert.throws(() => show.pointerUp({ x: 0, y: 0 }), /a view of this show/);
});

test.run();
