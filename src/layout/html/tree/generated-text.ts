/** The text of markers, `::before` and `::after`: https://drafts.csswg.org/css-lists-3/#auto-numbering */

import type { StyleNode } from '../../../cascade/tree/style-node.js';
import { quote } from '../../../core/diagnostics.js';
import { obtain } from '../../../core/maps.js';
import type { TextWork } from '../../../text/work.js';
import type { ContentPart } from '../../../values/box/content.js';
import { counterText } from './counter-styles.js';
import type { UnsupportedHtml } from './unsupported.js';

interface CounterInstance {
  value: number;
  /** What each list item adds. */
  readonly step: number;
  /** The element at whose end it goes out of scope. */
  readonly scope: StyleNode | null;
}

const LIST_ITEM = 'list-item';
const LISTS = new Set(['ol', 'ul', 'menu', 'dir']);
const DEFAULT_QUOTES = [
  ['“', '”'],
  ['‘', '’'],
];

/** It must be shown the elements in document order. */
export class GeneratedText {
  readonly #unsupported: UnsupportedHtml;
  readonly #work: TextWork;
  readonly #counters = new Map<string, CounterInstance[]>();
  readonly #endingWith = new Map<StyleNode | null, CounterInstance[][]>();
  #quoteDepth = 0;

  constructor(unsupported: UnsupportedHtml, work: TextWork) {
    this.#work = work;
    this.#unsupported = unsupported;
  }

  enter(node: StyleNode): void {
    const { style, parent } = node;
    if (LISTS.has(node.localName)) this.#startList(node);
    const [resets, increments] = [style.get('counter-reset'), style.get('counter-increment')];
    this.#work.spend(resets.length + increments.length, 'step');
    for (const { name, value } of resets === 'none' ? [] : resets) this.#reset(name, value, parent);
    for (const { name, value } of increments === 'none' ? [] : increments) {
      this.#innermost(name, node).value += value;
    }
    if (!style.get('display').endsWith(LIST_ITEM)) return;
    if (increments !== 'none' && increments.some(({ name }) => name === LIST_ITEM)) return;
    const counter = this.#innermost(LIST_ITEM, node);
    counter.value = integerAttribute(node, 'value') ?? counter.value + counter.step;
  }

  leave(node: StyleNode): void {
    for (const instances of this.#endingWith.get(node) ?? []) instances.pop();
  }

  textOf(parts: readonly ContentPart[], node: StyleNode): string {
    const texts = parts.map((part) => {
      const text = this.#textOfPart(part, node);
      this.#work.spend(1 + text.length, 'character');
      return text;
    });
    return texts.join('');
  }

  numberOf(item: StyleNode, style: string): string {
    return this.#format(this.#innermost(LIST_ITEM, item).value, style, item);
  }

  #textOfPart(part: ContentPart, node: StyleNode): string {
    if (part.kind === 'text') return part.text;
    if (part.kind === 'counter') {
      const innermost = this.#innermost(part.name, node);
      const shown = part.separator === null ? [innermost] : (this.#counters.get(part.name) ?? []);
      this.#work.spend(shown.length * (part.separator?.length ?? 0), 'step');
      return shown
        .map(({ value }) => this.#format(value, part.style, node))
        .join(part.separator ?? '');
    }
    const opens = part.kind.endsWith('open-quote');
    if (!opens && this.#quoteDepth === 0) return '';
    const depth = opens ? this.#quoteDepth++ : --this.#quoteDepth;
    const quotes = node.style.get('quotes');
    if (quotes === 'none' || part.kind.startsWith('no-')) return '';
    const pairs = quotes === 'auto' ? DEFAULT_QUOTES : quotes;
    return pairs[Math.min(depth, pairs.length - 1)][opens ? 0 : 1];
  }

  #format(value: number, style: string, node: StyleNode): string {
    const text = counterText(value, style);
    if (text === undefined) this.#unsupported.report(node, `the counter style ${quote(style)}`);
    return text ?? String(value);
  }

  #startList(list: StyleNode): void {
    const step = list.getAttribute('reversed') === null ? 1 : -1;
    const count = list.children.filter(({ localName }) => localName === 'li').length;
    const start = integerAttribute(list, 'start') ?? (step > 0 ? 1 : count);
    this.#reset(LIST_ITEM, start - step, list, step);
  }

  #innermost(name: string, node: StyleNode): CounterInstance {
    return this.#counters.get(name)?.at(-1) ?? this.#reset(name, 0, node.parent);
  }

  #reset(name: string, value: number, scope: StyleNode | null, step = 1): CounterInstance {
    const instances = obtain(this.#counters, name, () => []);
    if (instances.at(-1)?.scope === scope) instances.pop();
    else obtain(this.#endingWith, scope, () => []).push(instances);
    const counter = { value, step, scope };
    instances.push(counter);
    return counter;
  }
}

/** https://html.spec.whatwg.org/multipage/common-microsyntaxes.html#rules-for-parsing-integers */
export function integerAttribute(node: StyleNode, name: string): number | undefined {
  const value = Number.parseInt(node.getAttribute(name) ?? '', 10);
  return Math.abs(value) < 2 ** 31 ? value : undefined;
}
