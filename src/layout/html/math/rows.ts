/** https://w3c.github.io/mathml-core/#layout-of-mrow, and the elements that only make room. */

import type { StyleNode } from '../../../cascade/tree/style-node.js';
import {
  combine,
  greatest,
  mathLength,
  type Formula,
  type MathBox,
  type MathExtent,
  type StretchTarget,
} from './math-box.js';

export function layOutRow(node: StyleNode, formula: Formula, target: StretchTarget = {}): MathBox {
  const children = formula.childrenOf(node);
  const isEmbellished = node.localName !== 'math' && formula.operatorOf(node) !== undefined;
  const stretches = (child: StyleNode): boolean =>
    formula.operatorOf(child)?.stretch === 'vertical';
  const measure = (): MathExtent => {
    const rigid = children.filter((child) => !stretches(child));
    const boxes = (rigid.length > 0 ? rigid : children).map((child) => formula.layOut(child));
    return {
      ascent: greatest(boxes, ({ ascent }) => ascent),
      descent: greatest(boxes, ({ descent }) => descent),
    };
  };
  const vertical = target.vertical ?? (children.some(stretches) ? measure() : undefined);
  let width = 0;
  const parts = children.map((child) => {
    const operator = formula.operatorOf(child);
    const given = stretches(child) ? { vertical } : operator?.stretch && { width: target.width };
    const box = formula.layOut(child, given);
    const { spaceBefore = 0, spaceAfter = 0 } = (isEmbellished ? undefined : operator) ?? {};
    const x = width + spaceBefore;
    width = x + box.width + spaceAfter;
    return { box, x, y: 0 };
  });
  const row = combine(parts, Math.max(0, width));
  return { ...row, ascent: Math.max(0, row.ascent), descent: Math.max(0, row.descent) };
}

/** https://w3c.github.io/mathml-core/#adjust-space-around-content-mpadded. A space has no content. */
export function layOutPadded(node: StyleNode, formula: Formula, target: StretchTarget): MathBox {
  const box = node.localName === 'mspace' ? combine([], 0) : layOutRow(node, formula, target);
  const given = (name: string): number | undefined =>
    node.getAttribute(name)?.includes('%') ? undefined : mathLength(node, name, 0);
  const size = (name: string, usual: number): number => Math.max(0, given(name) ?? usual);
  const width = given('width') ?? -1;
  return {
    ...combine([{ box, x: size('lspace', 0), y: -(given('voffset') ?? 0) }], 0),
    width: width < 0 ? box.width : width,
    ascent: size('height', box.ascent),
    descent: size('depth', box.descent),
  };
}
