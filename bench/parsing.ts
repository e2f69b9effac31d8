import { readFileSync } from 'node:fs';
import type { Condition, LexicalUnit, Selector } from '../src/sac.js';
import { loadSac, type Comparison, type Contender } from './comparison.js';

const SHEETS = {
  Bootstrap: 'bootstrap/dist/css/bootstrap.css',
  Bulma: 'bulma/css/bulma.css',
  Primer: '@primer/css/dist/primer.css',
};

function countUnits(first: LexicalUnit | null): number {
  let count = 0;
  for (let unit = first; unit !== null; unit = unit.getNextLexicalUnit()) {
    count += 1 + countUnits(unit.getParameters());
  }
  return count;
}

function countParts(part: Selector | Condition): number {
  if ('left' in part) return 1 + countParts(part.left) + countParts(part.right);
  if ('condition' in part) return 1 + countParts(part.simpleSelector) + countParts(part.condition);
  if ('first' in part) return 1 + countParts(part.first) + countParts(part.second);
  let count = 1;
  if ('selectors' in part) for (const inner of part.selectors ?? []) count += countParts(inner);
  return count;
}

const PARSERS: Record<string, () => Promise<(css: string) => unknown>> = {
  async saccade() {
    const { InputSource, Parser } = await loadSac();
    return (css) => {
      let count = 0;
      const parser = new Parser();
      parser.setDocumentHandler({
        startSelector(list) {
          for (const selector of list) count += countParts(selector);
        },
        property(_, value) {
          count += countUnits(value);
        },
      });
      parser.parseStyleSheetSync(InputSource.fromText(css));
      return count;
    };
  },
  async 'css-tree'() {
    const { parse } = await import('css-tree');
    return (css) => parse(css);
  },
  async postcss() {
    const { parse } = await import('postcss');
    return (css) => parse(css);
  },
  async Wallace() {
    const { parse, walk } = await import('@projectwallace/css-parser');
    return (css) => {
      let count = 0;
      walk(parse(css), () => void count++);
      return count;
    };
  },
};

function contender(parser: string, sheet: string, file: string): Contender {
  return {
    name: `${sheet}: ${parser}`,
    // Several parses a turn, so that each parser pays for its own garbage and not for another's.
    repeats: 8,
    async prepare() {
      const css = readFileSync(new URL(`../node_modules/${file}`, import.meta.url), 'utf8');
      const parse = await PARSERS[parser]();
      return () => parse(css);
    },
  };
}

const speedOver = (peer: string, atLeast: number) => ({
  name: `times as fast as ${peer} (geometric mean)`,
  atLeast,
  value(time: (name: string) => number) {
    const ratios = Object.keys(SHEETS).map(
      (sheet) => time(`${sheet}: ${peer}`) / time(`${sheet}: saccade`),
    );
    return ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
  },
});

export const PARSING: Comparison = {
  name: 'parse',
  rounds: 11,
  contenders: Object.entries(SHEETS).flatMap(([sheet, file]) =>
    Object.keys(PARSERS).map((parser) => contender(parser, sheet, file)),
  ),
  targets: [speedOver('css-tree', 2.5), speedOver('postcss', 2.5), speedOver('Wallace', 1)],
};
