import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { withPage } from '../conformance/chromium.js';
import { loadSaccade, type Comparison, type Contender, type Timed } from './comparison.js';
import { chart, CHART_SHAPES, ICON } from './documents.js';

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

export function flattening(name: string, makeText: () => string, repeats = 1): Contender {
  return {
    name,
    repeats,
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
  isRemote: true,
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
  name: 'chart',
  rounds: 15,
  contenders: [
    styling('style', () => chart(1)),
    CHROMIUM,
    flattening('flatten', () => chart(1)),
    CLASS_CHANGE,
  ],
  targets: [
    {
      name: 'times as fast as Chromium',
      atLeast: 1.5,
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
  name: 'scale',
  rounds: 7,
  // Ten small charts a turn, so that each pays for its own garbage and not for the large one's.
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

const SVGO: Contender = {
  name: 'svgo',
  repeats: 500,
  async prepare() {
    const { optimize } = await import('svgo');
    const inlineStyles = { name: 'inlineStyles', params: { onlyMatchedOnce: false } } as const;
    return () => optimize(ICON, { plugins: [inlineStyles, 'convertStyleToAttrs'] });
  },
};

export const ICON_WARM: Comparison = {
  name: 'icon',
  rounds: 31,
  contenders: [flattening('saccade', () => ICON, 500), SVGO],
  targets: [
    { name: 'times as fast as svgo', atLeast: 5, value: (time) => time('svgo') / time('saccade') },
  ],
};

function command(name: string, args: string[]): Contender {
  return {
    name,
    isRemote: true,
    prepare() {
      mkdirSync('out', { recursive: true });
      writeFileSync('out/icon.svg', ICON);
      return () => {
        const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
        if (status !== 0) throw new Error(`${name} failed: ${stderr}`);
      };
    },
  };
}

export const START_UP: Comparison = {
  name: 'start-up',
  rounds: 31,
  contenders: [
    command('node -e 0', ['-e', '0']),
    command('saccade flatten', ['dist/cli.js', 'flatten', 'out/icon.svg']),
  ],
  targets: [
    {
      name: 'ms more than bare Node',
      value: (time) => time('saccade flatten') - time('node -e 0'),
    },
  ],
};
