import { quote } from '../../core/diagnostics.js';
import { SaccadeError } from '../../core/errors.js';
import { asciiLowerCase } from '../../core/text.js';
import { EMPTY_BOX, type Size } from '../../geometry/box.js';
import { multiply, type Matrix } from '../../geometry/matrix.js';
import type { Color } from '../../values/color/color.js';
import type { MotionOffset } from '../../values/motion/offset-transform.js';
import {
  composeTransforms,
  hasTransforms,
  type Transforms,
} from '../../values/transform/transform.js';
import type { ComputeContext, UseContext } from '../../values/value-type.js';
import { flowOf, longhandsOf } from '../properties/flow.js';
import type { Longhand, Shorthand } from '../properties/property.js';
import {
  findLonghand,
  LONGHANDS,
  PROPERTIES,
  type PropertyName,
  type PropertyValue,
} from '../properties/table.js';
import { findProperty, isShorthand } from '../sheets/declaration.js';
import type { StyleNode } from '../tree/style-node.js';
import { isCustomProperty } from '../variables/template.js';
import { authoredDeclarations, type AuthoredDeclaration } from './authored.js';
import { computedValue, deferredBit } from './deferred.js';
import { printedText, resolvedValue } from './resolved.js';

/** The style of one element. Like a browser's, it is live: it follows changes to the document. */
export class ComputedStyle implements Iterable<PropertyName> {
  readonly #node: StyleNode;
  #context: UseContext | undefined;

  /** @internal */
  constructor(node: StyleNode) {
    this.#node = node;
  }

  /**
   * The text that Chromium's `getComputedStyle` gives. It is empty for a property that is not
   * computed, and for the children of a `<use>`, which are never shown.
   */
  getPropertyValue(name: string): string {
    if (this.#node.isDisplaced) return '';
    const named = findLonghand(name);
    if (named !== undefined) return this.#print(named);
    if (isCustomProperty(name)) return this.#node.data.variable(name) ?? '';
    const property = findProperty(name) ?? findProperty(asciiLowerCase(name));
    if (property === undefined) return '';
    if (!isShorthand(property)) return this.#print(property);
    return this.#printShorthand(property);
  }

  /**
   * The value for drawing: colours in sRGB, `currentColor` resolved, lengths in user units.
   * The percentages of box properties such as `padding-left` stay percentages.
   */
  get<Name extends PropertyName>(name: Name): PropertyValue<Name> {
    const longhand = findLonghand(name);
    if (longhand === undefined) {
      throw new SaccadeError('unknown-property', `${quote(name)} is not a computed longhand`);
    }
    return longhand.type.use(
      resolvedValue(this.#node, longhand),
      this.useContext,
    ) as PropertyValue<Name>;
  }

  /**
   * From the element's user space to its parent's: `translate`, `rotate`, `scale`, `offset` and
   * `transform`, about `transform-origin` in `transform-box`, and then any `<animateMotion>`.
   */
  get matrix(): Matrix {
    const node = this.#node;
    const { transforms } = this;
    const box = hasTransforms(transforms) ? node.tree.dialect.transformBoxOf(node) : undefined;
    return this.moved(composeTransforms(transforms, box ?? EMPTY_BOX));
  }

  /** @internal Adds the element's motion to the matrix of its transforms. */
  moved(matrix: Matrix): Matrix {
    const motion = this.#node.tree.animated.motionOf(this.#node);
    return motion === undefined ? matrix : multiply(motion, matrix);
  }

  /** @internal */
  get transforms(): Transforms {
    return {
      translate: this.computed(PROPERTIES.translate),
      rotate: this.computed(PROPERTIES.rotate),
      scale: this.computed(PROPERTIES.scale),
      offset: this.#motionOffset(),
      transform: this.computed(PROPERTIES.transform),
      origin: this.computed(PROPERTIES['transform-origin']),
    };
  }

  /** The names of all longhands. */
  *[Symbol.iterator](): Iterator<PropertyName> {
    for (const { name } of LONGHANDS) yield name as PropertyName;
  }

  /** @internal */
  computed<Computed>(longhand: Longhand<unknown, Computed>): Computed {
    return computedValue(this.#node, longhand);
  }

  /** @internal The longhands set on this element, but for its geometry and transform attributes. */
  get declared(): readonly Longhand[] {
    return this.#node.data.declared;
  }

  /** @internal Whether CSS beats the geometry or transform attribute for this longhand. */
  isOverridden(longhand: Longhand): boolean {
    return (this.#node.data.overridden & deferredBit(longhand)) !== 0;
  }

  /** @internal */
  authoredDeclarations(): AuthoredDeclaration[] {
    return authoredDeclarations(this.#node);
  }

  /** @internal What relative lengths measure on this element. */
  get units(): ComputeContext {
    return this.#node.data;
  }

  /** @internal */
  get useContext(): UseContext {
    return (this.#context ??= new NodeContext(this.#node));
  }

  #motionOffset(): MotionOffset | undefined {
    const node = this.#node;
    const path = this.computed(PROPERTIES['offset-path']);
    if (path === 'none') return undefined;
    const setting = node.tree.dialect.motionSettingOf?.(node, path);
    return (
      setting && {
        path,
        distance: this.computed(PROPERTIES['offset-distance']),
        rotate: this.computed(PROPERTIES['offset-rotate']),
        anchor: this.computed(PROPERTIES['offset-anchor']),
        position: this.computed(PROPERTIES['offset-position']),
        ...setting,
      }
    );
  }

  #printShorthand(property: Shorthand): string {
    const longhands = longhandsOf(property, flowOf(this.#node.data));
    return property.print(
      longhands.map((longhand) => this.#print(longhand)),
      longhands.map((longhand) => this.computed(longhand)),
    );
  }

  #print(longhand: Longhand): string {
    return printedText(this.#node, longhand, this.useContext);
  }
}

/** Boxes are measured only for the few values that ask. */
class NodeContext implements UseContext {
  constructor(private readonly node: StyleNode) {}

  get currentColor(): Color {
    return this.node.data.get(PROPERTIES.color);
  }

  get fontSize(): number {
    return this.node.data.font.em;
  }

  get viewport(): Size {
    return this.node.tree.dialect.viewportOf(this.node);
  }

  get transformBox(): Size {
    const { node } = this;
    const measure = (): Size => node.tree.dialect.transformBoxOf(node) ?? EMPTY_BOX;
    return {
      get width() {
        return measure().width;
      },
      get height() {
        return measure().height;
      },
    };
  }
}
