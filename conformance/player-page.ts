import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import type { Page } from 'playwright-core';
import { PNG } from 'pngjs';
import { obtain } from '../src/core/maps.js';
import { withPage } from './chromium.js';
import { comparePictures } from './comparison.js';

export const FOLDER = path.resolve('out', 'conformance', 'browser', 'player');
const WINDOW = { width: 448, height: 252 };
const PIXEL_RATIO = 2;
/** Our deck is 28 centimetres wide. */
const PER_CENTIMETRE = WINDOW.width / 28;
const FRAME_MILLISECONDS = 16;

export const SCREEN = { width: WINDOW.width * PIXEL_RATIO, height: WINDOW.height * PIXEL_RATIO };

type Place = readonly [x: number, y: number];

/** A show as its viewer has it. Places are in centimetres, and each act ends with a frame. */
export class ShowPage {
  constructor(readonly page: Page) {}

  async press(key: string): Promise<void> {
    await this.page.keyboard.press(key);
    await this.settle();
  }

  async click(x: number, y: number): Promise<void> {
    await this.drag([x, y], [x, y]);
  }

  async hover(x: number, y: number): Promise<void> {
    await this.page.mouse.move(x * PER_CENTIMETRE, y * PER_CENTIMETRE);
    await this.settle();
  }

  async drag(from: Place, to: Place): Promise<void> {
    const { mouse } = this.page;
    await mouse.move(from[0] * PER_CENTIMETRE, from[1] * PER_CENTIMETRE);
    await mouse.down();
    await mouse.move(to[0] * PER_CENTIMETRE, to[1] * PER_CENTIMETRE);
    await mouse.up();
    await this.settle();
  }

  async wait(seconds: number): Promise<void> {
    await this.page.clock.fastForward(Math.round(seconds * 1000) - FRAME_MILLISECONDS);
    await this.settle();
  }

  /** Slides load in real time, while the page's clock stands still. */
  async settle(): Promise<void> {
    await this.page.locator('[aria-busy=false]').waitFor({ state: 'attached' });
    await this.page.clock.runFor(FRAME_MILLISECONDS);
    await this.page.locator('[aria-busy=false]').waitFor({ state: 'attached' });
  }

  fragment(): Promise<string> {
    return this.page.evaluate(() => location.hash);
  }

  async setFragment(fragment: string): Promise<void> {
    await this.page.evaluate(
      (hash) =>
        new Promise((resolve) => {
          addEventListener('hashchange', resolve, { once: true });
          location.hash = hash;
        }),
      fragment,
    );
    await this.settle();
  }

  screenshot(name: string): Promise<Buffer> {
    return this.page.screenshot({ path: path.join(FOLDER, `${name}.png`), caret: 'initial' });
  }

  colorAt(picture: Buffer, x: number, y: number): string {
    const { data, width } = PNG.sync.read(picture);
    const [column, row] = [x, y].map((each) => Math.round(each * PER_CENTIMETRE * PIXEL_RATIO));
    const at = (row * width + column) * 4;
    return `#${data.toString('hex', at, at + 3)}`;
  }
}

export function looksSame(first: Buffer, second: Buffer): boolean {
  return comparePictures(first, second, { ...SCREEN, threshold: 0.02, tolerance: 0 }) === undefined;
}

const pages = new Map<string, Promise<string>>();

async function writeShow(deck: string): Promise<string> {
  const file = path.join(FOLDER, `${path.parse(deck).name}.html`);
  const command = ['--import', 'tsx', 'src/cli/main.ts', 'slides', 'play', deck, '-o', file];
  await promisify(execFile)(process.execPath, command);
  return pathToFileURL(file).href;
}

/** Plays a deck from a slide. It fails if the page has an error or makes a request meanwhile. */
export async function openShow(
  deck: string,
  slide: number,
  play: (show: ShowPage) => Promise<void>,
): Promise<undefined> {
  const url = await obtain(pages, deck, writeShow);
  const browser = await withPage(async (page) => page.context().browser());
  assert.ok(browser);
  // The clock belongs to a context, so the one that other suites share will not do.
  const page = await browser.newPage({ viewport: WINDOW, deviceScaleFactor: PIXEL_RATIO });
  const faults: string[] = [];
  page.on('pageerror', ({ message }) => faults.push(message));
  page.on('console', (message) => faults.push(message.text()));
  page.on('request', (request) => {
    if (request.url().split('#')[0] !== url) faults.push(`a request for ${request.url()}`);
  });
  try {
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(60_000);
    await page.goto(`${url}#${slide}`);
    const show = new ShowPage(page);
    await show.settle();
    await play(show);
    assert.deepEqual(faults, []);
  } finally {
    await page.close();
  }
}
