/** The orientation that a camera records in a JPEG's Exif data, which browsers apply. */

const EXIF_SEGMENT = 0xffe1;
const EXIF_SIGNATURE = 0x45786966;
const START_OF_SCAN = 0xffda;
const ORIENTATION_TAG = 0x112;
/** From this value on, the stored rows are the picture's columns. */
const FIRST_TURNED = 5;

/** Whether the picture's width is its stored height. */
export function liesOnItsSide(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes[0] !== 0xff || bytes[1] !== 0xd8) return false;
  for (let at = 2; at + 18 <= bytes.length; at += 2 + view.getUint16(at + 2)) {
    const marker = view.getUint16(at);
    if (marker === START_OF_SCAN || marker >> 8 !== 0xff) return false;
    if (marker === EXIF_SEGMENT && view.getUint32(at + 4) === EXIF_SIGNATURE) {
      return orientationIn(view, at + 10) >= FIRST_TURNED;
    }
  }
  return false;
}

/** `start` is that of a TIFF header, whose first directory holds the tag. */
function orientationIn(view: DataView, start: number): number {
  const isLittle = view.getUint8(start) === 0x49;
  const directory = start + view.getUint32(start + 4, isLittle);
  if (directory + 2 > view.byteLength) return 0;
  const end = Math.min(directory + 2 + 12 * view.getUint16(directory, isLittle), view.byteLength);
  for (let entry = directory + 2; entry + 12 <= end; entry += 12) {
    if (view.getUint16(entry, isLittle) === ORIENTATION_TAG)
      return view.getUint16(entry + 8, isLittle);
  }
  return 0;
}
