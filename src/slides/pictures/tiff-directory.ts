/**
 * The fields of the first picture in a TIFF file: TIFF 6.0, section 2. utif2 has such a reader, but
 * it believes every count, and follows directories that go in a circle.
 */

/** The values of each field, under utif2's names: `t256` is the field with the tag 256. */
export type TiffFields = Record<string, ArrayLike<number> | undefined>;

const ENTRY_LENGTH = 12;
/** The tags that say how to get the pixels. The others would only lead into decoders for cameras. */
const TAGS = [
  256, 257, 258, 259, 262, 266, 273, 277, 278, 279, 282, 284, 292, 296, 317, 320, 322, 323, 324,
  325, 338, 339, 347,
];
/** By type: BYTE, SHORT, LONG, RATIONAL and UNDEFINED. */
const VALUE_LENGTHS: Readonly<Record<number, number | undefined>> = {
  1: 1,
  3: 2,
  4: 4,
  5: 8,
  7: 1,
};

/** Throws a `RangeError` where the file points beyond its end. */
export function readTiffFields(bytes: Uint8Array): TiffFields {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const isLittleEndian = bytes[0] === 0x49;
  const short = (at: number): number => view.getUint16(at, isLittleEndian);
  const long = (at: number): number => view.getUint32(at, isLittleEndian);
  const valueAt = (at: number, length: number): number => {
    if (length === 8) return long(at) / long(at + 4);
    return length === 2 ? short(at) : long(at);
  };
  const fields: TiffFields = {};
  const directory = long(4);
  for (let index = 0; index < short(directory); index++) {
    const entry = directory + 2 + index * ENTRY_LENGTH;
    const [tag, length, count] = [short(entry), VALUE_LENGTHS[short(entry + 2)], long(entry + 4)];
    if (length === undefined || !TAGS.includes(tag) || fields[`t${tag}`]) continue;
    const start = count * length <= 4 ? entry + 8 : long(entry + 8);
    if (start + count * length > bytes.length) throw new RangeError('a field is cut short');
    fields[`t${tag}`] =
      length === 1
        ? bytes.slice(start, start + count)
        : Array.from({ length: count }, (_, at) => valueAt(start + at * length, length));
  }
  return fields;
}
