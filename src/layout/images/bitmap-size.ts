import type { Size } from '../../geometry/box.js';
import { concatBytes } from '../../input/bytes.js';

/** The fixed headers that are read here fit in this. A whole GIF may be shorter. */
const HEADER_LENGTH = 30;

/** The size that a PNG, GIF, JPEG, BMP, WebP, AVIF or ICO file declares, before it is decoded. */
export function bitmapSize(file: Uint8Array): Size | undefined {
  const bytes =
    file.length < HEADER_LENGTH ? concatBytes([file, new Uint8Array(HEADER_LENGTH)]) : file;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  if (start.startsWith('\x89PNG')) return { width: view.getUint32(16), height: view.getUint32(20) };
  if (start.startsWith('GIF8')) {
    return { width: view.getUint16(6, true), height: view.getUint16(8, true) };
  }
  if (start.startsWith('\xff\xd8')) return jpegSize(view);
  if (start.startsWith('BM')) return bmpSize(view);
  if (start.startsWith('ftyp', 4)) return largestAfter('ispe', 4, view);
  if (ICON_STARTS.includes(start.slice(0, 4))) return largestAfter('IHDR', 0, view) ?? LARGEST_ICON;
  return start.includes('WEBPVP8', 8) ? webpSize(view, start[15]) : undefined;
}

const ICON_STARTS = ['\0\0\x01\0', '\0\0\x02\0'];
/** Of those that hold no PNG. */
const LARGEST_ICON = { width: 256, height: 256 };

/** An AVIF or ICO file holds several pictures, each with its width and height soon after a tag. */
function largestAfter(tag: string, gap: number, view: DataView): Size | undefined {
  const wanted = new DataView(new TextEncoder().encode(tag).buffer).getUint32(0);
  let largest: Size | undefined;
  for (let at = 0; at + gap + 12 <= view.byteLength; at++) {
    if (view.getUint32(at) !== wanted) continue;
    const [width, height] = [view.getUint32(at + gap + 4), view.getUint32(at + gap + 8)];
    if (!largest || width * height > largest.width * largest.height) largest = { width, height };
  }
  return largest;
}

/** Markers from C0 to CF start a frame, but for these three. */
const NOT_FRAMES = [0xc4, 0xc8, 0xcc];

/** Decoders pass over fill bytes, stray bytes and the markers that start no segment. */
function jpegSize(view: DataView): Size | undefined {
  for (let at = 2; at + 9 <= view.byteLength;) {
    const marker = view.getUint8(at + 1);
    if (view.getUint8(at) !== 0xff || !startsSegment(marker)) at++;
    else if (marker >> 4 !== 0xc || NOT_FRAMES.includes(marker)) at += 2 + view.getUint16(at + 2);
    else return { width: view.getUint16(at + 7), height: view.getUint16(at + 5) };
  }
  return undefined;
}

/** https://www.w3.org/Graphics/JPEG/itu-t81.pdf, table B.1 */
function startsSegment(marker: number): boolean {
  return (marker >= 0xc0 && marker < 0xd0) || (marker > 0xd9 && marker < 0xff);
}

const OS2_HEADER_LENGTH = 12;

/** A negative height means that the top row comes first. */
function bmpSize(view: DataView): Size {
  return view.getUint32(14, true) === OS2_HEADER_LENGTH
    ? { width: view.getUint16(18, true), height: view.getUint16(20, true) }
    : { width: view.getInt32(18, true), height: Math.abs(view.getInt32(22, true)) };
}

/** https://developers.google.com/speed/webp/docs/riff_container */
function webpSize(view: DataView, variant: string): Size {
  if (variant === 'X') {
    const side = (at: number): number => (view.getUint32(at - 1, true) >>> 8) + 1;
    return { width: side(24), height: side(27) };
  }
  if (variant === 'L') {
    const bits = view.getUint32(21, true);
    return { width: (bits & 0x3fff) + 1, height: ((bits >> 14) & 0x3fff) + 1 };
  }
  return { width: view.getUint16(26, true) & 0x3fff, height: view.getUint16(28, true) & 0x3fff };
}

/** Byte order marks, white space and the zeros of UTF-16 may come before the first `<`. */
const BEFORE_MARKUP = new Set([0xef, 0xbb, 0xbf, 0xfe, 0xff, 0x00, 0x09, 0x0a, 0x0d, 0x20]);

export function isMarkup(bytes: Uint8Array): boolean {
  return bitmapSize(bytes) === undefined && bytes.find((byte) => !BEFORE_MARKUP.has(byte)) === 0x3c;
}

const SIGNATURES = [
  [/^\x89PNG/, 'png'],
  [/^GIF8/, 'gif'],
  [/^\xff\xd8/, 'jpeg'],
  [/^BM/, 'bmp'],
  [/^RIFF/, 'webp'],
  [/^.{4}ftyp/s, 'avif'],
] as const;

/** For a file whose size `bitmapSize` can tell. */
export function mediaTypeOf(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  return `image/${SIGNATURES.find(([signature]) => signature.test(start))?.[1] ?? 'x-icon'}`;
}
