import { measureContent, type GroupContent } from '../../drawing/groups.js';
import { ADDED, SOURCE, type DrawingNode } from '../../drawing/nodes.js';
import type { Box } from '../../geometry/box.js';
import { CONTAINERS } from '../../drawing/elements/table.js';
import { GraphicsNode, LeafNode } from './graphics-node.js';

/** Paints its children in order. */
export class GroupNode extends GraphicsNode {
  #children: readonly GraphicsNode[];
  #content: GroupContent;

  constructor(children: readonly GraphicsNode[]) {
    super();
    this.#children = children;
    this.#content = measureContent(children);
    for (const child of children) child.holder = this;
  }

  /** In the order in which they are painted. */
  get children(): readonly GraphicsNode[] {
    return this.#children;
  }

  get boundingBox(): Box | undefined {
    return this.content.boundingBox;
  }

  /** @internal */
  get content(): GroupContent {
    if (this.isUnmeasured) this.#content = measureContent(this.#children);
    this.isUnmeasured = false;
    return this.#content;
  }

  /** @internal Takes on all of a newer group's state, and so keeps its identity through a change. */
  become(newer: GroupNode): void {
    Object.assign(this, newer, { matrix: newer.matrix });
    this.#children = newer.#children;
    this.#content = newer.#content;
    for (const child of this.#children) child.holder = this;
  }
}

/** @internal The groups of containers stay open to the caller, and all else becomes a leaf. */
export function graphicsOf(drawn: DrawingNode): GraphicsNode {
  if (drawn instanceof GraphicsNode) return drawn;
  const isContainer = CONTAINERS.has(drawn[SOURCE]?.localName ?? '') && !drawn[ADDED];
  if (drawn.kind !== 'group' || !isContainer) return new LeafNode(drawn);
  const group = new GroupNode(drawn.children.map(graphicsOf)).takeEffects(drawn);
  group[SOURCE] = drawn[SOURCE];
  return group;
}
