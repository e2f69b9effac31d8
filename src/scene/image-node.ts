import type { Painter } from '../canvas/painter.js';
import { boxContains, type Box, type Point, type Size } from '../geometry/box.js';
import { multiply, translation } from '../geometry/matrix.js';
import { viewBoxMatrix, type AspectRatio } from '../geometry/view-box.js';
import { GraphicsNode } from './graphics-node.js';
import type { PaintState } from './paint-state.js';

/** A bitmap or an SVG document, of its natural size. */
export interface Picture extends Size {
  /** Whether it fills the box of an `<image>`, whatever its proportions are. */
  readonly stretches?: boolean;
  /** Paints from the origin to its size. */
  paint(painter: Painter, state: PaintState, smooth: boolean): void;
}

export interface ImageOptions {
  readonly aspectRatio: AspectRatio;
  readonly smooth?: boolean;
  readonly isVisible?: boolean;
  readonly takesPointer?: boolean;
}

/** A picture fitted into a box. */
export class ImageNode extends GraphicsNode {
  constructor(
    private readonly picture: Picture,
    private readonly box: Box,
    private readonly options: ImageOptions,
  ) {
    super();
  }

  get boundingBox(): Box {
    return this.box;
  }

  get contentBounds(): Box | undefined {
    return this.options.isVisible === false ? undefined : this.box;
  }

  protected paintContent(painter: Painter, state: PaintState): void {
    const { picture, box } = this;
    const { aspectRatio, smooth = true, isVisible = true } = this.options;
    if (!isVisible || painter.deviceBox(box) === undefined) return;
    if (state.isReferenced) painter.spendOn(box);
    const natural = { x: 0, y: 0, width: picture.width, height: picture.height };
    painter.save();
    if (aspectRatio.fit === 'slice') painter.clipToBox(box);
    painter.transform(
      multiply(translation(box.x, box.y), viewBoxMatrix(natural, aspectRatio, box)),
    );
    picture.paint(painter, state, smooth);
    painter.restore();
  }

  protected hitContent(point: Point): GraphicsNode | undefined {
    return this.options.takesPointer !== false && boxContains(this.box, point) ? this : undefined;
  }
}
