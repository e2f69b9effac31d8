import { PROPERTIES } from '../../../cascade/properties/table.js';
import { obtain } from '../../../core/maps.js';
import { toHex } from '../../../values/color/color.js';
import type { DeckElement } from '../../deck/element.js';
import { faded } from '../../restyle/fading.js';
import { holdsParagraphs, isSpan, type DeckNode } from '../../restyle/facet.js';
import { shownColorOf } from '../automatic-color.js';
import type { OdfFacet } from './facet.js';
import { fontFace, forAllScripts, percent, points, without, type Settings } from './values.js';

const DECORATIONS = ['underline', 'overline', 'line-through'] as const;
const LINE_STYLES = {
  solid: 'solid',
  double: 'solid',
  dotted: 'dotted',
  dashed: 'dash',
  wavy: 'wave',
};
const ALIGNMENTS = ['start', 'end', 'left', 'right', 'center', 'justify'];
/** What describes the font that a face replaces. */
const FONT_DESCRIPTORS = [
  'fo:font-family',
  'style:font-family-generic',
  'style:font-style-name',
  'style:font-pitch',
  'style:font-charset',
];
const NO_FONT_DESCRIPTORS: Settings = Object.fromEntries(
  FONT_DESCRIPTORS.flatMap((name) => Object.entries(forAllScripts(name, null))),
);
/** LibreOffice would put a colour of the document's palette, or an automatic one, before ours. */
export const NO_OTHER_COLOR = without(
  'style:use-window-font-color',
  'loext:theme-color',
  'loext:color-lum-mod',
  'loext:color-lum-off',
  'loext:char-complex-color',
);

/** These are slow to make, and most text shares one list of families. */
const familySettings = new WeakMap<object, Settings | undefined>();

function encodeColor(node: DeckNode): Settings {
  const color = shownColorOf(node);
  const opacity = percent(faded(node, 'color', color.alpha));
  return { 'fo:color': toHex(color), 'loext:opacity': opacity, ...NO_OTHER_COLOR };
}

function encodeFamily({ style }: DeckNode): Settings | undefined {
  const families = style.get('font-family');
  return obtain(familySettings, families, () => {
    const face = fontFace(families);
    return face && { ...forAllScripts('style:font-name', face), ...NO_FONT_DESCRIPTORS };
  });
}

function encodeSize({ style }: DeckNode): Settings | undefined {
  const size = points(style.get('font-size'));
  return size === '0pt' ? undefined : forAllScripts('fo:font-size', size);
}

function encodeWeight({ style }: DeckNode): Settings {
  const weight = Math.min(9, Math.max(1, Math.round(style.get('font-weight') / 100))) * 100;
  const keyword = weight === 700 ? 'bold' : 'normal';
  return forAllScripts('fo:font-weight', weight === 400 || weight === 700 ? keyword : `${weight}`);
}

function encodeSlant({ style }: DeckNode): Settings {
  const slant = style.get('font-style');
  return forAllScripts('fo:font-style', typeof slant === 'number' ? 'oblique' : slant);
}

function encodeDecoration({ style }: DeckNode): Settings {
  const lines = style.get('text-decoration-line');
  const kind = style.get('text-decoration-style');
  const isOwnColor = style.computed(PROPERTIES['text-decoration-color']) !== 'currentcolor';
  const color = isOwnColor ? toHex(style.get('text-decoration-color')) : 'font-color';
  const settings: Record<string, string | null> = {};
  for (const line of DECORATIONS) {
    const isDrawn = lines.includes(line);
    const type = kind === 'double' ? 'double' : 'single';
    settings[`style:text-${line}-style`] = isDrawn ? LINE_STYLES[kind] : 'none';
    settings[`style:text-${line}-type`] = isDrawn ? type : 'none';
    settings[`style:text-${line}-color`] = isDrawn ? color : null;
  }
  return settings;
}

function encodeSpacing({ style }: DeckNode): Settings {
  const spacing = points(style.get('letter-spacing'));
  return { 'fo:letter-spacing': spacing === '0pt' ? 'normal' : spacing };
}

function encodeLineHeight({ style }: DeckNode): Settings | undefined {
  const height = style.computed(PROPERTIES['line-height']);
  const factor = typeof height === 'object' ? height.factor : 1;
  const value = typeof height === 'number' ? points(height) : percent(factor);
  if (parseFloat(value) === 0) return undefined;
  return {
    'fo:line-height': value,
    ...without('style:line-height-at-least', 'style:line-spacing'),
  };
}

function encodeHighlight({ style }: DeckNode): Settings | undefined {
  const color = style.get('background-color');
  if (color.alpha === 0) return { 'fo:background-color': 'transparent' };
  return color.alpha < 1 ? undefined : { 'fo:background-color': toHex(color) };
}

function encodeShift({ style }: DeckNode): Settings {
  const shift = style.get('baseline-shift');
  const position =
    typeof shift === 'number' ? percent(shift / (style.get('font-size') || 1)) : shift;
  return { 'style:text-position': `${position} ${position === '0%' ? '100%' : '58%'}` };
}

function keyword(name: string, property: string, allowed: readonly string[]): OdfFacet['encode'] {
  return ({ style }) => {
    const value = style.getPropertyValue(property);
    return allowed.includes(value) ? { [name]: value } : undefined;
  };
}

function text(properties: OdfFacet['properties'], encode: OdfFacet['encode']): OdfFacet {
  const isHeldBy = (element: DeckElement): boolean => isSpan(element) || holdsParagraphs(element);
  return { properties, group: 'text', isHeldBy, encode };
}

function paragraph(properties: OdfFacet['properties'], encode: OdfFacet['encode']): OdfFacet {
  return { properties, group: 'paragraph', isHeldBy: holdsParagraphs, encode };
}

export const COLOR_FACET = text(['color'], encodeColor);
export const SIZE_FACET: OdfFacet = { ...text(['font-size'], encodeSize), isRelative: true };

export const TEXT_FACETS: readonly OdfFacet[] = [
  COLOR_FACET,
  text(['font-family'], encodeFamily),
  SIZE_FACET,
  text(['font-weight'], encodeWeight),
  text(['font-style'], encodeSlant),
  text(
    ['font-variant-caps'],
    keyword('fo:font-variant', 'font-variant-caps', ['normal', 'small-caps']),
  ),
  text(
    ['text-transform'],
    keyword('fo:text-transform', 'text-transform', [
      'none',
      'uppercase',
      'lowercase',
      'capitalize',
    ]),
  ),
  {
    ...text(
      ['text-decoration-line', 'text-decoration-style', 'text-decoration-color'],
      encodeDecoration,
    ),
    isRelative: true,
  },
  text(['letter-spacing'], encodeSpacing),
  text(['text-shadow'], ({ style }) => ({
    'fo:text-shadow': style.get('text-shadow').length > 0 ? '1pt 1pt' : 'none',
  })),
  { ...text(['background-color'], encodeHighlight), isHeldBy: isSpan },
  { ...text(['baseline-shift'], encodeShift), isHeldBy: isSpan },
  paragraph(['text-align'], keyword('fo:text-align', 'text-align', ALIGNMENTS)),
  paragraph(['line-height'], encodeLineHeight),
];
