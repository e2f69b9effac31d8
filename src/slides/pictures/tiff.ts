import type { IFD } from 'utif2';
import { Budget } from '../../core/budget.js';
import type { Limits } from '../../core/limits.js';
import { loadPackage } from '../../core/packages.js';
import { runWithin } from '../../core/platform.js';
import type { Size } from '../../geometry/box.js';
import { concatBytes } from '../../input/bytes.js';
import { deflate } from '../../raster/deflate.js';
import { PNG_SIGNATURE, pngChunk, pngHeader, pngResolution } from '../../raster/png-chunks.js';
import type { PictureFile } from '../deck/paints.js';
import { readTiffFields, type TiffFields } from './tiff-directory.js';

/** None, the three of fax machines, LZW, JPEG, both numbers of Deflate, and PackBits. */
const COMPRESSIONS = [1, 2, 3, 4, 5, 7, 8, 32_946, 32_773];
/** Both kinds of grey, RGB, a palette, CMYK, and YCbCr, which only JPEG turns into RGB. */
const [RGB, CMYK, Y_CB_CR] = [2, 5, 6];
const COLOR_MODELS = [0, 1, RGB, 3, CMYK];
const JPEG = 7;
const MOST_BITS_PER_PIXEL = 128;

const first = (fields: TiffFields, tag: number): number | undefined => fields[`t${tag}`]?.[0];

function isReadable(fields: TiffFields): boolean {
  const [compression, model] = [first(fields, 259) ?? 1, first(fields, 262) ?? 0];
  const [depth, samples] = [first(fields, 258) ?? 1, first(fields, 277) ?? 1];
  return (
    COMPRESSIONS.includes(compression) &&
    (COLOR_MODELS.includes(model) || (model === Y_CB_CR && compression === JPEG)) &&
    (model !== CMYK || (depth === 8 && samples === 4)) &&
    (samples === 1 || first(fields, 284) !== 2) &&
    depth * samples <= MOST_BITS_PER_PIXEL
  );
}

/** utif2 reads CMYK only in a browser, so it is given the four inks as if they were RGBA. */
function decodeStrips(file: ArrayBuffer, fields: TiffFields): Uint8Array {
  const utif = loadPackage('utif2');
  if (utif === undefined) throw new RangeError('there is no decoder');
  const isCmyk = first(fields, 262) === CMYK;
  const picture = { ...fields, ...(isCmyk && { t262: [RGB] }) } as unknown as IFD;
  utif.decodeImage(file, picture);
  const pixels = utif.toRGBA8(picture);
  for (let at = 0; isCmyk && at < pixels.length; at += 4) {
    const light = 1 - pixels[at + 3] / 255;
    for (let ink = at; ink < at + 3; ink++) pixels[ink] = (255 - pixels[ink]) * light;
    pixels[at + 3] = 255;
  }
  return pixels;
}

/**
 * The rows of a PNG, each after a byte that says it has no filter. utif2 prints to standard output
 * when it meets tiles, so it gets each as a picture of one strip.
 */
function decodeRows(
  bytes: Uint8Array,
  fields: TiffFields,
  size: Size,
  budget: Budget,
): Uint8Array<ArrayBuffer> {
  const { t322: tileWidth, t323: tileHeight, t324: starts, t325: lengths, ...common } = fields;
  const [width, height] = [tileWidth?.[0] || size.width, tileHeight?.[0] || size.height];
  const [across, down] = [Math.ceil(size.width / width), Math.ceil(size.height / height)];
  budget.spend(across * width * down * height);
  const file = new Uint8Array(bytes).buffer;
  const stride = 1 + 4 * size.width;
  const rows = new Uint8Array(stride * size.height);
  for (let tile = 0; tile < across * down; tile++) {
    const strip = starts && { t273: [starts[tile]], t278: [height], t279: [lengths?.[tile] ?? 0] };
    const pixels = decodeStrips(file, { ...common, ...strip, t256: [width], t257: [height] });
    const [left, top] = [(tile % across) * width, Math.floor(tile / across) * height];
    const length = 4 * Math.min(width, size.width - left);
    for (let row = 0; row < height && top + row < size.height; row++) {
      const start = 4 * width * row;
      rows.set(pixels.subarray(start, start + length), (top + row) * stride + 1 + 4 * left);
    }
  }
  return rows;
}

/** The first picture of a TIFF file as a PNG. A damaged file gives undefined, or throws anything. */
export async function convertTiff(
  bytes: Uint8Array,
  limits: Limits,
  milliseconds: number,
): Promise<PictureFile | undefined> {
  const fields = readTiffFields(bytes);
  const size = { width: first(fields, 256) ?? 0, height: first(fields, 257) ?? 0 };
  if (!(size.width >= 1 && size.height >= 1) || !isReadable(fields)) return undefined;
  // Damaged LZW data can keep the decoder in a loop.
  const rows = runWithin(milliseconds, () =>
    decodeRows(bytes, fields, size, new Budget('pixels', limits)),
  );
  const unitsPerInch = [0, 0, 1, 2.54].at(first(fields, 296) ?? 2) ?? 0;
  const dpi = (first(fields, 282) ?? 0) * unitsPerInch;
  const chunks = [
    Uint8Array.from(PNG_SIGNATURE),
    pngHeader(size, 'rgba'),
    ...(dpi >= 1 ? [pngResolution(dpi)] : []),
    pngChunk('IDAT', await deflate(rows)),
    pngChunk('IEND'),
  ];
  return { bytes: concatBytes(chunks), mediaType: 'image/png' };
}
