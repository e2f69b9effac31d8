/** The table templates that LibreOffice has of its own, which a deck may name and not hold. */
import { obtain } from '../../core/maps.js';
import type { XmlElement } from '../../xml/tree.js';
import { createElement } from './write/markup.js';

/** The fills of the body, the bands and the headings. */
const FILLS: ReadonlyMap<string | undefined, string> = new Map([
  ['default', '#e6e6e6 #cccccc #b3b3b3'],
  ['bw', '#ffffff #e6e6e6 #000000'],
  ['orange', '#ffcc99 #ff9966 #ff6633'],
  ['turquoise', '#47b8b8 #33a3a3 #198a8a'],
  ['blue', '#99ccff #0099ff #0066cc'],
  ['sun', '#e6e6ff #ccccff #9999ff'],
  ['earth', '#ffffcc #ffcc99 #cc6633'],
  ['green', '#ffffcc #94bd5e #5c8526'],
  ['seetang', '#ccffff #47b8b8 #33a3a3'],
  ['lightblue', '#ffffff #e6e6ff #9999cc'],
  ['yellow', '#ffffcc #ffff99 #ffcc99'],
]);

const PARTS = [/^body$/, /^odd-/, /^(?:first|last)-/];

const TEXT = {
  'fo:font-family': "'Liberation Sans'",
  'fo:font-size': '18pt',
  'fo:font-weight': 'normal',
  'fo:font-style': 'normal',
  'style:use-window-font-color': 'true',
};

/** Makes each style once, so that cells which look alike share their formatting. */
export class BuiltInTemplate {
  readonly #fills: readonly string[];
  readonly #styles = new Map<string, XmlElement>();
  /** What all of its cells say of their text. */
  readonly textStyle = styleWith({ text: TEXT });

  static named(name: string | undefined): BuiltInTemplate | undefined {
    const fills = FILLS.get(name);
    return fills === undefined ? undefined : new BuiltInTemplate(fills.split(' '));
  }

  constructor(fills: readonly string[]) {
    this.#fills = fills;
  }

  /** The style of a part such as `first-row`, if the template has that part. */
  styleOf(part: string): XmlElement | undefined {
    const fill = this.#fills.find((_, index) => PARTS[index].test(part));
    if (fill === undefined) return undefined;
    return obtain(this.#styles, fill, () =>
      styleWith({
        graphic: { 'draw:fill': 'solid', 'draw:fill-color': fill },
        'table-cell': { 'fo:border': '0.03pt solid #ffffff' },
      }),
    );
  }
}

function styleWith(groups: Readonly<Record<string, Record<string, string>>>): XmlElement {
  const style = createElement('style:style');
  for (const [group, properties] of Object.entries(groups)) {
    style.appendChild(createElement(`style:${group}-properties`, properties));
  }
  return style;
}
