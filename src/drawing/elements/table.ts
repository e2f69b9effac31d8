import type { StyleNode } from '../../cascade/tree/style-node.js';
import type { DrawingNode } from '../nodes.js';
import type { Resolver } from '../resolver.js';
import type { Sight } from '../sight/sight.js';
import { drawImage } from './image.js';
import { drawLabel } from './label.js';
import { drawShape, SHAPES } from './shape.js';
import { drawSvg, drawUse } from './structure.js';
import { drawText } from './text.js';

/** Makes new content for an element, without the element's own transform and effects. */
export type ElementDrawer = (
  node: StyleNode,
  resolver: Resolver,
  sight?: Sight,
) => DrawingNode | undefined;

const drawGroup: ElementDrawer = (node, resolver, sight) =>
  resolver.drawChildren(node, undefined, sight);

/** The elements whose content is the nodes of other elements. */
export const CONTAINERS: ReadonlyMap<string, ElementDrawer> = new Map<string, ElementDrawer>([
  ['g', drawGroup],
  ['a', drawGroup],
  ['switch', drawGroup],
  ['svg', drawSvg],
  ['symbol', (node, resolver) => (node.host ? drawSvg(node, resolver) : undefined)],
  ['use', drawUse],
]);

/** Every element of SVG that is drawn in place. */
export const ELEMENTS: ReadonlyMap<string, ElementDrawer> = new Map<string, ElementDrawer>([
  ...CONTAINERS,
  ...SHAPES.map((name) => [name, drawShape] as const),
  ['image', drawImage],
  ['text', drawText],
  ['foreignObject', drawLabel],
]);
