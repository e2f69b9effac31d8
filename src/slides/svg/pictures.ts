import { obtain } from '../../core/maps.js';
import { XLINK_NAMESPACE } from '../../core/namespaces.js';
import { svgElement } from '../../flatten/draft.js';
import { boxAttributes, formatMatrix, formatNumber } from '../../flatten/format.js';
import { boxMatrix, transformBox, type Box, type Size } from '../../geometry/box.js';
import { aroundPoint, scaling } from '../../geometry/matrix.js';
import { printPath } from '../../geometry/path.js';
import { byteString } from '../../input/bytes.js';
import { SaccadeError } from '../../core/errors.js';
import { parseSvg } from '../../svg/load.js';
import { viewportBox } from '../../svg/viewport.js';
import type { XmlElement } from '../../xml/element.js';
import type { Geometry } from '../deck/geometry.js';
import type { Picture, PictureFile } from '../deck/paints.js';
import { conversionOf } from '../pictures/conversions.js';
import { printedSize } from './bitmap-resolution.js';
import type { DrawingContext } from './context.js';
import { recoloringFilters } from './recoloring.js';
import { drawPlaceholder } from './placeholder.js';

const sizes = new WeakMap<PictureFile, Size | null>();
const urls = new WeakMap<PictureFile, string>();

function toDataUrl({ mediaType, bytes }: PictureFile): string {
  return `data:${mediaType};base64,${btoa(byteString(bytes))}`;
}

/** The size that a picture gives itself, if it does. */
export function ownSizeOf(file: PictureFile): Size | undefined {
  const shown = conversionOf(file);
  if (typeof shown !== 'object') return undefined;
  return obtain(sizes, shown, () => readSize(shown) ?? null) ?? undefined;
}

function readSize({ mediaType, bytes }: PictureFile): Size | undefined {
  if (mediaType !== 'image/svg+xml') return printedSize(bytes);
  try {
    return viewportBox(parseSvg(bytes).rootNode);
  } catch (error) {
    if (error instanceof SaccadeError) return undefined;
    throw error;
  }
}

/** A picture stretched over a box. */
export function imageElement(stored: PictureFile, box: Box, context: DrawingContext): XmlElement {
  const file = conversionOf(stored);
  if (file === undefined) context.unconverted.add(stored);
  if (typeof file === 'string') context.report(context.slide.element, 'not-drawn', file);
  if (typeof file !== 'object') return drawPlaceholder(box);
  context.bytes.spend((file.bytes.length * 4) / 3);
  const image = svgElement('image', { ...boxAttributes(box), preserveAspectRatio: 'none' });
  image.setAttributeNS(XLINK_NAMESPACE, 'xlink:href', obtain(urls, file, toDataUrl));
  return image;
}

/** The box that `shares` are of another. */
export function partOfBox(box: Box, shares: Box): Box {
  return transformBox(boxMatrix(box), shares);
}

/** Where the whole picture lies when what is left after cropping fills the frame. */
function uncroppedBox({ file, crop }: Picture, frame: Size): Box | undefined {
  const own = crop.some((side) => side !== 0) ? ownSizeOf(file) : undefined;
  if (own === undefined) return undefined;
  const [top, right, bottom, left] = crop;
  const kept = { width: own.width - left - right, height: own.height - top - bottom };
  if (kept.width <= 0 || kept.height <= 0) return undefined;
  const [scaleX, scaleY] = [frame.width / kept.width, frame.height / kept.height];
  return {
    x: -left * scaleX,
    y: -top * scaleY,
    width: own.width * scaleX,
    height: own.height * scaleY,
  };
}

function transfer(functions: readonly Record<string, string>[]): XmlElement {
  const channels = functions.map((each, at) => svgElement(`feFunc${'RGB'[at]}`, each));
  return svgElement('feComponentTransfer', {}, channels);
}

function adjustment(picture: Picture): XmlElement | undefined {
  const { isGray, brightness, contrast, channelShifts = [0, 0, 0], gamma = 1 } = picture;
  const isPlain = [brightness, contrast, ...channelShifts].every((amount) => amount === 0);
  if (isPlain && !isGray && gamma === 1) return undefined;
  const change = (contrast * 127) / 128;
  const slope = contrast > 0 ? 1 / (1 - change) : 1 + change;
  const lines = channelShifts.map((shift) => ({
    type: 'linear',
    slope: formatNumber(slope),
    intercept: formatNumber(brightness + shift + (1 - slope) / 2),
  }));
  const curve = { type: 'gamma', exponent: formatNumber(1 / gamma) };
  return svgElement('filter', { 'color-interpolation-filters': 'sRGB' }, [
    ...(isGray ? [svgElement('feColorMatrix', { type: 'saturate', values: '0' })] : []),
    transfer(lines),
    ...(gamma === 1 ? [] : [transfer([curve, curve, curve])]),
  ]);
}

/** An image with the changes of colour that a picture asks for. */
export function inItsColors(
  image: XmlElement,
  picture: Picture,
  context: DrawingContext,
): XmlElement {
  const filters = [...recoloringFilters(picture.recoloring), adjustment(picture)];
  return filters.reduce<XmlElement>(
    (inner, filter) =>
      filter ? svgElement('g', { filter: context.define(filter) }, [inner]) : inner,
    image,
  );
}

function clippedToShape(
  content: XmlElement,
  { outlines }: Geometry,
  context: DrawingContext,
): XmlElement {
  const paths = outlines
    .filter(({ isFilled }) => isFilled)
    .map(({ segments }) =>
      svgElement('path', { d: printPath(segments, formatNumber), 'clip-rule': 'evenodd' }),
    );
  const clip = context.define(svgElement('clipPath', {}, paths));
  return svgElement('g', { 'clip-path': clip }, [content]);
}

export function drawPicture(
  picture: Picture,
  geometry: Geometry,
  context: DrawingContext,
): XmlElement {
  const { size } = geometry;
  const frame = { x: 0, y: 0, ...size };
  const whole = picture.area ? partOfBox(frame, picture.area) : uncroppedBox(picture, size);
  const clip = whole && svgElement('clipPath', {}, [svgElement('rect', boxAttributes(frame))]);
  const mirror = scaling(
    picture.flipX === geometry.flipX ? 1 : -1,
    picture.flipY === geometry.flipY ? 1 : -1,
  );
  const isMirrored = mirror.a < 0 || mirror.d < 0;
  const attributes = {
    transform: isMirrored
      ? formatMatrix(aroundPoint(mirror, { x: size.width / 2, y: size.height / 2 }))
      : undefined,
    'clip-path': clip && context.define(clip),
  };
  const image = imageElement(picture.file, whole ?? frame, context);
  const drawn = svgElement('g', attributes, [inItsColors(image, picture, context)]);
  return picture.isShaped ? clippedToShape(drawn, geometry, context) : drawn;
}
