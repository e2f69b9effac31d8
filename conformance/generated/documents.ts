import { ATTRIBUTE_VALUES, DeclarationWriter } from './declarations.js';
import { choices, type Random } from './random.js';
import { CLASSES, IDS } from './selectors.js';
import { MEDIA, SheetWriter } from './sheets.js';

const ROOT = `xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:n="urn:n"`;
const CONTAINERS = choices('g | g | g | g | g | a | svg | n:g');
const LEAVES = choices('rect | rect | circle | g | text | use');
const KEYS = ['x', 'X', 'x y', 'x-y', 'y', ''];

function escapeXml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
}

/** Writes a random document, and the pieces that edits to it are made of. */
export class DocumentWriter {
  readonly declarations: DeclarationWriter;
  readonly sheets: SheetWriter;

  constructor(readonly random: Random) {
    this.declarations = new DeclarationWriter(random);
    this.sheets = new SheetWriter(random, this.declarations);
  }

  document(): string {
    const { random } = this;
    const styles = random.several(1, 2, () => this.#style());
    const content = random.weighted(
      [3, () => this.#bush(3)],
      [1, () => random.several(10, 26, () => this.#element(random.pick([0, 0, 0, 1]))).join('')],
      [1, () => this.#spine(9 + random.below(12))],
    );
    return `<svg ${ROOT}${this.#attributes()}>${styles.join('')}${content}</svg>`;
  }

  attribute(): [name: string, value: string] {
    const { random, declarations } = this;
    return random.weighted<[string, string]>(
      [8, () => ['class', random.several(1, 2, () => random.pick(CLASSES)).join(' ')]],
      [2, () => ['id', random.pick(IDS)]],
      [2, () => ['data-k', random.pick(KEYS)]],
      [2, () => ['data-v', random.pick(ATTRIBUTE_VALUES)]],
      [1, () => [random.pick(['lang', 'xml:lang']), random.pick(['en', 'en-GB', 'FR', ''])]],
      [1, () => [random.pick(['href', 'xlink:href']), `#${random.pick(IDS)}`]],
      [4, () => declarations.attribute()],
      [2, () => ['style', declarations.list()]],
    );
  }

  #attributes(isForeign = false): string {
    const { random } = this;
    const attributes = new Map(random.several(0, 4, () => this.attribute()));
    // Chromium's sheets miss the classes of an unknown element, though its `matches()` sees them.
    if (isForeign) attributes.delete('class');
    if (random.percent(8)) attributes.set('n:k', random.pick(KEYS));
    return [...attributes].map(([name, value]) => ` ${name}="${escapeXml(value)}"`).join('');
  }

  #style(): string {
    const { random } = this;
    const media = random.percent(8) ? ` media="${escapeXml(random.pick(MEDIA))}"` : '';
    return `<style${media}><![CDATA[${this.sheets.sheet()}]]></style>`;
  }

  #bush(height: number): string {
    return this.random.several(1, 4, () => this.#element(height)).join('');
  }

  #spine(height: number): string {
    if (height === 0) return '';
    const side = (): string => (this.random.percent(30) ? this.#element(0) : '');
    return side() + this.#container(this.#spine(height - 1)) + side();
  }

  #container(content: string): string {
    const name = this.random.pick(CONTAINERS);
    return `<${name}${this.#attributes(name === 'n:g')}>${content}</${name}>`;
  }

  #element(height: number): string {
    const { random } = this;
    if (height > 0 && random.percent(65)) return this.#container(this.#bush(height - 1));
    if (random.percent(3)) return this.#style();
    const name = random.pick(LEAVES);
    const attributes = this.#attributes();
    const needsTarget = name === 'use' && !attributes.includes(' href=');
    const target = needsTarget ? ` href="#${random.pick(IDS)}"` : '';
    return `<${name}${attributes}${target}>${random.pick(['', '', ' ', 'x'])}</${name}>`;
  }
}
