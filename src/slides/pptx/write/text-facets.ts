import { PROPERTIES } from '../../../cascade/properties/table.js';
import type { DeckElement } from '../../deck/element.js';
import { holdsParagraphs, isSpan, type DeckNode } from '../../restyle/facet.js';
import { faded } from '../../restyle/fading.js';
import { typefaceOf } from '../../restyle/typefaces.js';
import { placeholderOf, roleOf } from '../placeholders.js';
import { pptxSourceOf } from '../source.js';
import { textHolderOf } from '../text/inheritance.js';
import { pageOf, type PptxFacet } from './facet.js';
import { markup, type XmlEdit } from './markup.js';
import {
  centipoints,
  colorMarkup,
  emus,
  LARGEST_INT,
  percentage,
  solidFillMarkup,
  whole,
} from './values.js';

const UNDERLINES = { solid: 'sng', double: 'dbl', dotted: 'dotted', dashed: 'dash', wavy: 'wavy' };
const ALIGNMENTS: Readonly<Record<string, string | undefined>> = {
  start: 'l',
  left: 'l',
  center: 'ctr',
  end: 'r',
  right: 'r',
  justify: 'just',
};
/** As PowerPoint's own buttons set them. */
const SHIFTS = { super: 0.3, sub: -0.25 };
const SCRIPTS = { 'a:latin': 'lt', 'a:ea': 'ea', 'a:cs': 'cs' };
const LEAST_BOLD_WEIGHT = 600;
const LARGEST_TEXT = 400_000;
const LARGEST_LINE = 158_400;
const LARGEST_LINE_SHARE = 13_200_000;
const FULL_TURN = 21_600_000;

function encodeColor(node: DeckNode): XmlEdit {
  const color = node.style.get('color');
  return { children: [solidFillMarkup(color, pageOf(node), faded(node, 'color', color.alpha))] };
}

/** `mj` or `mn`, if the typeface is the theme's. Where it is both, titles take that of headings. */
function themeFontOf({ element }: DeckNode, typeface: string): string | undefined {
  const { xml, page } = textHolderOf(pptxSourceOf(element));
  const { majorFont, minorFont } = page.theme.values;
  if (typeface !== majorFont) return typeface === minorFont ? 'mn' : undefined;
  const placeholder = placeholderOf(xml);
  return typeface !== minorFont || (placeholder && roleOf(placeholder) === 'title') ? 'mj' : 'mn';
}

function encodeFamily(node: DeckNode): XmlEdit | undefined {
  const typeface = typefaceOf(node.style.get('font-family'));
  if (typeface === undefined) return undefined;
  const use = themeFontOf(node, typeface);
  return {
    children: Object.entries(SCRIPTS).map(([tag, script]) =>
      markup(tag, { typeface: use ? `+${use}-${script}` : typeface }),
    ),
  };
}

function encodeSize({ style }: DeckNode): XmlEdit | undefined {
  const size = style.get('font-size');
  return size > 0 ? { attributes: { sz: centipoints(size, 100, LARGEST_TEXT) } } : undefined;
}

function encodeCapitals({ style }: DeckNode): XmlEdit | undefined {
  const transform = style.getPropertyValue('text-transform');
  const variant = style.getPropertyValue('font-variant-caps');
  if (transform === 'uppercase') return { attributes: { cap: 'all' } };
  if (transform !== 'none' || !['normal', 'small-caps'].includes(variant)) return undefined;
  return { attributes: { cap: variant === 'normal' ? 'none' : 'small' } };
}

function encodeDecoration(node: DeckNode): XmlEdit | undefined {
  const { style, element } = node;
  const lines = style.get('text-decoration-line');
  const isUnderlined = lines.includes('underline');
  // PowerPoint underlines every link.
  if (lines.includes('overline') || (element.hasAttribute('href') && !isUnderlined))
    return undefined;
  const kind = style.get('text-decoration-style');
  const strike = kind === 'double' ? 'dblStrike' : 'sngStrike';
  const attributes = {
    u: isUnderlined ? UNDERLINES[kind] : 'none',
    strike: lines.includes('line-through') ? strike : 'noStrike',
  };
  if (lines.length === 0) return { attributes };
  const isOwnColor = style.computed(PROPERTIES['text-decoration-color']) !== 'currentcolor';
  const fill = solidFillMarkup(style.get('text-decoration-color'), pageOf(node));
  return { attributes, children: [isOwnColor ? markup('a:uFill', {}, fill) : markup('a:uFillTx')] };
}

function encodeShadow(node: DeckNode): XmlEdit | undefined {
  const shadows = node.style.get('text-shadow');
  if (shadows.length !== 1) return shadows.length === 0 ? { removed: ['a:outerShdw'] } : undefined;
  const [{ x, y, blur, color }] = shadows;
  // Reading turns these into rounded offsets, which must give the same numbers again.
  const degrees = Math.round((Math.atan2(y, x) * 1800) / Math.PI) / 10;
  const attributes = {
    blurRad: emus(Number(blur.toFixed(2))),
    dist: emus(Number(Math.hypot(x, y).toFixed(2))),
    dir: whole(((degrees + 360) % 360) * 60_000, 0, FULL_TURN - 1),
  };
  return { children: [markup('a:outerShdw', attributes, colorMarkup(color, pageOf(node)))] };
}

function encodeHighlight(node: DeckNode): XmlEdit | undefined {
  const color = node.style.get('background-color');
  if (color.alpha === 0) return { removed: ['a:highlight'] };
  if (color.alpha < 1) return undefined;
  return { children: [markup('a:highlight', {}, colorMarkup(color, pageOf(node)))] };
}

function encodeShift({ style }: DeckNode): XmlEdit {
  const shift = style.get('baseline-shift');
  const share = typeof shift === 'number' ? shift / (style.get('font-size') || 1) : SHIFTS[shift];
  return { attributes: { baseline: percentage(share, -LARGEST_INT, LARGEST_INT) } };
}

function encodeAlignment({ style }: DeckNode): XmlEdit | undefined {
  const algn = ALIGNMENTS[style.getPropertyValue('text-align')];
  return algn === undefined ? undefined : { attributes: { algn } };
}

function encodeLineHeight({ style }: DeckNode): XmlEdit | undefined {
  const height = style.computed(PROPERTIES['line-height']);
  const factor = typeof height === 'object' ? height.factor : 1;
  const [tag, val] =
    typeof height === 'number'
      ? ['a:spcPts', centipoints(height, 0, LARGEST_LINE)]
      : ['a:spcPct', whole(Math.round(factor * 100) * 1000, 0, LARGEST_LINE_SHARE)];
  return val === 0 ? undefined : { children: [markup('a:lnSpc', {}, markup(tag, { val }))] };
}

function holdsRuns(element: DeckElement): boolean {
  return isSpan(element) || holdsParagraphs(element);
}

function run(properties: PptxFacet['properties'], encode: PptxFacet['encode']): PptxFacet {
  return { properties, isHeldBy: holdsRuns, encode };
}

export const TEXT_COLOR_FACET = run(['color'], encodeColor);
export const TEXT_SIZE_FACET = run(['font-size'], encodeSize);

/** For `a:rPr`, `a:defRPr` and `a:endParaRPr`. */
export const RUN_FACETS: readonly PptxFacet[] = [
  TEXT_COLOR_FACET,
  TEXT_SIZE_FACET,
  run(['font-family'], encodeFamily),
  run(['font-weight'], ({ style }) => ({
    attributes: { b: Number(style.get('font-weight') >= LEAST_BOLD_WEIGHT) },
  })),
  run(['font-style'], ({ style }) => ({
    attributes: { i: Number(style.get('font-style') !== 'normal') },
  })),
  run(['font-variant-caps', 'text-transform'], encodeCapitals),
  run(['text-decoration-line', 'text-decoration-style', 'text-decoration-color'], encodeDecoration),
  run(['letter-spacing'], ({ style }) => ({
    attributes: { spc: centipoints(style.get('letter-spacing'), -LARGEST_TEXT, LARGEST_TEXT) },
  })),
  { ...run(['text-shadow'], encodeShadow), path: ['a:effectLst'] },
  { properties: ['background-color'], isHeldBy: isSpan, encode: encodeHighlight },
  { properties: ['baseline-shift'], isHeldBy: isSpan, encode: encodeShift },
];

/** For `a:pPr` and the levels of list styles. */
export const PARAGRAPH_FACETS: readonly PptxFacet[] = [
  { properties: ['text-align'], isHeldBy: holdsParagraphs, encode: encodeAlignment },
  { properties: ['line-height'], isHeldBy: holdsParagraphs, encode: encodeLineHeight },
];
