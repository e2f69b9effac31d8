/** How far text and strokes can go, told without fonts and without outlines. */

import { walk, type StyleNode } from '../cascade/tree/style-node.js';
import { boxAround, type Box, type Point } from '../geometry/box.js';
import { resolveLengthPercentage } from '../values/length.js';
import { computeLengths, lengthAttribute } from './length-attributes.js';
import { viewportOf } from './viewport.js';

/** How far an element's stroke can be from its outline. */
export function strokeReach({ style }: StyleNode): number {
  if (style.get('stroke').kind === 'none') return 0;
  const miter = style.get('stroke-linejoin') === 'miter' ? style.get('stroke-miterlimit') : 0;
  return (style.get('stroke-width') / 2) * Math.max(miter, Math.SQRT2);
}

/**
 * A box around a `<text>` whose glyphs neither advance nor reach by more than so many ems. Each line
 * is taken to run as far as all its characters could, in both directions.
 */
export function textReach(text: StyleNode, characters: number, ems: number): Box | undefined {
  const anchors: Point[] = [];
  const { width, height } = viewportOf(text);
  const start = {
    x: lengthsOf(text, 'x', width).at(0) ?? 0,
    y: lengthsOf(text, 'y', height).at(0) ?? 0,
  };
  const shift = { x: 0, y: 0 };
  let em = 0;
  walk(text, (node) => {
    const { style } = node;
    const spacing = Math.abs(style.get('letter-spacing')) + Math.abs(style.get('word-spacing'));
    em = Math.max(em, ems * style.get('font-size') + spacing + strokeReach(node));
    for (const x of lengthsOf(node, 'x', width)) anchors.push({ x, y: start.y });
    for (const y of lengthsOf(node, 'y', height)) anchors.push({ x: start.x, y });
    for (const dx of lengthsOf(node, 'dx', width)) shift.x += Math.abs(dx);
    for (const dy of lengthsOf(node, 'dy', height)) shift.y += Math.abs(dy);
    shift.x += lengthAttribute(node, 'textLength', width) ?? 0;
    if (node.localName === 'textPath')
      anchors.push({ x: -width, y: -height }, { x: 2 * width, y: 2 * height });
  });
  const length = em * Math.max(1, characters);
  const isHorizontal = text.style.get('writing-mode') === 'horizontal-tb';
  const [along, across] = isHorizontal ? [length, em] : [em, length];
  const [dx, dy] = [along + shift.x, across + shift.y];
  const box = boxAround([start, ...anchors]);
  return (
    box && { x: box.x - dx, y: box.y - dy, width: box.width + 2 * dx, height: box.height + 2 * dy }
  );
}

function lengthsOf(node: StyleNode, name: string, basis: number): number[] {
  const text = node.getAttribute(name);
  const lengths = text === null ? undefined : computeLengths(text, node);
  return lengths?.map((length) => resolveLengthPercentage(length, basis)) ?? [];
}
