import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { PNG } from 'pngjs';
import { bundlePage } from '../scripts/bundle-page.js';
import { InputSource } from '../src/input/input-source.js';
import { packParcel } from '../src/inspector/pack.js';
import { writeInspectorPage } from '../src/inspector/page.js';
import { withPage } from './chromium.js';

const FOLDER = path.resolve('out', 'conformance', 'browser', 'inspector');
const WINDOW = { width: 1100, height: 700 };

/** What Chromium says of the empty URL that stands for a font which could not be read. */
const MISSING_FONT = 'Failed to decode downloaded font: data:,';

export const PICTURES = ['original', 'flattened', 'portable'] as const;

/** A place in a picture, as shares of its width and its height. */
type Share = readonly [x: number, y: number];

/** The inspector as its user has it. */
export class InspectorPage {
  constructor(readonly page: Page) {}

  async settle(): Promise<void> {
    await this.page.locator('main[aria-busy=false]').waitFor({ state: 'attached' });
  }

  async text(selector: string): Promise<string> {
    return (await this.page.locator(selector).allTextContents()).join('\n');
  }

  async click(picture: string, share: Share): Promise<void> {
    await this.page.mouse.click(...(await this.#pointOf(picture, share)));
  }

  /** The sheets and pictures of a frame arrive a moment after it is shown, so this looks a few times. */
  async expectColors(...spots: (readonly [color: string, ...Share])[]): Promise<void> {
    await this.settle();
    const wanted = PICTURES.flatMap((picture) => spots.map(([color]) => `${picture} ${color}`));
    let found: string[] = [];
    for (let tries = 0; tries < 4 && found.join() !== wanted.join(); tries++) {
      const { data, width } = PNG.sync.read(await this.page.screenshot({ caret: 'initial' }));
      found = [];
      for (const picture of PICTURES) {
        for (const [, ...share] of spots) {
          const [x, y] = await this.#pointOf(picture, share);
          const at = (y * width + x) * 4;
          found.push(`${picture} #${data.toString('hex', at, at + 3)}`);
        }
      }
    }
    assert.ok(found.join() === wanted.join(), `it shows ${found.join(', ')}`);
  }

  async drop(name: string, text: string): Promise<void> {
    await this.page.evaluate(
      (file) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([file.text], file.name));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
      },
      { name, text },
    );
  }

  async #pointOf(picture: string, [x, y]: Share): Promise<[number, number]> {
    const box = await this.page.locator(`#${picture} .sheet`).boundingBox();
    assert.ok(box);
    return [Math.round(box.x + x * box.width), Math.round(box.y + y * box.height)];
  }
}

let script: Promise<string> | undefined;

/**
 * Inspects the first of some files. It fails if the page has an error or makes a request, and even if
 * the browser has to refuse something, which it says in the console.
 */
export async function openInspector(
  files: Readonly<Record<string, string | Uint8Array>>,
  use: (inspector: InspectorPage) => Promise<void>,
): Promise<undefined> {
  const folder = path.join(FOLDER, use.name);
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files))
    writeFileSync(path.join(folder, name), content);
  const { parcel } = await packParcel(
    InputSource.fromFile(path.join(folder, Object.keys(files)[0])),
  );
  const file = path.join(folder, 'page.html');
  writeFileSync(file, await writeInspectorPage(parcel, await (script ??= bundlePage('inspector'))));
  const url = pathToFileURL(file).href;
  const browser = await withPage(async (page) => page.context().browser());
  assert.ok(browser);
  const page = await browser.newPage({ viewport: WINDOW });
  const faults: string[] = [];
  page.on('pageerror', ({ message }) => faults.push(message));
  page.on('console', (message) => {
    if (message.text() !== MISSING_FONT) faults.push(message.text());
  });
  page.on('request', (request) => {
    const asked = request.url();
    if (asked !== url && !/^(?:blob|data):/.test(asked)) faults.push(`a request for ${asked}`);
  });
  try {
    await page.goto(url);
    const inspector = new InspectorPage(page);
    await inspector.settle();
    await use(inspector);
    assert.ok(faults.length === 0, faults.join('; '));
  } finally {
    await page.close();
  }
}
