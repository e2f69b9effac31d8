import type { Painter } from '../canvas/painter.js';
import { transformBox, type Box, type Point } from '../geometry/box.js';
import { IDENTITY } from '../geometry/matrix.js';
import { include } from '../svg/bounding-box.js';
import { GraphicsNode } from './graphics-node.js';
import { withContext, type PaintState } from './paint-state.js';
import type { Paints } from './paint.js';

type Measure = 'boundingBox' | 'inkBounds';

/** Paints its children in order. */
export class GroupNode extends GraphicsNode {
  /** @internal For a `<use>`, what `context-fill` and `context-stroke` mean inside. */
  contextPaints: Paints | undefined = undefined;
  #children: readonly GraphicsNode[];
  #holdsBlending: boolean;
  /** Each is null until it is asked for. */
  #unions: Record<Measure, Box | undefined | null> = { boundingBox: null, inkBounds: null };

  constructor(children: readonly GraphicsNode[]) {
    super();
    this.#children = children;
    this.#holdsBlending = children.some((child) => child.blendsWithBackdrop);
  }

  get children(): readonly GraphicsNode[] {
    return this.#children;
  }

  get boundingBox(): Box | undefined {
    return this.#measure('boundingBox');
  }

  /** @internal */
  get contentBounds(): Box | undefined {
    return this.#measure('inkBounds');
  }

  /** @internal Takes on all of a newer group's state, and so keeps its identity through a change. */
  become(newer: GroupNode): void {
    Object.assign(this, newer);
    this.#children = newer.#children;
    this.#holdsBlending = newer.#holdsBlending;
    this.#unions = newer.#unions;
  }

  /** @internal */
  protected override get holdsBlending(): boolean {
    return this.#holdsBlending;
  }

  /** @internal */
  protected paintContent(painter: Painter, state: PaintState): void {
    const { contextPaints } = this;
    const inner = contextPaints === undefined ? state : withContext(state, contextPaints, this);
    const children = this.#children;
    // An iterator would take more of the stack at each level of a deep tree.
    for (let index = 0; index < children.length; index++) children[index].paint(painter, inner);
  }

  /** @internal */
  protected hitContent(point: Point, probe: Painter, isClip: boolean): GraphicsNode | undefined {
    for (let index = this.#children.length - 1; index >= 0; index--) {
      const hit = this.#children[index].hitTest(point, probe, isClip);
      if (hit !== undefined) return hit;
    }
    return undefined;
  }

  /** Measures the groups inside from the innermost, since recursion through getters is deep. */
  #measure(kind: Measure): Box | undefined {
    const known = this.#unions[kind];
    if (known !== null) return known;
    const groups = new Set<GroupNode>([this]);
    for (const group of groups) {
      for (const child of group.#children) {
        if (child instanceof GroupNode && child.#unions[kind] === null) groups.add(child);
      }
    }
    for (const group of [...groups].reverse()) group.#unions[kind] = group.#union(kind);
    return this.#unions[kind] ?? undefined;
  }

  #union(kind: Measure): Box | undefined {
    let whole: Box | undefined;
    for (const child of this.#children) {
      const box = child[kind];
      if (box === undefined) continue;
      whole = include(whole, child.matrix === IDENTITY ? box : transformBox(child.matrix, box));
    }
    return whole;
  }
}
