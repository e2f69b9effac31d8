/** https://drafts.fxtf.org/css-masking-1/#clipping-paths */

import type { StyleNode } from '../../cascade/tree/style-node.js';
import { boxMatrix, EMPTY_BOX, hasArea, intersectBoxes } from '../../geometry/box.js';
import { transformBox, type Box } from '../../geometry/box.js';
import { IDENTITY, invert, isIdentity, multiply, type Matrix } from '../../geometry/matrix.js';
import { boxOutline } from '../../geometry/outlines.js';
import { pathBounds } from '../../geometry/path-bounds.js';
import type { PathSegment } from '../../geometry/path.js';
import { toPlainPath } from '../../geometry/plain-path.js';
import { include, referenceBox } from '../../svg/bounding-box.js';
import { instanceOf } from '../../svg/instances.js';
import { inkBoundsOf, outlineOfText } from '../../text/shaped-text.js';
import type { TextWork } from '../../text/work.js';
import { shapeOutline } from '../../values/shape/basic-shape.js';
import { isClipShape } from '../../values/shape/clip-path.js';
import { ADDED, SHAPED, SOURCE } from '../nodes.js';
import type { ClipShape, DrawingClip, DrawingNode, FillRule } from '../nodes.js';
import type { Resolver } from '../resolver.js';

/** The clip for an object with a bounding box. */
type ClipServer = (box: Box | undefined) => DrawingClip;

const CLIPPERS = ['circle', 'ellipse', 'line', 'path', 'polygon', 'polyline', 'rect', 'text'];
const NOTHING: DrawingClip = { shapes: [], clip: undefined, bounds: undefined };

/** The `clip-path` of an element with a bounding box. */
export function resolveClip(
  node: StyleNode,
  box: Box | undefined,
  resolver: Resolver,
): DrawingClip | undefined {
  return clipServerOf(node, resolver)?.(box);
}

export function clipToBox(box: Box): DrawingClip {
  return clipToOutline(boxOutline(box));
}

export function clipToOutline(
  outline: readonly PathSegment[],
  rule: FillRule = 'nonzero',
): DrawingClip {
  return clipOf([{ segments: toPlainPath(outline), rule, matrix: IDENTITY, clip: undefined }]);
}

function clipServerOf(node: StyleNode, resolver: Resolver): ClipServer | undefined {
  const value = node.style.get('clip-path');
  if (value === 'none') return undefined;
  if (!isClipShape(value)) {
    const element = resolver.follow(node, value.url, ['clipPath']);
    return element && resolver.resource(element, createClipPath);
  }
  return (box) => {
    const outline = shapeOutline(value.shape, referenceBox(node, value.box) ?? box ?? EMPTY_BOX);
    return clipToOutline(outline.segments, outline.fillRule);
  };
}

function createClipPath(node: StyleNode, resolver: Resolver): ClipServer {
  const children = resolver.childrenOf(node).filter(canClip);
  const drawn = resolver.withUnpainted(() =>
    children.flatMap((child) => resolver.draw(child) ?? []),
  );
  const content = clipOf(drawn.flatMap((child) => shapesOf(child, resolver.fonts.work)));
  const { matrix } = node.style;
  const outer = clipServerOf(node, resolver);
  const isRelative = node.getAttribute('clipPathUnits') === 'objectBoundingBox';
  const fixed = isRelative ? undefined : placeClip(content, matrix);
  return (box) => {
    if (isRelative) resolver.spendOnReferences(content.shapes.length, node);
    if (outer !== undefined) resolver.spendOnReferences(1, node);
    const own =
      fixed ?? (hasArea(box) ? placeClip(content, multiply(matrix, boxMatrix(box))) : NOTHING);
    return bothClips(own, outer?.(box));
  };
}

/** A `<use>` must name a shape or a text directly. */
function canClip(node: StyleNode): boolean {
  const shown = node.localName === 'use' ? instanceOf(node) : node;
  return shown !== undefined && CLIPPERS.includes(shown.localName);
}

/** Geometry counts, whatever its paint, unless it is hidden. */
function shapesOf(node: DrawingNode, work: TextWork): ClipShape[] {
  if (node[ADDED] || node.kind === 'image') return [];
  if (node.kind === 'group') {
    return node.children
      .flatMap((child) => shapesOf(child, work))
      .flatMap((shape) => {
        const inverse = invert(shape.matrix);
        if (inverse === undefined) return [];
        const outer = node.clip && placeClip(node.clip, inverse);
        const clip = shape.clip ? bothClips(shape.clip, outer) : outer;
        return { ...shape, matrix: multiply(node.matrix, shape.matrix), clip };
      });
  }
  const style = node[SOURCE]?.style;
  if (style?.get('visibility') !== 'visible') return [];
  const rule = style.get('clip-rule');
  if (node.kind === 'path')
    return [{ segments: node.segments, rule, matrix: IDENTITY, clip: undefined }];
  return node.runs.map(({ matrix, [SHAPED]: shaped }) => ({
    segments: toPlainPath(outlineOfText(shaped, work)),
    rule: 'nonzero',
    matrix,
    clip: undefined,
    [SHAPED]: shaped,
  }));
}

function clipOf(shapes: readonly ClipShape[]): DrawingClip {
  const boxes = shapes.flatMap(({ segments, matrix, clip, [SHAPED]: shaped }) => {
    const box = within(shaped ? inkBoundsOf(shaped) : pathBounds(segments), clip);
    return box ? transformBox(matrix, box) : [];
  });
  return { shapes, clip: undefined, bounds: boxes.reduce(include, undefined) };
}

function within(box: Box | undefined, clip: DrawingClip | undefined): Box | undefined {
  return box && clip ? clip.bounds && intersectBoxes(box, clip.bounds) : box;
}

function placeClip(clip: DrawingClip, matrix: Matrix): DrawingClip {
  if (isIdentity(matrix)) return clip;
  if (invert(matrix) === undefined) return NOTHING;
  return {
    shapes: clip.shapes.map((shape) => ({ ...shape, matrix: multiply(matrix, shape.matrix) })),
    clip: clip.clip && placeClip(clip.clip, matrix),
    bounds: clip.bounds && transformBox(matrix, clip.bounds),
  };
}

function bothClips(first: DrawingClip, second: DrawingClip | undefined): DrawingClip {
  if (second === undefined) return first;
  const clip = first.clip ? bothClips(first.clip, second) : second;
  return { shapes: first.shapes, clip, bounds: within(first.bounds, second) };
}
