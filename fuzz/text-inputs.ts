/** Writes documents of SVG text and of HTML, with ordinary values and extreme ones. */
import { choices, type Random } from '../conformance/generated/random.js';
import { NUMBERS } from './mutations.js';
import { BOX_STYLES, IMAGES, SVG_TEXT_STYLES, TEXT_STYLES, TRACKS } from './text-styles.js';

const WORDS = [
  ...choices(`A | AV | x | xx Ax | Ax xA AV xx | \u05d0\u05d1 | \u0644\u0627\u0645 | \u4e00\u3002\u300c |
    x\u00adx\u00ad | e\u0301\u0301 | \u0301 | \u{1f469}\u200d\u{1f4bb} | \u0915\u094d\u0937\u093f | ß |
    \u0e17\u0e33 | \u202ex | \u2067( | \u200d | \u200b | \ufffc | \ufe0f | \u1100\u1161 | a-b/c | ( | ∑`),
  ...['', ' ', ' ', '\n', '\t', '\u00a0', '\u2028', '\u3000'],
];
const BLOCKS = choices('div | div | div | span | span | p | b | sub | pre | a | button | q | h1');
const FORMULAS = choices(`mrow | mfrac | msqrt | mroot | msub | msubsup | munderover | mover |
  mmultiscripts | mpadded | mtable | mtr | mtd | mstyle | semantics`);
const PICTURE = `data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 N N'/%3E`;
const DEFINITIONS = `<style>q::before,li::marker{content:counters(n,".") open-quote}</style>
<linearGradient id="ink"><stop/><stop offset="1" stop-color="red"/></linearGradient>
<clipPath id="cut"><text y="N">A</text></clipPath><path id="way" d="M0 N Q N N 90 N" pathLength="N"/>
<font horiz-adv-x="N"><font-face font-family="Own" units-per-em="N" ascent="N"/>
<glyph unicode="A" d="M0 0H N V N z"/><glyph unicode="x"/><hkern u1="A" u2="x" k="N"/></font>`;

export class TextDocumentWriter {
  readonly #random: Random;
  /** The percentage of numbers that are extreme, which differs between documents. */
  #wildness = 0;

  constructor(random: Random) {
    this.#random = random;
  }

  label(): string {
    return this.#document(() => {
      const size = this.#random.percent(80) ? 'width="90" height="60"' : 'width="L" height="L"';
      const html = `<div xmlns="http://www.w3.org/1999/xhtml">${this.#flow(this.#random.pick([2, 2, 3, 4]))}</div>`;
      return `${this.#startTag(`foreignObject ${size}`, BOX_STYLES)}${html}</foreignObject>`;
    });
  }

  svgText(): string {
    return this.#document(() => this.#some(2, () => this.#span('text', 2)));
  }

  #document(body: () => string): string {
    this.#wildness = this.#random.pick([0, 5, 20, 50]);
    const root = '<svg xmlns="http://www.w3.org/2000/svg" width="99" height="99">';
    return Buffer.from(`${root}${this.#fill(DEFINITIONS)}${body()}</svg>`).toString('latin1');
  }

  #some(most: number, make: () => string): string {
    return this.#random.several(1, most, make).join('');
  }

  readonly #words = (): string => this.#some(4, () => this.#random.pick(WORDS));

  #span(name: string, depth: number): string {
    const random = this.#random;
    const attributes =
      choices(`x="L L" | y="L" | dx="L L L" | dy="L" | rotate="N N" | textLength="L" |
      lengthAdjust="spacingAndGlyphs" | startOffset="L" | side="right"`);
    const chosen = attributes.filter(() => random.percent(20)).join(' ');
    const inner = (): string =>
      depth === 0 || random.percent(60)
        ? this.#words()
        : this.#span(random.pick(['tspan', 'tspan', 'textPath', 'a']), depth - 1);
    const start = this.#startTag(`${name} href="#way" ${chosen}`, SVG_TEXT_STYLES);
    return `${start}${this.#some(3, inner)}</${name}>`;
  }

  #flow(depth: number): string {
    if (depth <= 0) return this.#words();
    const random = this.#random;
    const inner = (): string => this.#flow(depth - 1 - random.below(2));
    const several = (tag: string, content: () => string) => (): string =>
      this.#some(3, () => this.#element(tag, content()));
    const cells = several(random.pick(['td', 'td colspan="I" rowspan="I"']), () => this.#flow(depth - 3)); // prettier-ignore
    const column = (): string => this.#element('col span="I" width="N"');
    const math = 'math xmlns="http://www.w3.org/1998/Math/MathML"';
    return this.#some(3, () =>
      random.weighted(
        [6, this.#words],
        [12, () => this.#element(random.pick(BLOCKS), inner())],
        [2, () => this.#element('table border="I"', column() + several('tr', cells)())],
        [1, () => this.#element('ol start="I"', several('li', inner)())],
        [1, () => this.#element(random.pick(['br', 'hr', 'wbr', 'input', `img src="${PICTURE}"`]))],
        [1, () => this.#element('svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 N N"', '<circle r="5"/>')], // prettier-ignore
        [2, () => this.#element(math, this.#formula(2))],
      ),
    );
  }

  #formula(depth: number): string {
    const random = this.#random;
    const sizes = 'width="L" height="L" depth="L" lspace="L" minsize="L" linethickness="L"';
    const sized = (name: string): string => (random.percent(25) ? `${name} ${sizes}` : name);
    return this.#some(
      3,
      () =>
      depth > 0 && random.percent(50)
        ? this.#element(sized(random.pick(FORMULAS)), this.#formula(depth - 1))
        : this.#element(sized(random.pick(['mi', 'mo', 'mo stretchy="true"', 'mspace'])), random.pick(WORDS)), // prettier-ignore
    );
  }

  #element(tag: string, content = ''): string {
    return `${this.#startTag(tag, BOX_STYLES)}${content}</${tag.split(' ')[0]}>`;
  }

  #startTag(tag: string, styles: readonly string[]): string {
    const random = this.#random;
    const style = random.several(0, 5, () =>
      random.pick(random.percent(30) ? TEXT_STYLES : styles),
    );
    return this.#fill(`<${tag} style="${style.join(';')}">`);
  }

  #fill(template: string): string {
    const random = this.#random;
    const number = (): string =>
      random.percent(this.#wildness) ? random.pick(NUMBERS) : String(random.below(24));
    const makers: Record<string, () => string> = {
      N: number,
      I: () => (random.percent(this.#wildness) ? number() : String(random.below(4))),
      L: () => number() + random.pick(['px', 'px', 'px', '%', 'em']),
      C: () => random.pick(['red', '#00f8', 'transparent', 'currentColor']),
      T: () => this.#fill(random.pick(TRACKS)),
      G: () => this.#fill(random.percent(15) ? `url(&quot;${PICTURE}&quot;)` : random.pick(IMAGES)),
    };
    return template.replace(/\b[NILCTG](?=\b|deg|fr)/g, (letter) => makers[letter]());
  }
}
