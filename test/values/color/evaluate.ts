import * as assert from 'uvu/assert';
import { parseValue } from '../../../src/sac/parse-value.js';
import { rgb } from '../../../src/values/color/color.js';
import { ValueReader } from '../../../src/values/value-reader.js';
import type {
  ComputeContext,
  ParseContext,
  UseContext,
  ValueType,
} from '../../../src/values/value-type.js';

const FONT = { em: 16, ex: 8, ch: 8, cap: 11, ic: 16, lh: 18 };
const SIZE = { width: 480, height: 360 };

export const USE_CONTEXT: UseContext = {
  currentColor: rgb(10, 120, 200),
  fontSize: 16,
  viewport: SIZE,
  transformBox: SIZE,
};

/** A mode of parsing, or standard parsing in the dark colour scheme. */
export type Setting = ParseContext['mode'] | 'dark';

/** CSS, and what Chromium prints for it: `null` if it is invalid. */
export type Row = readonly [css: string, printed: string | null, setting?: Setting];

export function computed<S, C, U>(
  type: ValueType<S, C, U>,
  css: string,
  setting: Setting = 'standard',
): C | undefined {
  const mode = setting === 'dark' ? 'standard' : setting;
  const reader = new ValueReader(parseValue(css) ?? null, { mode, baseUrl: 'file:///d/e/a.svg' });
  const specified = reader.parseAll(type);
  const colorScheme = setting === 'dark' ? 'dark' : 'light';
  const context: ComputeContext = { font: FONT, rootFont: FONT, window: SIZE, colorScheme };
  // Only the type of the `color` property looks at what is inherited.
  return specified === undefined
    ? undefined
    : type.compute(specified, context, USE_CONTEXT.currentColor as C);
}

export function printed<S, C, U>(
  type: ValueType<S, C, U>,
  css: string,
  setting?: Setting,
): string | null {
  const value = computed(type, css, setting);
  return value === undefined ? null : type.print(value, USE_CONTEXT);
}

export function used<S, C, U>(type: ValueType<S, C, U>, css: string): U | undefined {
  const value = computed(type, css);
  return value === undefined ? undefined : type.use(value, USE_CONTEXT);
}

export function assertPrints<S, C, U>(type: ValueType<S, C, U>, rows: readonly Row[]): void {
  for (const [css, expected, setting] of rows)
    assert.is(printed(type, css, setting), expected, css);
}
