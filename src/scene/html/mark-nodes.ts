/** The marks of a laid-out label as graphics nodes. */

import { paintText } from '../../canvas/glyphs.js';
import type { Drawing, Painter } from '../../canvas/painter.js';
import { Path } from '../../canvas/path.js';
import { hasArea, transformBox, type Box } from '../../geometry/box.js';
import { IDENTITY, translation } from '../../geometry/matrix.js';
import { parseAspectRatio, viewBoxMatrix } from '../../geometry/view-box.js';
import type { GroupMark, InlineSvgMark, Mark, TextSpanMark } from '../../layout/html/marks.js';
import { viewBoxOf } from '../../svg/viewport.js';
import { inkBoundsOf } from '../../text/shaped-text.js';
import { applyStyle } from '../apply-style.js';
import type { BridgeContext } from '../bridge-context.js';
import { OutlineClip, viewportGroup } from '../clip.js';
import { FilterList } from '../filters/filter.js';
import { GraphicsNode } from '../graphics-node.js';
import { GroupNode } from '../group-node.js';
import { ImageNode } from '../image-node.js';
import { luminanceMask } from '../mask.js';
import type { PaintState } from '../paint-state.js';

const STRETCHED = parseAspectRatio('none');

export function groupOfMarks(
  group: GroupMark,
  context: BridgeContext,
  isShadow = false,
): GroupNode {
  const { marks, matrix = IDENTITY, blur = 0, clip, mask, opacity = 1 } = group;
  const isDecoration = isShadow || group.isDecoration === true;
  const node = new GroupNode(marks.flatMap((mark) => nodesOfMark(mark, context, isDecoration)));
  node.matrix = matrix;
  node.opacity = opacity;
  if (blur > 0) node.filter = new FilterList([{ kind: 'blur', amount: blur }]);
  if (clip) node.clip = new OutlineClip(new Path(clip.outline), clip.fillRule);
  if (mask) node.mask = luminanceMask(groupOfMarks({ kind: 'group', marks: mask }, context));
  return node;
}

function nodesOfMark(mark: Mark, context: BridgeContext, isShadow: boolean): GraphicsNode[] {
  switch (mark.kind) {
    case 'shape': {
      const path = new Path(mark.outline);
      return [new MarkNode(path.bounds, (painter) => painter.fill(path, mark.ink, mark.fillRule))];
    }
    case 'text':
      return mark.spans.map((span) => spanNode(span, isShadow));
    case 'picture': {
      const picture = context.pictureOf(mark.node, mark.href);
      const smooth = mark.node.style.get('image-rendering') === 'auto';
      if (picture === undefined || !hasArea(mark.box)) return [];
      return [new ImageNode(picture, mark.box, { aspectRatio: STRETCHED, smooth })];
    }
    case 'svg':
      return hasArea(mark.box) ? [inlineSvgNode(mark, context)] : [];
    case 'group':
      return [groupOfMarks(mark, context, isShadow)];
  }
}

function spanNode({ x, y, shaped, ink: brush }: TextSpanMark, isShadow: boolean): MarkNode {
  const [matrix, bounds] = [translation(x, y), inkBoundsOf(shaped)];
  return new MarkNode(bounds && transformBox(matrix, bounds), (painter) =>
    paintText(painter, shaped, { brush, matrix, isShadow }),
  );
}

/** Layout has sized its viewport, which its own styles cannot tell. */
function inlineSvgNode({ node, box }: InlineSvgMark, context: BridgeContext): GraphicsNode {
  const [viewport, viewBox] = [{ ...box, x: 0, y: 0 }, viewBoxOf(node)];
  const aspectRatio = parseAspectRatio(node.getAttribute('preserveAspectRatio') ?? undefined);
  const fit = viewBox ? viewBoxMatrix(viewBox, aspectRatio, viewport) : IDENTITY;
  const content = new GroupNode([viewportGroup(node, viewport, fit, context)]);
  applyStyle(content, node, context);
  const placed = new GroupNode([content]);
  placed.matrix = translation(box.x, box.y);
  return placed;
}

/** A shape or a span. The label as a whole takes the pointer. */
class MarkNode extends GraphicsNode {
  readonly boundingBox: Box | undefined;
  readonly contentBounds: Box | undefined;
  readonly #draw: Drawing;

  constructor(bounds: Box | undefined, draw: Drawing) {
    super();
    this.boundingBox = this.contentBounds = bounds;
    this.#draw = draw;
  }

  protected paintContent(painter: Painter, state: PaintState): void {
    const { contentBounds } = this;
    if (contentBounds === undefined || painter.deviceBox(contentBounds) === undefined) return;
    if (state.isReferenced) painter.spendOn(contentBounds);
    this.#draw(painter);
  }

  protected hitContent(): undefined {
    return undefined;
  }
}
