/** A PowerPoint deck in the player: its effects, a link in its text, its font, its notes and its overview. */
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import {
  paragraph,
  pptxDeck,
  run,
  shape,
  solidFill,
  xfrm,
  XMLNS,
} from '../test/slides/pptx/support.js';
import {
  aim,
  appear,
  behavior,
  click,
  keys,
  mainSequence,
  par,
  timing,
} from '../test/slides/pptx/timing.js';
import { FOLDER, looksSame, openShow, type ShowPage } from './player-page.js';

const [RED, BLUE, WHITE] = ['#ff0000', '#0000ff', '#ffffff'];
const SLIDE_COUNT = 200;
/** Places are in twenty-eighths of the width, as on our other deck. */
const UNIT = 960 / 28;

const frame = (...box: number[]): string =>
  `${xfrm(box.map((length) => length * UNIT))}<a:prstGeom prst="rect"/>`;
const square = (id: number, x: number, color: string): string =>
  shape({ id, properties: frame(x, 4, 4, 4) + solidFill(color.slice(1)) });

function writeDeck(): string {
  const flyIn = appear(aim(2)) + behavior('anim', aim(2), 'ppt_y', keys('1+#ppt_h/2', '#ppt_y'));
  const wipe = appear(aim(3)) + behavior('animEffect filter="wipe(left)"', aim(3));
  const effects = mainSequence(
    click(par(flyIn, 'presetClass="entr"'), par(wipe, 'presetClass="entr"')),
    click(
      par(behavior('animMotion path="M 0 0 L 0.25 0 E"', aim(3)), 'accel="50000" decel="50000"'),
    ),
  );
  const jump = '<a:hlinkClick action="ppaction://hlinkshowjump?jump=firstslide"/>';
  const words = paragraph(run('Home', 'sz="4000"', jump) + run(' is the first slide', 'sz="4000"'));
  const notes = shape({
    placeholder: 'type="body"',
    paragraphs: paragraph(run('Pause &lt;here>')),
  });
  const slides = [
    { shapes: square(2, 2, RED) + square(3, 10, BLUE), after: timing(effects) },
    {
      shapes: shape({ properties: frame(2, 2, 24, 8), paragraphs: words }),
      after: '<p:transition spd="slow"><p:push/></p:transition>',
      relationships: { notes: ['notesSlide', '../notes.xml'] as [string, string] },
    },
    ...Array.from({ length: SLIDE_COUNT - 2 }, (_, at) => ({ shapes: square(2, at % 24, BLUE) })),
  ];
  const entries = {
    'ppt/notes.xml': `<p:notes ${XMLNS}><p:cSld><p:spTree>${notes}</p:spTree></p:cSld></p:notes>`,
  };
  const file = path.join(FOLDER, 'powerpoint.pptx');
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(file, pptxDeck({ slides, entries }));
  return file;
}

async function forwardsAndBackwards(show: ShowPage): Promise<void> {
  const expect = async (name: string, ...colors: string[]): Promise<Buffer> => {
    const picture = await show.screenshot(`powerpoint-${name}`);
    assert.deepEqual(
      [4, 11, 13, 19].map((x) => show.colorAt(picture, x, 6)),
      colors,
      name,
    );
    return picture;
  };
  const step = async (seconds: number): Promise<void> => {
    await show.press('ArrowRight');
    await show.wait(seconds);
  };
  await show.press('Escape');
  const pictures = [await expect('start', WHITE, WHITE, WHITE, WHITE)];
  await step(0.3);
  await expect('flying', WHITE, WHITE, WHITE, WHITE);
  await show.wait(1.2);
  await expect('wiping', RED, BLUE, WHITE, WHITE);
  await show.wait(1);
  pictures.push(await expect('entered', RED, BLUE, BLUE, WHITE));
  await step(1.5);
  pictures.push(await expect('moved', RED, WHITE, WHITE, BLUE));
  await step(0.5);
  await expect('pushed', BLUE, WHITE, WHITE, WHITE);
  await show.wait(1);
  for (const picture of pictures.reverse()) {
    await show.press('ArrowLeft');
    assert.ok(looksSame(await show.screenshot('powerpoint-back'), picture), 'the way back differs');
  }
}

async function linkAndFont(show: ShowPage): Promise<void> {
  const { page } = show;
  const faces = await page.evaluate(() => [...document.fonts].map(({ status }) => status));
  assert.deepEqual(faces, ['loaded']);
  await show.wait(1.1);
  await show.press('Tab');
  await show.screenshot('powerpoint-link');
  assert.equal(await page.locator(':focus').getAttribute('aria-label'), 'Home');
  await show.press('Enter');
  assert.equal(await show.fragment(), '#1');
  for (const [x, cursor, fragment] of [
    [4, 'pointer', '#1'],
    [12, 'default', '#3'],
  ] as const) {
    await show.setFragment('#2');
    await show.wait(1.1);
    await show.hover(x, 3);
    assert.equal(await page.locator('#stage').evaluate(({ style }) => style.cursor), cursor);
    await show.click(x, 3);
    assert.equal(await show.fragment(), fragment);
  }
}

async function notesAndOverview(show: ShowPage): Promise<void> {
  const { page } = show;
  const notes = page.getByRole('complementary');
  await show.wait(1.1);
  await show.press('n');
  assert.equal(await notes.innerText(), 'Pause <here>');
  await show.screenshot('powerpoint-notes');
  await page.getByRole('button', { name: 'Notes' }).dispatchEvent('click');
  assert.ok(await notes.isHidden(), 'the button does not hide the notes');
  await show.press('o');
  const painted = page.locator('#overview canvas:not([width="1"])');
  await painted.nth(5).waitFor();
  await show.screenshot('powerpoint-overview');
  assert.ok((await painted.count()) < 20, 'slides out of sight are painted');
  for (const key of ['End', 'ArrowLeft', 'Enter']) await show.press(key);
  assert.equal(await show.fragment(), `#${SLIDE_COUNT - 1}`);
  await page.getByRole('button', { name: 'Overview' }).dispatchEvent('click');
  for (const key of ['Home', 'Escape', 'Space']) await show.press(key);
  assert.equal(await show.fragment(), `#${SLIDE_COUNT}`);
}

export const POWERPOINT_CASES = [
  { name: 'PowerPoint: forwards and backwards', start: 1, play: forwardsAndBackwards },
  { name: 'PowerPoint: a link in text, and its font', start: 2, play: linkAndFont },
  { name: 'PowerPoint: the notes and the overview', start: 2, play: notesAndOverview },
].map(({ name, start, play }) => ({ name, check: () => openShow(writeDeck(), start, play) }));
