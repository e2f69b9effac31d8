/** A link of a PDF is an upright rectangle, so a few of those stand in for what a pointer can hit. */

import type { StyleNode } from '../../cascade/tree/style-node.js';
import type { DrawingNode } from '../../drawing/nodes.js';
import { ANYWHERE } from '../../drawing/paint/fixed-strokes.js';
import { inflateBox, intersectBoxes, transformBox, unionBoxes } from '../../geometry/box.js';
import type { Box } from '../../geometry/box.js';
import { multiply, type Matrix } from '../../geometry/matrix.js';
import { cellsOfRun, type PagePlacement } from '../../scene/paint/placements.js';

export interface LinkArea {
  /** The `<a>`. */
  readonly link: StyleNode;
  boxes: Box[];
}

/** Two boxes become one if that is at most so many times as large as what they cover. */
const MERGED_SLACK = 1.15;
/** A link around a whole map gets one rectangle, and not one for each of its shapes. */
const MOST_BOXES = 64;
/** A slanted box is cut into slices if the upright one around it is so many times as large. */
const SLANTED_SLACK = 3;
const MOST_SLICES = 8;

const sizeOf = (box: Box | undefined): number => (box ? box.width * box.height : 0);

/** The boxes on the page that a shape, a text or a picture takes. */
export function boxesOnPage(leaf: DrawingNode, { matrix, clipBox }: PagePlacement): Box[] {
  const boxes =
    leaf.kind === 'text'
      ? leaf.runs.flatMap((run) => uprightBoxes(multiply(matrix, run.matrix), cellsOfRun(run)))
      : uprightBoxes(matrix, ownBoxOf(leaf));
  return boxes.flatMap((box) => intersectBoxes(box, clipBox) ?? []);
}

function ownBoxOf(leaf: DrawingNode): Box | undefined {
  const { boundingBox } = leaf;
  if (leaf.kind === 'group') return leaf.clip?.bounds ?? boundingBox;
  // The width of a stroke that does not scale is not in the units of its shape.
  const stroke = leaf.kind === 'path' && leaf.bounds !== ANYWHERE ? leaf.stroke : undefined;
  return boundingBox && stroke ? inflateBox(boundingBox, stroke.width / 2) : boundingBox;
}

/** The slanted labels of an axis lie so close that one box for each would cover its neighbours. */
function uprightBoxes(matrix: Matrix, box: Box | undefined): Box[] {
  if (box === undefined) return [];
  const whole = transformBox(matrix, box);
  const covered = sizeOf(box) * Math.abs(matrix.a * matrix.d - matrix.b * matrix.c);
  if (!(covered > 0 && sizeOf(whole) > SLANTED_SLACK * covered)) return [whole];
  const [start, long, short] =
    box.width > box.height
      ? (['x', 'width', 'height'] as const)
      : (['y', 'height', 'width'] as const);
  const length = Math.min(MOST_SLICES, Math.ceil(box[long] / box[short]));
  const step = box[long] / length;
  return Array.from({ length }, (_, index) =>
    transformBox(matrix, { ...box, [start]: box[start] + index * step, [long]: step }),
  );
}

/** Adds a box on top of the others. Only neighbours in that order merge, so the order holds. */
export function addLinkBox(areas: LinkArea[], link: StyleNode, box: Box): void {
  const area = areas.at(-1);
  if (area?.link !== link) return void areas.push({ link, boxes: [box] });
  const { boxes } = area;
  const last = boxes[boxes.length - 1];
  const merged = unionBoxes(last, box);
  const covered = sizeOf(last) + sizeOf(box) - sizeOf(intersectBoxes(last, box));
  if (sizeOf(merged) <= MERGED_SLACK * covered) boxes[boxes.length - 1] = merged;
  else if (boxes.push(box) > MOST_BOXES) area.boxes = [boxes.reduce(unionBoxes)];
}
