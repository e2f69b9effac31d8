import type { FontFamily } from '../values/font/family.js';
import type { FontSetting } from '../values/font/settings.js';
import type { FontSlant } from './face.js';

/** All that decides which glyphs some text gets, and how far they advance. */
export interface FontRequest {
  /** A string is a generic family if CSS has one by that name. None gives the default font. */
  readonly families: readonly (FontFamily | string)[];
  readonly size: number;
  readonly weight?: number;
  readonly style?: FontSlant;
  readonly stretch?: number;
  /** A value of `font-variant-caps`. */
  readonly variant?: string;
  readonly kerning?: boolean;
  readonly features?: readonly FontSetting[];
  readonly variations?: readonly FontSetting[];
  /** Whether the `opsz` axis follows the size. The default is true, as for the next two. */
  readonly opticalSizing?: boolean;
  readonly synthesizesWeight?: boolean;
  readonly synthesizesStyle?: boolean;
  /** Added after each character. It switches optional ligatures off. */
  readonly letterSpacing?: number;
  /** Added to each space. */
  readonly wordSpacing?: number;
  readonly language?: string;
}

const GENERICS = ['serif', 'sans-serif', 'monospace', 'cursive', 'fantasy', 'system-ui', 'math'];

export function familiesOf({ families }: FontRequest): FontFamily[] {
  return families.map((family) =>
    typeof family === 'string' ? { name: family, generic: GENERICS.includes(family) } : family,
  );
}

const OPTIONAL_LIGATURES = ['liga', 'clig', 'dlig', 'hlig', 'calt'];

/** https://drafts.csswg.org/css-fonts-4/#feature-variation-precedence */
export function featuresOf(request: FontRequest): FontSetting[] {
  const { kerning = true, letterSpacing = 0, features = [] } = request;
  const off = [...(kerning ? [] : ['kern']), ...(letterSpacing === 0 ? [] : OPTIONAL_LIGATURES)];
  return [...off.map((tag) => ({ tag, value: 0 })), ...features];
}
