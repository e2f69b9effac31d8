/** The colour that a slide has at a point, behind its text. */
import { defaultBackend } from '../../canvas/default-backend.js';
import { obtain } from '../../core/maps.js';
import { boxContains, type Box, type Point } from '../../geometry/box.js';
import { encloses, polygonsOf } from '../../geometry/enclosure.js';
import { transformPath } from '../../geometry/path.js';
import { bitmapSize } from '../../layout/images/bitmap-size.js';
import type { Rgba } from '../../values/color/color.js';
import type { DeckElement } from '../deck/element.js';
import type { NamedPaint, PictureFile } from '../deck/paints.js';
import type { Slide } from '../deck/slide.js';
import { boundsOfShape, shapesShownOn } from './shown.js';

/** Red, green and blue to 255, and then the opacity. Undefined where it cannot be told. */
type Sample = readonly number[] | undefined;

const CLEAR = [0, 0, 0, 0];
const SIDE = 32;
/** Shapes further back than this are not looked at. */
const DEEPEST = 200;

const sampleOf = ({ red, green, blue, alpha }: Rgba): Sample => [red, green, blue, alpha];

/** Small copies of pictures, made on first need. */
export class Thumbnails {
  readonly #pixels = new Map<PictureFile, Promise<ArrayLike<number> | undefined>>();

  async sample(file: PictureFile, box: Box, { x, y }: Point, mostPixels: number): Promise<Sample> {
    const pixels = await obtain(this.#pixels, file, () =>
      shrink(file, mostPixels).catch(() => undefined),
    );
    const [column, row] = [(x - box.x) / box.width, (y - box.y) / box.height].map((share) =>
      Math.max(0, Math.min(SIDE - 1, Math.floor(share * SIDE) || 0)),
    );
    const at = 4 * (row * SIDE + column);
    return pixels && [pixels[at], pixels[at + 1], pixels[at + 2], pixels[at + 3] / 255];
  }
}

async function shrink(
  { bytes }: PictureFile,
  mostPixels: number,
): Promise<ArrayLike<number> | undefined> {
  const size = bitmapSize(bytes);
  if (size === undefined || size.width * size.height > mostPixels) return undefined;
  const backend = defaultBackend();
  const context = backend.createContext(SIDE, SIDE);
  context.drawImage(await backend.decodeImage(bytes), 0, 0, SIDE, SIDE);
  return context.getImageData(0, 0, SIDE, SIDE).data;
}

export function backgroundPaintOf({
  backgroundElement: page,
  presentation,
}: Slide): NamedPaint | undefined {
  const [image] = presentation.styleOf(page).get('background-image');
  return image.kind === 'url' ? page.source.paintNamed(image.url.slice(1)) : undefined;
}

/** In the slide's space. A frame around a slide has a box that covers it all, and yet hides little. */
function filledAreasOf({ source }: DeckElement): Point[][][] {
  const { outlines, transform } = source.geometry();
  return outlines
    .filter(({ isFilled }) => isFilled)
    .map(({ segments }) => polygonsOf(transformPath(segments, transform)));
}

export class Backdrop {
  readonly shapes: readonly DeckElement[];
  readonly boxes: readonly Box[];
  readonly #slide: Slide;
  readonly #thumbnails: Thumbnails;
  readonly #areas = new Map<DeckElement, Point[][][]>();

  constructor(slide: Slide, thumbnails: Thumbnails) {
    this.#slide = slide;
    this.#thumbnails = thumbnails;
    this.shapes = shapesShownOn(slide);
    this.boxes = this.shapes.map(boundsOfShape);
  }

  /** Under the text of the shape at `index`. `grounds` are the span and the cell, if there is one. */
  async colorAt(point: Point, index: number, grounds: readonly DeckElement[]): Promise<Sample> {
    const { presentation, backgroundElement, size } = this.#slide;
    const plain = (element: DeckElement): Sample =>
      sampleOf(presentation.styleOf(element).get('background-color'));
    const paint = backgroundPaintOf(this.#slide);
    const layers = [
      ...grounds.map((each) => () => plain(each)),
      ...this.#shapesAt(point, index).map((at) => () => this.#fillAt(at, point)),
      () =>
        paint ? this.#paintAt(paint, { x: 0, y: 0, ...size }, point) : plain(backgroundElement),
      () => [255, 255, 255, 1],
    ];
    let [sum, left] = [[0, 0, 0], 1];
    for (const layer of layers) {
      const sample = left > 0.01 ? await layer() : CLEAR;
      if (sample === undefined) return undefined;
      sum = sum.map((channel, at) => channel + left * sample[3] * sample[at]);
      left *= 1 - sample[3];
    }
    return sum;
  }

  async isCoveredAt(point: Point): Promise<boolean> {
    for (const at of this.#shapesAt(point, this.shapes.length - 1)) {
      if (((await this.#fillAt(at, point))?.[3] ?? 1) > 0.9) return true;
    }
    return false;
  }

  #shapesAt(point: Point, front: number): number[] {
    return Array.from({ length: Math.min(DEEPEST, front + 1) }, (_, back) => front - back).filter(
      (at) => boxContains(this.boxes[at], point),
    );
  }

  async #fillAt(index: number, point: Point): Promise<Sample> {
    const [shape, box, { presentation }] = [this.shapes[index], this.boxes[index], this.#slide];
    const [{ source }, style] = [shape, presentation.styleOf(shape)];
    const [fill, picture] = [
      style.get('fill'),
      shape.localName === 'image' ? source.picture() : undefined,
    ];
    const faded = (sample: Sample, opacity: number): Sample =>
      sample?.with(3, sample[3] * opacity * style.get('opacity'));
    if (picture)
      return faded(
        await this.#thumbnails.sample(picture.file, box, point, presentation.tree.limits.pixels),
        1,
      );
    if (shape.localName === 'table' || fill.kind === 'none') return CLEAR;
    const areas = obtain(this.#areas, shape, filledAreasOf);
    if (!areas.some((area) => encloses(area, point))) return CLEAR;
    if (fill.kind === 'color') return faded(sampleOf(fill.color), style.get('fill-opacity'));
    const paint = fill.kind === 'url' ? source.paintNamed(fill.url.slice(1)) : undefined;
    return paint ? faded(await this.#paintAt(paint, box, point), style.get('fill-opacity')) : CLEAR;
  }

  async #paintAt(paint: NamedPaint, box: Box, point: Point): Promise<Sample> {
    if (paint.kind === 'bitmap')
      return this.#thumbnails.sample(
        paint.file,
        box,
        point,
        this.#slide.presentation.tree.limits.pixels,
      );
    if (paint.kind !== 'gradient' || paint.stops.length === 0) return undefined;
    const mean = (at: number): number =>
      paint.stops.reduce((sum, { channels }) => sum + channels[at], 0) / paint.stops.length;
    return [mean(0), mean(1), mean(2), 1];
  }
}
