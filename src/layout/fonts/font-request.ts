/** From an element's font properties to a request for a font. */

import type { ComputedStyle } from '../../cascade/computed/computed-style.js';
import { PROPERTIES } from '../../cascade/properties/table.js';
import type { FontRequest } from '../../text/request.js';
import type { FontSetting } from '../../values/font/settings.js';

/** https://drafts.csswg.org/css-fonts-4/#font-rend-props. A minus switches a feature off. */
const FEATURES = new Map(
  Object.entries({
    none: '-liga -clig -calt',
    'no-common-ligatures': '-liga -clig',
    'no-contextual': '-calt',
    'discretionary-ligatures': 'dlig',
    'historical-ligatures': 'hlig',
    'lining-nums': 'lnum',
    'oldstyle-nums': 'onum',
    'proportional-nums': 'pnum',
    'tabular-nums': 'tnum',
    'diagonal-fractions': 'frac',
    'stacked-fractions': 'afrc',
    ordinal: 'ordn',
    'slashed-zero': 'zero',
    jis78: 'jp78',
    jis83: 'jp83',
    jis90: 'jp90',
    jis04: 'jp04',
    simplified: 'smpl',
    traditional: 'trad',
    'full-width': 'fwid',
    'proportional-width': 'pwid',
    ruby: 'ruby',
    sub: 'subs',
    super: 'sups',
  }),
);

export function fontRequestOf(style: ComputedStyle, language: string | undefined): FontRequest {
  const families = style.computed(PROPERTIES['font-family']);
  const slant = style.get('font-style');
  return {
    // The initial value names a font, but stands for whichever one is the default.
    families: families === PROPERTIES['font-family'].initial ? [] : families,
    size: style.get('font-size'),
    weight: style.get('font-weight'),
    style: typeof slant === 'string' ? slant : slant >= 14 ? 'oblique' : 'normal',
    stretch: style.get('font-stretch'),
    variant: style.get('font-variant-caps'),
    kerning: style.get('font-kerning') !== 'none',
    features: featureSettingsOf(style),
    variations: style.get('font-variation-settings'),
    letterSpacing: style.get('letter-spacing'),
    wordSpacing: style.get('word-spacing'),
    opticalSizing: style.get('font-optical-sizing') === 'auto',
    synthesizesWeight: style.get('font-synthesis-weight') === 'auto',
    synthesizesStyle: style.get('font-synthesis-style') === 'auto',
    language,
  };
}

function featureSettingsOf(style: ComputedStyle): FontSetting[] {
  const keywords = [
    ...style.get('font-variant-ligatures'),
    ...style.get('font-variant-numeric'),
    ...style.get('font-variant-east-asian'),
    style.get('font-variant-position'),
  ];
  const implied = keywords
    .flatMap((keyword) => FEATURES.get(keyword)?.split(' ') ?? [])
    .map((name) => ({ tag: name.slice(-4), value: name.startsWith('-') ? 0 : 1 }));
  return [...implied, ...style.get('font-feature-settings')];
}
