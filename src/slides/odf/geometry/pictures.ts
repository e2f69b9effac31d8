import { obtain } from '../../../core/maps.js';
import { readDataUrl } from '../../../input/data-url.js';
import type { XmlElement } from '../../../xml/element.js';
import type { Picture, PictureFile } from '../../deck/paints.js';
import { readPictureFile } from '../../package/picture-file.js';
import { needsConverting } from '../../pictures/conversions.js';
import { toFraction, toPixels } from '../lengths.js';
import { attributeOf, childNamed, childrenNamed } from '../names.js';
import { readEntry, type OdfPackage } from '../package.js';
import type { OdfSource } from '../source.js';

const BASE64 = /^[a-z\d+/]*={0,2}$/i;

/** By the path in the package, or by the element that holds the bytes. */
const files = new WeakMap<OdfPackage, Map<string | XmlElement, PictureFile | null>>();

function embeddedBytes({ textContent }: XmlElement): Uint8Array | undefined {
  const text = textContent.replace(/\s+/g, '');
  const isValid = text.length % 4 === 0 && BASE64.test(text);
  return isValid ? readDataUrl(`data:;base64,${text}`).bytes : undefined;
}

/** The picture of an element such as `draw:image`, if the deck holds it and it can be drawn. */
export function pictureFileOf(odf: OdfPackage, element: XmlElement): PictureFile | undefined {
  const place =
    childNamed(element, 'office:binary-data') ?? attributeOf(element, 'xlink:href') ?? '';
  const known = obtain(files, odf, () => new Map<string | XmlElement, PictureFile | null>());
  const read = (): Uint8Array | undefined =>
    typeof place === 'string' ? readEntry(odf, place) : embeddedBytes(place);
  return obtain(known, place, () => readPictureFile(read, odf) ?? null) ?? undefined;
}

/** A frame lists its picture in several formats, the best first. One that needs no converting is safest. */
function bestFileOf({ odf, xml }: OdfSource): PictureFile | undefined {
  let foreign: PictureFile | undefined;
  for (const image of childrenNamed(xml, 'draw:image')) {
    const file = pictureFileOf(odf, image);
    if (file !== undefined && !needsConverting(file)) return file;
    foreign ??= file;
  }
  return foreign;
}

/** LibreOffice ignores one that is out of its range. */
function gammaOf(text: string): number {
  const gamma = toFraction(text) ?? 1;
  return gamma >= 0.01 && gamma <= 10 ? gamma : 1;
}

export function readPicture(source: OdfSource): Picture | undefined {
  const file = bestFileOf(source);
  if (file === undefined) return undefined;
  const get = (name: string): string => source.property('graphic', name) ?? '';
  const sides = get('fo:clip')
    .split(/[\s,()]+/)
    .slice(1);
  const mode = get('draw:color-mode');
  const isWatermark = mode === 'watermark';
  const level = (name: string, extra: number): number =>
    Math.max(-1, Math.min(1, (toFraction(get(name)) ?? 0) + extra));
  return {
    file,
    crop: [0, 1, 2, 3].map((side) => toPixels(sides.at(side)) ?? 0),
    flipX: get('style:mirror').includes('horizontal'),
    flipY: get('style:mirror').includes('vertical'),
    isGray: mode === 'greyscale' || mode === 'mono',
    brightness: level('draw:luminance', isWatermark ? 0.5 : 0),
    contrast: mode === 'mono' ? 1 : level('draw:contrast', isWatermark ? -0.7 : 0),
    channelShifts: ['red', 'green', 'blue'].map((channel) => level(`draw:${channel}`, 0)),
    gamma: gammaOf(get('draw:gamma')),
  };
}
