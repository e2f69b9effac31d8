/** The unit square of a texture, as pixels. */

import {
  IDENTITY,
  invert,
  multiply,
  scaling,
  translation,
  type Matrix,
} from '../../geometry/matrix.js';
import type { Rgba } from '../../values/color/color.js';
import {
  checkChoice,
  checkColor,
  checkList,
  checkNumber,
  checkObject,
  invalidArgument,
} from '../arguments.js';
import { bitmapOf } from '../bitmaps.js';
import { scalesOf } from '../../geometry/box.js';
import { solidBrush, type Brush, type GradientStop } from '../brush.js';
import type { Pixels } from '../context-2d.js';
import type { Painter } from '../painter.js';
import { Path } from '../path.js';
import { areaOf } from '../poly-polygon.js';
import { penOf, strokeHairline } from '../strokes.js';
import type { Hatch, RepeatMode, Texture, TextureGradient } from './texture.js';

export interface Tiling {
  /** From the unit square to the painter's user space. */
  readonly frame: Matrix;
  readonly repeatX: RepeatMode;
  readonly repeatY: RepeatMode;
}

const UNIT_SQUARE = { x: 0, y: 0, width: 1, height: 1 };
const LONGEST_SIDE = 4096;
const MOST_HATCH_OUTLINES = 10_000;
const GRADIENT_KINDS = ['linear', 'axial', 'elliptical', 'rectangular'] as const;

/** It has as many pixels as it will cover, so that sampling it loses little. */
export function tileOf(painter: Painter, texture: Texture, tiling: Tiling, color: Rgba): Pixels {
  const { bitmap, gradient, hatch } = texture;
  if (bitmap === undefined && gradient === undefined && hatch === undefined) {
    throw invalidArgument('a texture', 'given a bitmap, a gradient or a hatch');
  }
  const scales = scalesOf(multiply(painter.matrix, tiling.frame));
  const [width, height] = [scales.x, scales.y].map((side) =>
    Math.min(Math.max(Math.round(side), 1), LONGEST_SIDE),
  );
  const tile = painter.createSurface(width, height);
  tile.setMatrix(scaling(width, height));
  if (bitmap !== undefined) tile.drawBitmap(bitmapOf('bitmap', bitmap, painter), UNIT_SQUARE);
  if (gradient !== undefined) paintGradient(tile, gradient);
  if (hatch !== undefined) paintHatch(tile, hatch, tiling, color);
  // Each read of a member of Skia's own ImageData is a native call.
  return { width, height, data: tile.context.getImageData(0, 0, width, height).data };
}

function paintGradient(tile: Painter, gradient: TextureGradient): void {
  const { kind = 'linear' } = checkObject('gradient', gradient);
  checkChoice('gradient.kind', kind, GRADIENT_KINDS);
  const shared = { stops: stopsOf(gradient), spread: 'reflect', matrix: IDENTITY } as const;
  const center = { x: 0.5, y: 0.5 };
  const toward = (x: number, y: number): Brush => ({
    ...shared,
    kind: 'linear',
    start: kind === 'linear' ? { x: 0, y: 0.5 } : center,
    end: { x, y },
  });
  const square = Path.ofBox(UNIT_SQUARE);
  if (kind === 'elliptical') {
    const circles = { center, focus: center, radius: 0.5, focalRadius: 0 };
    tile.fill(square, { ...shared, ...circles, kind: 'radial', spread: 'pad' });
  } else if (kind === 'rectangular') {
    // Where the triangles meet, their partial coverages must add up.
    tile.layer(UNIT_SQUARE, { isolate: true }, (layer) => {
      layer.context.globalCompositeOperation = 'lighter';
      layer.fill(areaOf('sides', 'M0 0L1 1V0L0 1Z').path, toward(1, 0.5));
      layer.fill(areaOf('ends', 'M0 0L1 1H0L1 0Z').path, toward(0.5, 1));
    });
  } else {
    tile.fill(square, toward(1, 0.5));
  }
}

function stopsOf({ colors, stops }: TextureGradient): GradientStop[] {
  checkList('gradient.colors', colors, 1);
  if (stops !== undefined && checkList('gradient.stops', stops).length !== colors.length) {
    throw invalidArgument('gradient.stops', 'as many as the colours');
  }
  return colors.map((color, index) => ({
    color: checkColor(`gradient.colors[${index}]`, color),
    offset: stops
      ? checkNumber(`gradient.stops[${index}]`, stops[index], stops[index - 1] ?? 0, 1)
      : index / Math.max(colors.length - 1, 1),
  }));
}

function paintHatch(tile: Painter, hatch: Hatch, tiling: Tiling, color: Rgba): void {
  const {
    count,
    outline = (at: number): string => `M${at} 0V1`,
    stroke,
  } = checkObject('hatch', hatch);
  checkNumber('hatch.count', count, 1, MOST_HATCH_OUTLINES);
  if (typeof outline !== 'function') throw invalidArgument('hatch.outline', 'a function');
  const brush = solidBrush(checkColor('hatch.color', hatch.color ?? color));
  const pen = stroke && penOf('hatch.stroke', stroke);
  const outlines = Array.from({ length: count }, (_, index) => outline(index / count));
  const square = new Path(outlines.flatMap((each) => areaOf('hatch.outline', each).path.segments));
  // A stroke on the edge of one tile reaches into the next.
  const shifts = (mode: RepeatMode): number[] => (mode === 'repeat' ? [-1, 0, 1] : [0]);
  const places = shifts(tiling.repeatX).flatMap((x) =>
    shifts(tiling.repeatY).map((y) => multiply(tiling.frame, translation(x, y))),
  );
  const path = new Path(places.flatMap((place) => square.transformed(place).segments));
  const inverse = invert(tiling.frame);
  if (inverse === undefined) return;
  tile.transform(inverse);
  if (pen === undefined) strokeHairline(tile, path, brush);
  else tile.stroke(path, brush, pen);
}
