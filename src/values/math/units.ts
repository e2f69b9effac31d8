import { asciiLowerCase } from '../../core/text.js';
import type { LexicalUnit } from '../../sac/lexical-unit.js';
import type { Size } from '../../geometry/box.js';
import type { ComputeContext } from '../value-type.js';
import { quantity, type Quantity } from './node.js';

export const CANONICAL_UNITS = {
  number: '',
  percentage: '%',
  length: 'px',
  angle: 'deg',
  time: 's',
  frequency: 'hz',
  resolution: 'dppx',
} as const;

export type NumericKind = keyof typeof CANONICAL_UNITS;

/** How many canonical units each absolute unit is. */
const SIZES: Readonly<Record<NumericKind, Readonly<Record<string, number>>>> = {
  number: { '': 1 },
  percentage: { '%': 1 },
  length: { px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6, pt: 96 / 72, pc: 16 },
  angle: { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 },
  time: { s: 1, ms: 0.001 },
  frequency: { hz: 1, khz: 1000 },
  resolution: { dppx: 1, x: 1, dpi: 1 / 96, dpcm: 2.54 / 96 },
};

const ABSOLUTE_UNITS = new Map<string, { kind: NumericKind; size: number }>();
for (const kind of Object.keys(SIZES) as NumericKind[]) {
  for (const [unit, size] of Object.entries(SIZES[kind])) ABSOLUTE_UNITS.set(unit, { kind, size });
}

const RELATIVE_LENGTHS = new Map<string, (context: ComputeContext) => number>();
for (const unit of ['em', 'ex', 'ch', 'cap', 'ic', 'lh'] as const) {
  RELATIVE_LENGTHS.set(unit, (context) => context.font[unit]);
  RELATIVE_LENGTHS.set(`r${unit}`, (context) => context.rootFont[unit]);
}

const WINDOW_SIDES: Readonly<Record<string, (window: Size) => number>> = {
  w: ({ width }) => width,
  h: ({ height }) => height,
  i: ({ width }) => width,
  b: ({ height }) => height,
  min: ({ width, height }) => Math.min(width, height),
  max: ({ width, height }) => Math.max(width, height),
};

// With no toolbars and no query containers, every family measures the window.
for (const family of ['v', 'sv', 'lv', 'dv', 'cq']) {
  for (const [side, measure] of Object.entries(WINDOW_SIDES)) {
    RELATIVE_LENGTHS.set(family + side, (context) => measure(context.window) / 100);
  }
}

/** Chromium holds numbers in single precision, whose largest value this is. */
export const LARGEST_NUMBER = 3.4028234663852886e38;

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}

/** A number, percentage or dimension with a known unit, in the canonical one if it is absolute. */
export function quantityOf(source: LexicalUnit): Quantity | undefined {
  const written = source.getDimensionUnitText();
  if (written === '' && !source.isNumber()) return undefined;
  if (written === '%' && source.isDimension()) return undefined;
  const value = clamp(source.number, -LARGEST_NUMBER, LARGEST_NUMBER);
  const unit = asciiLowerCase(written);
  const absolute = ABSOLUTE_UNITS.get(unit);
  if (absolute !== undefined)
    return quantity(value * absolute.size, CANONICAL_UNITS[absolute.kind]);
  return RELATIVE_LENGTHS.has(unit) ? quantity(value, unit) : undefined;
}

export function kindOfUnit(unit: string): NumericKind {
  return ABSOLUTE_UNITS.get(unit)?.kind ?? 'length';
}

export function isRelativeLength(unit: string): boolean {
  return RELATIVE_LENGTHS.has(unit);
}

/** Pixels for a relative length, and the plain value for any other quantity. */
export function canonicalValue({ value, unit }: Quantity, context: ComputeContext): number {
  return value * (RELATIVE_LENGTHS.get(unit)?.(context) ?? 1);
}
