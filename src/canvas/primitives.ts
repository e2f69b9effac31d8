/** What the operations of a `Canvas` draw, apart from where and how it is composited. */

import { IDENTITY, multiply, transformPoint, translation } from '../geometry/matrix.js';
import type { DashedPen } from '../geometry/stroke-outline.js';
import { bitmapOf, boxOfBitmap, tinted, type CanvasBitmap } from './bitmaps.js';
import { inkBoundsOf } from '../text/shaped-text.js';
import {
  EMPTY_BOX,
  transformBox,
  unionBoxes,
  type Box,
  type Point,
  type Size,
} from '../geometry/box.js';
import { solidBrush } from './brush.js';
import type { Context2D } from './context-2d.js';
import { paintText } from './glyphs.js';
import type { PaintCall, Painter } from './painter.js';
import { Path } from './path.js';
import { penBounds } from './pen.js';
import { areaOf, type Area } from './poly-polygon.js';
import { colorOf, type RenderState } from './states.js';
import { HAIRLINE, onPixels, outlineOf } from './strokes.js';
import type { TextLayout } from './text-layout.js';
import type { Warp } from './textures/bilinear.js';
import { fillTextured } from './textures/fill.js';
import type { Texture } from './textures/texture.js';

interface Prepared {
  readonly bounds: Box;
  /** What it covers, if that is not its whole box. */
  readonly area?: () => Area;
  readonly draw: PaintCall;
}

/** It may change the painter's matrix, and then gives its result in the new coordinates. */
export type Primitive = (painter: Painter, render: RenderState) => Prepared;

export interface Scene {
  readonly size: Size;
  /** Paints under the context's matrix. */
  render(context: Context2D): void;
}

export function scene(source: Scene): Primitive {
  return () => {
    const bounds = boxOfBitmap(source.size);
    const draw: PaintCall = (painter) => {
      painter.clipToBox(bounds);
      source.render(painter.context);
    };
    return { bounds, draw };
  };
}

export function fill(area: Area): Primitive {
  return (_painter, render) => ({
    bounds: area.path.bounds,
    area: () => area,
    draw: (painter) => painter.fill(area.path, solidBrush(colorOf(render)), area.rule),
  });
}

export function textured(
  area: Area,
  textures: Texture | readonly Texture[],
  warp?: Warp,
): Primitive {
  return (_painter, render) => ({
    bounds: area.path.bounds,
    area: () => area,
    draw: (painter) => fillTextured(painter, area, { textures, warp, color: colorOf(render) }),
  });
}

export function stroke(path: Path, pen: DashedPen): Primitive {
  return (_painter, render) => ({
    bounds: penBounds(path.bounds, pen),
    area: () => areaOf('stroke', outlineOf(path, pen)),
    draw: (painter) => painter.stroke(path, solidBrush(colorOf(render)), pen),
  });
}

export function point(at: Point): Primitive {
  return (painter, render) => {
    const { x, y } = transformPoint(painter.matrix, at);
    const path = Path.ofBox({ x: Math.floor(x), y: Math.floor(y), width: 1, height: 1 });
    painter.setMatrix(IDENTITY);
    return fill({ path, rule: 'nonzero' })(painter, render);
  };
}

export function hairline(path: Path): Primitive {
  return (painter, render) => {
    const placed = onPixels(painter, path);
    painter.setMatrix(IDENTITY);
    return stroke(placed, HAIRLINE)(painter, render);
  };
}

/** @internal `left` is where the layout starts on the baseline, before the font's matrix. */
export function text({ font: chosen, pieces, direction }: TextLayout, left: number): Primitive {
  const lines = pieces.map(({ text, x, y }) => ({
    shaped: chosen.font.shape(text, direction),
    matrix: multiply(chosen.matrix, translation(left + x, y)),
  }));
  const inks = lines.flatMap(({ shaped, matrix }) => {
    const ink = inkBoundsOf(shaped);
    return ink === undefined ? [] : transformBox(matrix, ink);
  });
  return (_painter, render) => ({
    bounds: inks.length === 0 ? EMPTY_BOX : inks.reduce(unionBoxes),
    draw(painter): void {
      const brush = solidBrush(colorOf(render));
      for (const { shaped, matrix } of lines) paintText(painter, shaped, { brush, matrix });
    },
  });
}

export function bitmap(source: CanvasBitmap): Primitive {
  return (painter, render) => {
    const color = colorOf(render, 'white');
    const image = tinted(painter, bitmapOf('bitmap', source, painter), color);
    const bounds = boxOfBitmap(image);
    return { bounds, draw: (on) => on.drawBitmap(image, bounds, { opacity: color.alpha }) };
  };
}
