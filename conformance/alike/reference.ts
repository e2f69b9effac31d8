/** Chromium's pictures of a whole drawing, at the moment and the size of the look-alike rule. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Page } from 'playwright-core';
import type { Size } from '../../src/geometry/box.js';
import { VIEWPORT } from '../chromium.js';
import {
  holdAt,
  once,
  openDocument,
  resizeWindow,
  serverOf,
  takeShowing,
  withPageOrAnother,
} from '../screenshots.js';
import {
  askForGeometricPrecision,
  fillWindow,
  hasLoadedOtherFiles,
  listLabelWords,
  measureRoot,
} from './in-page.js';
import { cachedOnDisk } from './picture-cache.js';

/** A file, with what Chromium makes of it. */
export interface Reference {
  readonly file: string;
  /** The drawing's own size, in CSS pixels. */
  readonly natural: Size;
  /** The size of its pictures, in whole pixels. */
  readonly size: Size;
  /** The PNG as it is, and with geometric precision if that differs. */
  readonly pictures: readonly Buffer[];
  readonly labelWords: readonly string[];
}

export const MOMENT = 2.7;

const WIDTHS = { least: 200, most: 1600, scaled: 800 };
const GREATEST_HEIGHT = 2400;

/** The code that takes the pictures is part of their key, so a change to it renews them. */
const METHOD = [
  'reference.ts',
  'in-page.ts',
  '../screenshots.ts',
  '../chromium.ts',
  '../server.ts',
].map((name) => readFileSync(new URL(name, import.meta.url)));

const references = new Map<string, Promise<Reference>>();

function judgedSize({ width, height }: Size): Size {
  const byWidth = width < WIDTHS.least || width > WIDTHS.most ? WIDTHS.scaled / width : 1;
  const scale = Math.min(byWidth, GREATEST_HEIGHT / height);
  const scaled = (side: number): number => Math.max(1, Math.round(side * scale));
  return { width: scaled(width), height: scaled(height) };
}

/** Lends a page that shows the file, and gives the page its usual window back. */
async function withFileShown<Result>(
  file: string,
  work: (page: Page) => Promise<Result>,
): Promise<Result & { usesOtherFiles: boolean }> {
  const server = await serverOf(path.dirname(file));
  return withPageOrAnother(async (page) => {
    await openDocument(page, server.urlOf(path.basename(file)), true);
    const result = await work(page);
    const usesOtherFiles = await page.evaluate(hasLoadedOtherFiles);
    await resizeWindow(page, VIEWPORT);
    return { ...result, usesOtherFiles };
  });
}

async function takeOfSize(page: Page, { width, height }: Size): Promise<Buffer> {
  const { png } = await takeShowing(page);
  if (png.readUInt32BE(16) === width && png.readUInt32BE(20) === height) return png;
  throw new Error("Chromium's picture is not of the window's size");
}

async function takeWhole(page: Page, natural: Size): Promise<Buffer> {
  await resizeWindow(page, judgedSize(natural));
  await page.evaluate(fillWindow, natural);
  await page.evaluate(holdAt, MOMENT);
  return takeOfSize(page, judgedSize(natural));
}

async function takeReference(page: Page): Promise<Omit<Reference, 'file'>> {
  const natural = await page.evaluate(measureRoot);
  if (!(natural.width > 0 && natural.height > 0)) throw new Error('the drawing has no size');
  const plain = await takeWhole(page, natural);
  const labelWords = await page.evaluate(listLabelWords);
  await page.evaluate(askForGeometricPrecision);
  const precise = await takeOfSize(page, judgedSize(natural));
  const pictures = precise.equals(plain) ? [plain] : [plain, precise];
  return { natural, size: judgedSize(natural), pictures, labelWords };
}

export function referenceOf(file: string): Promise<Reference> {
  return once(references, file, async () => {
    const inputs = [...METHOD, readFileSync(file)];
    return { ...(await cachedOnDisk(inputs, () => withFileShown(file, takeReference))), file };
  });
}

/** Chromium's picture of a rewritten file, which stands where its original does. */
export async function showRewritten({ file, natural }: Reference, svg: string): Promise<Buffer> {
  const take = async (page: Page): Promise<{ png: Buffer }> => ({
    png: await takeWhole(page, natural),
  });
  const { png } = await cachedOnDisk([...METHOD, JSON.stringify(natural), svg], async () => {
    const server = await serverOf(path.dirname(file));
    return server.replacing(path.basename(file), svg, () => withFileShown(file, take));
  });
  return png;
}
