import { readFileSync } from 'node:fs';
import type { Condition, LexicalUnit, Selector } from '../src/sac.js';
import { COLD, loadSac, speedOver, type Comparison } from './comparison.js';
import { onEach, onFirstCall, type Tools } from './contests.js';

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

const PARSERS: Tools = {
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

const readSheet = (file: string): string => readFileSync(`node_modules/${file}`, 'utf8');

export const FIRST_PARSE: Comparison = {
  schedule: COLD,
  contenders: onFirstCall(PARSERS, () => readSheet(SHEETS.Bootstrap)),
  targets: [speedOver('Wallace', 1), speedOver('postcss', 1), speedOver('css-tree')],
};

export const PARSING: Comparison = {
  schedule: { processes: 5, warmUps: 5, passes: 10 },
  inputs: Object.keys(SHEETS),
  contenders: onEach(PARSERS, () => Object.values(SHEETS).map(readSheet)),
  targets: [speedOver('Wallace', 1.3), speedOver('postcss', 3), speedOver('css-tree', 3)],
};
