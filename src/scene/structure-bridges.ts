/** https://svgwg.org/svg2-draft/struct.html */

import { hasArea } from '../geometry/box.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import { isIdentity } from '../geometry/matrix.js';
import { parseViewBox } from '../geometry/view-box.js';
import { contentMatrix } from '../svg/bounding-box.js';
import { hrefOf } from '../svg/href.js';
import { instanceOf } from '../svg/instances.js';
import { viewportBox, viewportMatrix } from '../svg/viewport.js';
import type { BridgeContext } from './bridge-context.js';
import { svgBridge, type Bridge } from './bridge.js';
import { viewportGroup } from './clip.js';
import type { GraphicsNode } from './graphics-node.js';
import { GroupNode } from './group-node.js';
import { createPaint } from './paint.js';

export function structureBridges(): Bridge[] {
  return [
    ...['g', 'a', 'switch'].map((name) => svgBridge(name, createGroup)),
    svgBridge('svg', createViewport),
    svgBridge('symbol', (node, context) => (node.host ? createViewport(node, context) : undefined)),
    svgBridge('use', createUse),
  ];
}

function createGroup(node: StyleNode, context: BridgeContext): GraphicsNode {
  return context.createGroup(node);
}

function createViewport(node: StyleNode, context: BridgeContext): GraphicsNode {
  const box = viewportBox(node);
  const viewBox = parseViewBox(node.getAttribute('viewBox') ?? '') ?? box;
  if (!hasArea(box) || !hasArea(viewBox)) return new GroupNode([]);
  if (!node.isRoot) return new GroupNode([viewportGroup(node, box, viewportMatrix(node), context)]);
  const content = context.createGroup(node);
  content.matrix = viewportMatrix(node);
  const root = new GroupNode([content]);
  root.isolation = true;
  return root;
}

function createUse(node: StyleNode, context: BridgeContext): GraphicsNode {
  const { style } = node;
  const instance = instanceOf(node);
  const href = hrefOf(node);
  // The reference may come right later.
  if (instance === undefined && href !== null) context.resolve(node, href);
  const shown = instance && context.buildNode(instance);
  const group = new GroupNode(shown === undefined ? [] : [shown]);
  const offset = contentMatrix(node);
  if (!isIdentity(offset)) group.matrix = offset;
  group.contextPaints = {
    fill: createPaint(style.get('fill'), node, context),
    stroke: createPaint(style.get('stroke'), node, context),
  };
  return group;
}
