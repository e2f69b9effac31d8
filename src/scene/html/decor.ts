/** What a block paints beside its content. */

import type { Box } from '../../geometry/box.js';
import type { Block } from './blocks.js';
import type { Content, Mark } from './frame.js';
import { measureText, shade } from './text-style.js';

const BULLETS = { disc: '•', circle: '◦', square: '▪' };

/** The background and the borders, which are all drawn solid. */
export function boxMarks({ node, html, text }: Block, box: Box): Mark[] {
  const borders = html.border.flatMap((border, side) =>
    border ? { box: edgeOf(box, side, border.width), color: border.color } : [],
  );
  return [{ box, color: node.style.get('background-color') }, ...borders]
    .map(({ box, color }) => ({ kind: 'fill' as const, box, color: shade(color, text) }))
    .filter(({ color }) => color.alpha > 0);
}

function edgeOf(box: Box, side: number, thickness: number): Box {
  if (side % 2 === 0)
    return { ...box, y: side === 0 ? 0 : box.height - thickness, height: thickness };
  return { ...box, x: side === 3 ? 0 : box.width - thickness, width: thickness };
}

/** The bullet or the number of a list item, which hangs before its first line. */
export function markerMarks(
  { display, html, text: style, ordinal }: Block,
  { baselines }: Content,
): Mark[] {
  if (display !== 'list-item' || html.listStyle === 'none' || baselines === undefined) return [];
  const text = html.listStyle === 'decimal' ? `${ordinal}. ` : `${BULLETS[html.listStyle]}  `;
  return [{ kind: 'text', text, style, x: -measureText(text, style), y: baselines[0] }];
}
