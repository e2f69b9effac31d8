import { readFileSync } from 'node:fs';
import { createCanvas } from '@napi-rs/canvas';
import { build } from 'esbuild';
import * as drawings from './browser-drawing.js';
import { withPage } from './chromium.js';
import { comparePictures, reportDifference } from './comparison.js';
import type { Failure, Suite } from './suite.js';

const FONT = 'corpus/fonts/blocks.ttf';
const COMPARISON = { ...drawings.SIZE, threshold: 0.1, tolerance: 0.5 };

let bundle: Promise<string> | undefined;

async function bundleDrawings(): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: ['conformance/browser-drawing.ts'],
    bundle: true,
    write: false,
    globalName: 'drawings',
    logLevel: 'error',
  });
  return `${outputFiles[0].text}; globalThis.drawings = drawings;`;
}

/** Runs in the page, and gives a PNG in base 64. */
async function drawInPage([name, font]: readonly [string, number[]]): Promise<string> {
  const { DRAWINGS, SIZE } = (globalThis as unknown as { drawings: typeof drawings }).drawings;
  const canvas = Object.assign(document.createElement('canvas'), SIZE);
  const context = canvas.getContext('2d');
  if (context !== null) await DRAWINGS.get(name)?.(context, Uint8Array.from(font));
  return canvas.toDataURL().split(',')[1];
}

async function check(name: string): Promise<Failure> {
  const font = readFileSync(FONT);
  const skia = createCanvas(drawings.SIZE.width, drawings.SIZE.height);
  await drawings.DRAWINGS.get(name)?.(skia.getContext('2d'), font);
  const inPage = await withPage(async (page) => {
    await page.goto('data:text/html,');
    await page.evaluate(await (bundle ??= bundleDrawings()));
    return page.evaluate(drawInPage, [name, [...font]] as [string, number[]]);
  });
  const difference = comparePictures(
    Buffer.from(inPage, 'base64'),
    skia.toBuffer('image/png'),
    COMPARISON,
  );
  return reportDifference(`browser/canvas/${name}`, '', difference);
}

/** `saccade/render`, bundled without shims and run on Chromium's own canvas, beside Skia. */
export const BROWSER_CANVAS_SUITE: Suite = {
  name: 'browser/canvas',
  floor: 100,
  cases: () => [...drawings.DRAWINGS.keys()].map((name) => ({ name, check: () => check(name) })),
};
