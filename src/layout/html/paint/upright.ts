/** Vertical text is laid out on its side, but its boxes and its ideographs must not be painted so. */

import { transformBox } from '../../../geometry/box.js';
import type { Matrix } from '../../../geometry/matrix.js';
import { mapSides, type Sides } from '../../../geometry/sides.js';
import { standsUpright } from '../../../text/orientation.js';
import { lineUp, type ShapedCluster } from '../../../text/shaped-text.js';
import type { TextWork } from '../../../text/work.js';
import type { DecoratedBox } from '../decor/rounded-box.js';
import type { Mark, TextSpanMark } from '../marks.js';

export const QUARTER_TURN: Matrix = { a: 0, b: 1, c: -1, d: 0, e: 0, f: 0 };
const TURN_BACK: Matrix = { a: 0, b: -1, c: 1, d: 0, e: 0, f: 0 };

/** Lets `paint` see a box as the page shows it. */
export function decorationOf(
  decorated: DecoratedBox,
  isTurned: boolean,
  paint: (upright: DecoratedBox) => readonly Mark[],
): readonly Mark[] {
  if (!isTurned) return paint(decorated);
  const turned = (sides: Sides<number>): Sides<number> =>
    mapSides(sides, (_, side) => sides[(side + 3) % 4]);
  const { node, style, box, border, padding } = decorated;
  const marks = paint({
    node,
    style,
    box: transformBox(QUARTER_TURN, box),
    border: turned(border),
    padding: turned(padding),
  });
  return marks.length === 0 ? marks : [{ kind: 'group', matrix: TURN_BACK, marks }];
}

/** The marks of a span in a vertical line: https://drafts.csswg.org/css-writing-modes-4/#text-orientation */
export function orientedMarks(span: TextSpanMark, work: TextWork): Mark[] {
  const { font, node, y } = span;
  const orientation = node.style.get('text-orientation');
  const stands = ({ text }: ShapedCluster): boolean =>
    orientation === 'upright' || (orientation === 'mixed' && standsUpright(text));
  const groups: ShapedCluster[][] = [];
  for (const cluster of span.shaped.runs.flatMap(({ clusters }) => clusters)) {
    const last = groups.at(-1);
    if (last !== undefined && !stands(cluster) && !stands(last[0])) last.push(cluster);
    else groups.push([cluster]);
  }
  work.spend(2 * groups.length);
  const middle = (font.metrics.ascent - font.metrics.descent) / 2;
  let end = span.x;
  return groups.map((clusters): Mark => {
    const [x, text, lying] = [end, clusters.map((each) => each.text).join(''), lineUp([clusters])];
    end += lying.width;
    if (!stands(clusters[0]))
      return { kind: 'text', anchor: 'left', spans: [{ ...span, x, text, shaped: lying }] };
    const shaped = lineUp([font.clusters(text, 'upright')]);
    const standing = { ...span, x: -shaped.width / 2, y: middle, text, shaped };
    const matrix = { ...TURN_BACK, e: x + lying.width / 2, f: y - middle };
    return {
      kind: 'group',
      matrix,
      marks: [{ kind: 'text', anchor: 'middle', spans: [standing] }],
    };
  });
}
