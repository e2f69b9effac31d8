import { asciiLowerCase } from '../core/text.js';
import type { Box, Point, Size } from '../geometry/box.js';
import type { Matrix } from '../geometry/matrix.js';
import {
  checkInvertible,
  checkObject,
  checkPoint,
  checkString,
  invalidArgument,
} from './arguments.js';
import { boxOfBitmap, type CanvasBitmap } from './bitmaps.js';
import type { Context2D, Pixels } from './context-2d.js';
import { GraphicDevice, type CanvasOptions } from './device.js';
import type { FontFaceInfo } from '../text/face.js';
import { Path } from './path.js';
import { areaOf, type Polygon, type PolyPolygon, type Vertex } from './poly-polygon.js';
import * as primitives from './primitives.js';
import type { Scene } from './primitives.js';
import {
  compositeOf,
  enterStates,
  isUnbounded,
  type RenderState,
  type ViewState,
} from './states.js';
import { outlineOf, penOf, type StrokeAttributes } from './strokes.js';
import {
  CanvasFont,
  requestOf,
  TextLayout,
  type FontDescription,
  type TextDirection,
} from './text-layout.js';
import { warpOf } from './textures/bilinear.js';
import type { BilinearMapping, Texture } from './textures/texture.js';

/** What an operation drew. */
export interface CachedPrimitive {
  /** Draws it again, with its own render state, in another view. */
  redraw(view?: ViewState): void;
}

/** Every operation ends with these. */
type States = [render?: RenderState, view?: ViewState];

/** Draws without a state of its own: each operation brings its transforms, clips and colour. */
export class Canvas implements Size {
  readonly context: Context2D;
  /** @internal Told of each box of pixels that may have changed. */
  onChange: ((box: Box) => void) | undefined;
  readonly #device: GraphicDevice;

  /** Draws on a 2D context, or on a new transparent surface. It may share another's device. */
  constructor(target: Context2D | Size, options: CanvasOptions | GraphicDevice = {}) {
    this.#device = options instanceof GraphicDevice ? options : new GraphicDevice(options);
    this.context = this.#device.contextFor(target);
  }

  get width(): number {
    return this.context.canvas.width;
  }

  get height(): number {
    return this.context.canvas.height;
  }

  getDevice(): GraphicDevice {
    return this.#device;
  }

  getPixels(): Pixels {
    return this.context.getImageData(0, 0, this.width, this.height);
  }

  /** Makes every pixel transparent. */
  clear(): void {
    this.#device.paint(this.context, ({ context }) =>
      context.clearRect(0, 0, this.width, this.height),
    );
    this.onChange?.(boxOfBitmap(this));
  }

  /** Colours the one pixel in which the point lies. */
  drawPoint(point: Point, ...states: States): CachedPrimitive {
    return this.#draw(states, primitives.point(checkPoint('point', point)));
  }

  drawLine(start: Point, end: Point, ...states: States): CachedPrimitive {
    return this.drawBezier(checkPoint('start', start), end, ...states);
  }

  /** The start holds the two control points. */
  drawBezier(start: Vertex, end: Point, ...states: States): CachedPrimitive {
    const points = [{ ...start, ...checkPoint('start', start) }, checkPoint('end', end)];
    return this.drawPolyPolygon([{ points, closed: false }], ...states);
  }

  /** One device pixel wide, as are lines and Béziers. */
  drawPolyPolygon(shape: PolyPolygon, ...states: States): CachedPrimitive {
    return this.#draw(states, primitives.hairline(areaOf('shape', shape).path));
  }

  strokePolyPolygon(
    shape: PolyPolygon,
    stroke: StrokeAttributes = {},
    ...states: States
  ): CachedPrimitive {
    const { path } = areaOf('shape', shape);
    return this.#draw(states, primitives.stroke(path, penOf('stroke', stroke)));
  }

  strokeTexturedPolyPolygon(
    shape: PolyPolygon,
    stroke: StrokeAttributes,
    textures: Texture | readonly Texture[],
    ...states: States
  ): CachedPrimitive {
    return this.fillTexturedPolyPolygon(this.queryStrokeShapes(shape, stroke), textures, ...states);
  }

  strokeTextureMappedPolyPolygon(
    shape: PolyPolygon,
    stroke: StrokeAttributes,
    textures: Texture | readonly Texture[],
    mapping: BilinearMapping,
    ...states: States
  ): CachedPrimitive {
    const outline = this.queryStrokeShapes(shape, stroke);
    return this.fillTextureMappedPolyPolygon(outline, textures, mapping, ...states);
  }

  /** Polygons, in the shape's coordinates, that cover what its stroke would. They may overlap. */
  queryStrokeShapes(shape: PolyPolygon, stroke: StrokeAttributes = {}): Polygon[] {
    return outlineOf(areaOf('shape', shape).path, penOf('stroke', stroke));
  }

  fillPolyPolygon(shape: PolyPolygon, ...states: States): CachedPrimitive {
    return this.#draw(states, primitives.fill(areaOf('shape', shape)));
  }

  /** Of several textures, the first is lowest. */
  fillTexturedPolyPolygon(
    shape: PolyPolygon,
    textures: Texture | readonly Texture[],
    ...states: States
  ): CachedPrimitive {
    return this.#draw(states, primitives.textured(areaOf('shape', shape), textures));
  }

  fillTextureMappedPolyPolygon(
    shape: PolyPolygon,
    textures: Texture | readonly Texture[],
    mapping: BilinearMapping,
    ...states: States
  ): CachedPrimitive {
    return this.#draw(
      states,
      primitives.textured(areaOf('shape', shape), textures, warpOf(mapping)),
    );
  }

  /** The nearest font that there is. */
  createFont(description: FontDescription = {}, matrix?: Partial<Matrix>): CanvasFont {
    const font = this.#device.fonts.resolve(requestOf(description));
    return new CanvasFont(font, checkInvertible('matrix', matrix));
  }

  /** The faces that have all that the filter names. A browser does not list the system's. */
  queryAvailableFonts(filter: Partial<FontFaceInfo> = {}): FontFaceInfo[] {
    const { family = '', ...traits } = checkObject('filter', filter);
    const name = asciiLowerCase(checkString('filter.family', family));
    return (this.#device.fonts.loaded?.faces() ?? [])
      .filter((face) => name === '' || asciiLowerCase(face.family) === name)
      .filter((face) =>
        (['weight', 'style', 'stretch'] as const).every(
          (trait) => (traits[trait] ?? face[trait]) === face[trait],
        ),
      );
  }

  /** The origin is where the baseline starts: its left end, or its right end for `rtl`. */
  drawText(
    text: string,
    font: CanvasFont,
    render?: RenderState,
    view?: ViewState,
    direction: TextDirection = 'ltr',
  ): CachedPrimitive {
    if (!(font instanceof CanvasFont)) throw invalidArgument('font', 'the result of createFont');
    const layout = font.createTextLayout(text, { direction });
    return this.#draw(
      [render, view],
      primitives.text(layout, direction === 'rtl' ? -layout.width : 0),
    );
  }

  drawTextLayout(layout: TextLayout, ...states: States): CachedPrimitive {
    if (layout instanceof TextLayout) return this.#draw(states, primitives.text(layout, 0));
    throw invalidArgument('layout', 'the result of createTextLayout');
  }

  /** Its corner is at the origin, and each of its pixels is a unit square. */
  drawBitmap(bitmap: CanvasBitmap, render: RenderState = {}, view?: ViewState): CachedPrimitive {
    const plain = { ...checkObject('render', render), color: undefined };
    return this.drawBitmapModulated(bitmap, plain, view);
  }

  /** Multiplies each channel, alpha too, by that of the render state's colour. */
  drawBitmapModulated(source: CanvasBitmap, ...states: States): CachedPrimitive {
    return this.#draw(states, primitives.bitmap(source));
  }

  /** Draws a document, through its `BridgeContext`, from the origin to its size. */
  drawScene(scene: Scene, ...states: States): CachedPrimitive {
    if (typeof checkObject('scene', scene).render !== 'function') {
      throw invalidArgument('scene', 'a BridgeContext');
    }
    return this.#draw(states, primitives.scene(scene));
  }

  #draw([render = {}, firstView]: States, primitive: primitives.Primitive): CachedPrimitive {
    const blend = compositeOf(render);
    const redraw = (view: ViewState = {}): void =>
      this.#device.paint(this.context, (painter) => {
        enterStates(painter, render, view);
        const { bounds, area, draw } = primitive(painter, render);
        if (isUnbounded(blend)) {
          const { path, rule } = area?.() ?? { path: Path.ofBox(bounds) };
          painter.clip(path, rule);
        }
        painter.layer(bounds, blend === 'source-over' ? {} : { blend }, draw);
        const changed = painter.deviceBox(bounds);
        if (changed !== undefined) this.onChange?.(changed);
      });
    redraw(firstView);
    return { redraw };
  }
}
