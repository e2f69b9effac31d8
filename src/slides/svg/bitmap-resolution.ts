import type { Size } from '../../geometry/box.js';
import { bitmapSize } from '../../layout/images/bitmap-size.js';

const CSS_DPI = 96;
const INCHES_PER_METRE = 39.3701;
const CENTIMETRES_PER_INCH = 2.54;

type Resolution = readonly [across: number, down: number];

function tagAt(bytes: Uint8Array, at: number): string {
  return String.fromCharCode(...bytes.subarray(at, at + 4));
}

/** https://www.w3.org/TR/png-3/#11pHYs */
function pngResolution(bytes: Uint8Array, view: DataView): Resolution | undefined {
  for (let at = 8; at + 17 <= bytes.length; at += 12 + view.getUint32(at)) {
    if (tagAt(bytes, at + 4) !== 'pHYs' || bytes[at + 16] !== 1) continue;
    return [view.getUint32(at + 8) / INCHES_PER_METRE, view.getUint32(at + 12) / INCHES_PER_METRE];
  }
  return undefined;
}

function jfifResolution(view: DataView): Resolution {
  const factor = [0, 1, CENTIMETRES_PER_INCH].at(view.getUint8(13)) ?? 0;
  return [view.getUint16(14) * factor, view.getUint16(16) * factor];
}

/** How large a bitmap is at the resolution that it records, in CSS pixels. */
export function printedSize(bytes: Uint8Array): Size | undefined {
  const size = bitmapSize(bytes);
  if (size === undefined) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const png = tagAt(bytes, 0) === '\x89PNG' ? pngResolution(bytes, view) : undefined;
  const [across, down] = tagAt(bytes, 6) === 'JFIF' ? jfifResolution(view) : (png ?? [0, 0]);
  if (across === 0 || down === 0) return size;
  return { width: (size.width * CSS_DPI) / across, height: (size.height * CSS_DPI) / down };
}
