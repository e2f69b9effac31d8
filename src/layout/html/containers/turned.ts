/**
 * Vertical text in a horizontal flow: https://drafts.csswg.org/css-writing-modes-4/#orthogonal-flows.
 * The one child is laid out on its side, and is turned by a quarter when it is painted.
 */

import type { Formatting, Frame } from '../frames.js';
import type { Layouter } from '../layouter.js';
import { edgesOf, heightRangeOf } from '../sizes.js';
import type { HtmlBox } from '../tree/boxes.js';

export const TURNED: Formatting = {
  widthsOf(box, layouter) {
    const edges = edgesOf(box.dimensions);
    const { size, max } = heightRangeOf(box, edges, {});
    const given = size === undefined ? undefined : Math.min(size, max) - edges.insets.height;
    const width = given ?? lineLengthOf(box, max - edges.insets.height, layouter);
    const { height } = layouter.layOut(box.children[0], { width, basis: { width } });
    return { least: height, most: height };
  },

  layOut(box, room, layouter) {
    const width =
      room.height ?? Math.max(room.minHeight, lineLengthOf(box, room.maxHeight, layouter));
    const frame = layouter.layOut(box.children[0], { width, height: room.width, basis: { width } });
    const stacksRightward = box.node.style.get('writing-mode') === 'vertical-lr';
    return {
      height: width,
      children: [{ frame: stacksRightward ? mirrored(frame) : frame, x: 0, y: 0 }],
    };
  },
};

function lineLengthOf({ children }: HtmlBox, most: number, layouter: Layouter): number {
  return layouter.widthIn(children[0], {}, Math.min(most, layouter.labelHeight), 'fit');
}

/** The same frame with its blocks and lines stacked from the other side. */
function mirrored(frame: Frame): Frame {
  const { content, edges } = frame;
  const height = frame.height - edges.insets.height;
  const children = content.children.map((child) =>
    'frame' in child
      ? { frame: mirrored(child.frame), x: child.x, y: height - child.y - child.frame.height }
      : child,
  );
  const lines = content.lines?.map((line) => ({ ...line, y: height - line.y - line.height }));
  return { ...frame, content: { ...content, children, lines } };
}
