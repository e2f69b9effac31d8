import { parseValue } from '../sac/parse-value.js';
import { COLOR_PROPERTY } from '../values/color/color-type.js';
import { BLACK, type Rgba } from '../values/color/color.js';
import { toRgba } from '../values/color/output.js';
import { ValueReader } from '../values/value-reader.js';
import type { ComputeContext } from '../values/value-type.js';

const FONT = { em: 16, ex: 8, ch: 8, cap: 11, ic: 16, lh: 18 };

/** A background belongs to no element, so it sees only initial values. */
const CONTEXT: ComputeContext = {
  font: FONT,
  rootFont: FONT,
  window: { width: 0, height: 0 },
  colorScheme: 'light',
};

export function parseBackground(text: string): Rgba | undefined {
  const reader = new ValueReader(parseValue(text) ?? null, {
    mode: 'standard',
    baseUrl: undefined,
  });
  const specified = reader.parseAll(COLOR_PROPERTY);
  if (specified === undefined) return undefined;
  return toRgba(COLOR_PROPERTY.compute(specified, CONTEXT, BLACK));
}
