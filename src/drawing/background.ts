/** https://drafts.csswg.org/css-backgrounds-3/#root-background */

import type { StyleNode } from '../cascade/tree/style-node.js';
import type { Box } from '../geometry/box.js';
import { boxOutline } from '../geometry/outlines.js';
import { solidInk } from '../layout/html/marks.js';
import { gradientInk } from '../layout/images/gradient-ink.js';
import { soleGradient } from '../layout/images/layers.js';
import { viewportBox } from '../svg/viewport.js';
import { filledPath } from './elements/shape.js';
import { ADDED, type DrawingNode } from './nodes.js';
import type { Resolver } from './resolver.js';

/** The root's background covers the whole canvas, which may be larger than the root. */
export function drawBackground(root: StyleNode, canvas: Box, resolver: Resolver): DrawingNode[] {
  const { style } = root;
  if (style.get('display') === 'none') return [];
  const [color, opacity] = [style.get('background-color'), style.get('opacity')];
  const gradient = soleGradient(style, 'background');
  const inks = [
    color.alpha > 0 ? solidInk(color) : undefined,
    gradient && gradientInk(gradient, viewportBox(root), style),
  ];
  return inks.flatMap((paint) => {
    if (paint === undefined) return [];
    const painting = { fill: { paint, opacity, rule: 'nonzero' }, stroke: undefined } as const;
    return { ...filledPath(resolver.originOf(root), boxOutline(canvas), painting), [ADDED]: true };
  });
}
