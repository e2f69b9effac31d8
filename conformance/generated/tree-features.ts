/** Documents that are thick with `@container`, `sibling-index()` and `sibling-count()`. */

import { DocumentWriter } from './documents.js';
import { choices, type Random } from './random.js';
import { CLASSES, IDS } from './selectors.js';
import { SheetWriter } from './sheets.js';

const NUMBERS = choices(`sibling-index() | sibling-index() | sibling-count() | var(--n, 2) |
  calc(sibling-count() - sibling-index()) | mod(sibling-index(), 2) | min(sibling-count(), 3)`);

/** Each `#` stands for a number. */
const COUNTING = choices(`opacity: calc(# / 8) | fill: rgb(calc(# * 30) # 0) | order: # |
  stroke: hsl(calc(# * 40deg) 50% 50%) | color: color-mix(in srgb, red calc(# * 9%), blue) |
  x: calc(# * 1em) | r: calc(# * 10%) | font-size: calc(# * 4px) | z-index: # |
  stroke-width: calc(# * 1px) | font-weight: calc(# * 100) | scale: # 2 | rotate: calc(# * 9deg) |
  animation-delay: calc(# * -0.1s) | animation: calc(# * 1s) steps(#) | --n: # |
  --l: calc(# * 1px) | --c: rgb(# 0 0) | stroke-width: var(--l) | stop-color: var(--c) |
  fill: # | opacity: sibling-index(1) | animation-timing-function: cubic-bezier(0, #, 1, 1)`);

const ASKED = choices(`--n: 1 | --n: 2 | --n: 3 | --n: initial | --c: red | --c: blue | --c: #f00 |
  --l: 16px | --l: 1em | --l: 2em | font-size: 8px | container-name: one | container-name: two |
  container-name: one two | container-name: none | container-name: inherit | container: two |
  container: one / inline-size | container-type: scroll-state | container-type: normal |
  container-name: var(--d, one) | --d: two | display: none | display: contents`);

const STYLE_TESTS = choices(`--n: 1 | --n: 2 | --n | --c: red | --c | --l: 1em | --l: 16px |
  --n: initial | --n: inherit | --n > 1 | 1 <= --n < 3 | --l >= 1em | --m: var(--l) | --d: two |
  sibling-index() > 1 | sibling-count() = 2 | --n: sibling-index() | --n: attr(data-v type(*)) |
  (--n: 1) or (--c: blue) | not (--n: 2) | fill: red`);

const OTHER_TESTS = choices(`(width > 300px) | (inline-size <= 30em) | (min-height: 1px) |
  (orientation: landscape) | (unknown) | scroll-state(stuck: none) | scroll-state(scrollable)`);

const REGISTRATIONS = choices(`--n { syntax: "<number>"; initial-value: 1 |
  --n { syntax: "<integer>"; initial-value: 2 | --l { syntax: "<length>"; initial-value: 16px |
  --c { syntax: "<color>"; initial-value: red`);

const SELECTORS = choices('* | * | g | rect | g > * | :nth-child(odd) | use');

export const TREE_OBSERVED = choices(`opacity | fill | stroke | color | stop-color | x | r | order |
  z-index | font-size | font-weight | stroke-width | scale | rotate | animation-delay | --n | --l |
  --c | --d | animation-duration | animation-timing-function | container-name | container-type`);

function declarationOf(random: Random): string {
  if (random.percent(50)) return `${random.pick(ASKED)};`;
  return `${random.pick(COUNTING).replaceAll('#', () => random.pick(NUMBERS))};`;
}

function conditionOf(random: Random, depth = 0): string {
  const inner = (): string => conditionOf(random, depth + 1);
  const groups = depth < 2 ? 1 : 0;
  return random.weighted(
    [12, () => `style(${random.pick(STYLE_TESTS)})`],
    [2, () => random.pick(OTHER_TESTS)],
    [2 * groups, () => `(not ${inner()})`],
    [3 * groups, () => `(${inner()} ${random.pick(['and', 'or'])} ${inner()})`],
  );
}

function queryOf(random: Random): string {
  const name = random.pick(['', '', 'one', 'two']);
  return name !== '' && random.percent(30) ? name : `${name} ${conditionOf(random)}`;
}

function ruleOf(random: Random, depth: number, isNested: boolean): string {
  const block = (nests: boolean): string => {
    const items = random.several(1, 3, () =>
      nests && (depth >= 2 || random.percent(70))
        ? declarationOf(random)
        : ruleOf(random, depth + 1, nests),
    );
    return `{ ${items.join(' ')} }`;
  };
  const selector = (): string =>
    random.percent(50) ? random.pick(SELECTORS) : `.${random.pick(CLASSES)}`;
  const queries = (): string => random.several(1, 2, () => queryOf(random)).join(', ');
  const groups = depth < 3 ? 1 : 0;
  return random.weighted(
    [6, () => `${selector()} ${block(true)}`],
    [7 * groups, () => `@container ${queries()} ${block(isNested)}`],
    [groups, () => `@layer ${random.pick(['a', 'b'])} ${block(isNested)}`],
    [groups, () => `@media (width > 300px) ${block(isNested)}`],
    [groups, () => `@scope (${selector()}) ${block(true)}`],
  );
}

function sheetOf(random: Random): string {
  const registration = (): string =>
    `@property ${random.pick(REGISTRATIONS)}; inherits: ${random.percent(50)} }`;
  const rules = random.several(4, 9, () => ruleOf(random, 0, false));
  return [...random.several(0, 2, registration), ...rules].join('\n');
}

export class TreeFeatureWriter extends DocumentWriter {
  override readonly sheets = Object.assign(new SheetWriter(this.random, this.declarations), {
    sheet: (): string => sheetOf(this.random),
  });

  override document(): string {
    const style = `<style><![CDATA[${sheetOf(this.random)}]]></style>`;
    const size = this.random.pick(['', ' width="200" height="300"', ' width="90%"']);
    const root = `xmlns="http://www.w3.org/2000/svg"${size}${this.#someAttributes()}`;
    return `<svg ${root}>${style}${this.#elements(4)}</svg>`;
  }

  override attribute(): [name: string, value: string] {
    const { random } = this;
    return random.weighted<[string, string]>(
      [4, () => ['class', random.pick(CLASSES)]],
      [5, () => ['style', random.several(1, 2, () => declarationOf(random)).join(' ')]],
      [2, () => ['id', random.pick(IDS)]],
      [1, () => ['data-v', random.pick(['1', '2'])]],
      [1, () => ['opacity', `calc(1 / ${random.pick(NUMBERS)})`]],
      [1, () => ['x', `calc(${random.pick(NUMBERS)} * 5px)`]],
    );
  }

  #someAttributes(): string {
    const attributes = new Map(this.random.several(0, 3, () => this.attribute()));
    return [...attributes].map(([name, value]) => ` ${name}="${value}"`).join('');
  }

  #elements(height: number): string {
    const { random } = this;
    const element = (): string => {
      const attributes = this.#someAttributes();
      if (height > 0 && random.percent(55))
        return `<g${attributes}>${this.#elements(height - 1)}</g>`;
      return random.percent(20)
        ? `<use href="#${random.pick(IDS)}"${attributes}/>`
        : `<rect${attributes}/>`;
    };
    return random.several(1, 4, element).join('');
  }
}
