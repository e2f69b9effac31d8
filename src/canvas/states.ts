import { multiply, type Matrix } from '../geometry/matrix.js';
import type { Rgba } from '../values/color/color.js';
import {
  checkChoice,
  checkColor,
  checkMatrix,
  checkObject,
  type CanvasColor,
} from './arguments.js';
import type { Painter } from './painter.js';
import { areaOf, type PolyPolygon } from './poly-polygon.js';

/** A 2D context lets these erase whatever lies outside the shape that is drawn. */
const UNBOUNDED = [
  'copy',
  'source-in',
  'source-out',
  'destination-in',
  'destination-atop',
] as const;
const COMPOSITE_OPERATIONS = [
  'source-over',
  'source-atop',
  'destination-over',
  'destination-out',
  'xor',
  'lighter',
  ...UNBOUNDED,
] as const;

export type CompositeOperation = (typeof COMPOSITE_OPERATIONS)[number];

/** What many operations share: how a whole picture is seen. */
export interface ViewState {
  /** From the view to the device. Entries that are left out are those of the identity. */
  readonly transform?: Partial<Matrix>;
  /** In the view's coordinates. An empty one hides everything. */
  readonly clip?: PolyPolygon;
}

/** What belongs to one operation. */
export interface RenderState {
  /** From the operation's coordinates to the view. */
  readonly transform?: Partial<Matrix>;
  /** In the operation's coordinates. */
  readonly clip?: PolyPolygon;
  /** Black by default, and white for a modulated bitmap. */
  readonly color?: CanvasColor;
  readonly composite?: CompositeOperation;
}

export function colorOf(render: RenderState, fallback: CanvasColor = 'black'): Rgba {
  return checkColor('render.color', checkObject('render', render).color ?? fallback);
}

export function compositeOf(render: RenderState): CompositeOperation {
  const { composite = 'source-over' } = checkObject('render', render);
  return checkChoice('render.composite', composite, COMPOSITE_OPERATIONS);
}

export function isUnbounded(operation: CompositeOperation): boolean {
  return UNBOUNDED.some((each) => each === operation);
}

/** From an operation's coordinates to the device. */
export function matrixOf(render: RenderState, view: ViewState): Matrix {
  return multiply(transformOf('view', view), transformOf('render', render));
}

/** Gives a painter the transforms and clips of both states. */
export function enterStates(painter: Painter, render: RenderState, view: ViewState): void {
  for (const [name, state] of Object.entries({ view, render })) {
    painter.transform(transformOf(name, state));
    if (state.clip === undefined) continue;
    const { path, rule } = areaOf(`${name}.clip`, state.clip);
    painter.clip(path, rule);
  }
}

function transformOf(name: string, state: ViewState): Matrix {
  return checkMatrix(`${name}.transform`, checkObject(name, state).transform);
}
