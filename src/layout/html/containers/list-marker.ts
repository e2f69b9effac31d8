/** https://drafts.csswg.org/css-lists-3/#list-style-position-outside */

import { baselineOf, type Content, type Room } from '../frames.js';
import type { Layouter } from '../layouter.js';
import { runsLeftward, type HtmlBox } from '../tree/boxes.js';
import { FloatSpace } from './floats.js';

/** Hangs an item's marker beside its first line. A marker that is taller pushes the content down. */
export function withMarker(
  content: Content,
  item: HtmlBox,
  room: Room,
  layouter: Layouter,
): Content {
  if (item.marker === undefined) return content;
  const frame = layouter.layOutFitted(item.marker, {}, Infinity);
  const beside = new FloatSpace(room, layouter).openingAt(0, frame.height);
  const { inset } = room.edges;
  const x = runsLeftward(item)
    ? beside.x + beside.width + inset[1]
    : beside.x - frame.width - inset[3];
  const ascent = baselineOf(frame) ?? 0;
  const [first, last] = content.baselines ?? [ascent, ascent];
  const push = Math.max(0, ascent - first);
  const y = first + push - ascent;
  const children = content.children.map((child) =>
    'frame' in child ? { ...child, y: child.y + push } : child,
  );
  return {
    ...content,
    height: Math.max(content.height + push, content.baselines ? 0 : frame.height),
    children: [{ frame, x, y }, ...children],
    baselines: [first + push, last + push],
    isEmpty: false,
  };
}
