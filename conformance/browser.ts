import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { withPage, VIEWPORT } from './chromium.js';
import type { Suite } from './suite.js';

type Cascade = typeof import('../src/cascade.js');

/** Those whose text is the same to the last digit. */
const PROPERTIES = ['display', 'fill-opacity', 'font-weight', 'marker-end', 'stroke', 'visibility'];

let bundle: Promise<string> | undefined;

async function bundleCascade(): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: ['src/cascade.ts'],
    bundle: true,
    write: false,
    globalName: 'saccade',
    logLevel: 'error',
  });
  return `${outputFiles[0].text}; globalThis.saccade = saccade;`;
}

/** Runs in the page. */
function differences([text, properties, viewport]: readonly [
  string,
  string[],
  typeof VIEWPORT,
]): string[] {
  const { StyleEngine, domAdapter } = (globalThis as unknown as { saccade: Cascade }).saccade;
  const parsed = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
  document.documentElement.replaceWith(parsed);
  const engine = new StyleEngine<Element>(parsed, domAdapter(), { viewport });
  return engine.elements.flatMap((element) =>
    properties.flatMap((name) => {
      const ours = engine.styleOf(element).getPropertyValue(name);
      const theirs = getComputedStyle(element).getPropertyValue(name);
      return ours === theirs ? [] : `<${element.localName}> ${name} is ${ours}, not ${theirs}`;
    }),
  );
}

/** `StyleEngine`, bundled and run inside Chromium on its own DOM, beside `getComputedStyle`. */
export const DOM_ADAPTER_SUITE: Suite = {
  name: 'browser/dom-adapter',
  floor: 100,
  cases: (root) =>
    readdirSync(path.join(root, 'cascade'))
      .filter((name) => name.endsWith('.svg'))
      .map((name) => ({
        name,
        check: () =>
          withPage(async (page) => {
            await page.goto('data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>');
            await page.evaluate(await (bundle ??= bundleCascade()));
            const text = readFileSync(path.join(root, 'cascade', name), 'utf8');
            const found = await page.evaluate(differences, [text, PROPERTIES, VIEWPORT] as const);
            return found.at(0);
          }),
      })),
};
