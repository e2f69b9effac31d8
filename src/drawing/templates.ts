/** Gradients and patterns take what they do not say from the element that their `href` names. */

import { PROPERTIES } from '../cascade/properties/table.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import { LimitError } from '../core/limits.js';
import { EMPTY_BOX, normalizedDiagonal, type Size } from '../geometry/box.js';
import { IDENTITY, type Matrix } from '../geometry/matrix.js';
import { hrefOf } from '../svg/href.js';
import { lengthAttribute } from '../svg/length-attributes.js';
import { composeTransforms, hasTransforms } from '../values/transform/transform.js';
import { DEPTH_OF_A_REFERENCE } from './builds.js';
import type { Resolver } from './resolver.js';

export type Axis = 'x' | 'y' | 'diagonal';

export type TemplateFinder = Pick<Resolver, 'follow'>;

export const UNIT_SIZE: Size = { width: 1, height: 1 };

/** An element and then its templates, up to the first that comes round again. */
export class Templates {
  readonly nodes: readonly StyleNode[];

  constructor(start: StyleNode, kinds: readonly string[], resolver: TemplateFinder) {
    const { limits } = start.tree;
    const chain = new Set<StyleNode>();
    let node: StyleNode | undefined = start;
    while (node !== undefined && !chain.has(node)) {
      if (chain.size * DEPTH_OF_A_REFERENCE > limits.elementDepth) {
        throw new LimitError('elementDepth', limits, start.tree.locate(start));
      }
      chain.add(node);
      const href = hrefOf(node);
      node = href === null ? undefined : resolver.follow(node, href, kinds);
    }
    this.nodes = [...chain];
  }

  /** The first value that `read` finds. */
  find<Value>(read: (node: StyleNode) => Value | undefined | null): Value | undefined {
    for (const node of this.nodes) {
      const value = read(node);
      if (value !== undefined && value !== null) return value;
    }
    return undefined;
  }

  /** The first valid value of an attribute. The first of `values` is the default. */
  keyword<Value extends string>(name: string, values: readonly Value[]): Value {
    return (
      this.find((node) => values.find((each) => each === node.getAttribute(name))) ?? values[0]
    );
  }

  /** Only elements of the first one's kind have a say in geometry. */
  length(name: string, axis: Axis, basis: Size): number | undefined {
    const { localName } = this.nodes[0];
    return this.find((node) =>
      node.localName === localName ? lengthAttribute(node, name, sideOf(basis, axis)) : undefined,
    );
  }

  /** `attribute` is the one that stands for `transform` on these elements. */
  matrix(attribute: string): Matrix {
    const node = this.nodes.find(
      (each) =>
        each.getAttribute(attribute) !== null || each.style.isOverridden(PROPERTIES.transform),
    );
    const { style, tree } = node ?? this.nodes[0];
    if (!hasTransforms(style.transforms)) return IDENTITY;
    const box = tree.dialect.transformBoxOf(node ?? this.nodes[0]);
    return composeTransforms(style.transforms, box ?? EMPTY_BOX);
  }
}

export function sideOf(size: Size, axis: Axis): number {
  if (axis === 'diagonal') return normalizedDiagonal(size);
  return axis === 'x' ? size.width : size.height;
}
