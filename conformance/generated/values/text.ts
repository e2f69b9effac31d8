import { ANY_LENGTHS, ANY_NUMBERS, COLORS, type ValueRow } from './common.js';

const BASELINES = `auto | alphabetic | ideographic | hanging | mathematical | central | middle |
  text-before-edge | text-after-edge | text-top | baseline`;

/** Fonts and text. */
export const TEXT_VALUES: readonly ValueRow[] = [
  [
    'font-family',
    `serif | monospace | Arial, sans-serif | monospace, monospace | "serif" | Times New Roman |
    "A  b", Cursive | system-ui | math | -webkit-body | a, inherit | 1a`,
  ],
  ['font-size', ANY_LENGTHS, 'larger | smaller | small | medium | xx-small | xxx-large | math'],
  ['font-weight', 'bold | bolder | lighter | 300 | normal | 1 | 950.5 | calc(2000) | 0 | 1001'],
  ['font-style', 'normal | italic | oblique | oblique 20deg | oblique 0deg | oblique 91deg'],
  ['font-stretch', 'normal | condensed | ultra-expanded | 80% | 0% | calc(50% * 3) | -1% | wider'],
  ['line-height', ANY_LENGTHS, 'normal | 1.2'],
  [
    'font',
    `italic 12px serif | bold 1.5em/2 monospace | 1rem Arial | normal normal 50%/1em serif |
    oblique 10deg small-caps 300 condensed large/120% "A b", serif | lighter smaller monospace |
    caption | menu | -webkit-control | 12px | 12 serif`,
  ],
  [
    'font-variant',
    `normal | none | small-caps | tabular-nums no-contextual slashed-zero | super jis04 emoji |
    historical-forms all-small-caps | none small-caps`,
  ],
  [
    'font-variant-ligatures',
    `normal | none | common-ligatures | no-contextual discretionary-ligatures |
    no-historical-ligatures no-common-ligatures | contextual no-contextual`,
  ],
  [
    'font-variant-caps',
    'normal | small-caps | all-small-caps | petite-caps | all-petite-caps | unicase | titling-caps',
  ],
  [
    'font-variant-alternates',
    `normal | historical-forms | stylistic(a) | swash(a) styleset(b, c) historical-forms |
    annotation(a) ornaments(b) character-variant(c) | swash(a, b)`,
  ],
  [
    'font-variant-numeric',
    `normal | ordinal | slashed-zero lining-nums | tabular-nums oldstyle-nums diagonal-fractions |
    stacked-fractions proportional-nums | lining-nums oldstyle-nums`,
  ],
  ['font-variant-east-asian', 'normal | ruby | jis78 | ruby full-width traditional | jis83 jis90'],
  ['font-variant-position', 'normal | sub | super'],
  ['font-variant-emoji', 'normal | text | emoji | unicode'],
  ['font-kerning', 'auto | normal | none'],
  [
    'font-feature-settings',
    'normal | "liga" | "liga" off, "kern" 2 | "smcp" on, "smcp" 0 | "ss01" calc(1 + 1) | "abc"',
  ],
  [
    'font-variation-settings',
    'normal | "wght" 450.5 | "wght" 1, "slnt" -2, "wght" 3 | "wdth" calc(1 / 4) | "wght"',
  ],
  ['font-language-override', 'normal | "TRK" | "ENG " | "" | "toolong"'],
  ['font-size-adjust', ANY_NUMBERS, 'none | ex-height 0.5 | cap-height 0.7 | ic-width 1'],
  [
    'font-optical-sizing font-synthesis-weight font-synthesis-style font-synthesis-small-caps',
    'auto | none',
  ],
  ['font-synthesis', 'none | weight | small-caps style | style weight small-caps | position'],
  ['text-anchor', 'start | middle | end'],
  ['dominant-baseline', BASELINES, 'use-script | no-change | reset-size'],
  ['alignment-baseline', BASELINES, 'before-edge | after-edge'],
  ['baseline-shift', ANY_LENGTHS, 'baseline | sub | super | top'],
  ['letter-spacing word-spacing', ANY_LENGTHS, 'normal'],
  ['white-space-collapse', 'collapse | preserve | preserve-breaks | break-spaces | discard'],
  ['text-wrap-mode', 'wrap | nowrap'],
  ['text-wrap-style', 'auto | balance | pretty | stable'],
  ['text-wrap', 'wrap | nowrap | balance | pretty nowrap | wrap auto | auto'],
  [
    'white-space',
    `pre | nowrap | normal | pre-wrap | pre-line | break-spaces | preserve | wrap |
    nowrap preserve-breaks | pre nowrap`,
  ],
  [
    'text-align',
    `start | end | left | right | center | justify | match-parent | -webkit-left | -webkit-right |
    -webkit-center | -webkit-auto | -webkit-match-parent`,
  ],
  [
    'writing-mode -webkit-writing-mode -epub-writing-mode',
    `horizontal-tb | vertical-rl | vertical-lr | sideways-rl | sideways-lr | lr | lr-tb | rl |
    rl-tb | tb | tb-rl`,
  ],
  [
    'text-orientation -webkit-text-orientation -epub-text-orientation',
    'mixed | upright | sideways | sideways-right | vertical-right',
  ],
  ['direction', 'ltr | rtl | rtl'],
  [
    'unicode-bidi',
    'normal | embed | isolate | bidi-override | isolate-override | plaintext | -webkit-isolate',
  ],
  [
    'text-transform',
    `none | capitalize | uppercase | lowercase | math-auto | full-width | full-size-kana |
    full-width uppercase`,
  ],
  ['text-rendering', 'auto | optimizeSpeed | optimizeLegibility | geometricPrecision'],
  ['text-overflow', 'clip | ellipsis | "x" | clip clip'],
  [
    'text-shadow',
    `none | 1px 2px | red 1em -2px 3px | 0 0 1px currentColor, 1px 1px #123 | 1px 1px -1px | 1 2 |
    1px 1px 1px 1px`,
  ],
  ['tab-size', ANY_LENGTHS, '2.5 | -1'],
  [
    'text-decoration',
    `underline | overline red | none | line-through underline wavy 2px | dotted | from-font |
    currentColor 10% blink | underline red overline`,
  ],
  [
    'text-decoration-line',
    `none | underline | line-through overline | blink underline | spelling-error | grammar-error |
    none underline`,
  ],
  ['text-decoration-style', 'solid | double | dotted | dashed | wavy'],
  ['text-decoration-color', COLORS],
  ['text-decoration-thickness text-underline-offset', ANY_LENGTHS, 'auto | from-font'],
  ['text-underline-position', 'auto | under | from-font | left | right under | left right'],
  ['text-decoration-skip-ink', 'auto | none | all'],
];
