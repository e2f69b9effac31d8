/** The colours and fonts that the rest of a deck refers to, and their names in CSS. */
import { toHex, type Rgba } from '../../values/color/color.js';
import { namedFamily, printFamily } from '../../values/font/family.js';
import type { Declarations } from './source.js';

/** All of a theme that a style sheet can change. It is replaced, and never edited. */
export interface ThemeValues {
  /** By slot: `dk1`, `lt1`, `dk2`, `lt2`, `accent1` to `accent6`, `hlink` and `folHlink`. */
  readonly colors: ReadonlyMap<string, Rgba>;
  /** For Latin text, in headings and elsewhere. */
  readonly majorFont: string | undefined;
  readonly minorFont: string | undefined;
}

export interface DeckTheme {
  /** As the file has them. */
  readonly storedValues: ThemeValues;
  values: ThemeValues;
}

export const THEME_SLOTS: readonly string[] = [
  'dk1', 'lt1', 'dk2', 'lt2', 'accent1', 'accent2', 'accent3', 'accent4', 'accent5', 'accent6', 'hlink', 'folHlink',
]; // prettier-ignore

export const MAJOR_FONT = '--major-font';
export const MINOR_FONT = '--minor-font';

export function isThemeProperty(name: string): boolean {
  if (!name.startsWith('--')) return false;
  return name === MAJOR_FONT || name === MINOR_FONT || THEME_SLOTS.includes(name.slice(2));
}

/** The custom properties that stand for a theme. */
export function themePropertiesOf({ colors, majorFont, minorFont }: ThemeValues): Declarations {
  const properties = new Map<string, string>();
  for (const slot of THEME_SLOTS) {
    const color = colors.get(slot);
    if (color !== undefined) properties.set(`--${slot}`, toHex(color));
  }
  if (majorFont !== undefined) properties.set(MAJOR_FONT, printFamily(namedFamily(majorFont)));
  if (minorFont !== undefined) properties.set(MINOR_FONT, printFamily(namedFamily(minorFont)));
  return properties;
}
