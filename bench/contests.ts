/** Two ways to set the same tools against each other: on their first call, and warm. */
import type { Comparison, Contender } from './comparison.js';
import type { RealFile } from './real-files.js';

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

export function onFiles(
  tools: Tools,
  files: readonly RealFile[],
): Pick<Comparison, 'inputs' | 'contenders'> {
  return {
    inputs: files.map(({ name }) => name),
    contenders: onEach(tools, () => files.map(({ text }) => text)),
  };
}
