import type { CDPSession, Page } from 'playwright-core';
import type { Size } from '../src/geometry/box.js';
import { withPage } from './chromium.js';
import { pathOf, type Sample } from './samples.js';
import { FileServer } from './server.js';

/** What Chromium made of a document. */
export interface Showing {
  readonly png: Buffer;
  /** The selectors of the style rules that it found, at any depth. */
  readonly selectors: readonly string[];
}

const servers = new Map<string, Promise<FileServer>>();
const sessions = new Map<Page, Promise<CDPSession>>();
const originals = new Map<string, Promise<Showing>>();

export function once<Key, Value>(
  cache: Map<Key, Value>,
  key: Key,
  make: (key: Key) => Value,
): Value {
  const value = cache.get(key) ?? make(key);
  cache.set(key, value);
  return value;
}

/** Runs in the page. */
async function settleAndListSelectors(): Promise<string[]> {
  // Layout is what starts the loading of fonts.
  document.documentElement.getBoundingClientRect();
  await document.fonts.ready;
  const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]);
  for (const rule of rules) {
    if (rule instanceof CSSGroupingRule) rules.push(...rule.cssRules);
    const isLocalImport = rule instanceof CSSImportRule && !/^(https?:)?\/\//i.test(rule.href);
    if (isLocalImport) rules.push(...(rule.styleSheet?.cssRules ?? []));
  }
  return rules.filter((rule) => rule instanceof CSSStyleRule).map((rule) => rule.selectorText);
}

/** Runs in the page. */
export function holdAt(seconds: number): void {
  // Each `<svg>` has a clock of its own, and in a playing document they all show the same time.
  for (const svg of document.querySelectorAll('svg')) {
    svg.pauseAnimations();
    svg.setCurrentTime(seconds);
  }
  for (const animation of document.getAnimations()) {
    if (animation.playState === 'paused') continue;
    animation.pause();
    animation.currentTime = seconds * 1000;
  }
}

function sessionOf(page: Page): Promise<CDPSession> {
  return once(sessions, page, () => page.context().newCDPSession(page));
}

export function serverOf(folder: string): Promise<FileServer> {
  return once(servers, folder, FileServer.start);
}

/** Opens a document. One that is to be held at a moment must not start to play. */
export async function openDocument(page: Page, url: string, isHeld: boolean): Promise<void> {
  const session = await sessionOf(page);
  await session.send('Animation.setPlaybackRate', { playbackRate: isHeld ? 0 : 1 });
  await page.goto(url);
}

/** Pages share one real window, so Playwright's way of resizing one would disturb the others. */
export async function resizeWindow(page: Page, size: Size): Promise<void> {
  const session = await sessionOf(page);
  const device = { deviceScaleFactor: 1, mobile: false };
  await session.send('Emulation.setDeviceMetricsOverride', { ...size, ...device });
}

/** What the page shows once its fonts are there. */
export async function takeShowing(page: Page): Promise<Showing> {
  const selectors = await page.evaluate(settleAndListSelectors);
  // Playwright's own screenshot takes several more round trips, and compresses harder.
  const session = await sessionOf(page);
  const { data } = await session.send('Page.captureScreenshot', { optimizeForSpeed: true });
  return { png: Buffer.from(data, 'base64'), selectors };
}

/** On a busy machine Chromium now and then has no frame to give. A new page gets another go. */
export function withPageOrAnother<Result>(work: (page: Page) => Promise<Result>): Promise<Result> {
  return withPage(work).catch(() => withPage(work));
}

function show(url: string, seconds?: number): Promise<Showing> {
  return withPageOrAnother(async (page) => {
    await openDocument(page, url, seconds !== undefined);
    if (seconds !== undefined) await page.evaluate(holdAt, seconds);
    return takeShowing(page);
  });
}

/** Several suites compare with the same original, so its picture is taken once. */
export function showOriginal(sample: Sample): Promise<Showing> {
  return once(originals, `${pathOf(sample)} ${sample.seconds}`, async () => {
    const server = await serverOf(sample.folder);
    return show(server.urlOf(sample.name), sample.isAnimated ? sample.seconds : undefined);
  });
}

export async function showInPlaceOf(sample: Sample, svg: string): Promise<Showing> {
  const server = await serverOf(sample.folder);
  return server.replacing(sample.name, svg, () => show(server.urlOf(sample.name)));
}
