/** The borders that the cells of a table share. */

import type { Box } from '../../../geometry/box.js';
import type { PathSegment } from '../../../geometry/path.js';
import type { CollapsedBorder } from '../containers/table-borders.js';
import { dashesAlong } from '../decor/dashes.js';
import { outlineOfBox, snapToPixels } from '../decor/rounded-box.js';
import { solidInk, type ShapeMark } from '../marks.js';

export function ruleMark(border: CollapsedBorder, area: Box): ShapeMark {
  return {
    kind: 'shape',
    outline: outlineOfRule(border, snapToPixels(area)),
    ink: solidInk(border.color),
  };
}

function outlineOfRule({ style, width, isHorizontal }: CollapsedBorder, box: Box): PathSegment[] {
  const { x, y } = box;
  if (style === 'double' && width >= 3) {
    const third = Math.round(width / 3);
    return [0, width - third].flatMap((offset) =>
      outlineOfBox(
        isHorizontal
          ? { ...box, y: y + offset, height: third }
          : { ...box, x: x + offset, width: third },
      ),
    );
  }
  if (style !== 'dashed' && style !== 'dotted') return outlineOfBox(box);
  const path: PathSegment[] = [
    isHorizontal ? ['M', x, y + width / 2] : ['M', x + width / 2, y],
    isHorizontal ? ['H', x + box.width] : ['V', y + box.height],
  ];
  return dashesAlong({ path, width, style }) ?? outlineOfBox(box);
}
