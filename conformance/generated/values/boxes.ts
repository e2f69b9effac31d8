import {
  ANY_LENGTHS,
  ANY_NUMBERS,
  COLORS,
  IMAGES,
  INTEGERS,
  POSITIONS,
  RARE_COLORS,
  type ValueRow,
} from './common.js';

const SIDES = ['top', 'right', 'bottom', 'left'];
const AXES = ['block', 'inline'];
const LOGICAL_SIDES = AXES.flatMap((axis) => [`${axis}-start`, `${axis}-end`]);
const EVERY_SIDE = [...SIDES, ...LOGICAL_SIDES];
const CORNERS = `top-left top-right bottom-right bottom-left start-start start-end end-end
  end-start`.split(/\s+/);

const SEVERAL_LENGTHS = `0 | 1em | 1px 2px | 10% auto | 1px 2px 3px | 1px 2em 3% 4px | 1 2 |
  2px 2px 2px 2px | calc(1em + 10%) -1px | 1px 2px 3px 4px 5px`;
const SIZES = `auto | none | min-content | max-content | fit-content | stretch | -webkit-min-content |
  -webkit-fit-content | -webkit-fill-available | fit-content(10px) | content`;
const LINE_STYLES = `none | hidden | solid | solid | dotted | dashed | double | groove | ridge |
  inset | outset`;
const ALIGNMENTS = `auto | normal | stretch | center | start | end | flex-start | flex-end | left |
  right | self-start | self-end | baseline | first baseline | last baseline | space-between |
  space-around | space-evenly | safe center | unsafe end | safe stretch | anchor-center |
  legacy | legacy left | center legacy`;
const TRACKS = `auto | 10px | 1fr | 1em 10% 2fr | min-content max-content | minmax(1em, 1fr) |
  fit-content(2em) | calc(1em + 10%) | minmax(1fr, 1px) | none | -1px`;

/** The names that a pattern gives with each of some words in the place of its star. */
function each(pattern: string, words: readonly string[]): string {
  return words.map((word) => pattern.replace('*', word)).join(' ');
}

/** The properties that lay out HTML and MathML. */
export const BOX_VALUES: readonly ValueRow[] = [
  [each('margin-*', EVERY_SIDE), ANY_LENGTHS, 'auto'],
  [each('padding-*', EVERY_SIDE), ANY_LENGTHS, 'auto'],
  [`${SIDES.join(' ')} ${each('inset-*', LOGICAL_SIDES)}`, ANY_LENGTHS, 'auto'],
  ...['margin', 'padding', 'inset'].map((name): ValueRow => [
    `${name} ${each(`${name}-*`, AXES)}`,
    SEVERAL_LENGTHS,
  ]),
  [each('border-*-width', EVERY_SIDE), ANY_LENGTHS, 'thin | medium | thick'],
  [each('border-*-style', EVERY_SIDE), LINE_STYLES],
  [each('border-*-color', EVERY_SIDE), COLORS, RARE_COLORS],
  [`border-width ${each('border-*-width', AXES)}`, SEVERAL_LENGTHS, 'thin thick'],
  [`border-style ${each('border-*-style', AXES)}`, 'solid | none dotted | solid none double inset'],
  [
    `border-color ${each('border-*-color', AXES)}`,
    'red | red currentColor | red tan #123 | abcdef',
  ],
  [
    `border ${each('border-*', [...EVERY_SIDE, ...AXES])}`,
    `none | 0 | solid | 1px solid red | dashed 0.2em | teal thick double | 2 solid | solid abcdef |
    1px 2px`,
  ],
  [each('border-*-radius', CORNERS), ANY_LENGTHS, '1px 2em | 10% 10% | 0 1px'],
  [
    'border-radius -webkit-border-radius',
    SEVERAL_LENGTHS,
    '50% | 1px / 2px | 1px 2em / 3% 4px 5px | min(1px, 2%) / calc(1px + 2%) | 1px /',
  ],
  [
    'box-shadow -webkit-box-shadow',
    'none | 1px 2px | inset red 1em 2px 3px -4px | 0 0 1px, 1px 1px teal inset | 1px | 1 2',
  ],
  ['box-sizing -webkit-box-sizing', 'content-box | border-box | padding-box'],
  ...['', 'min-', 'max-'].map((bound): ValueRow => [
    each(`${bound}*`, ['width', 'height', 'inline-size', 'block-size']),
    ANY_LENGTHS,
    SIZES,
  ]),
  ['aspect-ratio', 'auto | 2 | 16 / 9 | auto 1 / 2 | 0.5 auto | 0 / 0 | calc(1em / 8px) | -1'],
  ['object-fit', 'fill | contain | cover | none | scale-down'],
  ['object-position', POSITIONS],
  ['position', 'static | relative | absolute | fixed | sticky | -webkit-sticky'],
  ['z-index order -webkit-order math-depth -webkit-line-clamp', INTEGERS, 'auto | none'],
  ['math-depth', 'auto-add | add(2) | add(-1) | add(1.5)'],
  ['math-style math-shift', 'normal | compact'],
  ['float clear', 'none | left | right | inline-start | inline-end | both'],
  [
    'vertical-align',
    ANY_LENGTHS,
    `baseline | sub | super | text-top | text-bottom | middle | top | bottom |
    -webkit-baseline-middle`,
  ],
  ['container-name', 'none | one | one Two | one none | and'],
  ['container-type', 'normal | size | inline-size | scroll-state | scroll-state size | size size'],
  ['container', 'none | one | one two / inline-size | none / size | one / normal | / size'],
  ['table-layout', 'auto | fixed'],
  ['border-collapse', 'separate | collapse'],
  ['border-spacing', ANY_LENGTHS, '1px 2em | 2px 2px'],
  ['caption-side', 'top | bottom | left'],
  ['flex-direction -webkit-flex-direction', 'row | row-reverse | column | column-reverse'],
  ['flex-wrap -webkit-flex-wrap', 'nowrap | wrap | wrap-reverse | balance | wrap-reverse balance'],
  ['flex-flow -webkit-flex-flow', 'row | wrap | wrap-reverse column | row nowrap | row column'],
  ['flex-grow flex-shrink -webkit-flex-grow -webkit-flex-shrink', ANY_NUMBERS],
  ['flex-basis -webkit-flex-basis', ANY_LENGTHS, SIZES],
  ['flex -webkit-flex', 'none | auto | 2 | 0 | 1em | 2 3 | 2 3 10% | content 2 | 1 1 0 | 1 2 3'],
  [each('align-*', ['content', 'items', 'self']), ALIGNMENTS],
  [`${each('-webkit-align-*', ['content', 'items', 'self'])} -webkit-justify-content`, ALIGNMENTS],
  [each('justify-*', ['content', 'items', 'self']), ALIGNMENTS],
  [each('place-*', ['content', 'items', 'self']), ALIGNMENTS, 'center end | safe end left'],
  ['row-gap column-gap grid-row-gap grid-column-gap', ANY_LENGTHS, 'normal'],
  ['gap grid-gap', SEVERAL_LENGTHS, 'normal | normal 1px'],
  ['grid-auto-columns grid-auto-rows', TRACKS],
  [
    'grid-template-columns grid-template-rows',
    TRACKS,
    `repeat(2, 1em 1fr) | 1px repeat(auto-fill, 2em) | repeat(auto-fit, minmax(1px, 1fr)) |
    repeat(auto-fill, 1fr) | repeat(auto-fill, 1px) repeat(auto-fit, 1px) | repeat(0, 1px) |
    [a] 1px [b c] 1fr [] | repeat(2, [a] 1px) | subgrid | subgrid [a] [b] | [a]`,
  ],
  ['grid-auto-flow', 'row | column | dense | row dense | dense column | row column'],
  [
    `${each('grid-row-*', ['start', 'end'])} ${each('grid-column-*', ['start', 'end'])}`,
    INTEGERS,
    'auto | span 2 | 3 span | span | span -1 | a | 2 a | span a | a 2 span',
  ],
  [
    'grid-row grid-column grid-area',
    'auto | 2 | 1 / 3 | span 2 / -1 | auto / 2 | 1 / 2 / 3 | 1 / 2 / 3 / span 4 | a | a / b | 1 /',
  ],
  ['overflow-wrap word-wrap', 'normal | break-word | anywhere'],
  ['word-break', 'normal | break-all | keep-all | break-word | auto-phrase'],
  ['hyphens', 'none | manual | auto'],
  ['text-indent', ANY_LENGTHS, '1em hanging | each-line 10% hanging | hanging'],
  ['-webkit-text-fill-color', COLORS, RARE_COLORS],
  ['-webkit-box-orient', 'horizontal | vertical | inline-axis | block-axis'],
  ['list-style-type', 'disc | none | decimal | Lower-Roman | Custom | "-" | default | 1'],
  ['list-style-image', IMAGES],
  ['list-style-position', 'outside | inside'],
  [
    'list-style',
    `none | inside | square inside | "-" | none none | none decimal | inside outside |
    url("data:,") | none url("data:,") inside | none none none`,
  ],
  ['quotes', 'auto | none | "a" "b" | "a" "b" "c" "d" | "a"'],
  [
    'content',
    `normal | none | "a" | "a" "b" | open-quote "a" no-close-quote | counter(a) |
    counter(a, upper-roman) counters(b, ".", decimal) | url("data:,") | "a" / "b" |
    linear-gradient(red, blue) "a" | counter() | none "a"`,
  ],
  ['counter-reset counter-increment', 'none | a | a 2 b | a -1 a 3 | a calc(1 + 1) | a none | 1'],
];
