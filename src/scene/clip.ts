/** https://drafts.fxtf.org/css-masking-1/#clipping-paths */

import { OPAQUE } from '../canvas/brush.js';
import type { FillRule } from '../canvas/context-2d.js';
import type { Painter } from '../canvas/painter.js';
import { Path } from '../canvas/path.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import {
  boxContains,
  boxMatrix,
  EMPTY_BOX,
  hasArea,
  intersectBoxes,
  transformBox,
  type Box,
  type Point,
} from '../geometry/box.js';
import { invert, isIdentity, multiply, transformPoint, type Matrix } from '../geometry/matrix.js';
import { referenceBox } from '../svg/bounding-box.js';
import { instanceOf } from '../svg/instances.js';
import { shapeOutline } from '../values/shape/basic-shape.js';
import { isClipShape } from '../values/shape/clip-path.js';
import type { BridgeContext } from './bridge-context.js';
import type { ClipEffect, EffectTarget } from './effects.js';
import type { GraphicsNode } from './graphics-node.js';
import { GroupNode } from './group-node.js';
import { referencedState, type PaintState } from './paint-state.js';
import { ShapeNode } from './shape-node.js';

const CLIPPERS = ['circle', 'ellipse', 'line', 'path', 'polygon', 'polyline', 'rect', 'text'];

/** The `clip-path` of an element whose node is `target`. */
export function createClip(
  node: StyleNode,
  target: EffectTarget,
  context: BridgeContext,
): ClipEffect | undefined {
  const value = node.style.get('clip-path');
  if (value === 'none') return undefined;
  if (!isClipShape(value)) {
    const element = context.resolve(node, value.url, ['clipPath']);
    return element && context.resource(element, createClipPath);
  }
  const box = referenceBox(node, value.box) ?? target.boundingBox ?? EMPTY_BOX;
  const { segments, fillRule } = shapeOutline(value.shape, box);
  return new OutlineClip(new Path(segments), fillRule);
}

/** An element's children under a matrix, clipped to a viewport if its `overflow` says so. */
export function viewportGroup(
  node: StyleNode,
  box: Box,
  matrix: Matrix,
  context: BridgeContext,
): GroupNode {
  const group = context.createGroup(node);
  const overflow = node.style.get('overflow-x');
  const inverse = invert(matrix);
  if (!isIdentity(matrix)) group.matrix = matrix;
  if (overflow === 'visible' || overflow === 'auto' || inverse === undefined) return group;
  group.clip = new OutlineClip(Path.ofBox(transformBox(inverse, box)));
  return group;
}

export class OutlineClip implements ClipEffect {
  readonly isOutline = true;

  constructor(
    private readonly path: Path,
    private readonly rule: FillRule = 'nonzero',
  ) {}

  region(): Box {
    return this.path.bounds;
  }

  clip(painter: Painter): void {
    painter.clip(this.path, this.rule);
  }

  erase(layer: Painter): void {
    layer.layer(undefined, KEEP_COVERED, (mask) => mask.fill(this.path, OPAQUE, this.rule));
  }

  contains(point: Point, _target: EffectTarget, { context, backend }: Painter): boolean {
    if (!boxContains(this.path.bounds, point)) return false;
    return context.isPointInPath(this.path.native(backend), point.x, point.y, this.rule);
  }
}

export const KEEP_COVERED = { blend: 'destination-in' };

function createClipPath(node: StyleNode, context: BridgeContext): ClipEffect {
  const children = context.childrenOf(node).filter(canClip);
  const content = new GroupNode(children.flatMap((child) => context.buildNode(child) ?? []));
  const isRelative = node.getAttribute('clipPathUnits') === 'objectBoundingBox';
  return new ClipPath(content, node.style.matrix, isRelative, createClip(node, content, context));
}

/** A `<use>` must name a shape or a text directly. */
function canClip(node: StyleNode): boolean {
  const shown = node.localName === 'use' ? instanceOf(node) : node;
  return shown !== undefined && CLIPPERS.includes(shown.localName);
}

class ClipPath implements ClipEffect {
  readonly isOutline: boolean;
  /** The only shape, if nothing else clips it, with the matrix into the space of the content. */
  readonly #sole: { shape: ShapeNode; matrix: Matrix } | undefined;

  constructor(
    private readonly content: GroupNode,
    private readonly matrix: Matrix,
    private readonly isRelative: boolean,
    private readonly outer: ClipEffect | undefined,
  ) {
    this.#sole = soleShape(content);
    this.isOutline = this.#sole !== undefined && (outer?.isOutline ?? true);
  }

  region(target: EffectTarget): Box | undefined {
    const matrix = this.#matrixFor(target);
    const bounds = this.content.contentBounds;
    const own = matrix && bounds && transformBox(matrix, bounds);
    if (own === undefined || this.outer === undefined) return own;
    const outer = this.outer.region(target);
    return outer && intersectBoxes(own, outer);
  }

  clip(painter: Painter, target: EffectTarget): void {
    const outer = painter.matrix;
    const own = this.#matrixFor(target);
    const matrix = own && this.#sole && multiply(own, this.#sole.matrix);
    if (this.#sole === undefined || matrix === undefined || invert(matrix) === undefined) {
      painter.clipToBox(EMPTY_BOX);
      return;
    }
    const { path, painting } = this.#sole.shape;
    painter.transform(matrix);
    painter.clip(path, painting.rule(true));
    painter.setMatrix(outer);
    this.outer?.clip(painter, target);
  }

  erase(layer: Painter, target: EffectTarget, state: PaintState): void {
    const matrix = this.#matrixFor(target);
    layer.layer(undefined, KEEP_COVERED, (mask) => {
      if (matrix === undefined) return;
      mask.transform(matrix);
      this.content.paint(mask, referencedState(state, true));
    });
    if (this.outer !== undefined) layer.spendOnLayer();
    this.outer?.erase(layer, target, state);
  }

  contains(point: Point, target: EffectTarget, probe: Painter): boolean {
    const matrix = this.#matrixFor(target);
    const inverse = matrix && invert(matrix);
    probe.budget.spend(this.content.children.length);
    if (!inverse || this.outer?.contains(point, target, probe) === false) return false;
    return this.content.hitTest(transformPoint(inverse, point), probe, true) !== undefined;
  }

  #matrixFor(target: EffectTarget): Matrix | undefined {
    if (!this.isRelative) return this.matrix;
    const box = target.boundingBox;
    return hasArea(box) ? multiply(this.matrix, boxMatrix(box)) : undefined;
  }
}

function soleShape(node: GraphicsNode): { shape: ShapeNode; matrix: Matrix } | undefined {
  if (node.clip !== undefined) return undefined;
  if (node instanceof ShapeNode) {
    return node.painting.isVisible ? { shape: node, matrix: node.matrix } : undefined;
  }
  const isWrapper = node instanceof GroupNode && node.children.length === 1;
  const inner = isWrapper ? soleShape(node.children[0]) : undefined;
  return inner && { shape: inner.shape, matrix: multiply(node.matrix, inner.matrix) };
}
