export {
  serializeIdent as printIdent,
  serializeString as printString,
} from '../syntax/serialize.js';

const SIGNIFICANT_DIGITS = 6;

/** A number as Chromium prints it, which is C's `%.6g`. */
export function printNumber(value: number): string {
  if (Number.isInteger(value) && Math.abs(value) < 1e6) return String(value);
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'NaN' : printInfinity(value);
  const shortest = String(value);
  if (shortest.length <= SIGNIFICANT_DIGITS && Math.abs(value) >= 1e-4 && Math.abs(value) < 1e6)
    return shortest;
  const [digits, power] = value.toExponential(SIGNIFICANT_DIGITS - 1).split('e');
  const exponent = Number(power);
  if (exponent >= -4 && exponent < SIGNIFICANT_DIGITS) return String(Number(`${digits}e${power}`));
  return `${Number(digits)}e${power[0]}${power.slice(1).padStart(2, '0')}`;
}

function printInfinity(value: number): string {
  return value > 0 ? 'infinity' : '-infinity';
}

export function printPixels(value: number): string {
  return `${printNumber(value)}px`;
}

/** Drops the trailing sides that top, right, bottom, left notation implies. */
export function printSides([top, right, bottom, left]: readonly string[]): string {
  if (left !== right) return `${top} ${right} ${bottom} ${left}`;
  if (bottom !== top) return `${top} ${right} ${bottom}`;
  return right === top ? top : `${top} ${right}`;
}
