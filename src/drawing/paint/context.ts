/** https://svgwg.org/svg2-draft/painting.html#TermContextElement */

import { invert, type Matrix } from '../../geometry/matrix.js';
import type { SolidInk } from '../../values/color/ink.js';
import type { DrawingNode, DrawingPaint } from '../nodes.js';
import type { Resolver } from '../resolver.js';
import { rewriteLeaves } from '../rewrite.js';
import { transformPaint, TRANSPARENT } from './server.js';

/** These stand in until the `<use>` or the marked shape is known. Without one they paint nothing. */
export const CONTEXT_PAINTS: Readonly<Record<'context-fill' | 'context-stroke', SolidInk>> = {
  'context-fill': { ...TRANSPARENT },
  'context-stroke': { ...TRANSPARENT },
};

/** A gradient or a pattern stays in the space of the context element, which is that around `content`. */
export function bindContextPaints(
  content: DrawingNode,
  paintOf: (property: 'fill' | 'stroke') => DrawingPaint | undefined,
  resolver: Resolver,
): DrawingNode {
  if (!resolver.pending.has('context-paint')) return content;
  const bind = <Part extends { paint: DrawingPaint }>(
    part: Part | undefined,
    matrix: Matrix,
  ): Part | undefined => {
    const isFill = part?.paint === CONTEXT_PAINTS['context-fill'];
    if (!isFill && part?.paint !== CONTEXT_PAINTS['context-stroke']) return part;
    const [paint, inverse] = [paintOf(isFill ? 'fill' : 'stroke'), invert(matrix)];
    return paint && inverse && { ...part, paint: transformPaint(inverse, paint) };
  };
  return rewriteLeaves(
    content,
    (leaf, matrix) => {
      const [fill, stroke] = [bind(leaf.fill, matrix), bind(leaf.stroke, matrix)];
      return fill === leaf.fill && stroke === leaf.stroke ? leaf : { ...leaf, fill, stroke };
    },
    resolver,
  );
}
