/** Text, HTML and fonts that ask for far more work than their size suggests. */
import { trueType, woff, words, zeros } from '../corpus/opentype/font-writer.js';
import { calls, cffWith, composedOf } from '../test/text/opentype/tables.js';
import * as blocks from '../test/text/opentype/variants.js';
import { svg, times, type HostileUpload } from './hostile-inputs.js';
import type { UseName } from './upload-uses.js';

export interface TextBomb {
  readonly make: (size: number) => string;
  /** A size that is past a small limit, for a quick test, and the full size unless that takes seconds to fail. */
  readonly sizes: readonly [quick: number, full?: number];
  /** All uses share layout, so the default is the one that holds the most. */
  readonly uses?: readonly UseName[];
}

function list(count: number, item: string): string {
  return zeros(count).map(() => item).join(); // prettier-ignore
}

function label(html: string): string {
  const body = `<div xmlns="http://www.w3.org/1999/xhtml">${html}</div>`;
  return `<foreignObject width="400" height="400">${body}</foreignObject>`;
}

function nest(depth: number, name: string, core: string): string {
  return `<${name}>`.repeat(depth) + core + `</${name}>`.repeat(depth);
}

function text(characters: string, attributes = ''): string {
  return `<text y="20" ${attributes}>${characters}</text>`;
}

/** Shows the content `count` times `count` times, in styles that let no two share their layout. */
function reused(count: number, content: string): string {
  const uses = (id: string, property: string): string =>
    times(count, (index) => `<use href="#${id}" ${property}="${index}"/>`);
  return `<defs><g id="a">${content}</g><g id="b">${uses('a', 'letter-spacing')}</g></defs>${uses('b', 'word-spacing')}`;
}

function fontFace(file: Buffer, family = 'Own'): string {
  return `@font-face { font-family: ${family}; src: url(data:font/ttf;base64,${file.toString('base64')}) }`;
}

function inFont(tables: Record<string, Buffer | undefined>, body: string): string {
  return svg(body, `${fontFace(trueType(blocks.tablesWith(tables)))} svg { font-family: Own }`);
}

/** Each font differs from the others, and sets one text. */
function inFonts(count: number, file: (mark: Buffer) => Buffer): string {
  const body = times(count, (index) => text('A', `font-family="f${index}"`));
  return svg(body, times(count, (index) => fontFace(file(words(index)), `f${index}`))); // prettier-ignore
}

const { V, X, coverage, layoutTable, lookup, outlinesFromA, record } = blocks;
/** The letter A has 2,000 segments. */
const INTRICATE = outlinesFromA(composedOf(V, 20), composedOf(0, 20));
const THIRTYFOLD = lookup(2, record(1, coverage(X), 1, words(30, ...zeros(30).fill(X))));
const ENDLESS = cffWith(calls(0, 1), ...[1, 2, 3, 4, 5].map((next) => calls(next, 99)));

// prettier-ignore
export const TEXT_BOMBS: Readonly<Record<string, TextBomb>> = {
  'one long text': { sizes: [40, 20_000], make: (size) => svg(text('Ax '.repeat(400 * size))) },
  'long text under uses': {
    sizes: [6, 200], make: (size) => svg(reused(size, text('Ax '.repeat(size ** 2 + 600)))), uses: ['outlines'],
  },
  'letters that are placed one by one': {
    sizes: [6, 100], make: (size) => svg(reused(size, text('A'.repeat(200), 'rotate="9"'))),
    uses: ['png'],
  },
  'many shadows of long text': {
    sizes: [100, 10_000], uses: ['outlines'],
    make: (size) => svg(text('Ax '.repeat(2 * size)), `text { text-shadow: ${list(size, '1px 1px')} }`),
  },
  'wavy lines under wide letters': {
    sizes: [20], uses: ['outlines'],
    make: (size) => svg(text('A'.repeat(size), 'rotate="1"'), 'text { text-decoration: underline wavy 0.001px }'),
  },
  'many texts on a long path': {
    sizes: [80],
    make: (size) => svg(`<path id="p" d="M0 0${'q9 9 9 0'.repeat(size)}"/>${text('<textPath href="#p">A</textPath>'.repeat(size))}`),
  },
  'digits among letters that run leftward': {
    sizes: [4000, 90_000], make: (size) => svg(text(`\u05d0${'1'.repeat(size)}`)),
  },
  'many labels': {
    sizes: [30, 20_000], uses: ['flatten'],
    make: (size) => svg(label('<table><tr><td colspan="200">A</td></tr></table>').repeat(size)),
  },
  'one long label': {
    sizes: [16, 50_000], make: (size) => svg(label(`<pre>${'A\n'.repeat(100 * size)}</pre>`)),
  },
  'nested containers around long text': {
    sizes: [24, 96],
    make: (size) => svg(label(nest(size, 'p', 'Ax '.repeat(50 * size))),
      'p { display: grid; padding: 1%; height: 99% } p:nth-child(odd) > p { display: flex; flex-flow: column wrap }'),
  },
  'many lines in nested spans': {
    sizes: [40], make: (size) => svg(label(nest(size, 'b', 'A '.repeat(size ** 2 / 8))), 'div { width: 0 }'),
  },
  'many boxes in nested clips': {
    sizes: [40, 99],
    make: (size) => svg(label(nest(size, 'div', '<i>A</i>'.repeat(size ** 2 / 8))),
      'div { overflow: hidden; height: 1px } i { position: relative }'),
  },
  'items that span a huge grid': {
    sizes: [80, 1000],
    make: (size) => svg(label('<p/>'.repeat(size)), `div { display: grid } p { grid-area: span ${size} / span ${size} }`),
  },
  'long counters': {
    sizes: [40, 90],
    make: (size) => svg(label(nest(size, 'b', '')),
      `b { counter-reset: n } b::before { content: ${`counters(n, "${'-'.repeat(size ** 2 / 4)}")`.repeat(size / 2)} }`),
  },
  'dotted borders of great length': {
    sizes: [8, 10_000], uses: ['flatten'],
    make: (size) => svg(label('<p/>'.repeat(size)), 'p { width: 4000px; border: 4px dotted }'),
  },
  'many shadows of many boxes': {
    sizes: [50, 5000],
    make: (size) => svg(label('<p/>'.repeat(size)), `p { height: 9px; box-shadow: ${list(size, '1px 1px')} }`),
  },
  'many shadows of underlined HTML': {
    sizes: [30, 5000],
    make: (size) => svg(label(nest(30, 'u', 'AAAA')), `u { text-decoration: underline wavy; text-shadow: ${list(size, '1px 1px')} }`),
  },
  'backgrounds of many tiles': {
    sizes: [5, 10_000], uses: ['flatten'],
    make: (size) => svg(label('<p/>'.repeat(size)), 'p { height: 9px; background: radial-gradient(red, blue) 0 0 / 3px 3px }'),
  },
  'gradients of many stops': {
    sizes: [40],
    make: (size) => svg(label('<p/>'.repeat(size)), `p { height: 9px; background: linear-gradient(in hsl longer hue, ${list(size, 'red')}) }`),
  },
  'many formulas': {
    sizes: [80],
    make: (size) => svg(label(`<math xmlns="http://www.w3.org/1998/Math/MathML">${nest(50, 'mrow', '<mo>(</mo>')}</math>`).repeat(size)),
  },
  'intricate glyphs in a clip': {
    sizes: [30, 50_000], uses: ['pdf'],
    make: (size) => inFont(INTRICATE, `<clipPath id="c">${text('A'.repeat(size))}</clipPath><rect width="9" height="9" clip-path="url(#c)"/>`),
  },
  'intricate glyphs at many weights': {
    sizes: [30, 2000],
    make: (size) => inFont(INTRICATE, times(size, (index) => text('A', `font-weight="${1 + index / 4}"`))),
  },
  'many glyphs for each character': {
    sizes: [20, 20_000],
    make: (size) => inFont({ GSUB: layoutTable({ ccmp: [0] }, THIRTYFOLD) }, text('xxxx '.repeat(4 * size))),
  },
  'many fonts whose glyphs never end': {
    sizes: [5, 60], make: (size) => inFonts(size, (mark) => woff(blocks.tablesWith({ ...ENDLESS, mark }))),
  },
  'many fonts that unpack to much': {
    sizes: [4, 190],
    make: (size) => inFonts(size, (mark) => woff(blocks.tablesWith({ mark, fill: Buffer.alloc(1e6) }))),
  },
  'many faces of one family': {
    sizes: [50, 5000],
    make: (size) => svg(times(size, (index) => text('A', `font-family="Own" font-size="${9 + index}"`)),
      times(size, (index) => `@font-face { font-family: Own; src: local(f${index}) }`.repeat(4))),
  },
};

export const HOSTILE_TEXT: Readonly<Record<string, HostileUpload>> = {
  ...Object.fromEntries(
    Object.entries(TEXT_BOMBS).flatMap(
      ([
        name,
        {
          make,
          sizes: [, full],
          uses = ['drawing'],
        },
      ]) => (full ? [[`text: ${name}`, { make: () => make(full), uses }]] : []),
    ),
  ),
  'text: every character, for the fonts of the system': {
    make: () => svg(text(times(60_000, (index) => String.fromCodePoint(0x10000 + index)))),
    uses: ['drawing'],
  },
};
