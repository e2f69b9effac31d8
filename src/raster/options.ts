import type { Diagnostic } from '../core/diagnostics.js';
import { SaccadeError } from '../core/errors.js';
import type { Box } from '../geometry/box.js';
import { Fonts } from '../text/fonts.js';
import { parsePlainColor } from '../values/color/plain-color.js';
import { FORMAT_NAMES, type RasterFormat } from './formats.js';

export interface RasterizeOptions {
  /** The default is `png`. */
  readonly format?: RasterFormat;
  /** In pixels. Given one side alone, the other keeps the document's proportions. */
  readonly width?: number;
  readonly height?: number;
  /** A larger picture is scaled down to this, with the document's proportions. */
  readonly maxWidth?: number;
  readonly maxHeight?: number;
  /** Multiplies the size, before the maximums apply. */
  readonly scale?: number;
  /** The part to show, in the root's user units. It is fitted into the picture and centred. */
  readonly area?: Box;
  /** A CSS colour. The default is transparent; a JPEG always has white underneath. */
  readonly background?: string;
  /** For JPEG and WebP: above 0 and at most 1. The default is 0.92. */
  readonly quality?: number;
  /** For PNG: the bits of a pixel, in a palette that is chosen for the picture. The default is full colour. */
  readonly indexed?: 1 | 2 | 4 | 8;
  /** Pixels to the inch, for a size in physical units and for the file's own record. The default is 96. */
  readonly dpi?: number;
  /** What `loadFonts` gives; or font files and folders, which come before the system's fonts. */
  readonly fonts?: readonly string[] | Fonts;
  /**
   * The moment to show, in seconds. The default is the document's current time. A GIF or an APNG
   * runs from 0 up to it, and by default for one loop of the animation.
   */
  readonly time?: number | 'end';
  /** For GIF and APNG: how many frames to a second. The default is 25. */
  readonly frames?: number;
  /** For GIF and APNG: hears of each frame as soon as it is finished. */
  readonly onFrame?: (finished: number, total: number) => void;
  /** For GIF and APNG: stops the work between two frames. The default is the document's signal. */
  readonly signal?: AbortSignal;
  /** Whether edges are smooth. The default is true. */
  readonly antialias?: boolean;
  /** Hears of all that the picture lacks: the diagnostics of the document, those of drawing included. */
  readonly onDiagnostic?: (diagnostic: Diagnostic) => void;
}

/** @internal */
export type Check = readonly [isValid: (value: unknown) => boolean, expected: string];

const isPositive = (value: unknown): boolean => Number.isFinite(value) && Number(value) > 0;

function isArea(value: unknown): boolean {
  const { x, y, width, height } = (value ?? {}) as Partial<Box>;
  return Number.isFinite(x) && Number.isFinite(y) && isPositive(width) && isPositive(height);
}

function isSignal(value: unknown): boolean {
  return typeof (value as Partial<AbortSignal>).throwIfAborted === 'function';
}

/** @internal */
export function isStrings(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((each) => typeof each === 'string');
}

/** @internal */
export const POSITIVE: Check = [isPositive, 'a number above 0'];
/** @internal */
export const FLAG: Check = [(value) => typeof value === 'boolean', 'true or false'];
/** @internal */
export const FUNCTION: Check = [(value) => typeof value === 'function', 'a function'];

const CHECKS: Readonly<Record<keyof RasterizeOptions, Check>> = {
  format: [
    (value) => FORMAT_NAMES.some((name) => name === value),
    `one of ${FORMAT_NAMES.join(', ')}`,
  ],
  width: POSITIVE,
  height: POSITIVE,
  maxWidth: POSITIVE,
  maxHeight: POSITIVE,
  scale: POSITIVE,
  area: [isArea, 'an x, a y, and a width and a height above 0'],
  background: [
    (value) => typeof value === 'string' && parsePlainColor(value) !== undefined,
    'a CSS colour',
  ],
  quality: [(value) => isPositive(value) && Number(value) <= 1, 'above 0 and at most 1'],
  indexed: [(value) => [1, 2, 4, 8].some((bits) => bits === value), '1, 2, 4 or 8'],
  dpi: POSITIVE,
  fonts: [
    (value) => value instanceof Fonts || isStrings(value),
    'an array of files and folders, or what loadFonts gives',
  ],
  time: [
    (value) => value === 'end' || value === 0 || isPositive(value),
    'a number of seconds, 0 or more, or "end"',
  ],
  frames: POSITIVE,
  onFrame: FUNCTION,
  signal: [(value) => value === null || isSignal(value), 'an AbortSignal'],
  antialias: FLAG,
  onDiagnostic: FUNCTION,
};

/** @internal */
export function checkRasterizeOptions(options: RasterizeOptions): void {
  checkOptions(options, CHECKS);
}

/** @internal */
export function checkOptions(options: object, checks: Readonly<Record<string, Check>>): void {
  for (const [name, [isValid, expected]] of Object.entries(checks)) {
    const value: unknown = Reflect.get(options, name);
    if (value === undefined || isValid(value)) continue;
    throw new SaccadeError('invalid-option', `the option ${name} must be ${expected}`);
  }
}
