import { SHORTHANDS } from '../../src/cascade/properties/shorthands.js';
import { longhandNames } from '../../src/cascade/properties/table.js';
import { choices, type Random } from './random.js';
import { relativesOf } from './relatives.js';
import { COLORS, LENGTHS, NUMBERS } from './values/common.js';
import { VALUES } from './values/table.js';

/** The properties that others depend on, or that drawings set most, come up more often. */
const FREQUENT = choices(`fill | stroke | color | color-scheme | stroke-width | font-size | x | r |
  opacity | font-weight | font-family | font | marker | overflow | white-space | text-decoration |
  display | visibility | direction | writing-mode | position | float | transform`);

const WRITTEN = [...VALUES.keys()];

const VARIABLES = new Map<string, readonly string[]>([
  ['--c', COLORS],
  ['--d', COLORS],
  ['--l', LENGTHS],
  ['--m', LENGTHS],
  ['--n', NUMBERS],
]);

/** Every name that `getPropertyValue` has a value for. */
export const OBSERVED = [
  ...longhandNames(),
  ...SHORTHANDS.map(({ name }) => name),
  ...VARIABLES.keys(),
];

const KEYWORDS = choices(
  'inherit | initial | unset | revert | revert-layer | revert-layer | revert-rule',
);
const SYNTAXES = choices(`"<color>"; initial-value: lime | "<length>"; initial-value: 4px |
  "<length-percentage>"; initial-value: 5% | "<number>"; initial-value: 0.75 | "*" |
  "*"; initial-value: 6px | "<length>"; initial-value: 1em | "<color>"`);
const ATTRIBUTE_READS = choices(`data-v type(<color>) | data-v type(<length>) | data-v type(*) |
  data-v px | data-v number | data-k | data-v raw-string | data-v type(<number>)`);

/** What `attr()` finds. */
export const ATTRIBUTE_VALUES = choices(
  'red | 3 | 0.5 | 2em | 4px | var(--c) | var(--l) | inherit',
);

/** A URL from `attr()` makes a value invalid, but Chromium reads past it in lists and shorthands. */
function inAttr(name: string, fallback: string): string {
  return fallback.includes('url(') && !/^(?:fill|stroke|marker)/.test(name) ? '' : fallback;
}

/** Writes declarations. Each writer favours a few properties, so that its rules compete. */
export class DeclarationWriter {
  readonly #favourites: readonly string[];

  constructor(private readonly random: Random) {
    const others = random.several(1, 4, () => random.pick(WRITTEN));
    this.#favourites = [
      ...random.several(1, 4, () => random.pick(FREQUENT)),
      ...others.flatMap((name) => [name, random.pick(relativesOf(name))]),
      ...random.several(0, 4, () => random.pick([...VARIABLES.keys()])),
    ];
  }

  list(): string {
    return this.random.several(1, 3, () => this.#declaration()).join(' ');
  }

  /** A name and a value, which is no presentation attribute on some elements or on any. */
  attribute(): [name: string, value: string] {
    const name = this.random.pick(this.#favourites.filter((each) => !each.startsWith('-')));
    return [name, this.value(name)];
  }

  registration(): string {
    const { random } = this;
    const name = random.pick([...VARIABLES.keys()]);
    const inherits = random.percent(50);
    return `@property ${name} { syntax: ${random.pick(SYNTAXES)}; inherits: ${inherits}; }`;
  }

  value(name: string): string {
    const { random } = this;
    const literals = VALUES.get(name) ?? VARIABLES.get(name) ?? KEYWORDS;
    const fallback = (): string => (random.percent(50) ? `, ${this.value(name)}` : '');
    return random.weighted(
      [58, () => random.pick(literals)],
      [14, () => random.pick(KEYWORDS)],
      [20, () => `var(${this.#variableFor(literals)}${fallback()})`],
      [3, () => `attr(${random.pick(ATTRIBUTE_READS)}${inAttr(name, fallback())})`],
      [literals[0] === LENGTHS[0] ? 4 : 0, () => `calc(var(${this.#variableFor(literals)}) * 2)`],
      [2, () => random.pick(['', 'bogus'])],
    );
  }

  /** A length or a number would also reach longhands of Chromium's that we do not compute. */
  #valueOfAll(): string {
    const { random } = this;
    const keyword = random.pick(KEYWORDS);
    return random.percent(70)
      ? keyword
      : `var(--unset, ${random.pick([keyword, 'red', 'bogus', ''])})`;
  }

  #variableFor([first]: readonly string[]): string {
    const all = [...VARIABLES.keys()];
    const fitting = all.filter((name) => VARIABLES.get(name)?.[0] === first);
    return this.random.pick(fitting.length > 0 && this.random.percent(80) ? fitting : all);
  }

  #declaration(): string {
    const { random } = this;
    const name = random.weighted(
      [3, () => 'all'],
      [10, () => random.pick(WRITTEN)],
      [87, () => random.pick(this.#favourites)],
    );
    const value = name === 'all' ? this.#valueOfAll() : this.value(name);
    // Past an important `revert-rule`, Chromium's `revert-layer` finds that again, and gives up.
    const isImportant = random.percent(15) && !value.includes('revert-rule');
    return `${name}: ${value}${isImportant ? ' !important' : ''};`;
  }
}
