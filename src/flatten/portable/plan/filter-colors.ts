/** The colour primitives of filters, as changes to paints. */

import type { FilterPrimitive, TransferFunction } from '../../../drawing/filters/primitives.js';
import { SRGB_TRANSFER } from '../../../values/color/gamuts.js';
import type { Recoloring } from './recoloring.js';

/** A change of colours, and then a fading of the whole. */
export interface ColorChange {
  readonly recoloring: Recoloring;
  readonly opacity: number;
  /** Whether alpha is raised, which is the same for paints and pixels only where nothing is blurred. */
  readonly hardens: boolean;
}

const COLUMNS = 5;
const IDENTITY_ROWS = [1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0];

/**
 * Undefined unless changing each paint looks the same as changing the picture. That holds if alpha is
 * only scaled, and the colours are either replaced or mixed in the space in which they are painted.
 */
export function colorChangeOf(primitive: FilterPrimitive): ColorChange | undefined {
  const values = matrixOf(primitive);
  if (values === undefined) return undefined;
  const [red, green, blue, alpha] = [0, 1, 2, 3].map((row) =>
    values.slice(row * COLUMNS, (row + 1) * COLUMNS),
  );
  const [gain, rows] = [alpha[3], [red, green, blue]];
  if (gain < 0 || alpha.some((value, index) => index !== 3 && value !== 0)) return undefined;
  if (rows.some((row) => row[3] !== 0)) return undefined;
  const isReplaced = rows.every(([r, g, b]) => r === 0 && g === 0 && b === 0);
  const isKept = IDENTITY_ROWS.every((value, index) => value === values[index]);
  const isLinear = primitive.colorSpace === 'linearrgb' && !isKept;
  if (isLinear && !isReplaced) return undefined;
  const change: Recoloring['change'] = (color) => {
    const [red, green, blue] = rows.map(([r, g, b, , offset]) => {
      const sum = (r * color.red + g * color.green + b * color.blue) / 255 + offset;
      const share = Math.min(Math.max(sum, 0), 1);
      return Math.round(255 * (isLinear ? SRGB_TRANSFER.encode(share) : share));
    });
    return { red, green, blue, alpha: Math.min(color.alpha * Math.max(gain, 1), 1) };
  };
  return {
    recoloring: { change, isCopy: isReplaced },
    opacity: Math.min(gain, 1),
    hardens: gain > 1,
  };
}

function matrixOf(primitive: FilterPrimitive): readonly number[] | undefined {
  if (primitive.kind === 'color-matrix') return primitive.values;
  if (primitive.kind !== 'component-transfer') return undefined;
  const { red, green, blue, alpha } = primitive;
  const lines = [red, green, blue, alpha].map(lineOf);
  if (!lines.every((line) => line !== undefined)) return undefined;
  return lines.flatMap(([slope, intercept], row) => [0, 0, 0, 0, intercept].with(row, slope));
}

function lineOf(transfer: TransferFunction): [slope: number, intercept: number] | undefined {
  if (transfer.type === 'identity') return [1, 0];
  if (transfer.type === 'linear') return [transfer.slope, transfer.intercept];
  if (transfer.type !== 'table' || transfer.values.length !== 2) return undefined;
  const [start, end] = transfer.values;
  return [end - start, start];
}
