/** https://svgwg.org/svg2-draft/embedded.html#ForeignObjectElement, for labels in HTML. */

import type { Painter } from '../../canvas/painter.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import { boxContains, type Box, type Point } from '../../geometry/box.js';
import { layOutLabel } from '../../layout/html/label.js';
import { placedBox } from '../../svg/shapes.js';
import type { BridgeContext } from '../bridge-context.js';
import { svgBridge, type Bridge } from '../bridge.js';
import { GraphicsNode } from '../graphics-node.js';
import type { PaintState } from '../paint-state.js';
import { pointerTargets } from '../pointer-events.js';
import { documentFonts } from '../text/text-bridge.js';
import { groupOfMarks } from './mark-nodes.js';

export function htmlBridge(): Bridge {
  return svgBridge('foreignObject', createLabel);
}

function createLabel(node: StyleNode, context: BridgeContext): LabelNode {
  const { style } = node;
  const { document: source } = context;
  const box = placedBox(style);
  const fonts = documentFonts(context);
  const marks = layOutLabel(node, { fonts, source, report: source.log.report });
  const look = { isVisible: style.get('visibility') === 'visible', fill: box, stroke: undefined };
  const { fill, stroke } = pointerTargets(style.get('pointer-events'), look);
  return new LabelNode(box, groupOfMarks({ kind: 'group', marks }, context), fill || stroke);
}

class LabelNode extends GraphicsNode {
  readonly boundingBox: Box;
  readonly #content: GraphicsNode;
  readonly #takesPointer: boolean;

  constructor(box: Box, content: GraphicsNode, takesPointer: boolean) {
    super();
    this.boundingBox = box;
    this.#content = content;
    this.#takesPointer = takesPointer;
  }

  get contentBounds(): Box | undefined {
    return this.#content.inkBounds;
  }

  protected paintContent(painter: Painter, state: PaintState): void {
    const { contentBounds } = this;
    if (state.isClip || !contentBounds || !painter.deviceBox(contentBounds)) return;
    this.#content.paint(painter, state);
  }

  protected hitContent(point: Point, _probe: Painter, isClip: boolean): this | undefined {
    return !isClip && this.#takesPointer && boxContains(this.boundingBox, point) ? this : undefined;
  }
}
