const PIXELS_PER_UNIT: ReadonlyMap<string, number> = new Map([
  ['cm', 96 / 2.54],
  ['mm', 96 / 25.4],
  ['in', 96],
  ['inch', 96],
  ['pt', 96 / 72],
  ['pc', 16],
  ['px', 1],
  // LibreOffice reads a bare number in its own unit, the hundredth of a millimetre.
  ['', 96 / 2540],
]);

const PER_CENT: ReadonlyMap<string, number> = new Map([['%', 0.01]]);

const QUANTITY = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)([a-z]*|%)$/;

function convert(text: string | undefined, units: ReadonlyMap<string, number>): number | undefined {
  const match = text === undefined ? null : QUANTITY.exec(text.trim().toLowerCase());
  const value = match ? Number(match[1]) * (units.get(match[2]) ?? NaN) : NaN;
  // Multiplying by what is too large for single precision could overflow, as could dividing by
  // what is too small.
  const single = Math.fround(value);
  if (!Number.isFinite(single)) return undefined;
  return single === 0 ? 0 : value;
}

/** A length in pixels, 96 to the inch; undefined for anything else, a percentage included. */
export function toPixels(text: string | undefined): number | undefined {
  return convert(text, PIXELS_PER_UNIT);
}

/** A percentage as a fraction of 1; undefined for anything else. */
export function toFraction(text: string | undefined): number | undefined {
  return convert(text, PER_CENT);
}
