import { DEFAULT_LIMITS, type Limits } from '../core/limits.js';
import {
  IDENTITY,
  invert,
  multiply,
  scaling,
  translation,
  type Matrix,
} from '../geometry/matrix.js';
import type { Backend } from './backend.js';
import { Backlog } from './backlog.js';
import {
  boxMatrix,
  EMPTY_BOX,
  hasArea,
  inflateBox,
  intersectBoxes,
  roundOut,
  transformBox,
  type Box,
  type Size,
} from '../geometry/box.js';
import { OPAQUE, type Brush, type GradientBrush, type TileBrush } from './brush.js';
import { PaintBudget } from './paint-budget.js';
import { PaintMeter } from './paint-meter.js';
import type { Bitmap, Context2D, FillRule } from './context-2d.js';
import { ContextStyles } from './context-styles.js';
import { gradientStyle, isExpressible } from './gradients.js';
import { PathStore } from './path-store.js';
import { Path } from './path.js';
import { countDashes, penBounds, type Pen } from './pen.js';
import { freeSurface, intoTile } from './surface-pixels.js';
import type { Typesetter } from './text/inking.js';

export interface PainterOptions {
  /** In pixels. The default is the size of the context's canvas. */
  readonly size?: Size;
  readonly limits?: Limits;
  /** Whether the context records shapes, as that of a PDF does. */
  readonly isVector?: boolean;
  /** @internal */
  readonly budget?: PaintBudget;
  /** @internal */
  readonly typesetter?: Typesetter;
  /** @internal The default is a new one. */
  readonly paths?: PathStore;
}

export interface LayerOptions {
  readonly opacity?: number;
  /** A value of `mix-blend-mode`, or a composite operation of the canvas. */
  readonly blend?: string;
  /** Makes a layer even if nothing else calls for one. */
  readonly isolate?: boolean;
}

export interface BitmapOptions {
  readonly opacity?: number;
  /** Whether to interpolate between pixels. The default is true. */
  readonly smooth?: boolean;
}

export type PaintCall = (painter: Painter) => void;

/** Pixels for each unit of a vector target, where something has to be a bitmap. */
const VECTOR_RESOLUTION = 300 / 72;
/** Making a surface takes as long as several shapes do. */
const SURFACE_COST = 16;
/** A layer is cleared, drawn on, perhaps read back, and composited. */
const LAYER_PASSES = 48;
const SEGMENTS_PER_OPERATION = 16;

const COMPOSITE_OPERATIONS = new Map([
  ['normal', 'source-over'],
  ['plus-lighter', 'lighter'],
]);

/**
 * Draws on a 2D context, whose matrix, clip and styles it keeps track of. Whoever sets a style on
 * the context itself does so inside `scoped`.
 */
export class Painter {
  readonly size: Size;
  readonly isVector: boolean;
  /** @internal */
  readonly budget: PaintBudget;
  /** @internal Without one, text is painted as shapes. */
  readonly typesetter: Typesetter | undefined;
  /** @internal */
  readonly backlog: Backlog;
  /** @internal */
  readonly paths: PathStore;
  readonly #meter: PaintMeter;
  readonly #styles: ContextStyles;
  #matrix = IDENTITY;
  #clipBox: Box;
  readonly #saved: { matrix: Matrix; clipBox: Box }[] = [];

  /** The context's matrix must be the identity, or be replaced with `setMatrix`. */
  constructor(
    readonly context: Context2D,
    readonly backend: Backend,
    options: PainterOptions = {},
  ) {
    const { width, height } = options.size ?? context.canvas;
    this.size = { width, height };
    this.isVector = options.isVector ?? false;
    this.budget = options.budget ?? new PaintBudget(options.limits ?? DEFAULT_LIMITS, this.size);
    this.typesetter = options.typesetter;
    this.paths = options.paths ?? new PathStore();
    const vectorKind = options.budget ? 'recording' : 'page';
    this.backlog = new Backlog(
      context,
      this.isVector ? vectorKind : 'surface',
      backend,
      this.budget,
    );
    this.#meter = new PaintMeter(this.budget, this.backlog, this.isVector);
    this.#styles = new ContextStyles(context);
    this.#clipBox = { x: 0, y: 0, width, height };
  }

  /** From user space to the device. */
  get matrix(): Matrix {
    return this.#matrix;
  }

  /** A box on the device outside which nothing shows. */
  get clipBox(): Box {
    return this.#clipBox;
  }

  /** How many pixels a bitmap should have for each unit of the device. */
  get resolution(): number {
    return this.isVector ? VECTOR_RESOLUTION : 1;
  }

  /** What it has drawn. */
  get bitmap(): Bitmap {
    return this.context.canvas;
  }

  save(): void {
    this.#saved.push({ matrix: this.#matrix, clipBox: this.#clipBox });
    this.context.save();
  }

  restore(): void {
    const state = this.#saved.pop();
    if (state === undefined) return;
    this.#matrix = state.matrix;
    this.#clipBox = state.clipBox;
    this.#styles.forget();
    this.context.restore();
  }

  /** Draws, and then restores the matrix, the clip and the state of the context. */
  scoped(draw: PaintCall): void {
    const depth = this.#saved.length;
    this.save();
    try {
      draw(this);
    } finally {
      while (this.#saved.length > depth) this.restore();
    }
  }

  setMatrix(matrix: Matrix): void {
    this.#matrix = matrix;
    this.context.setTransform(matrix.a, matrix.b, matrix.c, matrix.d, matrix.e, matrix.f);
  }

  transform(matrix: Matrix): void {
    this.setMatrix(multiply(this.#matrix, matrix));
  }

  clip(path: Path, rule: FillRule = 'nonzero'): void {
    this.#meter.chooseBrush(OPAQUE);
    this.spendOnShape(path);
    this.#clipBox = this.deviceBox(path.bounds) ?? EMPTY_BOX;
    this.context.clip(path.native(this.backend), rule);
  }

  clipToBox(box: Box): void {
    this.clip(Path.ofBox(box));
  }

  /** The whole pixels inside the clip that a box of user space touches, if any. */
  deviceBox(bounds: Box | undefined): Box | undefined {
    if (bounds === undefined) return hasArea(this.#clipBox) ? this.#clipBox : undefined;
    return intersectBoxes(roundOut(transformBox(this.#matrix, bounds)), this.#clipBox);
  }

  fill(path: Path, brush: Brush, rule: FillRule = 'nonzero'): void {
    if (brush.kind === 'radial' && !isExpressible(brush)) {
      this.#fillInBrushSpace(path, brush, rule);
      return;
    }
    this.applyBrush(brush, 'fill', brush.kind === 'solid' ? undefined : path.bounds);
    this.spendOnShape(path);
    this.context.fill(path.native(this.backend), rule);
  }

  stroke(path: Path, brush: Brush, pen: Pen): void {
    if (!(pen.width > 0)) return;
    const bounds = brush.kind === 'solid' ? undefined : penBounds(path.bounds, pen);
    if (brush.kind === 'radial' && !isExpressible(brush)) {
      this.#strokeAsMask(path, brush, pen);
      return;
    }
    this.applyBrush(brush, 'stroke', bounds);
    this.applyPen(pen);
    this.spendOnShape(path, pen);
    this.context.stroke(path.native(this.backend));
  }

  /**
   * Readies the context for a call such as `fillText` under the current matrix. The brush is right
   * within `bounds`, or within the whole clip if there are none.
   */
  applyBrush(brush: Brush, use: 'fill' | 'stroke', bounds?: Box): void {
    this.#meter.chooseBrush(brush);
    if (brush.kind === 'solid') this.#styles.setColor(use, brush.color);
    else this.#styles.setStyle(use, this.#styleOf(brush, bounds));
    this.#styles.setOpacity(brush.opacity ?? 1);
  }

  applyPen(pen: Pen): void {
    this.#styles.setPen(pen);
  }

  /** Stretches a bitmap over a box. */
  drawBitmap(bitmap: Bitmap, box: Box, { opacity = 1, smooth = true }: BitmapOptions = {}): void {
    const { context } = this;
    const { a, b, c, d } = multiply(this.#matrix, boxMatrix(box));
    const shrinks = Math.abs(a * d - b * c) < bitmap.width * bitmap.height;
    this.#meter.countBitmap(bitmap, this.deviceBox(box) ?? EMPTY_BOX);
    this.#styles.setOpacity(opacity);
    context.imageSmoothingEnabled = smooth;
    context.imageSmoothingQuality = shrinks ? 'medium' : 'low';
    context.drawImage(bitmap, box.x, box.y, box.width, box.height);
  }

  /** Counts against `limits.paintOperations` a drawing that a document can ask for many times over. */
  spendOn(bounds: Box, segments = 0): void {
    const { width, height } = this.deviceBox(bounds) ?? EMPTY_BOX;
    this.budget.spend(segments / SEGMENTS_PER_OPERATION, width * height);
  }

  /** Counts a path that is about to be filled or stroked with the brush that was last applied. */
  spendOnShape(path: Path, pen?: Pen, matrix = this.#matrix): void {
    const bounds = transformBox(matrix, pen ? penBounds(path.bounds, pen) : path.bounds);
    const box = intersectBoxes(roundOut(bounds), this.#clipBox) ?? EMPTY_BOX;
    const dashes = pen ? countDashes(path, pen, this.isVector ? 0 : undefined) : 0;
    this.#meter.countShape({ path, pen, dashes, matrix, box });
  }

  spendOnLayer(bounds?: Box): void {
    const { width, height } = this.deviceBox(bounds) ?? EMPTY_BOX;
    this.budget.spend(SURFACE_COST, width * height * LAYER_PASSES);
  }

  /** A painter on a new transparent surface, under the same limits. */
  createSurface(width: number, height: number): Painter {
    this.budget.checkSurface({ width, height });
    this.budget.spend(SURFACE_COST, width * height);
    return this.#surface(width, height, false);
  }

  /** Lends a new surface to `use`, and frees it after that. It counts as an open layer. */
  withSurface<Result>(size: Size, use: (surface: Painter) => Result): Result {
    const surface = this.createSurface(size.width, size.height);
    this.budget.openLayer(size);
    const result = use(surface);
    this.budget.closeLayer(size);
    freeSurface(surface.bitmap);
    return result;
  }

  /**
   * Draws as one group, which lies within `bounds` of user space, or anywhere if there are none.
   * `finish` may change the group's pixels before they are composited. A surface is made only if
   * the group needs one, and only as large as can show.
   */
  layer(bounds: Box | undefined, options: LayerOptions, draw: PaintCall, finish?: PaintCall): void {
    const { opacity = 1, blend = 'normal', isolate = false } = options;
    if (opacity === 1 && blend === 'normal' && !isolate && finish === undefined) {
      draw(this);
      return;
    }
    const box = this.deviceBox(bounds);
    if (box === undefined) return;
    const isVector = this.isVector && finish === undefined && this.backend.replay !== undefined;
    const layer = this.#surfaceOver(box, isVector);
    const { matrix } = layer;
    this.budget.openLayer(layer.size);
    layer.save();
    draw(layer);
    layer.restore();
    layer.setMatrix(matrix);
    finish?.(layer);
    this.budget.closeLayer(layer.size);
    this.#composite(layer, box, opacity, blend);
  }

  #surface(width: number, height: number, isVector: boolean): Painter {
    const { backend, budget, paths } = this;
    budget.checkSurface({ width, height });
    const options = { budget, paths, isVector, typesetter: isVector ? this.typesetter : undefined };
    return new Painter(backend.createContext(width, height), backend, options);
  }

  /** A surface that stands for a box on the device, with the same user space. */
  #surfaceOver({ x, y, width, height }: Box, isVector: boolean): Painter {
    const scale = isVector ? 1 : this.resolution;
    const surface = this.#surface(Math.ceil(width * scale), Math.ceil(height * scale), isVector);
    surface.setMatrix(multiply(multiply(scaling(scale, scale), translation(-x, -y)), this.#matrix));
    return surface;
  }

  #composite(layer: Painter, box: Box, opacity: number, blend: string): void {
    const { context } = this;
    this.budget.spend(1);
    this.backlog.expect(layer.backlog.nanoseconds);
    if (!layer.isVector) this.#meter.countBitmap(layer.size, box);
    context.save();
    context.setTransform(1, 0, 0, 1, box.x, box.y);
    context.globalAlpha = opacity;
    context.globalCompositeOperation = COMPOSITE_OPERATIONS.get(blend) ?? blend;
    context.imageSmoothingEnabled = this.isVector;
    if (layer.isVector) this.backend.replay?.(context, layer.context);
    else context.drawImage(layer.bitmap, 0, 0, box.width, box.height);
    context.restore();
    freeSurface(layer.bitmap);
    if (!layer.isVector) this.backlog.hold(layer.size);
  }

  #fillInBrushSpace(path: Path, brush: GradientBrush, rule: FillRule): void {
    const inverse = invert(brush.matrix);
    if (inverse === undefined) return;
    const outer = this.#matrix;
    const native = this.backend.createPath();
    native.addPath(path.native(this.backend), inverse);
    this.transform(brush.matrix);
    this.applyBrush({ ...brush, matrix: IDENTITY }, 'fill', transformBox(inverse, path.bounds));
    this.spendOnShape(path, undefined, outer);
    this.context.fill(native, rule);
    this.setMatrix(outer);
  }

  /** A pen cannot go into a brush's space, so the brush is painted into a layer that has the stroke. */
  #strokeAsMask(path: Path, brush: GradientBrush, pen: Pen): void {
    const [shown, inverse] = [this.deviceBox(penBounds(path.bounds, pen)), invert(this.#matrix)];
    if (shown === undefined || inverse === undefined) return;
    const area = transformBox(inverse, inflateBox(shown, 2));
    const { antialias, globalCompositeOperation: blend } = this.context;
    const draw: PaintCall = (layer) => {
      if (antialias !== undefined) layer.context.antialias = antialias;
      layer.stroke(path, OPAQUE, pen);
    };
    this.layer(area, { blend }, draw, (layer) => {
      layer.context.globalCompositeOperation = 'source-in';
      layer.fill(Path.ofBox(area), brush);
    });
  }

  #styleOf(brush: GradientBrush | TileBrush, bounds: Box | undefined): string | object {
    if (brush.kind === 'tile') return this.#tileStyle(brush);
    const shown = this.deviceBox(bounds);
    const inverse = invert(this.#matrix);
    if (shown === undefined || inverse === undefined) return 'transparent';
    const area = transformBox(inverse, shown);
    if (!isExpressible(brush))
      return this.#tileStyle(this.#rasterized(brush, inflateBox(shown, 2)));
    return gradientStyle(this.context, brush, area, (stops) => this.#meter.countStops(stops));
  }

  /** Glyphs cannot go into a brush's space, but a bitmap of the brush can come to them. */
  #rasterized(brush: GradientBrush, box: Box): TileBrush {
    const surface = this.#surfaceOver(box, false);
    const matrix = invert(surface.matrix) ?? IDENTITY;
    const area = transformBox(matrix, surface.clipBox);
    surface.fill(Path.ofBox(area), { ...brush, opacity: 1 });
    const tiled: TileBrush = {
      kind: 'tile',
      tile: intoTile(surface, 'no-repeat'),
      matrix,
      smooth: false,
    };
    this.#meter.chooseBrush(tiled);
    return tiled;
  }

  #tileStyle({ tile, matrix, smooth = true }: TileBrush): string | object {
    const { context } = this;
    context.imageSmoothingEnabled = smooth;
    context.imageSmoothingQuality = 'low';
    const pattern = invert(matrix) && tile.pattern;
    pattern?.setTransform(matrix);
    return pattern ?? 'transparent';
  }
}
