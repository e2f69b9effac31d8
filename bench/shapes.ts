/** Inputs that make a naive cascade quadratic or worse, each at a size and at a quarter of it. */
import type { Comparison } from './comparison.js';
import { repeat, svg } from './documents.js';
import { flattening, styling } from './styling.js';

const siblings = (selector: string) => (count: number) =>
  svg(`${selector} { fill: red }`, `<g>${'<rect/>'.repeat(count)}</g>`);

const nested = (depth: number, content = ''): string =>
  `${'<g class="a">'.repeat(depth)}${content}${'</g>'.repeat(depth)}`;

const SHAPES: Record<
  string,
  readonly [size: number, make: (size: number) => string, work?: typeof styling]
> = {
  ':nth-last-of-type': [100_000, siblings('rect:nth-last-of-type(2n)')],
  ':nth-child(of)': [100_000, siblings(':nth-last-child(2n of rect)')],
  '~': [100_000, siblings('circle ~ rect ~ rect')],
  ':has(~ x)': [100_000, siblings('rect:has(~ circle)')],
  ':has(x) in deep trees': [
    1000,
    (depth) => svg('g:has(g g x) { fill: red }', nested(depth).repeat(20)),
  ],
  'descendant chain': [
    1000,
    (depth) => svg(`:not(*) ${'.a '.repeat(50)}{ fill: red }`, nested(depth).repeat(20)),
  ],
  'nested &': [
    240,
    (depth) =>
      svg(
        `.a {${'&, & > & { fill: red;'.repeat(depth)}${'}'.repeat(depth + 1)}`,
        nested(10).repeat(20),
      ),
  ],
  'nested boxes': [
    1000,
    (depth) =>
      svg(
        'g { transform-box: fill-box; rotate: 1deg; transform-origin: center }',
        nested(depth, '<rect width="9" height="9"/>').repeat(4),
      ),
    flattening,
  ],
  'custom properties': [
    20_000,
    (count) =>
      svg(
        `:root { --v0: red; ${repeat(count, (index) => `--v${index + 1}: var(--v${index});`)} }`,
        repeat(count, (index) => `<rect style="--own: ${index}; fill: var(--v${index})"/>`),
      ),
  ],
};

/** Linear work takes 4 times as long at the full size, and quadratic work 16 times. */
const MOST_GROWTH = 8;

export const HARD_SHAPES: Comparison = {
  schedule: { processes: 1, warmUps: 3, passes: 5 },
  contenders: Object.entries(SHAPES).flatMap(([name, [size, make, work = styling]]) => [
    { ...work(`${name}, a quarter`, () => make(size / 4)), repeats: 4 },
    work(name, () => make(size)),
  ]),
  targets: Object.keys(SHAPES).map((name) => ({
    name: `${name}: time at 4 times the size`,
    atMost: MOST_GROWTH,
    value: (time) => time(name) / time(`${name}, a quarter`),
  })),
};
