import type { Box } from '../geometry/box.js';
import { isIdentity, type Matrix } from '../geometry/matrix.js';
import type { LengthPercentage } from '../values/length.js';
import { isQuantity } from '../values/math/node.js';

/** One more than the single precision in which renderers hold numbers. */
const SIGNIFICANT_DIGITS = 8;
const NEGLIGIBLE = 1e-12;

export function formatNumber(value: number): string {
  if (Math.abs(value) < NEGLIGIBLE) return '0';
  const exact = String(value);
  if (exact.length <= SIGNIFICANT_DIGITS || Number.isInteger(value)) return exact;
  return String(Number(value.toPrecision(SIGNIFICANT_DIGITS)));
}

/** A bare percentage stays one, so that it still follows its viewport. */
export function formatLength(computed: LengthPercentage, userUnits: number): string {
  const isPercentage = typeof computed !== 'number' && isQuantity(computed);
  return isPercentage ? `${formatNumber(computed.value)}%` : formatNumber(userUnits);
}

export function formatNumbers(values: readonly number[]): string {
  return values.map(formatNumber).join(' ');
}

export function formatMatrix({ a, b, c, d, e, f }: Matrix): string {
  const linear = formatNumbers([a, b, c, d]);
  const offset = formatNumbers([e, f]);
  return linear === '1 0 0 1' ? `translate(${offset})` : `matrix(${linear} ${offset})`;
}

/** Undefined for the identity, which needs no attribute. */
export function matrixText(matrix: Matrix): string | undefined {
  return isIdentity(matrix) ? undefined : formatMatrix(matrix);
}

export function boxAttributes({ x, y, width, height }: Box): Record<keyof Box, string> {
  return {
    x: formatNumber(x),
    y: formatNumber(y),
    width: formatNumber(width),
    height: formatNumber(height),
  };
}
