/**
 * Documents that are thick with `if()` and `@function`.
 *
 * Chromium finds a false cycle if a call first reads a variable whose value calls the same function,
 * and which it works out first is an accident of its hash tables. So the variables that are read here
 * call nothing, and nor does any local but one. A cycle of two locals, or of two defaults, is as
 * accidental there, so all but one of each are literals.
 */

import { DocumentWriter } from './documents.js';
import { choices, type Random } from './random.js';
import { CLASSES, IDS } from './selectors.js';
import { SheetWriter } from './sheets.js';

const LITERALS = {
  color: choices('red | blue | #f00 | currentcolor | light-dark(tan, navy)'),
  length: choices('1em | 16px | 2px | 10vw | 0'),
  number: choices('1 | 2 | 0.5 | 3 | calc(1 + 1) | -1 | -2'),
};

type Kind = keyof typeof LITERALS;

const KINDS = ['color', 'length', 'number'] as const;

/** Those that values read, as variables, parameters and locals. */
const NAMES = { color: ['--c', '--e'], length: ['--l', '--k'], number: ['--n', '--j'] };

/** Each `#` stands for a value. No value reads `--d` or `--m`. */
const DECLARED = {
  color: choices(
    'fill: # | stroke: # | color: # | stop-color: # | --d: # | text-decoration: # wavy',
  ),
  length: choices('stroke-width: # | x: # | font-size: # | --m: # | translate: # #'),
  number: choices('opacity: calc(# / 4) | order: # | --d: [#] | scale: # | stroke-miterlimit: #'),
};

export const SUBSTITUTION_OBSERVED =
  choices(`fill | stroke | color | stop-color | stroke-width | x |
  text-decoration-color | font-size | translate | opacity | order | scale | --c | --d |
  stroke-miterlimit | --l | --m | --n`);

const ODD_VALUES = choices(`inherit | initial | unset | revert-layer | bogus | var(--none) |
  attr(data-v type(*)) | attr(data-v type(*), 1)`);
const MEDIA_TESTS =
  choices(`width > 300px | max-width: 20em | prefers-color-scheme: dark | unknown |
  (width > 300px) and (color) | not (orientation: portrait) | update: none`);
const SUPPORTS_TESTS = choices('fill: red | fill: bogus | (fill: bogus) | not (r: red)');
const OPERATORS = choices('< | <= | = | >= | >');
const GROUPS =
  choices(`@media (width > 300px) | @media (prefers-color-scheme: dark) | @media print |
  @supports (fill: red) | @supports (fill: bogus) | @container style(--n: 1) | @container style(--c)`);
const SELECTORS = choices('* | g | rect | g > * | :nth-child(odd) | use');
const FUNCTIONS_OF_A_KIND = 2;

class SubstitutionValues {
  readonly #random: Random;

  constructor(random: Random) {
    this.#random = random;
  }

  sheet(): string {
    const random = this.#random;
    const functions = KINDS.flatMap((kind) => random.several(2, 4, () => this.#function(kind)));
    const rules = random.several(3, 8, () => {
      const selector = random.percent(50) ? random.pick(SELECTORS) : `.${random.pick(CLASSES)}`;
      return `${selector} { ${this.declarations()} }`;
    });
    return [...random.several(0, 2, () => this.#registration()), ...functions, ...rules].join('\n');
  }

  declarations(): string {
    const random = this.#random;
    const declaration = (): string => {
      const kind = random.pick(KINDS);
      if (random.percent(40)) return `${NAMES[kind][0]}: ${random.pick(LITERALS[kind])};`;
      return `${random.pick(DECLARED[kind]).replaceAll('#', () => this.value(kind, 3))};`;
    };
    return random.several(1, 4, declaration).join(' ');
  }

  value(kind: Kind, height: number, calls = true): string {
    const random = this.#random;
    const inner = (): string => this.value(kind, height - 1, calls);
    const nests = height > 0 ? 1 : 0;
    return random.weighted(
      [height < 3 ? 8 : 1, () => random.pick(LITERALS[kind])],
      [height < 3 ? 6 : 1, () => `var(${random.pick(NAMES[kind])}${nests ? `, ${inner()}` : ''})`],
      [1, () => random.pick(ODD_VALUES)],
      [5 * nests, () => this.#conditional(inner)],
      [calls ? 5 * nests : 0, () => `${this.#functionName(kind)}(${this.#inputs(inner)})`],
    );
  }

  #inputs(value: () => string): string {
    const random = this.#random;
    const input = (): string => (random.percent(10) ? `{${value()}}` : value());
    return random.several(0, random.pick([1, 1, 2]), input).join(', ');
  }

  #conditional(value: () => string): string {
    const random = this.#random;
    const branches = random.several(1, 2, () => `${this.#condition(2)}: ${value()}`);
    if (random.percent(85)) branches.push(`else: ${value()}`);
    return `if(${branches.join('; ')}${random.pick(['', '', '', ';', ' '])})`;
  }

  #condition(height: number): string {
    const random = this.#random;
    const inner = (): string => `(${this.#condition(height - 1)})`;
    const nests = height > 0 ? 1 : 0;
    return random.weighted(
      [10, () => `style(${this.#styleTest()})`],
      [2, () => `media(${random.pick(MEDIA_TESTS)})`],
      [1, () => `supports(${random.pick(SUPPORTS_TESTS)})`],
      [2 * nests, () => `not ${inner()}`],
      [3 * nests, () => `${inner()} ${random.pick(['and', 'or'])} ${inner()}`],
    );
  }

  #styleTest(): string {
    const random = this.#random;
    const kind = random.pick(KINDS);
    const name = random.pick(NAMES[kind]);
    const value = (): string => this.value(kind, 0);
    const operator = (): string => random.pick(OPERATORS);
    const ranges = kind === 'color' ? 0 : 1;
    return random.weighted(
      [2, () => name],
      [5, () => `${name}: ${value()}`],
      [4 * ranges, () => `${name} ${operator()} ${value()}`],
      [2 * ranges, () => `${value()} ${operator()} ${value()}`],
      [2 * ranges, () => `${value()} ${operator()} ${name} ${operator()} ${value()}`],
      [1, () => `(${this.#styleTest()}) or (${this.#styleTest()})`],
    );
  }

  #functionName(kind: Kind): string {
    return `--${kind}-${this.#random.below(FUNCTIONS_OF_A_KIND)}`;
  }

  #function(kind: Kind): string {
    const random = this.#random;
    const type = (): string => random.pick([`<${kind}>`, `type(<${kind}> | bogus)`, 'type(*)']);
    const free = random.below(2);
    const parameters = NAMES[kind].slice(0, random.pick([1, 2, 2])).map((name, index) => {
      const value = index === free ? this.value(kind, 1, false) : random.pick(LITERALS[kind]);
      const fallback = random.percent(85) ? `: ${value}` : '';
      return `${name} ${random.percent(40) ? type() : ''}${fallback}`;
    });
    const returns = random.percent(30) ? `returns ${type()}` : '';
    const result = (): string => `result: ${this.value(kind, 2)};`;
    const local = (): string => {
      const own = random.pick([kind, kind, ...KINDS]);
      const name = random.pick(NAMES[own]);
      const isFree = name === NAMES[kind][free];
      return `${name}: ${isFree ? this.value(own, 1, false) : random.pick(LITERALS[own])};`;
    };
    const group = (): string => `${random.pick(GROUPS)} { ${random.pick([local, result])()} }`;
    const caller = random.percent(20) ? `--unread: ${this.value(kind, 2)};` : '';
    const body = [result(), caller, ...random.several(0, 3, () => random.pick([local, group])())];
    const rule = `@function ${this.#functionName(kind)}(${parameters.join(', ')}) ${returns} { ${body.join(' ')} }`;
    const around = random.pick(['@layer a', '@layer b', GROUPS[0], GROUPS[1]]);
    return random.percent(20) ? `${around} { ${rule} }` : rule;
  }

  #registration(): string {
    const random = this.#random;
    const kind = random.pick(KINDS);
    const name = random.pick([NAMES[kind][0], kind === 'length' ? '--m' : '--d']);
    const initial = `initial-value: ${LITERALS[kind][1]}`;
    return `@property ${name} { syntax: "<${kind}>"; inherits: ${random.percent(50)}; ${initial} }`;
  }
}

export class SubstitutionWriter extends DocumentWriter {
  readonly #values = new SubstitutionValues(this.random);

  override readonly sheets = Object.assign(new SheetWriter(this.random, this.declarations), {
    sheet: (): string => this.#values.sheet(),
  });

  override attribute(): [name: string, value: string] {
    const { random } = this;
    return random.weighted<[string, string]>(
      [5, () => ['class', random.pick(CLASSES)]],
      [3, () => ['style', this.#values.declarations()]],
      [1, () => ['id', random.pick(IDS)]],
      [1, () => ['data-v', random.pick(['1', 'red', '2em', 'var(--n)'])]],
      [1, () => ['fill', this.#values.value('color', 3)]],
      [1, () => ['x', this.#values.value('length', 3)]],
    );
  }
}
