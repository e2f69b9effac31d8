/** Two ways to set the same tools against each other: on their first call, and warm. */
import type { Contender } from './comparison.js';

/** For each contender, what imports it and gives the call that is measured. */
export type Tools = Readonly<Record<string, () => Promise<(text: string) => unknown>>>;

/** The import is timed too. */
export function onFirstCall(tools: Tools, readText: () => string): Contender[] {
  return Object.entries(tools).map(([name, load]) => ({
    name,
    prepare() {
      const text = readText();
      return async () => (await load())(text);
    },
  }));
}

export function onEach(tools: Tools, readTexts: () => readonly string[]): Contender[] {
  return Object.entries(tools).map(([name, load]) => ({
    name,
    async prepare() {
      const call = await load();
      return readTexts().map((text) => () => call(text));
    },
  }));
}
