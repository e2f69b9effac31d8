import { solidBrush } from '../../canvas/brush.js';
import { paintText as paintShaped } from '../../canvas/glyphs.js';
import type { Painter } from '../../canvas/painter.js';
import { Path } from '../../canvas/path.js';
import { inflateBox, transformBox, unionBoxes, type Box } from '../../geometry/box.js';
import { translation } from '../../geometry/matrix.js';
import type { Mark } from './frame.js';
import { measureText, shade } from './text-style.js';

type TextMark = Extract<Mark, { kind: 'text' }>;

/** Marks that a reference repeats count against the painter's budget. */
export function paintMarks(painter: Painter, marks: readonly Mark[], isReferenced: boolean): void {
  if (isReferenced) painter.budget.spend(marks.length);
  for (const mark of marks) {
    if (mark.kind === 'fill') painter.fill(Path.ofBox(mark.box), solidBrush(mark.color));
    else if (mark.kind === 'text') paintText(painter, mark);
    else {
      painter.save();
      painter.transform(translation(mark.x, mark.y));
      if (mark.clip !== undefined) painter.clipToBox(mark.clip);
      paintMarks(painter, mark.marks, isReferenced);
      painter.restore();
    }
  }
}

function paintText(painter: Painter, { text, style, x, y }: TextMark): void {
  const { font, direction, wordSpacing } = style;
  const options = { brush: solidBrush(shade(style.color, style)), direction };
  const words = wordSpacing === 0 ? [text] : text.split(/( )/);
  let left = x;
  for (const word of direction === 'rtl' ? words.reverse() : words) {
    paintShaped(painter, font.shape(word, direction), { ...options, matrix: translation(left, y) });
    left += measureText(word, style);
  }
}

/** A box that is sure to hold what the marks paint, if they paint anything. */
export function boundsOfMarks(marks: readonly Mark[]): Box | undefined {
  const boxes = marks.flatMap((mark) => boundsOfMark(mark) ?? []);
  return boxes.length > 0 ? boxes.reduce(unionBoxes) : undefined;
}

function boundsOfMark(mark: Mark): Box | undefined {
  if (mark.kind === 'fill') return mark.box;
  const { x, y } = mark;
  if (mark.kind === 'text') {
    const baseline = { x, y, width: measureText(mark.text, mark.style), height: 0 };
    return inflateBox(baseline, 2 * mark.style.font.size);
  }
  const inner = mark.clip ?? boundsOfMarks(mark.marks);
  return inner && transformBox(translation(x, y), inner);
}
