/** Pictures, inline SVG and formulas: https://drafts.csswg.org/css-images-3/#the-object-fit */

import type { Box, Size } from '../../../geometry/box.js';

import { resolvePosition } from '../../../values/position.js';
import { edgeOf, isRounded, type DecoratedBox } from '../decor/rounded-box.js';
import type { Mark } from '../marks.js';
import type { HtmlBox, ReplacedContent } from '../tree/boxes.js';
import { turnContent } from '../tree/replaced.js';
import { clipped } from './stacking.js';
import { decorationOf } from './upright.js';

export function replacedMarks(
  { replaced, isTurned }: HtmlBox,
  decorated: DecoratedBox,
): readonly Mark[] {
  if (replaced === undefined) return [];
  const { source } = replaced;
  if (source.kind === 'math') {
    const { box, border, padding } = decorated;
    const spare =
      box.width - border[1] - padding[1] - border[3] - padding[3] - (replaced.width ?? 0);
    return source.marksAt(
      box.x + border[3] + padding[3] + Math.max(0, spare) / 2,
      box.y + border[0] + padding[0] + source.ascent,
    );
  }
  return decorationOf(decorated, isTurned, (upright) => {
    const { node, style } = upright;
    const content = edgeOf(upright, 'content');
    const { x, y, width, height } = content;
    if (width === 0 || height === 0) return [];
    if (source.kind === 'svg') {
      const marks: Mark[] = [{ kind: 'svg', node, box: { x, y, width, height } }];
      return isRounded(content) ? clipped(marks, content) : marks;
    }
    if (style.get('visibility') !== 'visible') return [];
    const size = fittedSize(
      isTurned ? turnContent(replaced) : replaced,
      content,
      style.get('object-fit'),
    );
    const offset = resolvePosition(style.get('object-position'), {
      width: width - size.width,
      height: height - size.height,
    });
    return clipped(
      [
        {
          kind: 'picture',
          node,
          href: source.href,
          box: { x: x + offset.x, y: y + offset.y, ...size },
        },
      ],
      content,
    );
  });
}

function fittedSize({ width, height, ratio }: ReplacedContent, room: Box, fit: string): Size {
  if (fit === 'fill' || ratio === undefined) return { width: room.width, height: room.height };
  const contained = Math.min(room.width, room.height * ratio);
  const natural = width ?? (height === undefined ? contained : height * ratio);
  const widths: Record<string, number> = {
    contain: contained,
    cover: Math.max(room.width, room.height * ratio),
    none: natural,
    'scale-down': Math.min(natural, contained),
  };
  return { width: widths[fit], height: widths[fit] / ratio };
}
