import { withPage } from '../conformance/chromium.js';
import { loadSaccade, type Comparison, type Contender, type Timed } from './comparison.js';
import { chart, CHART_SHAPES } from './documents.js';

/** Parses and styles a document, and reads three properties of every element. */
export function styling(name: string, makeText: () => string): Contender {
  return {
    name,
    async prepare() {
      const { parseSvg } = await loadSaccade();
      const text = Buffer.from(makeText()).toString();
      return () => {
        const doc = parseSvg(text);
        let length = 0;
        for (const element of doc.elements) {
          const style = doc.styleOf(element);
          length += style.getPropertyValue('fill').length;
          length += style.getPropertyValue('stroke').length;
          length += style.getPropertyValue('opacity').length;
        }
        return { doc, length };
      };
    },
  };
}

export function flattening(name: string, makeText: () => string): Contender {
  return {
    name,
    async prepare() {
      const { flatten, parseSvg } = await loadSaccade();
      const text = makeText();
      return () => flatten(parseSvg(text));
    },
  };
}

/** Runs in the page. Elements have styles only in a live document, but nothing is painted. */
function styleInPage(text: string): Timed & { length: number } {
  const start = performance.now();
  const root = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
  document.body.append(root);
  let length = 0;
  for (const element of [root, ...root.querySelectorAll('*')]) {
    const style = getComputedStyle(element);
    length += style.getPropertyValue('fill').length;
    length += style.getPropertyValue('stroke').length;
    length += style.getPropertyValue('opacity').length;
  }
  const milliseconds = performance.now() - start;
  root.remove();
  return { milliseconds, length };
}

const CHROMIUM: Contender = {
  name: 'Chromium',
  prepare() {
    const text = chart(1);
    return () => withPage((page) => page.evaluate(styleInPage, text));
  },
};

const CLASS_CHANGE: Contender = {
  name: 'one class changed',
  repeats: 100,
  async prepare() {
    const doc = (await loadSaccade()).parseSvg(chart(1));
    const shape = doc.querySelectorAll('circle')[5000];
    let turn = 0;
    return () => doc.setAttribute(shape, 'class', `mark kind-${turn++ % 200}`);
  },
};

export const CHART: Comparison = {
  schedule: { processes: 3, warmUps: 3, passes: 8 },
  contenders: [
    styling('style', () => chart(1)),
    CHROMIUM,
    flattening('flatten', () => chart(1)),
    CLASS_CHANGE,
  ],
  targets: [
    {
      name: 'times as fast as Chromium',
      atLeast: 2.5,
      value: (time) => time('Chromium') / time('style'),
    },
    {
      name: 'flattening over styling',
      atMost: 2,
      value: (time) => time('flatten') / time('style'),
    },
    {
      name: 'one class changed, % of styling',
      atMost: 1,
      value: (time) => (100 * time('one class changed')) / time('style'),
    },
  ],
};

export const SCALE: Comparison = {
  schedule: { processes: 3, warmUps: 2, passes: 3 },
  // Ten small charts a pass, so that both are as warm when they are timed.
  contenders: [
    { ...styling('chart', () => chart(1)), repeats: 10 },
    styling('ten times', () => chart(10)),
  ],
  targets: [
    {
      name: 'time at ten times the size',
      atMost: 12,
      value: (time) => time('ten times') / time('chart'),
    },
    {
      name: 'peak memory at ten times the size',
      atMost: 12,
      value: (_, memory) => memory('ten times').peak / memory('chart').peak,
    },
    {
      name: 'bytes kept for an element',
      atMost: 1024,
      value: (_, memory) => memory('ten times').kept / (10 * CHART_SHAPES),
    },
  ],
};
