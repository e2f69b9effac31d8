/** A terminal recording shows each of its lines hundreds of times, always in the same style. */

import type { StyleData } from '../cascade/computed/style-data.js';
import { walk, type StyleNode } from '../cascade/tree/style-node.js';
import { obtain } from '../core/maps.js';
import { hrefOf, resolveHref } from '../svg/href.js';
import { instanceOf, isUse } from '../svg/instances.js';
import { viewportOf } from '../svg/viewport.js';
import type { DrawingNode } from './nodes.js';
import type { Resolver } from './resolver.js';

/** Copies escape the count of depth, so only shallow content is repeated. */
const DEEPEST = 8;

/** By the sizes that they were drawn for. */
type Versions = Map<string, DrawingNode>;

/** Draws what a `<use>` shows once for all those that would show it alike. */
export class Repeats {
  readonly #resolver: Resolver;
  readonly #drawn = new Map<StyleData, Map<StyleNode, Versions>>();
  #references = 0;

  constructor(resolver: Resolver) {
    this.#resolver = resolver;
  }

  /** What refers to anything is drawn each time, since a cycle is broken where it is entered. */
  noteReference(): void {
    this.#references++;
  }

  draw(use: StyleNode): DrawingNode | undefined {
    const href = hrefOf(use);
    const target = href === null ? undefined : resolveHref(use, href);
    if (target === undefined) return undefined;
    const targets = obtain(this.#drawn, use.data, () => new Map());
    const sizes = sizesOf(use);
    const known = targets.get(target)?.get(sizes);
    if (known !== undefined) return this.#copy(known);
    const [instance, references] = [instanceOf(use), this.#references];
    const drawn = instance && this.#resolver.draw(instance);
    const isRepeatable = references === this.#references && !use.tree.containerUse.readsElements;
    if (instance && drawn && isRepeatable && standsAlone(instance)) {
      obtain(targets, target, () => new Map()).set(sizes, drawn);
    }
    return drawn;
  }

  /** Only the leaves are shared, so that each repeat counts against the limits as an instance does. */
  #copy(node: DrawingNode): DrawingNode {
    if (node.kind !== 'group') return node;
    this.#resolver.spendOnNodes(1);
    return { ...node, children: node.children.map((child) => this.#copy(child)) };
  }
}

function sizesOf(use: StyleNode): string {
  const { width, height } = viewportOf(use);
  return `${width} ${height} ${use.getAttribute('width')},${use.getAttribute('height')}`;
}

/** Whether it depends on nothing of its host but the shared style, which leads to those above it. */
function standsAlone(instance: StyleNode): boolean {
  let isAlone = true;
  walk(instance, (node) => {
    isAlone &&=
      !isUse(node) && node.data.inheritsDeferred === 0 && node.depth - instance.depth < DEEPEST;
  });
  return isAlone;
}
