import type { Sides } from '../../deck/text.js';

/** Reads a property such as `fo:padding`, which has one more for each side. */
export function readSides<Value>(
  name: string,
  get: (name: string) => string | undefined,
  convert: (text: string | undefined) => Value,
): Sides<Value> {
  const side = (suffix: string): Value => convert(get(`${name}-${suffix}`) ?? get(name));
  return { top: side('top'), right: side('right'), bottom: side('bottom'), left: side('left') };
}
