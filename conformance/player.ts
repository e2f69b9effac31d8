/** The page of `saccade slides play`, in Chromium, on a clock that only these checks move. */
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { escapeText } from '../src/xml/escape.js';
import { FOLDER, looksSame, openShow, type ShowPage } from './player-page.js';
import { POWERPOINT_CASES } from './player-powerpoint.js';
import type { Suite } from './suite.js';

const DECK = 'corpus/slides/effects.fodp';

const COLORS = {
  paper: '#faf7f2',
  navy: '#14213d',
  teal: '#0f8b8d',
  coral: '#e4572e',
  gold: '#f3a712',
  plum: '#7b4b94',
  black: '#000000',
  pen: '#e5262d',
};

/** A colour, and where it is in centimetres. `blend` is none of the deck's own. */
type Spot = readonly [color: keyof typeof COLORS | 'blend', x: number, y: number];

interface Step {
  readonly name: string;
  readonly slide: number;
  /** After a time in seconds. */
  readonly during?: readonly [number, ...Spot[]];
  readonly after: readonly Spot[];
}

/** Each step of the deck that is taken by hand, until the slide that moves on by itself. */
// prettier-ignore
const STEPS: readonly Step[] = [
  { name: 'start', slide: 1, after: [['teal', 22, 6], ['paper', 3.55, 7.2]] },
  { name: 'words', slide: 1, during: [0.5], after: [['teal', 22, 6]] },
  { name: 'cross-fade', slide: 2, during: [0.5, ['blend', 22, 6]], after: [['paper', 4, 7.5], ['paper', 22, 7.5]] },
  { name: 'appear', slide: 2, after: [['teal', 4, 7.5], ['paper', 10, 7.5]] },
  { name: 'with-and-after', slide: 2, during: [0.5, ['blend', 10, 7.5], ['paper', 17, 7.5], ['plum', 17, 12], ['paper', 21.5, 7.5]], after: [['coral', 10, 7.5], ['plum', 17, 7.5], ['navy', 25, 7.5]] },
  { name: 'fade-out', slide: 2, during: [0.5, ['blend', 4, 7.5]], after: [['paper', 4, 7.5], ['coral', 10, 7.5]] },
  { name: 'push', slide: 3, during: [0.5, ['plum', 3, 7.5], ['coral', 17, 10.5]], after: [['coral', 3, 10.5], ['paper', 11.5, 7], ['gold', 24, 9]] },
  { name: 'path', slide: 3, during: [0.5, ['coral', 4.75, 7]], after: [['paper', 3, 10.5], ['coral', 6.5, 10.5]] },
  { name: 'grow', slide: 3, during: [0.5, ['teal', 11.5, 7.3], ['paper', 11.5, 6.9]], after: [['teal', 11.5, 6.9], ['paper', 17.5, 7.2]] },
  { name: 'spin', slide: 3, during: [0.5], after: [['plum', 17.5, 7.2], ['paper', 15.8, 8.6]] },
  { name: 'colour', slide: 3, during: [0.5, ['blend', 24, 9]], after: [['navy', 24, 9]] },
  { name: 'bar', slide: 4, during: [0.5, ['paper', 11.5, 9], ['navy', 24, 9]], after: [['paper', 24, 9]] },
  { name: 'point-1', slide: 4, during: [0.25], after: [] },
  { name: 'point-2', slide: 4, during: [0.25], after: [] },
  { name: 'point-3', slide: 4, after: [] },
  { name: 'box', slide: 5, during: [0.6, ['teal', 12, 8], ['paper', 12.5, 10.5]], after: [['teal', 12.5, 10.5], ['paper', 20.75, 7.5]] },
];

const FORWARD_KEYS = ['ArrowRight', 'Space', 'click', 'PageDown', 'ArrowDown'];
const BACKWARD_KEYS = ['ArrowLeft', 'PageUp', 'ArrowUp'];
const LONGEST_STEP = 2.5;

async function expectAt(
  show: ShowPage,
  name: string,
  slide: number,
  ...spots: Spot[]
): Promise<Buffer> {
  const picture = await show.screenshot(name);
  assert.equal(await show.fragment(), `#${slide}`, `${name} is on the wrong slide`);
  for (const [expected, x, y] of spots) {
    const color = show.colorAt(picture, x, y);
    const found = Object.entries(COLORS).find(([, value]) => value === color)?.[0] ?? 'blend';
    assert.equal(found, expected, `${name} has ${color} at ${x}, ${y}, and not ${expected}`);
  }
  return picture;
}

async function forwardsAndBackwards(show: ShowPage): Promise<void> {
  const pictures: Buffer[] = [];
  for (const [index, { name, slide, during, after }] of STEPS.entries()) {
    const key = index === 0 ? 'Escape' : FORWARD_KEYS[index % FORWARD_KEYS.length];
    await (key === 'click' ? show.click(27, 1) : show.press(key));
    const earlier = pictures.slice(-1);
    if (during !== undefined) {
      const [seconds, ...spots] = during;
      await show.wait(seconds);
      earlier.push(await expectAt(show, `${index}-${name}-during`, slide, ...spots));
    }
    await show.wait(LONGEST_STEP);
    const picture = await expectAt(show, `${index}-${name}`, slide, ...after);
    assert.ok(!earlier.some((each) => looksSame(each, picture)), `nothing moved in ${name}`);
    pictures.push(picture);
  }
  for (const [index, { name, slide }] of [...STEPS.entries()].slice(0, -1).reverse()) {
    await show.press(BACKWARD_KEYS[index % BACKWARD_KEYS.length]);
    const picture = await expectAt(show, `${index}-${name}-back`, slide);
    assert.ok(looksSame(picture, pictures[index]), `${name} looks different on the way back`);
  }
}

async function trigger(show: ShowPage): Promise<void> {
  await show.wait(1.1);
  await show.click(4, 8);
  await show.wait(1);
  await expectAt(show, 'trigger', 5, ['coral', 20.75, 7.5]);
}

async function automaticAdvance(show: ShowPage): Promise<void> {
  await show.wait(1.1);
  await show.press('ArrowRight');
  await show.wait(0.5);
  await expectAt(show, 'iris', 7, ['plum', 9, 10], ['teal', 4, 8]);
  await show.wait(2.4);
  await expectAt(show, 'waiting', 7, ['plum', 9, 10], ['paper', 4, 8]);
  await show.wait(0.15);
  await show.wait(0.5);
  await expectAt(show, 'blinds', 8, ['navy', 5.5, 12], ['paper', 3.5, 12]);
  await show.wait(1);
  await show.press('ArrowRight');
  await show.wait(0.5);
  await expectAt(show, 'through-black', 9, ['blend', 1, 1]);
  await show.wait(1);
  await expectAt(show, 'end', 9, ['coral', 22, 6], ['paper', 1, 1]);
}

async function linksAndJumps(show: ShowPage): Promise<void> {
  const moves = [
    [() => show.click(2.5, 10.9), 9],
    [() => show.click(2.5, 10.9), 1],
    [() => show.press('End'), 9],
    [() => show.press('Home'), 1],
    [() => show.setFragment('#6'), 6],
  ] as const;
  for (const [move, slide] of moves) {
    await move();
    await show.wait(1.1);
    await expectAt(show, `jump-to-${slide}`, slide, ['paper', 1, 1]);
  }
  const text = await show.page.getByRole('main').locator('*').allTextContents();
  assert.deepEqual(text, ['Slide 6 of 9', 'Backstage', 'The show passes over this slide']);
}

async function penAndHelp(show: ShowPage): Promise<void> {
  const help = show.page.locator('#help');
  await expectAt(show, 'help', 1);
  assert.ok(await help.isVisible(), 'the help does not show at first');
  await show.press('p');
  await show.drag([2, 2], [12, 2]);
  await expectAt(show, 'pen', 1, ['pen', 7, 2]);
  assert.ok(await help.isHidden(), 'the help stays after a key');
  await show.press('?');
  assert.ok(await help.isVisible(), 'the help does not come back');
  await show.press('f');
  await show.page.waitForFunction(() => document.fullscreenElement !== null);
}

async function sizeAndSleep(show: ShowPage): Promise<void> {
  await show.page.setViewportSize({ width: 600, height: 600 });
  await show.page.waitForFunction(() => innerWidth === 600);
  await show.press('Escape');
  const size = await show.page
    .locator('canvas')
    .evaluate(({ width, height }: HTMLCanvasElement) => [width, height]);
  assert.deepEqual(size, [1200, 1200]);
  await expectAt(show, 'square', 1, ['black', 14, 1]);
  await show.page.evaluate(
    'globalThis.requestAnimationFrame = () => { throw new Error("it does not sleep") }; 0',
  );
  await show.wait(1);
}

/** Our deck with markup in its title, and a link out of it, which is noted and never opened. */
async function awkwardText(): Promise<undefined> {
  const [title, url] = ['</script></title><!--<script>\u2028&amp;', 'mailto:talks@example.com'];
  const deck = path.join(FOLDER, 'awkward.fodp');
  const text = readFileSync(DECK, 'utf8').replaceAll('Things that move', escapeText(title));
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(deck, text.replace('#End', url));
  await openShow(deck, 1, async (show) => {
    const { page } = show;
    assert.equal(await page.title(), title);
    assert.equal(await page.locator('main p').first().textContent(), title);
    await page.evaluate('globalThis.open = (url) => { globalThis.opened = url }; 0');
    await show.click(2.5, 10.9);
    assert.equal(await page.evaluate('globalThis.opened'), url);
  });
}

const CASES = [
  { name: 'forwards and backwards', start: 1, play: forwardsAndBackwards },
  { name: 'a click on a shape', start: 5, play: trigger },
  { name: 'a hidden slide and an automatic advance', start: 5, play: automaticAdvance },
  { name: 'links and jumps', start: 1, play: linksAndJumps },
  { name: 'the pen, the help and full screen', start: 1, play: penAndHelp },
  { name: 'the size of the window, and sleep', start: 1, play: sizeAndSleep },
];

export const PLAYER_SUITE: Suite = {
  name: 'browser/player',
  floor: 100,
  cases: () => [
    ...CASES.map(({ name, start, play }) => ({ name, check: () => openShow(DECK, start, play) })),
    { name: 'awkward text, and a link out', check: awkwardText },
    ...POWERPOINT_CASES,
  ],
};
