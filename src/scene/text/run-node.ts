import { solidBrush, type Brush } from '../../canvas/brush.js';
import { paintText } from '../../canvas/glyphs.js';
import type { Painter } from '../../canvas/painter.js';
import type { Path } from '../../canvas/path.js';
import { penBounds, type Pen } from '../../canvas/pen.js';
import {
  boxContains,
  inflateBox,
  scalesOf,
  transformBox,
  unionBoxes,
  type Box,
  type Point,
} from '../../geometry/box.js';
import { invert, transformPoint, translation } from '../../geometry/matrix.js';
import { inkBoundsOf } from '../../text/shaped-text.js';
import type { Shadow } from '../../values/shadow.js';
import { GraphicsNode } from '../graphics-node.js';
import type { PaintState } from '../paint-state.js';
import type { Painting } from '../paint.js';
import { pointerTargets, type PointerEvents } from '../pointer-events.js';
import type { PlacedFragment } from '../../layout/text/layout.js';

export interface PaintedLine {
  readonly path: Path;
  readonly painting: Painting;
  /** A line-through covers the glyphs, and the other lines lie beneath them. */
  readonly isAbove: boolean;
}

export interface RunDetails {
  readonly painting: Painting;
  readonly lines: readonly PaintedLine[];
  readonly shadows: readonly Shadow[];
  readonly pointerEvents: PointerEvents;
  /** Gradients and patterns measure the whole `<text>`. */
  readonly text: { readonly boundingBox: Box | undefined };
}

type Inker = (brush: Brush, pen?: Pen) => void;

/** Three standard deviations, each of half the blur radius. */
const BLUR_REACH = 1.5;

/** Consecutive fragments of one element, with their decoration and shadows. */
export class RunNode extends GraphicsNode {
  readonly boundingBox: Box;

  /** There is at least one fragment. */
  constructor(
    private readonly fragments: readonly PlacedFragment[],
    private readonly details: RunDetails,
  ) {
    super();
    this.boundingBox = fragments.map(({ box }) => box).reduce(unionBoxes);
  }

  get contentBounds(): Box | undefined {
    const { painting, shadows, lines } = this.details;
    if (!painting.isVisible) return undefined;
    const bounds = [
      this.boundingBox,
      ...this.fragments.flatMap((placed) => this.#reachOf(placed) ?? []),
      ...lines.map(({ path, painting: { pen } }) =>
        pen ? penBounds(path.bounds, pen) : path.bounds,
      ),
    ].reduce(unionBoxes);
    const reach = shadows.reduce(
      (most, { x, y, blur }) => Math.max(most, Math.hypot(x, y) + BLUR_REACH * blur),
      0,
    );
    return inflateBox(bounds, reach);
  }

  protected paintContent(painter: Painter, state: PaintState): void {
    const { painting, lines, shadows } = this.details;
    if (!painting.isVisible) return;
    if (state.isReferenced) painter.budget.spend(this.fragments.length);
    if (!state.isClip) {
      for (const shadow of shadows.toReversed()) this.#paintShadow(painter, shadow);
    }
    for (const line of lines) if (!line.isAbove) this.#paintLine(painter, state, line);
    this.#paintWith(painter, state, painting, (brush, pen) =>
      this.#drawGlyphs(painter, brush, pen),
    );
    for (const line of lines) if (line.isAbove) this.#paintLine(painter, state, line);
  }

  /** As in browsers, a pointer anywhere in a character's cell is on it. */
  protected hitContent(point: Point, _probe: Painter, isClip: boolean): GraphicsNode | undefined {
    const { painting, pointerEvents } = this.details;
    const { fill, stroke, box } = pointerTargets(isClip ? 'visiblefill' : pointerEvents, painting);
    if (!(fill || stroke) || !boxContains(this.boundingBox, point)) return undefined;
    const isInCell = ({ matrix, cell }: PlacedFragment): boolean => {
      const inverse = invert(matrix);
      return inverse !== undefined && boxContains(cell, transformPoint(inverse, point));
    };
    return box || this.fragments.some(isInCell) ? this : undefined;
  }

  #reachOf({ fragment, glyphMatrix }: PlacedFragment): Box | undefined {
    const { pen } = this.details.painting;
    const ink = inkBoundsOf(fragment.shaped);
    return ink && transformBox(glyphMatrix, pen === undefined ? ink : penBounds(ink, pen));
  }

  #paintWith(painter: Painter, state: PaintState, painting: Painting, ink: Inker): void {
    const { text } = this.details;
    for (const step of painting.order) {
      if (step === 'markers') continue;
      const isFill = step === 'fill';
      const brush = isFill
        ? painting.fillBrush(painter, text, state)
        : painting.strokeBrush(painter, text, state);
      if (brush !== undefined) ink(brush, isFill ? undefined : painting.pen);
    }
  }

  #paintLine(painter: Painter, state: PaintState, { path, painting }: PaintedLine): void {
    this.#paintWith(painter, state, painting, (brush, pen) =>
      pen === undefined ? painter.fill(path, brush) : painter.stroke(path, brush, pen),
    );
  }

  #drawGlyphs(painter: Painter, brush: Brush, pen: Pen | undefined, isShadow = false): void {
    for (const { fragment, glyphMatrix } of this.fragments) {
      paintText(painter, fragment.shaped, { brush, pen, matrix: glyphMatrix, isShadow });
    }
  }

  #paintShadow(painter: Painter, { color, x, y, blur }: Shadow): void {
    const { fill, pen } = this.details.painting;
    const brush = solidBrush(color);
    const scale = scalesOf(painter.matrix);
    painter.scoped(() => {
      painter.transform(translation(x, y));
      if (blur > 0) painter.context.filter = `blur(${(Math.sqrt(scale.x * scale.y) * blur) / 2}px)`;
      if (fill !== undefined) this.#drawGlyphs(painter, brush, undefined, true);
      if (pen !== undefined) this.#drawGlyphs(painter, brush, pen, true);
    });
  }
}
