/** https://svgwg.org/svg2-draft/embedded.html#ForeignObjectElement, for labels in HTML. */

import type { Painter } from '../../canvas/painter.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import { boxContains, hasArea, type Box, type Point } from '../../geometry/box.js';
import type { SvgElement } from '../../svg/document.js';
import type { BridgeContext } from '../bridge-context.js';
import { svgBridge, type Bridge } from '../bridge.js';
import { GraphicsNode } from '../graphics-node.js';
import type { PaintState } from '../paint-state.js';
import { pointerTargets } from '../pointer-events.js';
import { documentFonts } from '../text/text-bridge.js';
import { readBlocks } from './blocks.js';
import type { Mark } from './frame.js';
import { layOutBlocks } from './layout.js';
import { boundsOfMarks, paintMarks } from './marks.js';
import { pixelsOf } from './text-style.js';

export function htmlBridge(): Bridge {
  return svgBridge('foreignObject', createLabel);
}

function createLabel(node: StyleNode<SvgElement>, context: BridgeContext): LabelNode | undefined {
  const { style } = node;
  const size = { width: pixelsOf(style.get('width')), height: pixelsOf(style.get('height')) };
  const box = { x: style.get('x'), y: style.get('y'), ...size };
  const clips = style.get('overflow-y') !== 'visible';
  if (clips && !hasArea(box)) return undefined;
  const marks = layOutBlocks(readBlocks(node, documentFonts(context).set), size);
  const look = { isVisible: style.get('visibility') === 'visible', fill: box, stroke: undefined };
  const { fill, stroke } = pointerTargets(style.get('pointer-events'), look);
  return new LabelNode(box, [{ kind: 'group', x: box.x, y: box.y, marks }], fill || stroke);
}

class LabelNode extends GraphicsNode {
  readonly contentBounds: Box | undefined;

  constructor(
    readonly boundingBox: Box,
    private readonly marks: readonly Mark[],
    private readonly takesPointer: boolean,
  ) {
    super();
    this.contentBounds = boundsOfMarks(marks);
  }

  protected paintContent(painter: Painter, state: PaintState): void {
    const { contentBounds } = this;
    if (state.isClip || !contentBounds || !painter.deviceBox(contentBounds)) return;
    paintMarks(painter, this.marks, state.isReferenced);
  }

  protected hitContent(point: Point, _probe: Painter, isClip: boolean): this | undefined {
    return !isClip && this.takesPointer && boxContains(this.boundingBox, point) ? this : undefined;
  }
}
