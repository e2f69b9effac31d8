import type { StyleNode } from '../../cascade/tree/style-node.js';
import { styleEffects } from '../../drawing/effects/style.js';
import { effectsOf } from '../../drawing/groups.js';
import { SOURCE } from '../../drawing/nodes.js';
import { Resolver, type ResolverOptions } from '../../drawing/resolver.js';
import type { StyledSource } from '../../svg/styled-source.js';
import type { Bindings } from './bindings.js';
import type { GraphicsNode } from './graphics-node.js';

/** The bridges of a context, as its resolver sees them. */
export interface BridgeSet {
  has(node: StyleNode): boolean;
  create(node: StyleNode): GraphicsNode | undefined;
  /** Undefined if the bridges for an SVG image are the usual ones. */
  forImage(image: StyledSource): Resolver | undefined;
}

/** Draws each element through its bridge, and keeps its node until a change makes that stale. */
export class BridgeResolver extends Resolver {
  readonly #bindings: Bindings;
  readonly #bridges: BridgeSet;

  constructor(
    source: StyledSource,
    options: ResolverOptions,
    bindings: Bindings,
    bridges: BridgeSet,
  ) {
    super(source, options, bindings);
    this.#bindings = bindings;
    this.#bridges = bridges;
  }

  override draw(node: StyleNode): GraphicsNode | undefined {
    return this.#bindings.node(node, () => {
      if (node.host !== null) this.#bindings.watch(node.tree);
      if (node.style.get('display') === 'none') return undefined;
      if (this.#bindings.isDeep) this.drawFromBelow(node);
      const graphics = this.#bridges.create(node);
      if (graphics === undefined) return undefined;
      graphics[SOURCE] = node;
      const own = { ...effectsOf(graphics), isIsolated: graphics.isolates };
      return graphics.takeEffects(styleEffects(node, own, graphics.content, this));
    });
  }

  override forImage(image: StyledSource, node: StyleNode): Resolver {
    const resolver = this.#bridges.forImage(image);
    resolver?.renewBudgets();
    return resolver ?? new Resolver(image, this.optionsForImage(node));
  }

  /** A pointer can be on what paints nothing. */
  protected override get keepsUnpainted(): boolean {
    return true;
  }

  protected override canDraw(node: StyleNode): boolean {
    return this.#bridges.has(node);
  }
}
