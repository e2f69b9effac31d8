/** Shared nodes take little room, but whoever reads a drawing visits them each time that they show. */

import { LimitError, type Limits } from '../core/limits.js';
import type { DrawingClip, DrawingGroup, DrawingNode, DrawingPaint } from './nodes.js';

/** Throws if references multiply the drawing past the limits. */
export function checkExtent(root: DrawingGroup, limits: Limits): void {
  new Extent(limits).of(root, false);
}

class Extent {
  readonly #limits: Limits;
  readonly #known = [new Map<object, number>(), new Map<object, number>()];
  #distinct = 0;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  /** How many nodes it comes to. A reader can keep a tile, but hardly the tiles inside of it. */
  of(node: DrawingNode, isInTile: boolean): number {
    if (node.kind === 'image') return 1;
    if (node.kind !== 'group') {
      return (
        1 + this.#ofPaint(node.fill?.paint, isInTile) + this.#ofPaint(node.stroke?.paint, isInTile)
      );
    }
    const known = this.#known[Number(isInTile)];
    let count = known.get(node.children);
    if (count === undefined) {
      count = 1;
      for (const child of node.children) count += this.of(child, isInTile);
      known.set(node.children, count);
      this.#distinct += node.children.length;
    }
    count += this.#ofClip(node.clip);
    for (const { content } of node.mask?.layers ?? []) count += this.of(content, isInTile);
    for (const primitive of node.filter?.primitives ?? []) {
      if (primitive.kind === 'image') count += this.of(primitive.content, isInTile);
    }
    if (count - this.#distinct <= this.#limits.paintOperations) return count;
    throw new LimitError('paintOperations', this.#limits);
  }

  #ofPaint(paint: DrawingPaint | undefined, isInTile: boolean): number {
    if (paint?.kind !== 'pattern') return 0;
    const count = this.of(paint.content, true);
    return isInTile ? count : 0;
  }

  #ofClip(clip: DrawingClip | undefined): number {
    if (clip === undefined) return 0;
    const [known] = this.#known;
    let count = known.get(clip.shapes);
    if (count === undefined) {
      count = clip.shapes.reduce((sum, shape) => sum + 1 + this.#ofClip(shape.clip), 0);
      known.set(clip.shapes, count);
    }
    return count + this.#ofClip(clip.clip);
  }
}
