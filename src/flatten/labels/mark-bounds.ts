import { obtain } from '../../core/maps.js';
import { boxContains, inflateBox, transformBox, unionBoxes, type Box } from '../../geometry/box.js';
import { IDENTITY, translation } from '../../geometry/matrix.js';
import { pathBounds } from '../../geometry/path-bounds.js';
import type { PathSegment } from '../../geometry/path.js';
import type { Mark, TextSpanMark } from '../../layout/html/marks.js';
import { inkBoundsOf } from '../../text/shaped-text.js';
import { BLUR_REACH } from '../painted-box.js';
import { hasAllGlyphs } from '../text/glyphs.js';

/** In pixels. So little may stick out of a clip unnoticed. */
const SLACK = 0.25;
/** Of its width. An estimate that is too wide by this much is not taken for an overflow. */
const ERROR_OF_AN_ESTIMATE = 0.05;

/** Each of many nested groups asks for the bounds of all that it holds. */
const known = new WeakMap<readonly Mark[], Box | null>();

/** Around all that some marks paint, whatever clips them. */
export function boundsOfMarks(marks: readonly Mark[]): Box | undefined {
  return obtain(known, marks, () => unionOf(marks.map(boundsOfMark)) ?? null) ?? undefined;
}

/** False for a rectangle that holds the whole box. */
export function cutsAnything(clip: readonly PathSegment[], content: Box): boolean {
  const area = pathBounds(clip);
  if (area === undefined || !isRectangle(clip)) return true;
  const { x, y, width, height } = content;
  const corners = [content, { x: x + width, y: y + height }];
  return !corners.every((corner) => boxContains(inflateBox(area, SLACK), corner));
}

function isRectangle(outline: readonly PathSegment[]): boolean {
  let [x, y] = [0, 0];
  const sides = outline.filter(([command]) => command !== 'Z');
  const isUpright = ([command, first, second]: PathSegment, index: number): boolean => {
    const [fromX, fromY] = [x, y];
    if (command === 'V') y = first;
    else [x, y] = [first, command === 'H' ? y : second];
    return index === 0 || ('LHV'.includes(command) && (x === fromX || y === fromY));
  };
  return (sides.length === 4 || sides.length === 5) && sides.every(isUpright);
}

function boundsOfMark(mark: Mark): Box | undefined {
  if (mark.kind === 'shape') return pathBounds(mark.outline);
  if (mark.kind === 'text') return unionOf(mark.spans.map(boundsOfSpan));
  if (mark.kind !== 'group') return mark.box;
  const inner = boundsOfMarks(mark.marks);
  const reach = BLUR_REACH * (mark.blur ?? 0);
  return inner && transformBox(mark.matrix ?? IDENTITY, inflateBox(inner, reach));
}

function boundsOfSpan({ x, y, shaped, font }: TextSpanMark): Box | undefined {
  const { ascent, descent } = font.metrics;
  const margin = ERROR_OF_AN_ESTIMATE * shaped.width;
  const box = hasAllGlyphs(shaped)
    ? inkBoundsOf(shaped)
    : { x: margin, y: -ascent, width: shaped.width - 2 * margin, height: ascent + descent };
  return box && transformBox(translation(x, y), box);
}

function unionOf(boxes: readonly (Box | undefined)[]): Box | undefined {
  const present = boxes.filter((box) => box !== undefined);
  return present.length === 0 ? undefined : present.reduce(unionBoxes);
}
