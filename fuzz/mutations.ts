import { choices, type Random } from '../conformance/generated/random.js';
import type { Material } from './seeds.js';
import { elementSpans, type Span, spansOf } from './spans.js';

export const NUMBERS =
  choices(`0 | -0 | -1 | 1 | 2 | 0.5 | 1e-7 | 1e-40 | 5e-324 | 255 | 360 | 65536 |
  -99999 | 2147483648 | 9007199254740993 | 1e21 | 1e38 | -1e39 | 1e308 | 1e999 | -1e999 | NaN`);
const PUNCTUATION = [
  ...'{}()[];:,.#@!"\'\\/*-+<>=&|~% \n\r\f\0\xff',
  ...choices(`/* | */ | <!-- | --> | url( | \\0 | \\d800 | \\a | !important | &#0; | &#13; | &amp; |
    ]]> | <![CDATA[ | \xef\xbb\xbf | \xf0\x9f\x98\x80 | \xd7\x90 | __proto__ | constructor`),
];
const CSS_NUMBERS = choices('calc(NaN) | calc(infinity) | calc(-infinity * 1px) | calc(0px / 0)');

const NUMBER = /(?<![a-z#\d.])-?\d*\.?\d+/gi;
const WORD = /[a-z][\w-]*/gi;
const VALUE = /(?<=\s(?!xml)[\w:-]+=")[^"]*(?=")/g;
const ATTRIBUTE = / (?!xml)[\w:-]+="[^"]*"/g;
const AFTER_TAG = /(?<=>)(?=\s*<)/g;

function inAttribute(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
}

/** Each method makes one change to a text, and leaves it alone if it finds no place for it. */
export class Mutator {
  constructor(
    private readonly random: Random,
    private readonly cssMaterial: Material,
  ) {}

  bytes(text: string): string {
    const { random } = this;
    const start = random.below(text.length + 1);
    const end = start + random.pick([0, 1, 1, 2, 4, 30]);
    const from = random.below(text.length + 1);
    const piece = random.weighted(
      [4, () => random.pick(PUNCTUATION)],
      [2, () => String.fromCharCode(random.below(256))],
      [2, () => ''],
      [2, () => text.slice(from, from + random.below(60))],
      [1, () => text.slice(from, from + 1 + random.below(8)).repeat(random.pick([3, 300]))],
    );
    return text.slice(0, start) + piece + (random.percent(3) ? '' : text.slice(end));
  }

  /** Overwrites a byte, most often near an end, where an archive has its headers. */
  damage(text: string): string {
    const { random } = this;
    const { length } = text;
    const at = random.pick([
      random.below(120),
      length - 1 - random.below(220),
      random.below(length),
    ]);
    const byte = random.pick([0, 1, 0x7f, 0xff, random.below(256)]);
    return text.slice(0, at) + String.fromCharCode(byte) + text.slice(at + 1);
  }

  css(text: string): string {
    const { random } = this;
    const { words, attributes: declarations, elements: rules } = this.cssMaterial;
    return random.weighted(
      [3, () => this.bytes(text)],
      [3, () => this.#replace(text, NUMBER, () => random.pick([...NUMBERS, ...CSS_NUMBERS]))],
      [3, () => this.#replace(text, WORD, () => random.pick(words))],
      [2, () => this.#replace(text, /(?<=:)[^;{}]+/g, () => random.pick(words))],
      [3, () => this.#replace(text, /[{;]/g, (old) => `${old}${random.pick(declarations)};`)],
      [2, () => this.#replace(text, /[{}]/g, (old) => old + random.pick(rules))],
      [1, () => this.#replace(text, /[\w-]+\([^()]*\)/g, (old) => old.replace(/\(.*/, `(${old})`))],
    );
  }

  /** Most changes keep XML well formed, so that they reach what lies behind the reader. */
  markup(text: string, material: Material): string {
    const { random } = this;
    const element = (): string => random.pick(material.elements);
    return random.weighted(
      [1, () => (random.percent(30) ? this.bytes(text) : text)],
      [12, () => this.#replace(text, VALUE, (old) => this.#value(old, material))],
      [2, () => this.#replace(text, ATTRIBUTE, () => '')],
      [5, () => this.#addAttribute(text, random.pick(material.attributes))],
      [5, () => this.#replace(text, AFTER_TAG, () => this.#changed(element(), material))],
      [2, () => this.#replace(text, elementSpans(text), () => random.pick(['', element()]))],
      [2, () => this.#copyElement(text)],
      [1, () => this.#replace(text, /(?<=>)[^<>]+(?=<)/g, (old) => inAttribute(this.bytes(old)))],
    );
  }

  /** A change to the CSS of an SVG document, or to what its references point at. */
  styles(text: string): string {
    const { random } = this;
    const declaration = (): string => this.css(random.pick(this.cssMaterial.attributes));
    const ids = text.match(/(?<= id=")[\w-]+/g) ?? ['p'];
    return random.weighted(
      [
        3,
        () =>
          this.#replace(text, /(?<=<style[^>]*>(<!\[CDATA\[)?)[^<\]]+/g, (css) => this.css(css)),
      ],
      [3, () => this.#addAttribute(text, ` style="${inAttribute(declaration())}"`)],
      [2, () => this.#replace(text, /(?<=url\(#|href="#)[\w-]+/g, () => random.pick(ids))],
    );
  }

  #changed(element: string, material: Material): string {
    return this.#replace(element, VALUE, (old) => this.#value(old, material));
  }

  #value(old: string, { words, attributes }: Material): string {
    const { random } = this;
    return random.weighted(
      [8, () => this.#replace(old, NUMBER, () => random.pick(NUMBERS))],
      [2, () => random.pick(['', random.pick(NUMBERS), 'constructor'])],
      [2, () => this.#replace(old, WORD, () => random.pick(words))],
      [2, () => random.pick(attributes).split('"')[1]],
      [2, () => inAttribute(this.bytes(old).replaceAll('\0', ''))],
    );
  }

  #addAttribute(text: string, attribute: string): string {
    const name = attribute.slice(0, attribute.indexOf('"'));
    return this.#replace(text, /<[a-z][^<>]*?(?=\/?>)/gi, (tag) =>
      tag.includes(name) ? tag : tag + attribute,
    );
  }

  #copyElement(text: string): string {
    const spans = elementSpans(text);
    if (spans.length === 0) return text;
    return this.#replace(text, AFTER_TAG, () => text.slice(...this.random.pick(spans)));
  }

  #replace(text: string, places: RegExp | Span[], change: (old: string) => string): string {
    const spans = places instanceof RegExp ? spansOf(text, places) : places;
    if (spans.length === 0) return text;
    const [start, end] = this.random.pick(spans);
    return text.slice(0, start) + change(text.slice(start, end)) + text.slice(end);
  }
}
