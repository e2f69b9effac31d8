/** What layout needs to know of each span: its font, and where its baseline lies. */

import type { PropertyValue } from '../../cascade/properties/table.js';
import type { FontMetrics } from '../../text/face.js';
import type { Font } from '../../text/font.js';
import type { Span, TextElement } from './content.js';

type Baseline = PropertyValue<'alignment-baseline'> | PropertyValue<'dominant-baseline'>;

export interface SpanStyle {
  readonly font: Font;
  readonly baseline: Baseline;
  /** The sum of `baseline-shift` over the span and those around it. */
  readonly raise: number;
  /** From the line that positions refer to, down to the alphabetic baseline. */
  readonly drop: number;
  /** Whether characters of vertical text stand upright; undefined if that goes by script. */
  readonly isUpright: boolean | undefined;
}

export type FontChooser = (node: TextElement) => Font;

export function isVertical({ style }: TextElement): boolean {
  return style.get('writing-mode') !== 'horizontal-tb';
}

export function styleSpans(spans: readonly Span[], fontOf: FontChooser): Map<Span, SpanStyle> {
  const styles = new Map<Span, SpanStyle>();
  const canStand = spans[0].node.style.get('writing-mode').startsWith('vertical');
  for (const span of spans) {
    const { style } = span.node;
    const outer = span.parent && styles.get(span.parent);
    const font = fontOf(span.node);
    const orientation = canStand ? style.get('text-orientation') : 'sideways';
    const automatic = orientation === 'sideways' ? 'alphabetic' : 'central';
    // In Chromium, the shift and the alignment of a <text> move its own characters and not its spans.
    const isInSpan = span.parent?.parent !== undefined;
    const outerRaise = isInSpan ? (outer?.raise ?? 0) : 0;
    const outerBaseline = isInSpan
      ? outer?.baseline
      : span.parent && dominantOf(span.parent, undefined, automatic);
    const baseline = alignmentOf(span) ?? dominantOf(span, outerBaseline, automatic);
    const raise = outerRaise + shiftOf(span.node, font.metrics);
    styles.set(span, {
      font,
      baseline,
      raise,
      drop: (baseline === 'alphabetic' ? 0 : heightOf(baseline, font.metrics)) - raise,
      isUpright: orientation === 'mixed' ? undefined : orientation === 'upright',
    });
  }
  return styles;
}

/** How far a baseline lies above the alphabetic one. */
export function heightOf(baseline: Baseline, { ascent, descent, xHeight }: FontMetrics): number {
  switch (baseline) {
    case 'before-edge':
    case 'text-before-edge':
      return ascent;
    case 'hanging':
      return ascent * 0.8;
    case 'mathematical':
      return ascent / 2;
    case 'central':
      return (ascent - descent) / 2;
    case 'middle':
      return xHeight / 2;
    case 'after-edge':
    case 'text-after-edge':
    case 'ideographic':
      return -descent;
    default:
      return 0;
  }
}

function alignmentOf({ node }: Span): Baseline | undefined {
  const alignment = node.style.get('alignment-baseline');
  return alignment === 'auto' || alignment === 'baseline' ? undefined : alignment;
}

function dominantOf({ node }: Span, outer: Baseline | undefined, automatic: Baseline): Baseline {
  const dominant = node.style.get('dominant-baseline');
  const isKept = dominant === 'no-change' || dominant === 'reset-size';
  if (outer !== undefined && (isKept || dominant === node.parent?.style.get('dominant-baseline'))) {
    return outer;
  }
  return isKept || dominant === 'auto' || dominant === 'use-script' ? automatic : dominant;
}

function shiftOf({ style }: TextElement, metrics: FontMetrics): number {
  const shift = style.get('baseline-shift');
  if (shift === 'sub') return -metrics.subscriptOffset;
  return shift === 'super' ? metrics.superscriptOffset : shift;
}
