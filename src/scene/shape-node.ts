import { transformBrush, type Brush } from '../canvas/brush.js';
import type { Painter } from '../canvas/painter.js';
import { Path } from '../canvas/path.js';
import { penBounds, type Pen } from '../canvas/pen.js';
import { snapToPixels } from '../canvas/pixel-snapping.js';
import { boxContains, scalesOf, type Box, type Point } from '../geometry/box.js';
import { IDENTITY } from '../geometry/matrix.js';
import { include } from '../svg/bounding-box.js';
import { GraphicsNode } from './graphics-node.js';
import { withContext, type PaintState } from './paint-state.js';
import type { Painting } from './paint.js';
import { pointerTargets, type PointerEvents } from './pointer-events.js';
import { withVisibleDots } from './vertices.js';

/** @internal */
export interface ShapeDetails {
  /** The painting's pen, with its dashes measured by `pathLength`. */
  readonly pen: Pen | undefined;
  /** What `pointer-events` measures a stroke by when none is painted. */
  readonly idlePen: Pen | undefined;
  readonly scalesStroke: boolean;
  readonly hasCrispEdges: boolean;
  readonly markers: GraphicsNode | undefined;
  readonly pointerEvents: PointerEvents;
}

/** The reach of a stroke that does not scale is known only when it is painted. */
const EVERYWHERE: Box = { x: -1e9, y: -1e9, width: 2e9, height: 2e9 };

/** An outline with its fill, stroke and markers. */
export class ShapeNode extends GraphicsNode {
  #strokePath: Path | undefined;

  /** @internal */
  constructor(
    /** @internal */
    readonly path: Path,
    /** @internal */
    readonly painting: Painting,
    private readonly details: ShapeDetails,
  ) {
    super();
  }

  get boundingBox(): Box | undefined {
    return this.path.size === 0 ? undefined : this.path.bounds;
  }

  get contentBounds(): Box | undefined {
    const { pen, scalesStroke, markers } = this.details;
    const box = this.boundingBox;
    if (box === undefined || !this.painting.isVisible) return undefined;
    if (pen !== undefined && !scalesStroke) return EVERYWHERE;
    return include(markers?.inkBounds, pen === undefined ? box : penBounds(box, pen));
  }

  protected override get takesOpacity(): boolean {
    const { pen, markers } = this.details;
    return markers === undefined && (pen === undefined || this.painting.fill === undefined);
  }

  protected paintContent(painter: Painter, state: PaintState, opacity: number): void {
    const { painting, path } = this;
    const { pen, markers, hasCrispEdges } = this.details;
    if (!painting.isVisible || path.size === 0) return;
    if (state.isReferenced) {
      painter.spendOn(pen ? penBounds(path.bounds, pen) : path.bounds, path.size);
    }
    for (const step of painting.order) {
      if (step === 'fill') {
        const brush = painting.fillBrush(painter, this, state, opacity);
        if (brush !== undefined)
          withEdges(painter, hasCrispEdges, () => this.#fill(painter, brush, state));
      } else if (step === 'stroke') {
        const brush = painting.strokeBrush(painter, this, state, opacity);
        if (brush === undefined || pen === undefined) continue;
        const isHard = hasCrispEdges && !this.#isHairline(painter, pen, state);
        withEdges(painter, isHard, () => this.#stroke(painter, brush, pen, state));
      } else if (markers !== undefined && !state.isClip) {
        markers.paint(painter, { ...withContext(state, painting, this), isReferenced: true });
      }
    }
  }

  protected hitContent(point: Point, probe: Painter, isClip: boolean): GraphicsNode | undefined {
    const { painting, path } = this;
    const { pen, pointerEvents } = this.details;
    const targets = pointerTargets(isClip ? 'visiblefill' : pointerEvents, painting);
    const { context, backend } = probe;
    const { x, y } = point;
    if (path.size === 0) return undefined;
    if (targets.box) return boxContains(path.bounds, point) ? this : undefined;
    if (targets.fill && boxContains(path.bounds, point)) {
      if (context.isPointInPath(path.native(backend), x, y, painting.rule(isClip))) return this;
    }
    const reach = pen ?? this.details.idlePen;
    if (!targets.stroke || !reach || !boxContains(penBounds(path.bounds, reach), point)) {
      return undefined;
    }
    probe.applyPen(reach);
    return context.isPointInStroke(path.native(backend), x, y) ? this : undefined;
  }

  #fill(painter: Painter, brush: Brush, { isClip }: PaintState): void {
    const { matrix } = painter;
    const rule = this.painting.rule(isClip);
    const snapped = this.#snaps(painter) ? snapToPixels(this.path, matrix) : undefined;
    if (snapped === undefined) painter.fill(this.path, brush, rule);
    else onDevice(painter, () => painter.fill(snapped, transformBrush(matrix, brush), rule));
  }

  #stroke(painter: Painter, brush: Brush, pen: Pen, { zoom }: PaintState): void {
    const path = (this.#strokePath ??= strokePathOf(this.path, pen));
    const { matrix } = painter;
    const { scalesStroke } = this.details;
    const scale = scalesStroke ? Math.abs(matrix.a) : zoom;
    const isEven = !scalesStroke || scale === Math.abs(matrix.d);
    const wholeWidth = Math.max(1, Math.round(pen.width * scale));
    const snaps = isEven && path === this.path && this.#snaps(painter);
    const snapped = snaps ? snapToPixels(path, matrix, wholeWidth) : undefined;
    if (snapped === undefined && scalesStroke) {
      painter.stroke(path, brush, pen);
      return;
    }
    const width = snapped === undefined ? pen.width * scale : wholeWidth;
    const devicePen = { ...scaleDashes(pen, scale), width };
    const devicePath = snapped ?? path.transformed(matrix);
    onDevice(painter, () => painter.stroke(devicePath, transformBrush(matrix, brush), devicePen));
  }

  /** Chromium smooths a stroke that is thinner than a pixel, which hard edges would break up. */
  #isHairline({ matrix }: Painter, { width }: Pen, { zoom }: PaintState): boolean {
    const { x, y } = scalesOf(matrix);
    return width * (this.details.scalesStroke ? Math.max(x, y) : zoom) < 1;
  }

  /** A browser's canvas cannot turn anti-aliasing off. */
  #snaps({ context, isVector }: Painter): boolean {
    return this.details.hasCrispEdges && !isVector && context.antialias === undefined;
  }
}

function withEdges({ context }: Painter, areHard: boolean, draw: () => void): void {
  // Reading the setting is a call into Skia, which most shapes can do without.
  const antialias = areHard ? context.antialias : undefined;
  if (antialias !== undefined) context.antialias = 'none';
  draw();
  if (antialias !== undefined) context.antialias = antialias;
}

function onDevice(painter: Painter, draw: () => void): void {
  const { matrix } = painter;
  painter.setMatrix(IDENTITY);
  draw();
  painter.setMatrix(matrix);
}

/** @internal */
export function scaleDashes(pen: Pen, factor: number): Pen {
  const { dashes = [], dashOffset = 0 } = pen;
  return { ...pen, dashes: dashes.map((dash) => dash * factor), dashOffset: dashOffset * factor };
}

function strokePathOf(path: Path, { cap, width }: Pen): Path {
  if (cap === 'butt') return path;
  const { segments } = path;
  const dotted = withVisibleDots(segments, width);
  return dotted === segments ? path : new Path(dotted);
}
