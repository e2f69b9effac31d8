import { Sandwich } from '../../animation/sandwich.js';
import type { StyleData } from '../../cascade/computed/style-data.js';
import { PROPERTIES } from '../../cascade/properties/table.js';
import { Levels } from '../../cascade/rules/levels.js';
import type { Declaration } from '../../cascade/sheets/declaration.js';
import { textDeclaration, type Overlay } from '../../cascade/tree/effect.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import { IDENTITY, type Matrix } from '../../geometry/matrix.js';
import type { Surroundings } from './animated-type.js';
import type { AttributeChannel, Channel } from './channel.js';

/** An element that SMIL animates. */
export class Target<E> {
  readonly attributes = new Map<string, AttributeChannel>();
  readonly properties = new Map<string, Channel>();
  readonly motion = new Sandwich<Matrix, Surroundings>();
  /** Whether a value has percentages, which follow a viewport that may be animated. */
  followsViewport = false;
  /** Whether it moves along a `<path>`, which may be animated itself. */
  followsPath = false;
  /** With the style from before any animation, so that no frame depends on the one before it. */
  readonly still: Surroundings;
  readonly #declarations = new Map<StyleData, readonly Declaration[]>();

  constructor(
    readonly node: StyleNode<E>,
    stillStyle: StyleData,
  ) {
    this.still = this.#surroundings(stillStyle);
  }

  /** Takes the layers added since the last call as the whole of the new frame. */
  commit(): void {
    const { node } = this;
    const attributesChanged = this.#commitAttributes();
    let restyles = attributesChanged && this.#beatsStyleSheet();
    for (const { sandwich } of this.properties.values()) restyles = sandwich.commit() || restyles;
    if (restyles || attributesChanged) this.#declarations.clear();
    if (restyles) node.tree.animated.refresh(node);
  }

  /** To be called once the paths that it may follow are up to date. */
  commitMotion(): void {
    const { node, motion } = this;
    if (!motion.commit() && !this.followsPath) return;
    const matrix = motion.isEmpty ? undefined : motion.valueOver(IDENTITY, this.still);
    node.tree.animated.setMotion(node, matrix);
  }

  /** As in Chromium, an instance shows the values that its original's surroundings give. */
  restyle(node: StyleNode<E>, style: StyleData, overlay: Overlay): StyleData {
    const base = node === this.node ? style : this.still.style;
    let declarations = this.#declarations.get(base);
    if (declarations === undefined) {
      // Under an animated parent, every frame brings a new style.
      if (this.#declarations.size > 1) this.#declarations.clear();
      this.#declarations.set(base, (declarations = this.#declare(base, overlay)));
    }
    const lengths = [...this.attributes.values()].flatMap((channel) =>
      channel.isBeatenBy(style) ? this.#declaration(channel.name.localName, channel.text) : [],
    );
    return overlay(style, Levels.SMIL, [...declarations, ...lengths]);
  }

  #commitAttributes(): boolean {
    let hasChanged = false;
    for (const channel of this.attributes.values()) {
      if (!channel.sandwich.commit() && !this.followsViewport) continue;
      const text = channel.textIn(this.still);
      hasChanged ||= text !== channel.text;
      channel.text = text;
    }
    if (!hasChanged) return false;
    const overrides = [...this.attributes.values()].flatMap(({ name, text }) =>
      text === null ? [] : { ...name, value: text },
    );
    this.node.tree.animated.setAttributes(this.node, overrides);
    return true;
  }

  #beatsStyleSheet(): boolean {
    const nodes = this.node.tree.withCopies(this.node);
    return [...this.attributes.values()].some((channel) =>
      nodes.some(({ data }) => channel.isBeatenBy(data)),
    );
  }

  /** `color` comes first, because `currentColor` in the others means its animated value. */
  #declare(style: StyleData, overlay: Overlay): Declaration[] {
    let around = this.#surroundings(style);
    const color = this.#declaration('color', this.properties.get('color')?.textIn(around) ?? null);
    if (this.properties.size > color.length) {
      around = {
        ...around,
        currentColor: overlay(style, Levels.SMIL, color).get(PROPERTIES.color),
      };
    }
    return [...this.properties].flatMap(([name, channel]) =>
      name === 'color' ? color : this.#declaration(name, channel.textIn(around)),
    );
  }

  #declaration(name: string, text: string | null): Declaration[] {
    const declaration = text === null ? undefined : textDeclaration(name, text, this.node.tree);
    return declaration === undefined ? [] : [declaration];
  }

  #surroundings(style: StyleData): Surroundings {
    return { node: this.node, style, currentColor: style.get(PROPERTIES.color) };
  }
}
