import { obtain } from '../../core/maps.js';
import { serializeString } from '../../syntax/serialize.js';
import type { Declarations } from '../deck/source.js';
import { automaticColorOf, statedColorOf } from './automatic-color.js';
import { cssColor, cssNumber, cssPixels, oneOf, withAlpha } from '../deck/css-text.js';
import { toOpacity } from './fills.js';
import { DEFAULT_FONT_SIZE, type Formatting } from './formatting.js';
import { toFraction, toPixels } from './lengths.js';
import { attributeOf } from './names.js';
import type { OdfSource } from './source.js';
import type { OdfStyles } from './styles.js';

const DEFAULT_FONT = 'Liberation Sans';
const GENERIC_FAMILIES = ['serif', 'sans-serif', 'monospace', 'cursive', 'fantasy', 'system-ui'];
const ALIGNMENTS = ['end', 'left', 'right', 'center', 'justify'];
const TRANSFORMS = ['uppercase', 'lowercase', 'capitalize'];
/** OpenDocument only says whether text has a shadow. */
const SHADOW = '1pt 1pt #808080';

const LINE_STYLES: ReadonlyMap<string, string> = new Map([
  ['dotted', 'dotted'],
  ['dash', 'dashed'],
  ['long-dash', 'dashed'],
  ['dot-dash', 'dashed'],
  ['dot-dot-dash', 'dashed'],
  ['wave', 'wavy'],
]);

const DECORATIONS = ['underline', 'overline', 'line-through'];

const known = new WeakMap<Formatting, Map<string, Declarations>>();

export function textStyleOf(source: OdfSource): Declarations {
  const { formatting, styles } = source;
  const byColor = obtain(known, formatting, () => new Map());
  return obtain(byColor, colorOf(source), (color) => translate(formatting, styles, color));
}

function colorOf(source: OdfSource): string {
  const stated = statedColorOf(source);
  if (stated === undefined) return automaticColorOf(source);
  return withAlpha(stated, toOpacity(source.property('text', 'loext:opacity')));
}

function translate(formatting: Formatting, styles: OdfStyles, color: string): Declarations {
  const get = (name: string): string | undefined => formatting.get('text', name);
  const size = Math.max(0, toPixels(get('fo:font-size')) ?? 0) || DEFAULT_FONT_SIZE;
  const spacing = toPixels(get('fo:letter-spacing'));
  return new Map([
    ['color', color],
    ['font-family', fontFamilyOf(formatting, styles)],
    ['font-size', cssPixels(size)],
    ['font-weight', fontWeightOf(get('fo:font-weight'))],
    ['font-style', oneOf(get('fo:font-style'), ['italic', 'oblique']) ?? 'normal'],
    ['font-variant', oneOf(get('fo:font-variant'), ['small-caps']) ?? 'normal'],
    ['text-decoration', decorationOf(formatting)],
    ['text-transform', oneOf(get('fo:text-transform'), TRANSFORMS) ?? 'none'],
    ['letter-spacing', spacing ? cssPixels(spacing) : 'normal'],
    ['line-height', lineHeightOf(formatting.get('paragraph', 'fo:line-height'))],
    ['text-align', oneOf(formatting.get('paragraph', 'fo:text-align'), ALIGNMENTS) ?? 'start'],
    ['text-shadow', (get('fo:text-shadow') ?? 'none') === 'none' ? 'none' : SHADOW],
  ]);
}

function fontFamilyOf(formatting: Formatting, styles: OdfStyles): string {
  const name = formatting.get('text', 'style:font-name');
  const list =
    attributeOf(styles.find('style:font-face', name), 'svg:font-family') ??
    formatting.get('text', 'fo:font-family') ??
    name;
  const families = (list ?? '')
    .split(/[,;]/)
    .map((family) => family.trim().replace(/^['"]|['"]$/g, ''))
    .filter((family) => family !== '');
  return (families.length > 0 ? families : [DEFAULT_FONT])
    .map((family) => oneOf(family, GENERIC_FAMILIES) ?? serializeString(family))
    .join(', ');
}

function fontWeightOf(weight = 'normal'): string {
  if (weight === 'bold' || weight === '700') return 'bold';
  return /^[1-35-9]00$/.test(weight) ? weight : 'normal';
}

/** Proportional spacing is a number, which each run then applies to its own size. */
function lineHeightOf(text: string | undefined): string {
  const [length = 0, factor = 1] = [toPixels(text), toFraction(text)];
  if (length > 0) return cssPixels(length);
  return factor > 0 && factor !== 1 ? cssNumber(factor) : 'normal';
}

function decorationOf(formatting: Formatting): string {
  const get = (line: string, part: string): string | undefined =>
    formatting.get('text', `style:text-${line}-${part}`);
  const lines = DECORATIONS.filter(
    (line) => (get(line, 'style') ?? 'none') !== 'none' && get(line, 'type') !== 'none',
  );
  if (lines.length === 0) return 'none';
  const [first] = lines;
  const style = oneOf(get(first, 'type'), ['double']) ?? LINE_STYLES.get(get(first, 'style') ?? '');
  return [...lines, style, cssColor(get(first, 'color'))].filter(Boolean).join(' ');
}

/** The second part of `style:text-position`, the size of the shifted text, is left to the layout. */
export function baselineShiftOf(formatting: Formatting): string | undefined {
  const shift = formatting.get('text', 'style:text-position')?.trim().split(/\s+/)[0];
  const fraction = toFraction(shift);
  return fraction ? `${cssNumber(fraction)}em` : oneOf(shift, ['super', 'sub']);
}
