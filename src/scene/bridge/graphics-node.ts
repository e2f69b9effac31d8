import type { StyleNode } from '../../cascade/tree/style-node.js';
import type { DrawingFilter } from '../../drawing/filters/primitives.js';
import { boundsUnder, measureContent, type GroupContent } from '../../drawing/groups.js';
import {
  BLENDS,
  SOURCE,
  type BlendMode,
  type DrawingClip,
  type DrawingMask,
  type DrawingNode,
  type GroupEffects,
} from '../../drawing/nodes.js';
import type { Box } from '../../geometry/box.js';
import { IDENTITY, type Matrix } from '../../geometry/matrix.js';

/**
 * Something to paint. Its boxes are in its own user space, which `matrix` maps to its parent's.
 *
 * @privateRemarks Each is also a group of the drawing, so that the painter sees what a caller sets.
 */
export abstract class GraphicsNode {
  /** It fades all that the node paints as one picture. */
  opacity = 1;
  /** @internal */
  readonly kind = 'group';
  /** @internal */
  blendMode: BlendMode = 'normal';
  /** @internal */
  clip: DrawingClip | undefined = undefined;
  /** @internal */
  mask: DrawingMask | undefined = undefined;
  /** @internal */
  filter: DrawingFilter | undefined = undefined;
  /** @internal Whether its style asks for isolation. */
  isolates = false;
  /** @internal */
  [SOURCE]: StyleNode | undefined = undefined;
  /** @internal The group that has last taken it in. */
  holder: GraphicsNode | undefined = undefined;
  /** @internal Whether something inside has moved since its content was measured. */
  isUnmeasured = false;
  #matrix = IDENTITY;

  /** From its own user space to its parent's. The boxes of the groups around it follow a new one. */
  get matrix(): Matrix {
    return this.#matrix;
  }

  set matrix(matrix: Matrix) {
    this.#matrix = matrix;
    for (let at = this.holder; at && !at.isUnmeasured; at = at.holder) at.isUnmeasured = true;
  }

  /** The object bounding box, as `getBBox` gives it. Undefined if there is no geometry. */
  abstract get boundingBox(): Box | undefined;

  /** @internal */
  abstract get children(): readonly DrawingNode[];

  /** @internal */
  abstract get content(): GroupContent;

  /** Holds all that it paints, with strokes, markers and effects. Undefined if that is nothing. */
  get inkBounds(): Box | undefined {
    return boundsUnder(this, this.content.bounds);
  }

  /** @internal */
  get bounds(): Box | undefined {
    return this.inkBounds;
  }

  /** @internal */
  get element(): unknown {
    return this[SOURCE]?.element;
  }

  /** @internal */
  get isIsolated(): boolean {
    if (!this.content.blends) return false;
    const hasObject = (this.clip ?? this.mask ?? this.filter) !== undefined;
    return hasObject || this.isolates || this.opacity !== 1 || this.blendMode !== 'normal';
  }

  /** @internal */
  get [BLENDS](): boolean {
    return this.blendMode !== 'normal' || (this.content.blends && !this.isIsolated);
  }

  /** @internal */
  takeEffects({ matrix, opacity, blendMode, isIsolated, clip, mask, filter }: GroupEffects): this {
    return Object.assign(this, {
      matrix,
      opacity,
      blendMode,
      clip,
      mask,
      filter,
      isolates: isIsolated,
    });
  }
}

/** @internal A shape, a text, an image or a label, whose parts the caller does not see. */
export class LeafNode extends GraphicsNode {
  readonly children: readonly DrawingNode[];
  readonly content: GroupContent;

  constructor(drawn: DrawingNode) {
    super();
    this.children = [drawn];
    this.content = measureContent(this.children);
    this[SOURCE] = drawn[SOURCE];
  }

  get boundingBox(): Box | undefined {
    return this.content.boundingBox;
  }
}
