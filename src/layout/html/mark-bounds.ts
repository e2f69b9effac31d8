/** How far marks reach. */

import { obtain } from '../../core/maps.js';
import {
  inflateBox,
  intersectBoxes,
  transformBox,
  unionBoxes,
  type Box,
} from '../../geometry/box.js';
import { IDENTITY, translation } from '../../geometry/matrix.js';
import { pathBounds } from '../../geometry/path-bounds.js';
import { inkBoundsOf } from '../../text/shaped-text.js';
import { ESTIMATE_ERROR_AT_CLIPS } from './estimates.js';
import type { Mark, TextSpanMark } from './marks.js';

/** In standard deviations. */
const REACH_OF_BLUR = 3;

/** Each of many nested groups asks for the bounds of all that it holds. */
const known = new WeakMap<Mark, Box | null>();

/** Around all that some marks surely paint. Text whose width is an estimate may reach further. */
export function certainBoundsOf(marks: readonly Mark[]): Box | undefined {
  return unionOf(
    marks.map((mark) => obtain(known, mark, () => boundsOfMark(mark) ?? null) ?? undefined),
  );
}

function boundsOfMark(mark: Mark): Box | undefined {
  if (mark.kind === 'shape') return pathBounds(mark.outline);
  if (mark.kind === 'text') return boundsOfText(mark.spans);
  if (mark.kind !== 'group') return mark.box;
  const inner = certainBoundsOf(mark.marks);
  const blurred = inner && inflateBox(inner, REACH_OF_BLUR * (mark.blur ?? 0));
  const clip = mark.clip && pathBounds(mark.clip.outline);
  const shown = blurred && clip ? intersectBoxes(blurred, clip) : blurred;
  return shown && transformBox(mark.matrix ?? IDENTITY, shown);
}

function boundsOfText(spans: readonly TextSpanMark[]): Box | undefined {
  const isEstimated = spans.some(({ shaped }) => shaped.runs.some(({ face }) => !face.hasGlyphs));
  const bounds = unionOf(
    spans.map(({ x, y, shaped, font }) => {
      const { xHeight } = font.metrics;
      const box = isEstimated
        ? { x: 0, y: -xHeight, width: shaped.width, height: xHeight }
        : inkBoundsOf(shaped);
      return box && transformBox(translation(x, y), box);
    }),
  );
  if (bounds === undefined || !isEstimated) return bounds;
  const doubt = bounds.width * ESTIMATE_ERROR_AT_CLIPS;
  return { ...bounds, x: bounds.x + doubt, width: bounds.width - 2 * doubt };
}

function unionOf(boxes: readonly (Box | undefined)[]): Box | undefined {
  const present = boxes.filter((box) => box !== undefined);
  return present.length === 0 ? undefined : present.reduce(unionBoxes);
}
