import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Browser, BrowserContext, Page } from 'playwright-core';

/** The window in which the suites' answers were recorded. */
export const VIEWPORT = { width: 480, height: 360 } as const;

const COMMAND_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];

const FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--disable-gpu',
  '--no-first-run',
  // Some files name remote hosts, which must not even be looked up.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

let session: Promise<{ browser: Browser; context: BrowserContext }> | undefined;
const idlePages: Page[] = [];

export function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const candidates = COMMAND_NAMES.flatMap((name) => folders.map((at) => path.join(at, name)));
  const found = process.env.CHROMIUM_PATH ?? candidates.find((file) => existsSync(file));
  if (found === undefined) throw new Error('Chromium is not on PATH; set CHROMIUM_PATH.');
  return found;
}

async function launch(): Promise<{ browser: Browser; context: BrowserContext }> {
  const { chromium } = await import('playwright-core');
  const browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
  const context = await browser.newContext({
    viewport: VIEWPORT,
    colorScheme: 'light',
    locale: 'en',
  });
  return { browser, context };
}

/**
 * Lends a page of the one shared Chromium, which starts on first use. The page still shows what
 * its last borrower left there. One whose work threw may be stuck, so it is not lent again.
 */
export async function withPage<Result>(work: (page: Page) => Promise<Result>): Promise<Result> {
  const { context } = await (session ??= launch());
  const page = idlePages.pop() ?? (await context.newPage());
  try {
    const result = await work(page);
    idlePages.push(page);
    return result;
  } catch (error) {
    await page.close();
    throw error;
  }
}

export async function closeChromium(): Promise<void> {
  const closing = session;
  session = undefined;
  idlePages.length = 0;
  // A launch that failed has already failed the cases that asked for it.
  const launched = await closing?.catch(() => undefined);
  await launched?.browser.close();
}
