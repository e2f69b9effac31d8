/** Bitmaps as `data:` URLs. One that shows more than once is written once. */

import { obtain } from '../../../core/maps.js';
import type { DrawingImage } from '../../../drawing/nodes.js';
import { transformBox, type Box } from '../../../geometry/box.js';
import { multiply, type Matrix } from '../../../geometry/matrix.js';
import { byteString } from '../../../input/bytes.js';
import { boxAttributes, matrixText } from '../../format.js';
import { isUpright } from '../scales.js';
import { tag, type MarkupAttributes } from './markup.js';
import type { FigureWriter } from './writer.js';

type WrittenImage = Pick<DrawingImage, 'bytes' | 'mediaType' | 'box' | 'isSmooth'>;

/** Browsers ignore `optimizeSpeed`, and Batik refuses `pixelated` unless an at-rule hides it. */
const PIXELATED =
  '@supports (image-rendering:pixelated){image[image-rendering=optimizeSpeed]{image-rendering:pixelated}}';

export class ImageWriter {
  readonly #writer: FigureWriter;
  readonly #defined = [false, true].map(() => new Map<Uint8Array, { id: string; box: Box }>());

  #hasSquarePixels = false;

  constructor(writer: FigureWriter) {
    this.#writer = writer;
  }

  /** The CSS that the images so far need. */
  get rules(): string {
    return this.#hasSquarePixels ? PIXELATED : '';
  }

  write(image: WrittenImage, matrix: Matrix, isShared: boolean): string {
    const { bytes, box, isSmooth } = image;
    this.#hasSquarePixels ||= !isSmooth;
    if (!isShared) {
      const place = isUpright(matrix)
        ? boxAttributes(transformBox(matrix, box))
        : { ...boxAttributes(box), transform: matrixText(matrix) };
      const markup = tag('image', { ...place, ...attributesOf(image) });
      this.#writer.spend(markup.length);
      return markup;
    }
    const first = obtain(this.#defined[Number(isSmooth)], bytes, () => {
      const shown = transformBox(matrix, box);
      const size = { width: shown.width, height: shown.height };
      const id = this.#writer.shared.add('image', { ...size, ...attributesOf(image) });
      return { id, box: shown };
    });
    const [a, d] = [box.width / first.box.width, box.height / first.box.height];
    const transform = matrixText(multiply(matrix, { a, b: 0, c: 0, d, e: box.x, f: box.y }));
    return tag('use', { 'xlink:href': `#${first.id}`, transform });
  }
}

function attributesOf({ bytes, mediaType, isSmooth }: WrittenImage): MarkupAttributes {
  return {
    preserveAspectRatio: 'none',
    'image-rendering': isSmooth ? undefined : 'optimizeSpeed',
    'xlink:href': `data:${mediaType};base64,${btoa(byteString(bytes))}`,
  };
}
