import type { DeclarationWriter } from './declarations.js';
import { choices, type Random } from './random.js';
import { SelectorWriter } from './selectors.js';

export const MEDIA = choices(`all | screen | print | not print | (min-width: 400px) |
  (width < 30em) | (300px <= height <= 400px) | (orientation: landscape) | (unknown) |
  (prefers-color-scheme: dark) | (prefers-color-scheme: light) | print, (aspect-ratio: 4/3) |
  not (unknown) | (color) or (unknown) | only screen and (max-height: 360px)`);

const SUPPORTS = choices(`(fill: red) | (fill: bogus) | not (bogus: 1) | (--x: 1) |
  (fill: var(--c)) and (r: 1px) | (bogus: 1) or (opacity: 0) | selector(:has(a)) |
  selector(:is(:unknown)) | not unknown(1)`);

const LAYERS = choices('one | two | three | one.two | two.one | one.three');
const INVALID_RULES = choices(':unknown { fill: red; } | @unknown; | @property --x { } | 1 { }');
const NAMESPACES = '@namespace s "http://www.w3.org/2000/svg"; @namespace n "urn:n";';
const DEEPEST = 3;

/** What a rule stands in. */
interface Place {
  readonly depth: number;
  /** What its selectors may refer to. */
  readonly anchors: readonly string[];
  readonly takesDeclarations: boolean;
  readonly isInStyleRule: boolean;
}

const TOP: Place = { depth: 0, anchors: [], takesDeclarations: false, isInStyleRule: false };

export class SheetWriter {
  constructor(
    private readonly random: Random,
    private readonly declarations: DeclarationWriter,
  ) {}

  sheet(depth = 0): string {
    const { random } = this;
    return [
      random.percent(4) ? random.pick(INVALID_RULES) : '',
      random.percent(20) ? this.#layerStatement() : '',
      depth < 2 && random.percent(15) ? this.#import(depth) : '',
      random.percent(90) ? NAMESPACES : '',
      random.percent(8) ? '@namespace "http://www.w3.org/2000/svg";' : '',
      ...random.several(2, 8, () => this.#rule({ ...TOP, depth })),
    ].join('\n');
  }

  #import(depth: number): string {
    const { random } = this;
    const url = `data:text/css,${encodeURIComponent(this.sheet(depth + 1))}`;
    const layer = random.pick(['', 'layer', `layer(${random.pick(LAYERS)})`]);
    const supports = random.percent(25) ? `supports(${random.pick(SUPPORTS)})` : '';
    return `@import "${url}" ${layer} ${supports} ${random.percent(25) ? random.pick(MEDIA) : ''};`;
  }

  #layerStatement(): string {
    return `@layer ${this.random.several(1, 3, () => this.random.pick(LAYERS)).join(', ')};`;
  }

  #rule(place: Place): string {
    const { random } = this;
    const groups = place.depth < DEEPEST ? 1 : 0;
    // In a nested `@scope`, Chromium drops `@property` unless yet another group is around it.
    const registrations = place.isInStyleRule && place.anchors.includes(':scope') ? 0 : 1;
    return random.weighted(
      [50, () => this.#styleRule(place)],
      [16 * groups, () => `@layer ${random.pick([...LAYERS, ''])} ${this.#block(place)}`],
      [2, () => this.#layerStatement()],
      [6 * groups, () => `@media ${random.pick(MEDIA)} ${this.#block(place)}`],
      [4 * groups, () => `@supports ${random.pick(SUPPORTS)} ${this.#block(place)}`],
      [12 * groups, () => this.#scope(place)],
      [6 * registrations, () => this.declarations.registration()],
    );
  }

  #styleRule({ depth, anchors }: Place): string {
    const prelude = new SelectorWriter(this.random, anchors).prelude();
    // Chromium crashes on some rules that are nested in that of a pseudo-element.
    if (depth >= DEEPEST || prelude.includes('::') || this.random.percent(70)) {
      return `${prelude} { ${this.declarations.list()} }`;
    }
    const inside = {
      depth,
      anchors: [...anchors, '&'],
      takesDeclarations: true,
      isInStyleRule: true,
    };
    return `${prelude} ${this.#block(inside)}`;
  }

  #scope(place: Place): string {
    const { random } = this;
    const { anchors } = place;
    const inside = { ...place, anchors: [':scope', '&'], takesDeclarations: true };
    const root = random.percent(85) ? `(${new SelectorWriter(random, anchors).prelude()})` : '';
    const limit = new SelectorWriter(random, inside.anchors).prelude();
    return `@scope ${root} ${random.percent(40) ? `to (${limit})` : ''} ${this.#block(inside)}`;
  }

  #block(place: Place): string {
    const { random } = this;
    const items = random.several(1, 3, () =>
      random.percent(place.takesDeclarations ? 40 : 1)
        ? this.declarations.list()
        : this.#rule({ ...place, depth: place.depth + 1 }),
    );
    return `{\n${items.join('\n')}\n}`;
  }
}
