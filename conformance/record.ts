/** `npm run record [-- WORD]` writes what Chromium gives for each input whose path has the word. */
import { writeFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { isBoxProperty } from '../src/cascade/properties/shorthands.js';
import { LONGHANDS } from '../src/cascade/properties/table.js';
import { closeChromium, withPage } from './chromium.js';
import {
  CORPUS,
  defaultsOf,
  INITIAL_VALUES,
  labelOf,
  PICTURE_INPUTS,
  PICTURE_SIZE,
  recordingOf,
  settingsOf,
  STYLE_INPUTS,
  type Recording,
} from './recordings.js';
import type { Values } from './samples.js';
import { holdAt } from './screenshots.js';
import { FileServer } from './server.js';

interface StyledElement {
  readonly localName: string;
  readonly id: string;
  readonly isSvg: boolean;
  /** An index in document order, or -1. */
  readonly parent: number;
  readonly values: Values;
}

/** For these, and for many box properties, `getComputedStyle` gives the result of layout, and not the computed value. */
const LAID_OUT = ['width', 'height'];
const PROPERTY_NAMES = LONGHANDS.filter((longhand) => !isBoxProperty(longhand))
  .map(({ name }) => name)
  .filter((name) => !LAID_OUT.includes(name))
  .sort();
const UNSTYLED = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"><g/></svg>';

/** Runs in the page. */
function readElements(names: readonly string[]): StyledElement[] {
  const elements = [...document.querySelectorAll('*')];
  return elements.map((element) => {
    const style = getComputedStyle(element);
    return {
      localName: element.localName,
      id: element.id,
      isSvg: element instanceof SVGElement,
      parent: elements.findIndex((other) => other === element.parentElement),
      values: Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)])),
    };
  });
}

function differences(elements: readonly StyledElement[], initial: Values): Record<string, Values> {
  const result: Record<string, Values> = {};
  for (const [index, { localName, id, isSvg, parent, values }] of elements.entries()) {
    if (!isSvg) continue;
    const defaults = defaultsOf(initial, elements[parent]?.values);
    const own = Object.entries(values).filter(([name, value]) => value !== defaults[name]);
    if (own.length > 0) result[labelOf(index, localName, id)] = Object.fromEntries(own);
  }
  return result;
}

/** JSON with one line for each element. */
function format(recording: Recording): string {
  const settings = Object.entries(recording).map(([setting, elements]) => {
    const lines = Object.entries(elements).map(([label, values]) => {
      const json = JSON.stringify(values, undefined, 1).replace(/\n */g, ' ');
      return `    ${JSON.stringify(label)}: ${json}`;
    });
    return `  "${setting}": {\n${lines.join(',\n')}\n  }`;
  });
  return `{\n${settings.join(',\n')}\n}\n`;
}

async function recordInitialValues(page: Page): Promise<Values> {
  await page.goto(UNSTYLED);
  const [, { values }] = await page.evaluate(readElements, PROPERTY_NAMES);
  writeFileSync(INITIAL_VALUES, `${JSON.stringify(values, undefined, 2)}\n`);
  return values;
}

async function recordStyles(page: Page, input: string, initial: Values): Promise<void> {
  const recording: Recording = {};
  for (const { label, colorScheme, seconds } of settingsOf(input)) {
    await page.emulateMedia({ colorScheme });
    await page.goto(server.urlOf(input));
    await page.evaluate(holdAt, seconds);
    recording[label] = differences(await page.evaluate(readElements, PROPERTY_NAMES), initial);
  }
  writeFileSync(recordingOf(input), format(recording));
}

async function recordPicture(page: Page, input: string): Promise<void> {
  await page.emulateMedia({ colorScheme: 'light' });
  await page.goto(server.urlOf(input));
  await page.screenshot({ path: recordingOf(input), clip: { x: 0, y: 0, ...PICTURE_SIZE } });
}

const [word = ''] = process.argv.slice(2);
const inputs = [...STYLE_INPUTS, ...PICTURE_INPUTS].filter((input) => input.includes(word));
if (inputs.length === 0) {
  console.error(`No input in corpus/ has "${word}" in its path.`);
  process.exit(2);
}

const server = await FileServer.start(CORPUS);
try {
  await withPage(async (page) => {
    // An animation that ran to its end while the page loaded could not be sent back.
    const session = await page.context().newCDPSession(page);
    await session.send('Animation.setPlaybackRate', { playbackRate: 0 });
    const initial = await recordInitialValues(page);
    for (const input of inputs) {
      if (PICTURE_INPUTS.includes(input)) await recordPicture(page, input);
      else await recordStyles(page, input, initial);
      console.log(input);
    }
  });
} finally {
  await closeChromium();
}
