/** https://svgwg.org/svg2-draft/text.html#TextElementTextLengthAttribute */

import { lastIndexAtMost } from '../../core/search.js';
import { watchTime } from '../../core/stopwatch.js';
import { lengthAttribute } from '../../svg/length-attributes.js';
import { viewportOf } from '../../svg/viewport.js';
import type { Span, TextElement } from './content.js';
import type { Fragment } from './fragments.js';

interface TextLength {
  readonly length: number;
  readonly stretchesGlyphs: boolean;
}

export function readTextLength(node: TextElement): TextLength | undefined {
  if (node.getAttribute('textLength') === null) return undefined;
  const length = lengthAttribute(node, 'textLength', viewportOf(node).width) ?? 0;
  const stretchesGlyphs = node.getAttribute('lengthAdjust') === 'spacingAndGlyphs';
  return length > 0 ? { length, stretchesGlyphs } : undefined;
}

/** Inner spans are fitted first, and then count as one character of those around them. */
export function fitTextLengths(
  spans: readonly Span[],
  fragments: readonly Fragment[],
  shift: 'dx' | 'dy',
): void {
  if (spans.every(({ node }) => node.getAttribute('textLength') === null)) return;
  const starts = fragments.map(({ start }) => start);
  const closed = new Set<Fragment>();
  for (const { node, start, end } of spans.toReversed()) {
    const wanted = readTextLength(node);
    if (wanted === undefined || start === end) continue;
    watchTime();
    const own = fragments.slice(
      lastIndexAtMost(starts, start),
      lastIndexAtMost(starts, end - 1) + 1,
    );
    const natural = own.reduce(
      (sum, { advance, gap, position }, index) =>
        sum + advance + gap + (index > 0 ? (position[shift] ?? 0) : 0),
      0,
    );
    const open = own.slice(0, -1).filter((fragment) => !closed.has(fragment));
    if (wanted.stretchesGlyphs)
      stretch(own, Math.fround(natural) > 0 ? wanted.length / natural : 1);
    else for (const fragment of open) fragment.gap += (wanted.length - natural) / open.length;
    for (const fragment of open) closed.add(fragment);
  }
}

function stretch(fragments: readonly Fragment[], factor: number): void {
  for (const fragment of fragments) {
    fragment.advance *= factor;
    fragment.gap *= factor;
    fragment.stretch *= factor;
  }
}
