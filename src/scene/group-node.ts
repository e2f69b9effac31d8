import type { Painter } from '../canvas/painter.js';
import { transformBox, type Box, type Point } from '../geometry/box.js';
import { IDENTITY } from '../geometry/matrix.js';
import { include } from '../svg/bounding-box.js';
import { GraphicsNode } from './graphics-node.js';
import { withContext, type PaintState } from './paint-state.js';
import type { Paints } from './paint.js';

/** Paints its children in order. */
export class GroupNode extends GraphicsNode {
  /** @internal For a `<use>`, what `context-fill` and `context-stroke` mean inside. */
  contextPaints: Paints | undefined = undefined;
  #children: readonly GraphicsNode[];
  #holdsBlending: boolean;
  /** Null until they are asked for. */
  #boundingBox: Box | undefined | null = null;
  #contentBounds: Box | undefined | null = null;

  constructor(children: readonly GraphicsNode[]) {
    super();
    this.#children = children;
    this.#holdsBlending = children.some((child) => child.blendsWithBackdrop);
  }

  get children(): readonly GraphicsNode[] {
    return this.#children;
  }

  get boundingBox(): Box | undefined {
    if (this.#boundingBox === null) this.#boundingBox = this.#union('boundingBox');
    return this.#boundingBox;
  }

  get contentBounds(): Box | undefined {
    if (this.#contentBounds === null) this.#contentBounds = this.#union('inkBounds');
    return this.#contentBounds;
  }

  /** @internal Takes on all of a newer group's state, and so keeps its identity through a change. */
  become(newer: GroupNode): void {
    Object.assign(this, newer);
    this.#children = newer.#children;
    this.#holdsBlending = newer.#holdsBlending;
    this.#boundingBox = this.#contentBounds = null;
  }

  protected override get holdsBlending(): boolean {
    return this.#holdsBlending;
  }

  protected paintContent(painter: Painter, state: PaintState): void {
    const { contextPaints } = this;
    const inner = contextPaints === undefined ? state : withContext(state, contextPaints, this);
    for (const child of this.#children) child.paint(painter, inner);
  }

  protected hitContent(point: Point, probe: Painter, isClip: boolean): GraphicsNode | undefined {
    for (let index = this.#children.length - 1; index >= 0; index--) {
      const hit = this.#children[index].hitTest(point, probe, isClip);
      if (hit !== undefined) return hit;
    }
    return undefined;
  }

  #union(kind: 'boundingBox' | 'inkBounds'): Box | undefined {
    let whole: Box | undefined;
    for (const child of this.#children) {
      const box = child[kind];
      if (box === undefined) continue;
      whole = include(whole, child.matrix === IDENTITY ? box : transformBox(child.matrix, box));
    }
    return whole;
  }
}
