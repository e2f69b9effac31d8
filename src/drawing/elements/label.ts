/** A `foreignObject`, from the marks that its HTML is laid out as. */

import type { StyleNode } from '../../cascade/tree/style-node.js';
import { hasArea } from '../../geometry/box.js';
import { IDENTITY, translation } from '../../geometry/matrix.js';
import { layOutLabel } from '../../layout/html/label.js';
import type { GroupMark, Mark, TextSpanMark } from '../../layout/html/marks.js';
import { pictureOf } from '../../layout/pictures.js';
import { placedBox } from '../../svg/shapes.js';
import { clipToOutline } from '../effects/clip.js';
import { blurFilter } from '../filters/functions.js';
import { createGroup, measureContent } from '../groups.js';
import type { DrawingGroup, DrawingNode } from '../nodes.js';
import type { Resolver } from '../resolver.js';
import { drawPicture } from './image.js';
import { filledPath } from './shape.js';
import { drawSvgInBox } from './structure.js';
import { runsOf, textNode } from './text-runs.js';

/** The element that marks belong to, unless they name their own. */
export interface MarkOwner {
  readonly node: StyleNode;
  readonly resolver: Resolver;
  /** Whether they are a shadow, whose words other marks have too. */
  readonly isCopy?: boolean;
}

export function drawLabel(node: StyleNode, resolver: Resolver): DrawingGroup {
  const children = drawMarks(layOutLabel(node, resolver.context), { node, resolver });
  const content = { ...measureContent(children), boundingBox: placedBox(node.style) };
  return resolver.group(node, children, undefined, content);
}

export function drawMarks(marks: readonly Mark[], owner: MarkOwner): DrawingNode[] {
  owner.resolver.spendOnNodes(marks.length);
  return marks.flatMap((mark) => drawMark(mark, owner)).filter(({ bounds }) => bounds);
}

function drawMark(mark: Mark, owner: MarkOwner): DrawingNode | DrawingNode[] {
  const { node, resolver } = owner;
  switch (mark.kind) {
    case 'shape': {
      const fill = { paint: mark.ink, opacity: 1, rule: mark.fillRule ?? 'nonzero' };
      const origin = resolver.originOf(mark.node ?? node);
      return filledPath(origin, mark.outline, { fill, stroke: undefined });
    }
    case 'text':
      return mark.spans.map((span) => drawSpan(span, owner));
    case 'picture': {
      const picture = pictureOf(mark.href, mark.node, resolver.context);
      return picture && hasArea(mark.box)
        ? drawPicture(picture, mark.node, mark.box, resolver)
        : [];
    }
    case 'svg':
      return drawSvgInBox(mark.node, mark.box, resolver);
    case 'group':
      return drawMarkGroup(mark, owner);
  }
}

function drawSpan(span: TextSpanMark, { resolver, isCopy = false }: MarkOwner): DrawingNode {
  const { node, font, shaped, ink, x, y } = span;
  const { ascent, descent } = font.metrics;
  const fill = { paint: ink, opacity: 1, rule: 'nonzero' } as const;
  resolver.checkGlyphs([shaped], node);
  return textNode(
    resolver.originOf(node),
    runsOf(shaped, font, translation(x, y)),
    { fill, stroke: undefined },
    { boundingBox: { x, y: y - ascent, width: shaped.width, height: ascent + descent }, isCopy },
  );
}

function drawMarkGroup(group: GroupMark, outer: MarkOwner): DrawingGroup {
  const { marks, matrix = IDENTITY, blur = 0, clip, mask, opacity = 1, isDecoration } = group;
  const owner = isDecoration ? { ...outer, isCopy: true } : outer;
  const origin = owner.resolver.originOf(owner.node);
  const children = drawMarks(marks, owner);
  const content = measureContent(children);
  const fade = mask && createGroup(origin, drawMarks(mask, owner));
  return createGroup(
    origin,
    children,
    {
      matrix,
      opacity,
      filter: blurFilter(blur, content.bounds),
      clip: clip && clipToOutline(clip.outline, clip.fillRule),
      mask: fade && {
        layers: [{ content: fade, mode: 'luminance', composite: 'add' }],
        bounds: fade.bounds,
      },
    },
    content,
  );
}
