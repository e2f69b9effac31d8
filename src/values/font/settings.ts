/** The properties that name OpenType tags. */

import { blendable, blendNumbers, blendPairs } from '../blend.js';
import { plainType, withNamedValues } from '../keyword.js';
import type { PartType } from '../list.js';
import { INTEGER, NUMBER, type SpecifiedNumeric } from '../numeric.js';
import { printNumber, printString } from '../print.js';
import type { Read, ValueReader } from '../value-reader.js';
import type { ValueType } from '../value-type.js';

export interface FontSetting<Value = number> {
  readonly tag: string;
  readonly value: Value;
}

/** Computes to a list that is sorted by tag, has each tag once, and is empty for `normal`. */
export type FontSettingsType = ValueType<
  readonly FontSetting<SpecifiedNumeric>[],
  readonly FontSetting[]
>;

const TAG = /^[ -~]{4}$/;
const LANGUAGE_TAG = /^[ -~]{1,4}$/;

const FEATURE_VALUE = withNamedValues(INTEGER, { on: 1, off: 0 });

/** https://drafts.csswg.org/css-fonts-4/#font-feature-settings-prop */
export const FONT_FEATURE_SETTINGS = settingsType(FEATURE_VALUE, 1);

/** https://drafts.csswg.org/css-fonts-4/#font-variation-settings-def */
export const FONT_VARIATION_SETTINGS: FontSettingsType = {
  ...settingsType(NUMBER),
  ...blendable<readonly FontSetting[]>((from, to, how) =>
    blendPairs(from, to, ({ tag, value }, end) =>
      tag === end.tag ? { tag, value: blendNumbers(value, end.value, how) } : undefined,
    ),
  ),
};

/** A language system tag, or the empty string for `normal`. */
export const FONT_LANGUAGE_OVERRIDE = plainType(
  (reader) => (reader.keyword('normal') === undefined ? reader.attempt(readLanguageTag) : ''),
  (tag) => (tag === '' ? 'normal' : printString(tag)),
);

function settingsType(
  valueType: PartType<SpecifiedNumeric, number>,
  impliedValue?: number,
): FontSettingsType {
  const readSetting: Read<FontSetting<SpecifiedNumeric>> = (reader) => {
    const tag = reader.string();
    if (tag === undefined || !TAG.test(tag)) return undefined;
    const value = valueType.parse(reader) ?? impliedValue;
    return value === undefined ? undefined : { tag, value };
  };
  const printSetting = ({ tag, value }: FontSetting): string =>
    printString(tag) + (value === impliedValue ? '' : ` ${printNumber(value)}`);
  return {
    parse: (reader) => (reader.keyword('normal') ? [] : reader.commaList(readSetting)),
    compute(settings, context) {
      const lastValues = new Map(settings.map(({ tag, value }) => [tag, value]));
      return [...lastValues]
        .map(([tag, value]) => ({ tag, value: valueType.compute(value, context) }))
        .sort((a, b) => (a.tag < b.tag ? -1 : 1));
    },
    print: (settings) => settings.map(printSetting).join(', ') || 'normal',
    use: (settings) => settings,
  };
}

function readLanguageTag(reader: ValueReader): string | undefined {
  const tag = reader.string()?.replace(/(?<! ) +$/, '');
  return tag !== undefined && LANGUAGE_TAG.test(tag) ? tag : undefined;
}
