/** https://svgwg.org/svg2-draft/pservers.html#Patterns */

import type { Brush } from '../canvas/brush.js';
import type { Bitmap } from '../canvas/context-2d.js';
import type { Painter } from '../canvas/painter.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import {
  boxMatrix,
  hasArea,
  scalesOf,
  transformBox,
  type Box,
  type Size,
} from '../geometry/box.js';
import { IDENTITY, multiply, scaling, type Matrix } from '../geometry/matrix.js';
import { parseAspectRatio, parseViewBox, viewBoxMatrix } from '../geometry/view-box.js';
import { viewportOf } from '../svg/viewport.js';
import type { BridgeContext } from './bridge-context.js';
import type { GraphicsNode } from './graphics-node.js';
import { referencedState, type PaintState } from './paint-state.js';
import type { PaintSource } from './paint.js';
import { Templates, UNIT_SIZE } from './templates.js';

/** A tile is drawn coarser than the device rather than with a side longer than this. */
const LONGEST_SIDE = 4096;

/** Undefined if it has no content or no area, so that a fallback colour is used. */
export function createPattern(node: StyleNode, context: BridgeContext): PaintSource | undefined {
  const templates = new Templates(node, ['pattern'], context);
  const parent = templates.nodes.find(({ children }) => children.length > 0);
  return parent && new Pattern(templates, context.createGroup(parent));
}

class Pattern implements PaintSource {
  readonly #tile: Box;
  readonly #isTileRelative: boolean;
  readonly #isContentRelative: boolean;
  readonly #viewBox: Box | undefined;
  readonly #aspectRatio: string | undefined;
  readonly #matrix: Matrix;
  /** Shapes that share a pattern mostly share its pixels too. */
  #recent: { key: string; bitmap: Bitmap } | undefined;

  constructor(
    templates: Templates,
    private readonly content: GraphicsNode,
  ) {
    const [relative, absolute] = ['objectBoundingBox', 'userSpaceOnUse'];
    this.#isTileRelative = templates.keyword('patternUnits', [relative, absolute]) === relative;
    this.#isContentRelative =
      templates.keyword('patternContentUnits', [absolute, relative]) === relative;
    const basis = this.#isTileRelative ? UNIT_SIZE : viewportOf(templates.nodes[0]);
    this.#tile = {
      x: templates.length('x', 'x', basis) ?? 0,
      y: templates.length('y', 'y', basis) ?? 0,
      width: templates.length('width', 'x', basis) ?? 0,
      height: templates.length('height', 'y', basis) ?? 0,
    };
    this.#viewBox = templates.find((node) => parseViewBox(node.getAttribute('viewBox') ?? ''));
    this.#aspectRatio = templates.find((node) => node.getAttribute('preserveAspectRatio'));
    this.#matrix = templates.matrix('patternTransform');
  }

  brush(painter: Painter, box: Box | undefined, state: PaintState): Brush | undefined {
    if (box === undefined || !hasArea(this.#tile)) return undefined;
    const tile = this.#isTileRelative ? transformBox(boxMatrix(box), this.#tile) : this.#tile;
    const fit = this.#contentMatrix(tile, box);
    if (!hasArea(tile) || fit === undefined) return undefined;
    const scales = scalesOf(multiply(painter.matrix, this.#matrix));
    const width = pixelsFor(tile.width * scales.x * painter.resolution);
    const height = pixelsFor(tile.height * scales.y * painter.resolution);
    const toPixels = multiply(scaling(width / tile.width, height / tile.height), fit);
    const bitmap = this.#bitmap(painter, { width, height }, toPixels, state);
    const fromPixels = multiply(boxMatrix(tile), scaling(1 / width, 1 / height));
    return { kind: 'tile', bitmap, repeat: 'repeat', matrix: multiply(this.#matrix, fromPixels) };
  }

  #contentMatrix(tile: Box, box: Box): Matrix | undefined {
    const viewBox = this.#viewBox;
    if (viewBox === undefined) {
      return this.#isContentRelative ? scaling(box.width, box.height) : IDENTITY;
    }
    const aspectRatio = parseAspectRatio(this.#aspectRatio);
    return hasArea(viewBox) ? viewBoxMatrix(viewBox, aspectRatio, tile) : undefined;
  }

  #bitmap(painter: Painter, size: Size, matrix: Matrix, state: PaintState): Bitmap {
    const key = JSON.stringify([size, matrix, state.zoom]);
    if (this.#recent?.key === key) return this.#recent.bitmap;
    const surface = painter.createSurface(size.width, size.height);
    surface.spendOnLayer();
    surface.setMatrix(matrix);
    this.content.paint(surface, referencedState(state));
    // A brush is used at once, so nothing reads the tile that this one replaces.
    if (this.#recent) painter.discard(this.#recent.bitmap);
    this.#recent = { key, bitmap: surface.bitmap };
    return surface.bitmap;
  }
}

function pixelsFor(length: number): number {
  return Math.max(1, Math.min(Math.round(length) || 1, LONGEST_SIDE));
}
