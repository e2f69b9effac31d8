/** Dashes in a form that every renderer takes. pdfkit throws on a length of 0, and svg2pdf draws a black page. */

import type { ComputedStyle } from '../cascade/computed/computed-style.js';
import { PROPERTIES } from '../cascade/properties/table.js';
import { obtain } from '../core/maps.js';
import { parseSoleNumber } from '../geometry/attribute-scanner.js';
import { outlineOf } from '../svg/shapes.js';
import { pathLength } from '../geometry/stroke-bounds.js';
import type { DashArray } from '../values/dash-array.js';
import type { Draft } from './draft.js';
import { formatNumber, formatNumbers } from './format.js';
import { strokeLengthText } from './geometry.js';
import type { Job, SvgNode } from './job.js';
import type { Subject } from './outputs.js';

/** What stands for a length of 0, in user units, or as a share of a neighbour that is shorter than 1. */
const SLIVER = 0.001;

export function lowerDashes({ style, job }: Subject): string {
  const computed = style.computed(PROPERTIES['stroke-dasharray']);
  if (computed.length > 0 && computed.every(isPositivePixels)) {
    return obtain(job.dashTexts, computed, formatNumbers);
  }
  const used = style.get('stroke-dasharray');
  if (used.length === 0 || used.includes(0)) return dashesText(used, style);
  return relativeDashesText(computed, used, job);
}

function relativeDashesText(computed: DashArray, used: readonly number[], job: Job): string {
  return computed.map((dash, index) => strokeLengthText(dash, used[index], job)).join(' ');
}

function isPositivePixels(dash: unknown): dash is number {
  return typeof dash === 'number' && dash > 0;
}

/** Dashes in user units, since few renderers scale them by `pathLength`. */
export function lowerPathLength(node: SvgNode, draft: Draft): void {
  const claimed = parseSoleNumber(node.getAttribute('pathLength')) ?? 0;
  if (claimed <= 0) return;
  const { style } = node;
  const dashes = style.get('stroke-dasharray');
  const outline = dashes.length > 0 ? outlineOf(node) : undefined;
  if (outline === undefined) return;
  const scale = pathLength(outline) / claimed;
  const offset = style.get('stroke-dashoffset');
  draft.remove('pathLength');
  draft.set(
    'stroke-dasharray',
    dashesText(
      dashes.map((dash) => dash * scale),
      style,
    ),
  );
  if (offset !== 0) draft.set('stroke-dashoffset', formatNumber(offset * scale));
}

/** Chromium draws a square dot upright, and would turn it along the path if it had any length. */
function dashesText(lengths: readonly number[], style: ComputedStyle): string {
  if (!lengths.includes(0)) return formatNumbers(lengths) || 'none';
  const pattern = withoutZeros(lengths);
  const hasDots = pattern.some((length, index) => index % 2 === 0 && length <= SLIVER);
  const isKept = hasDots && style.get('stroke-linecap') === 'square';
  return formatNumbers(isKept ? lengths : pattern) || 'none';
}

/**
 * The same pattern with no length of 0, or none if it has no gap. Dashes that touch are joined. A dash
 * without length still has caps, so it takes a sliver from its gap, as a last gap does from its dash.
 */
function withoutZeros(given: readonly number[]): number[] {
  const lengths = given.length % 2 === 0 ? given : [...given, ...given];
  const pattern: number[] = [];
  let dash = 0;
  for (let index = 0; index < lengths.length; index += 2) {
    dash += lengths[index];
    const gap = lengths[index + 1];
    if (gap === 0) continue;
    const sliver = dash === 0 ? sliverOf(gap) : 0;
    pattern.push(dash + sliver, gap - sliver);
    dash = 0;
  }
  if (pattern.length > 0 && dash > 0) pattern.push(dash - sliverOf(dash), sliverOf(dash));
  return pattern;
}

function sliverOf(length: number): number {
  return SLIVER * Math.min(length, 1);
}
