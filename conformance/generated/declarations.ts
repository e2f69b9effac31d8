import { choices, type Random } from './random.js';

const COLORS = choices(`red | green | blue | #123 | #abcdef | rgb(1 2 3 / 50%) | orange | teal |
  currentColor | currentColor | light-dark(pink, navy) | color-mix(in srgb, currentColor, red)`);
const LENGTHS = choices(`1px | 2px | 7px | 12px | 20px | 1.5em | 0.5em | 2rem | 0.75rem | 50% | 3 |
  2vw | 1vmin | 9pt | calc(1em + 2px) | calc(1rem + 10%) | max(1em, 15px)`);
const NUMBERS = choices('0 | 0.25 | 0.5 | 1 | 2 | 30% | calc(1 / 4)');

const VALUES = new Map<string, readonly string[]>([
  ['fill', [...COLORS, 'none', 'url(#p) red']],
  ['stroke', [...COLORS, 'none']],
  ['color', COLORS],
  ['stop-color', COLORS],
  ['color-scheme', choices('light | dark | light dark | normal')],
  ['stroke-width', LENGTHS],
  ['font-size', [...LENGTHS, 'larger', 'small']],
  ['x', LENGTHS],
  ['r', LENGTHS],
  ['rx', [...LENGTHS, 'auto']],
  ['opacity', NUMBERS],
  ['fill-opacity', NUMBERS],
  ['font-weight', choices('bold | bolder | lighter | 300 | normal')],
  ['font-family', choices('serif | monospace | Arial, sans-serif')],
  ['font', choices('italic 12px serif | bold 1.5em/2 monospace | 1rem Arial')],
  ['marker', choices('none | url(#p)')],
  ['marker-end', choices('none | url(#q)')],
  ['overflow', choices('hidden | visible | auto | clip visible')],
  ['white-space', choices('pre | nowrap | normal')],
  ['text-decoration', choices('underline | overline red | none')],
  ['display', choices('inline | block | none | contents | inline-block')],
  ['visibility', choices('hidden | visible')],
]);

const VARIABLES = new Map<string, readonly string[]>([
  ['--c', COLORS],
  ['--d', COLORS],
  ['--l', LENGTHS],
  ['--m', LENGTHS],
  ['--n', NUMBERS],
]);

const SHORTHANDS = ['font', 'marker', 'overflow', 'white-space', 'text-decoration'];

/** The properties on which what is declared here shows. */
export const OBSERVED = [
  ...[...VALUES.keys()].filter((name) => !SHORTHANDS.includes(name)),
  ...choices(`font-style | marker-start | overflow-x | overflow-y | white-space-collapse |
    text-wrap-mode | text-decoration-line | text-decoration-color`),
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

/** Writes declarations. Each writer favours a few properties, so that its rules compete. */
export class DeclarationWriter {
  readonly #favourites: readonly string[];

  constructor(private readonly random: Random) {
    this.#favourites = [
      ...random.several(2, 6, () => random.pick([...VALUES.keys()])),
      ...random.several(0, 4, () => random.pick([...VARIABLES.keys()])),
    ];
  }

  list(): string {
    return this.random.several(1, 3, () => this.#declaration()).join(' ');
  }

  /** A name and a value, which is no presentation attribute on some elements or on any. */
  attribute(): [name: string, value: string] {
    const name = this.random.pick(this.#favourites.filter((each) => VALUES.has(each)));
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
      [3, () => `attr(${random.pick(ATTRIBUTE_READS)}${fallback()})`],
      [literals === LENGTHS ? 4 : 0, () => `calc(var(${this.#variableFor(literals)}) * 2)`],
      [2, () => random.pick(['', 'bogus'])],
    );
  }

  #variableFor([first]: readonly string[]): string {
    const all = [...VARIABLES.keys()];
    const fitting = all.filter((name) => VARIABLES.get(name)?.[0] === first);
    return this.random.pick(fitting.length > 0 && this.random.percent(80) ? fitting : all);
  }

  #declaration(): string {
    const { random } = this;
    const name = random.percent(3) ? 'all' : random.pick(this.#favourites);
    const value = this.value(name);
    // Past an important `revert-rule`, Chromium's `revert-layer` finds that again, and gives up.
    const isImportant = random.percent(15) && !value.includes('revert-rule');
    return `${name}: ${value}${isImportant ? ' !important' : ''};`;
  }
}
