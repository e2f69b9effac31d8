/** Writes small sets of tables as TrueType, WOFF and WOFF 2 files. */

import { brotliCompressSync, deflateSync } from 'node:zlib';

export type Table = readonly [tag: string, data: Buffer];

export function words(...values: number[]): Buffer {
  return Buffer.from(values.flatMap((value) => [(value >> 8) & 0xff, value & 0xff]));
}

export function longs(...values: number[]): Buffer {
  return words(...values.flatMap((value) => [value >>> 16, value]));
}

export function zeros(count: number): number[] {
  return new Array<number>(count).fill(0);
}

export function padded(data: Buffer): Buffer {
  return Buffer.concat([data, Buffer.alloc(-data.length & 3)]);
}

function checksum(data: Buffer): number {
  const whole = padded(data);
  let sum = 0;
  for (let at = 0; at < whole.length; at += 4) sum = (sum + whole.readUInt32BE(at)) >>> 0;
  return sum;
}

export function trueType(all: Table[]): Buffer {
  let offset = 12 + 16 * all.length;
  const records = all.flatMap(([tag, data]) => {
    const record = [Buffer.from(tag), longs(checksum(data), offset, data.length)];
    offset += padded(data).length;
    return record;
  });
  const header = words(1, 0, all.length, 128, 3, 16 * all.length - 128);
  return Buffer.concat([header, ...records, ...all.map(([, data]) => padded(data))]);
}

export function woff(all: Table[]): Buffer {
  let offset = 44 + 20 * all.length;
  const packed = all.map(([, data]) => [data, deflateSync(data)].sort((a, b) => a.length - b.length)[0]);
  const records = all.flatMap(([tag, data], index) => {
    const fields = longs(offset, packed[index].length, data.length, checksum(data));
    offset += padded(packed[index]).length;
    return [Buffer.from(tag), fields];
  });
  const header = longs(0x10000, offset, all.length << 16, trueType(all).length, ...zeros(6));
  return Buffer.concat([Buffer.from('wOFF'), header, ...records, ...packed.map(padded)]);
}

export function woff2(sorted: Table[]): Buffer {
  const isOutline = ([tag]: Table): boolean => tag === 'glyf' || tag === 'loca';
  const all = [...sorted.filter((table) => !isOutline(table)), ...sorted.filter(isOutline)];
  const records = all.flatMap((table) => {
    const [tag, { length }] = table;
    const size = length < 128 ? [length] : [0x80 | (length >> 7), length & 127];
    return [isOutline(table) ? 0xff : 0x3f, ...Buffer.from(tag), ...size];
  });
  const packed = brotliCompressSync(Buffer.concat(all.map(([, data]) => data)));
  const body = padded(Buffer.concat([Buffer.from(records), packed]));
  const sizes = [48 + body.length, all.length << 16, trueType(all).length, packed.length];
  return Buffer.concat([Buffer.from('wOF2'), longs(0x10000, ...sizes, ...zeros(6)), body]);
}
