/** A terminal recording shows each of its lines hundreds of times, always in the same style. */

import type { StyleData } from '../cascade/computed/style-data.js';
import { walk, type StyleNode } from '../cascade/tree/style-node.js';
import { obtain } from '../core/maps.js';
import { hrefOf, resolveHref } from '../svg/href.js';
import { instanceOf, isUse } from '../svg/instances.js';
import { viewportOf } from '../svg/viewport.js';
import type { DrawingNode } from './nodes.js';
import type { Resolver } from './resolver.js';
import { outerReachOf, type Reach } from './sight/outer-reach.js';

/** Copies escape the count of depth, so only shallow content is repeated. */
const DEEPEST = 8;

/** What is known of an instance. */
interface Repeat {
  drawn?: DrawingNode;
  reach?: Reach;
}

/** By the sizes that they are shown in. */
type Versions = Map<string, Repeat>;

/** Draws what a `<use>` shows once for all those that would show it alike. */
export class Repeats {
  readonly #resolver: Resolver;
  readonly #known = new Map<StyleData, Map<StyleNode, Versions>>();
  #references = 0;

  constructor(resolver: Resolver) {
    this.#resolver = resolver;
  }

  /** What refers to anything is drawn each time, since a cycle is broken where it is entered. */
  noteReference(): void {
    this.#references++;
  }

  draw(use: StyleNode): DrawingNode | undefined {
    const repeat = this.#repeatOf(use);
    if (repeat === undefined) return undefined;
    if (repeat.drawn !== undefined) return this.#copy(repeat.drawn);
    const [instance, references] = [instanceOf(use), this.#references];
    const drawn = instance && this.#resolver.draw(instance);
    if (instance && references === this.#references && standsAlone(instance, use))
      repeat.drawn = drawn;
    return drawn;
  }

  /** Where the instance can paint, inside the `x` and `y` of its host. */
  reachOf(use: StyleNode): Reach {
    const repeat = this.#repeatOf(use);
    if (repeat === undefined) return 'anywhere';
    if (repeat.reach !== undefined) return repeat.reach;
    const instance = instanceOf(use);
    if (instance === undefined) return 'anywhere';
    return (repeat.reach = standsAlone(instance, use) ? outerReachOf(instance) : 'anywhere');
  }

  #repeatOf(use: StyleNode): Repeat | undefined {
    const href = hrefOf(use);
    const target = href === null ? undefined : resolveHref(use, href);
    if (target === undefined) return undefined;
    const targets = obtain(this.#known, use.data, () => new Map<StyleNode, Versions>());
    const versions = obtain(targets, target, (): Versions => new Map());
    return obtain(versions, sizesOf(use), () => ({ drawn: undefined, reach: undefined }));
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
function standsAlone(instance: StyleNode, use: StyleNode): boolean {
  let isAlone = !use.tree.containerUse.readsElements;
  walk(instance, (node) => {
    isAlone &&=
      !isUse(node) && node.data.inheritsDeferred === 0 && node.depth - instance.depth < DEEPEST;
  });
  return isAlone;
}
