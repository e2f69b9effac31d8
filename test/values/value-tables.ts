import type { Test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseValue } from '../../src/sac/parse-value.js';
import { packedRgb } from '../../src/values/color/color.js';
import { ValueReader } from '../../src/values/value-reader.js';
import type {
  ComputeContext,
  ParseContext,
  UseContext,
  ValueType,
} from '../../src/values/value-type.js';

type Mode = ParseContext['mode'];

/** A value, and what Chromium computes for it; null if it is invalid. */
export type Table = readonly (readonly [string, string | null])[];

const FONT = { em: 16, ex: 7, ch: 8, cap: 11, ic: 16, lh: 18 };

export const COMPUTE_CONTEXT: ComputeContext = {
  font: FONT,
  rootFont: FONT,
  window: { width: 480, height: 360 },
  colorScheme: 'light',
};

export const USE_CONTEXT: UseContext = {
  currentColor: packedRgb(0),
  fontSize: 16,
  viewport: { width: 400, height: 300 },
  transformBox: { width: 400, height: 300 },
};

export function readerOf(text: string, mode: Mode = 'standard'): ValueReader {
  return new ValueReader(parseValue(text) ?? null, { mode, baseUrl: undefined });
}

export function computeText<S, C>(
  type: ValueType<S, C, unknown>,
  text: string,
  mode: Mode = 'standard',
): C | undefined {
  const specified =
    mode === 'attribute' && type.parseAttribute
      ? type.parseAttribute(text)
      : readerOf(text, mode).parseAll(type);
  return specified === undefined
    ? undefined
    : type.compute(specified, COMPUTE_CONTEXT, undefined as C);
}

export function computeValid<S, C>(type: ValueType<S, C, unknown>, text: string): C {
  const computed = computeText(type, text);
  assert.ok(computed !== undefined, `${text} should be valid`);
  return computed;
}

export function printText<S, C>(
  type: ValueType<S, C, unknown>,
  text: string,
  mode?: Mode,
): string | null {
  const computed = computeText(type, text, mode);
  return computed === undefined ? null : type.print(computed, USE_CONTEXT);
}

export function testTable<S, C>(
  test: Test,
  name: string,
  type: ValueType<S, C, unknown>,
  mode: Mode,
  table: Table,
): void {
  test(`${name}, in ${mode} mode`, () => {
    assert.equal(
      table.map(([text]) => [text, printText(type, text, mode)]),
      table,
    );
  });
}
