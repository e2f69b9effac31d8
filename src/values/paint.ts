import { blendable } from './blend.js';
import { blendComputedColors, COLOR } from './color/color-type.js';
import { BLACK, type Color, type Rgba } from './color/color.js';
import {
  isAbsolute,
  isCurrentColor,
  type ComputedColor,
  type SpecifiedColor,
} from './color/expression.js';
import type { PartType } from './list.js';
import { printUrl, readUrl, type UrlReference } from './url.js';
import type { ValueReader } from './value-reader.js';
import type { ComputeContext, UseContext } from './value-type.js';

export interface NoPaint {
  readonly kind: 'none';
}

export interface ColorPaint<C> {
  readonly kind: 'color';
  readonly color: C;
}

/** A gradient or a pattern. */
export interface ServerPaint<C> extends UrlReference {
  readonly kind: 'url';
  /** What to paint if the reference is broken; `null` if nothing was given. */
  readonly fallback: NoPaint | ColorPaint<C> | null;
}

/** The fill or stroke of the `<use>` or the marked shape. */
export interface ContextPaint {
  readonly kind: 'context-fill' | 'context-stroke';
}

/** The value of `fill` or `stroke`. */
export type Paint<C = Rgba> = NoPaint | ColorPaint<C> | ServerPaint<C> | ContextPaint;
export type ComputedPaint = Paint<ComputedColor>;

export const NO_PAINT: NoPaint = { kind: 'none' };
export const BLACK_PAINT: ComputedPaint = { kind: 'color', color: BLACK };

/** https://svgwg.org/svg2-draft/painting.html#SpecifyingPaint. As in Chromium, `icc-color()` is invalid. */
export const PAINT: PartType<Paint<SpecifiedColor>, ComputedPaint, Paint> = {
  parse: readPaint,
  compute: (specified, context) =>
    isComputed(specified) ? specified : computePaint(specified, context),
  print: printPaint,
  use: (computed, context) => mapColor(computed, (color) => COLOR.use(color, context)),
  ...blendable<ComputedPaint>((from, to, how, context) =>
    from.kind === 'color' && to.kind === 'color'
      ? { kind: 'color', color: blendComputedColors(from.color, to.color, how, context) }
      : undefined,
  ),
};

export function isCurrentColorPaint(paint: ComputedPaint): boolean {
  return paint.kind === 'color' && isCurrentColor(paint.color);
}

/** Most paints are, and then all styles that declare one share it. */
function isComputed(paint: Paint<SpecifiedColor>): paint is Paint<Color> {
  return paint.kind === 'color' && paint.color !== 'currentcolor' && isAbsolute(paint.color);
}

function computePaint(paint: Paint<SpecifiedColor>, context: ComputeContext): ComputedPaint {
  return mapColor(paint, (color) => COLOR.compute(color, context));
}

function readPaint(reader: ValueReader): Paint<SpecifiedColor> | undefined {
  const reference = readUrl(reader);
  const plain = readPlainPaint(reader);
  if (reference !== undefined) return { kind: 'url', ...reference, fallback: plain ?? null };
  if (plain !== undefined) return plain;
  const kind = reader.keyword('context-fill', 'context-stroke');
  return kind && { kind };
}

function readPlainPaint(reader: ValueReader): NoPaint | ColorPaint<SpecifiedColor> | undefined {
  if (reader.keyword('none')) return NO_PAINT;
  const color = COLOR.parse(reader);
  return color && { kind: 'color', color };
}

function mapColor<From, To>(paint: Paint<From>, change: (color: From) => To): Paint<To> {
  if (paint.kind === 'color') return { kind: 'color', color: change(paint.color) };
  if (paint.kind !== 'url') return paint;
  const { fallback } = paint;
  return {
    ...paint,
    fallback:
      fallback?.kind === 'color' ? { kind: 'color', color: change(fallback.color) } : fallback,
  };
}

function printPaint(paint: ComputedPaint, context: UseContext): string {
  if (paint.kind === 'color') return COLOR.print(paint.color, context);
  if (paint.kind !== 'url') return paint.kind;
  const url = printUrl(paint);
  return paint.fallback === null ? url : `${url} ${printPaint(paint.fallback, context)}`;
}
