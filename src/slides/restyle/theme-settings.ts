/** What style sheets and options ask of a deck's theme. */
import { explain } from '../../cascade/explain.js';
import type { StyleOptions } from '../../cascade/options.js';
import { PROPERTIES } from '../../cascade/properties/table.js';
import { parseValue } from '../../sac/parse-value.js';
import type { Rgba } from '../../values/color/color.js';
import { FONT_FAMILY } from '../../values/font/family.js';
import { ValueReader } from '../../values/value-reader.js';
import type { ValueType } from '../../values/value-type.js';
import {
  isThemeProperty,
  MAJOR_FONT,
  MINOR_FONT,
  THEME_SLOTS,
  type ThemeValues,
} from '../deck/theme.js';
import type { DeckNode } from './facet.js';
import { typefaceOf } from './typefaces.js';

/** Colours and fonts by the names of their custom properties. */
export type ThemeSettings = ReadonlyMap<string, Rgba | string>;

const CONTEXT = { mode: 'standard', baseUrl: undefined } as const;

export function givenThemeProperties({ variables = {} }: StyleOptions): string[] {
  return Object.keys(variables)
    .map((name) => (name.startsWith('--') ? name : `--${name}`))
    .filter(isThemeProperty);
}

export function isFontProperty(name: string): boolean {
  return name === MAJOR_FONT || name === MINOR_FONT;
}

function usedValue<Specified, Computed, Used>(
  node: DeckNode,
  text: string,
  type: ValueType<Specified, Computed, Used>,
): Used | undefined {
  const units = parseValue(text, node.tree.limits);
  const specified = units && new ValueReader(units, CONTEXT).parseAll(type);
  if (specified === undefined) return undefined;
  // Neither a colour nor a list of families looks at the inherited value.
  const computed = type.compute(specified, node.data, undefined as Computed);
  return type.use(computed, node.style.useContext);
}

/** The node's value of one of the theme's properties, if a theme can hold it. */
export function themeSettingAt(node: DeckNode, name: string): Rgba | string | undefined {
  const text = node.style.getPropertyValue(name);
  if (isFontProperty(name)) {
    const families = usedValue(node, text, FONT_FAMILY);
    return families && typefaceOf(families);
  }
  // The colour of text comes from the theme, so the theme cannot come from it.
  if (/currentcolor/i.test(text)) return undefined;
  const color = usedValue(node, text, PROPERTIES['background-color'].type);
  return color?.alpha === 1 ? color : undefined;
}

/** The valid values that rules give to this very node, and those of the `given` names. */
export function themeSettingsAt(node: DeckNode, given: readonly string[] = []): ThemeSettings {
  const settings = new Map<string, Rgba | string>();
  for (const name of [...THEME_SLOTS.map((slot) => `--${slot}`), MAJOR_FONT, MINOR_FONT]) {
    const { winner, inheritedFrom } = explain(node, name);
    const isSet = given.includes(name) || (winner?.source === 'rule' && inheritedFrom === null);
    const setting = isSet ? themeSettingAt(node, name) : undefined;
    if (setting !== undefined) settings.set(name, setting);
  }
  return settings;
}

export function withSettings(values: ThemeValues, settings: ThemeSettings): ThemeValues {
  const colors = new Map(values.colors);
  let { majorFont, minorFont } = values;
  for (const [name, setting] of settings) {
    if (typeof setting !== 'string') colors.set(name.slice(2), setting);
    else if (name === MAJOR_FONT) majorFont = setting;
    else minorFont = setting;
  }
  return { colors, majorFont, minorFont };
}
