/** https://drafts.fxtf.org/filter-effects-1/#FilterElement */

import type { StyleNode } from '../../cascade/tree/style-node.js';
import { boxMatrix, EMPTY_BOX, transformBox, type Box, type Size } from '../../geometry/box.js';
import { IDENTITY, type Matrix } from '../../geometry/matrix.js';
import { lengthAttribute } from '../../svg/length-attributes.js';
import { viewportOf } from '../../svg/viewport.js';
import type { BridgeContext } from '../bridge-context.js';
import { Templates, UNIT_SIZE } from '../templates.js';
import { isEmpty } from './area.js';
import { findImage, type ImageContent } from './image.js';
import { svgChildren } from './primitive.js';

const COST_OF_AN_ELEMENT = 8;
const CHARACTERS_PER_SHAPE = 64;

/** What is known of a `<filter>` before it meets an element. */
export class FilterElement {
  readonly children: readonly StyleNode[];
  readonly images = new Map<StyleNode, ImageContent | undefined>();
  /** Reading its primitives takes about as long as painting this many shapes. */
  readonly readingCost: number;
  readonly #area: Box;
  readonly #viewport: Size;
  readonly #isRelative: boolean;
  readonly #arePrimitivesRelative: boolean;

  /** As in SVG 1.1, what it lacks comes from the filter that its `href` names. */
  constructor(node: StyleNode, context: BridgeContext) {
    const templates = new Templates(node, ['filter'], context);
    const [inBox, inUserSpace] = ['objectBoundingBox', 'userSpaceOnUse'];
    this.#isRelative = templates.keyword('filterUnits', [inBox, inUserSpace]) === inBox;
    this.#arePrimitivesRelative =
      templates.keyword('primitiveUnits', [inUserSpace, inBox]) === inBox;
    this.#viewport = viewportOf(node);
    const whole = this.#isRelative ? UNIT_SIZE : this.#viewport;
    this.#area = {
      x: templates.length('x', 'x', whole) ?? -0.1 * whole.width,
      y: templates.length('y', 'y', whole) ?? -0.1 * whole.height,
      width: templates.length('width', 'x', whole) ?? 1.2 * whole.width,
      height: templates.length('height', 'y', whole) ?? 1.2 * whole.height,
    };
    this.children = templates.nodes.map(svgChildren).find((each) => each.length > 0) ?? [];
    this.readingCost = readingCostOf(this.children.flatMap((child) => [child, ...child.children]));
    for (const child of this.children) {
      if (child.localName === 'feImage') this.images.set(child, findImage(child, context));
    }
  }

  /** In the user space of an element whose bounding box is `box`. If it is empty, nothing shows. */
  region(box: Box): Box {
    if (isEmpty(this.#area)) return EMPTY_BOX;
    return this.#isRelative ? transformBox(boxMatrix(box), this.#area) : this.#area;
  }

  /** From `primitiveUnits` to user space. */
  primitiveMatrix(box: Box): Matrix {
    return this.#arePrimitivesRelative ? boxMatrix(box) : IDENTITY;
  }

  /** In user space. `initial` supplies the attributes that the primitive lacks. */
  subregion(primitive: StyleNode, box: Box, initial: Box): Box {
    const { a, d, e, f } = this.primitiveMatrix(box);
    const whole = this.#arePrimitivesRelative ? UNIT_SIZE : this.#viewport;
    const read = (name: keyof Box, basis: number, scale: number, origin = 0): number => {
      const length = lengthAttribute(primitive, name, basis);
      return length === undefined ? initial[name] : origin + length * scale;
    };
    return {
      x: read('x', whole.width, a, e),
      y: read('y', whole.height, d, f),
      width: read('width', whole.width, a),
      height: read('height', whole.height, d),
    };
  }
}

function readingCostOf(nodes: readonly StyleNode[]): number {
  const values = nodes.flatMap((node) => node.attributeValues);
  const characters = values.reduce((sum, value) => sum + value.length, 0);
  return nodes.length * COST_OF_AN_ELEMENT + characters / CHARACTERS_PER_SHAPE;
}
