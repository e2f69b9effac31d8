import { parseValue } from '../../sac/parse-value.js';
import { COLOR_PROPERTY } from './color-type.js';
import { BLACK, type Rgba } from './color.js';
import { toRgba } from './output.js';
import { ValueReader } from '../value-reader.js';
import type { ComputeContext } from '../value-type.js';

const FONT = { em: 16, ex: 8, ch: 8, cap: 11, ic: 16, lh: 18 };

const CONTEXT: ComputeContext = {
  font: FONT,
  rootFont: FONT,
  window: { width: 0, height: 0 },
  colorScheme: 'light',
};

/** A colour that belongs to no element, such as a picture's background, sees only initial values. */
export function parsePlainColor(text: string): Rgba | undefined {
  const reader = new ValueReader(parseValue(text) ?? null, {
    mode: 'standard',
    baseUrl: undefined,
  });
  const specified = reader.parseAll(COLOR_PROPERTY);
  if (specified === undefined) return undefined;
  return toRgba(COLOR_PROPERTY.compute(specified, CONTEXT, BLACK));
}
