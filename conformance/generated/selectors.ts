import { choices, type Random } from './random.js';

/** Few names, so that selectors match often. */
export const CLASSES = ['a', 'b', 'c'];
export const IDS = ['p', 'q', 'r', 's'];

const TYPES = choices(
  'g | g | g | rect | rect | circle | text | a | svg | use | * | *|g | s|g | s|* | n|* | |g',
);

const ATTRIBUTES = choices(`[data-k] | [data-k=x] | [data-k="X" i] | [data-k~=y] | [data-k|=x] |
  [data-k^=x] | [data-k$="Y" i] | [data-k*="-"] | [data-k=""] | [data-k^=""] | [n|k] | [*|k=x] |
  [|data-k] | [k] | [fill] | [class~=a] | [class="a"] | [id] | [style] | [*|href] | [*|lang]`);

const PSEUDO_CLASSES = choices(`:root | :empty | :first-child | :last-child | :only-child |
  :first-of-type | :last-of-type | :only-of-type | :link | :any-link | :visited | :hover | :focus |
  :lang(en) | :lang(fr) | :lang(en-GB) | :scope | :defined | :dir(ltr)`);

const UNUSUAL = choices(':unknown | ::before | [data-k=x s] | :lang(en, fr) | :not() | :is()');
const STEPS = choices('1 | 2 | 3 | 9 | odd | even | 3n | 3n+1 | -n+3 | n+2 | n+8 | -2n+9 | 0');
const COMBINATORS = [' ', ' ', ' ', ' > ', ' > ', ' + ', ' ~ ', ' ~ '];
const DEEPEST = 2;

/** Writes selectors. In a nested or scoped rule they may use `anchors`, such as `&`. */
export class SelectorWriter {
  constructor(
    private readonly random: Random,
    private readonly anchors: readonly string[] = [],
  ) {}

  /** The selectors of a rule, which may begin with a combinator if there are anchors. */
  prelude(): string {
    const isRelative = this.anchors.length > 0 && this.random.percent(25);
    return isRelative ? this.#relative(0) : this.list(0);
  }

  list(depth: number): string {
    const most = this.random.percent(35) ? 3 : 1;
    return this.random.several(1, most, () => this.#complex(depth)).join(', ');
  }

  #complex(depth: number): string {
    const { random } = this;
    let text = this.#compound(depth);
    for (let steps = random.pick([0, 0, 0, 1, 1, 2, 3]) - depth; steps > 0; steps--) {
      text += random.pick(COMBINATORS) + this.#compound(depth);
    }
    return text;
  }

  #relative(depth: number): string {
    return this.random.pick(COMBINATORS).trimStart() + this.#complex(depth);
  }

  #compound(depth: number): string {
    const { random, anchors } = this;
    const type = random.percent(35) ? random.pick(TYPES) : '';
    const anchor = anchors.length > 0 && random.percent(25) ? random.pick(anchors) : '';
    const least = type + anchor === '' ? 1 : 0;
    const most = random.percent(15) ? 2 : 1;
    return type + anchor + random.several(least, most, () => this.#condition(depth)).join('');
  }

  #condition(depth: number): string {
    const { random } = this;
    const nested = depth < DEEPEST ? 1 : 0;
    const nth = (): string => `:nth-${random.pick(['', 'last-'])}`;
    const inner = (): string => this.list(depth + 1);
    return random.weighted(
      [50, () => `.${random.pick(CLASSES)}`],
      [6, () => `#${random.pick(IDS)}`],
      [12, () => random.pick(ATTRIBUTES)],
      [12, () => random.pick(PSEUDO_CLASSES)],
      [1, () => random.pick(UNUSUAL)],
      [8, () => `${nth()}${random.pick(['child', 'of-type'])}(${random.pick(STEPS)})`],
      [6 * nested, () => `${nth()}child(${random.pick(STEPS)} of ${inner()})`],
      [24 * nested, () => `:${random.pick(['is', 'where', 'not'])}(${inner()})`],
      [10 * nested, () => `:has(${this.#relative(depth + random.pick([1, 1, 0]))})`],
    );
  }
}
