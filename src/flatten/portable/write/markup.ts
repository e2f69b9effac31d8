/** Elements as strings, which is several times faster than building a tree and writing that. */

import type { Budget } from '../../../core/budget.js';
import { obtain } from '../../../core/maps.js';
import { escapeAttribute } from '../../../xml/escape.js';
import { hashOf } from '../../definitions.js';
import { formatNumber } from '../../format.js';

/** Those that are undefined are left out. */
export type MarkupAttributes = Readonly<Record<string, string | number | undefined>>;

/** Each with a space before it. */
export function attributesText(attributes: MarkupAttributes): string {
  let text = '';
  for (const name in attributes) {
    const value = attributes[name];
    if (value === undefined) continue;
    text += ` ${name}="${typeof value === 'number' ? formatNumber(value) : escapeAttribute(value)}"`;
  }
  return text;
}

export function tag(name: string, attributes: MarkupAttributes | string, content = ''): string {
  const start = name + (typeof attributes === 'string' ? attributes : attributesText(attributes));
  return content === '' ? `<${start}/>` : `<${start}>${content}</${name}>`;
}

/** What goes into the one `<defs>`. Equal elements are written once, each before all that use it. */
export class SharedMarkup {
  readonly #ids = new Map<string, string>();
  readonly #generated = new Set<string>();
  readonly #isTaken: (id: string) => boolean;
  readonly #output: Budget;
  #text = '';

  constructor(isTaken: (id: string) => boolean, output: Budget) {
    this.#isTaken = isTaken;
    this.#output = output;
  }

  get text(): string {
    return this.#text;
  }

  /** Gives the id. It is a hash, which keeps files apart too when they are pasted into one page. */
  add(name: string, attributes: MarkupAttributes, content = ''): string {
    const own = attributesText(attributes);
    return obtain(this.#ids, tag(name, own, content), (markup) => {
      const wanted = name[0] + hashOf(markup);
      let id = wanted;
      for (let count = 2; this.#isTaken(id) || this.#generated.has(id); count++) {
        id = `${wanted}-${count}`;
      }
      this.#generated.add(id);
      this.#output.spend(markup.length);
      this.#text += `${tag(name, ` id="${id}"${own}`, content)}\n`;
      return id;
    });
  }

  /** Gives a reference, for an attribute such as `fill`. */
  url(name: string, attributes: MarkupAttributes, content: string): string {
    return `url(#${this.add(name, attributes, content)})`;
  }
}
