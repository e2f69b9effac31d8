/** https://svgwg.org/svg2-draft/text.html#TSpanNotes */

import { watchTime } from '../../core/stopwatch.js';
import { computeLengths } from '../../svg/length-attributes.js';
import { viewportOf } from '../../svg/viewport.js';
import { resolveLengthPercentage } from '../../values/length.js';
import type { Span, TextContent, TextElement } from './content.js';

/** What the attributes of its elements say about one character. */
export interface Position {
  x?: number;
  y?: number;
  dx?: number;
  dy?: number;
  rotate?: number;
}

const LISTS = [
  { name: 'x', side: 'width' },
  { name: 'y', side: 'height' },
  { name: 'dx', side: 'width' },
  { name: 'dy', side: 'height' },
] as const;

export function emptyPosition(): Position {
  return { x: undefined, y: undefined, dx: undefined, dy: undefined, rotate: undefined };
}

/** An entry for each character that has any. The innermost element's lists win. */
export function resolvePositions({ spans, characters }: TextContent): (Position | undefined)[] {
  const positions = new Array<Position | undefined>(characters.length).fill(undefined);
  for (const { node, start, end } of spans.filter(takesPositions)) {
    watchTime();
    for (const { name, side } of LISTS) {
      const lengths = lengthsOf(node, name, side);
      for (let index = 0; index < lengths.length && start + index < end; index++) {
        (positions[start + index] ??= emptyPosition())[name] = lengths[index];
      }
    }
    const angles = anglesOf(node);
    for (let index = start; angles.length > 0 && index < end; index++) {
      (positions[index] ??= emptyPosition()).rotate =
        angles[Math.min(index - start, angles.length - 1)];
    }
  }
  return positions;
}

function takesPositions({ node }: Span): boolean {
  return node.localName !== 'a' && node.localName !== 'textPath';
}

function lengthsOf(node: TextElement, name: string, side: 'width' | 'height'): number[] {
  const text = node.getAttribute(name);
  if (text === null) return [];
  return (computeLengths(text, node) ?? []).map((length) =>
    typeof length === 'number' ? length : resolveLengthPercentage(length, viewportOf(node)[side]),
  );
}

function anglesOf(node: TextElement): number[] {
  const angles =
    node
      .getAttribute('rotate')
      ?.match(/[^\s,]+/g)
      ?.map(Number) ?? [];
  return angles.every(Number.isFinite) ? angles : [];
}
