/** Folders of fonts for tests, all made from Blocks under other names and styles. */

import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

export const BLOCKS = readFileSync(new URL('../../corpus/fonts/blocks.ttf', import.meta.url));

export interface Variant {
  readonly weight?: number;
  readonly italic?: boolean;
  /** Runs of characters that it claims to have, in place of those of Blocks. */
  readonly runs?: readonly (readonly [number, number])[];
  readonly weightAxis?: readonly [number, number];
  /** Tables to add. */
  readonly tables?: Readonly<Record<string, Buffer>>;
  /** Where it will start in a collection. */
  readonly offset?: number;
}

const words = (...values: number[]) =>
  Buffer.from(values.flatMap((v) => [(v >> 8) & 255, v & 255]));
const longs = (...values: number[]) => words(...values.flatMap((v) => [v >>> 16, v]));

/** Its full name is its family and weight, with "italic" if it is. */
export function fontNamed(family: string, variant: Variant = {}): Buffer {
  const { weight = 400, italic = false, runs, weightAxis, offset = 0 } = variant;
  const tables = new Map(Object.entries(variant.tables ?? {}));
  for (let at = 12; at < 12 + 16 * BLOCKS.readUInt16BE(4); at += 16) {
    const start = BLOCKS.readUInt32BE(at + 8);
    const table = BLOCKS.subarray(start, start + BLOCKS.readUInt32BE(at + 12));
    tables.set(BLOCKS.toString('latin1', at, at + 4), Buffer.from(table));
  }
  tables.get('OS/2')?.writeUInt16BE(weight, 4);
  tables.get('OS/2')?.writeUInt16BE(italic ? 1 : 0x40, 62);
  const [name, full] = [family, `${family} ${weight}${italic ? ' italic' : ''}`].map((text) =>
    Buffer.from(text, 'utf16le').swap16(),
  );
  const records = [3, 1, 0x409, 1, name.length, 0, 3, 1, 0x409, 4, full.length, name.length];
  tables.set('name', Buffer.concat([words(0, 2, 30, ...records), name, full]));
  if (runs) {
    const groups = longs(
      16 + 12 * runs.length,
      0,
      runs.length,
      ...runs.flatMap((run) => [...run, 2]),
    );
    tables.set('cmap', Buffer.concat([words(0, 1, 3, 10, 0, 12, 12, 0), groups]));
  }
  if (weightAxis) {
    const axis = words(weightAxis[0], 0, weight, 0, weightAxis[1], 0, 0, 256);
    tables.set('fvar', Buffer.concat([words(1, 0, 16, 2, 1, 20, 0, 8), Buffer.from('wght'), axis]));
  }
  let end = offset + 12 + 16 * tables.size;
  const directory = [...tables].flatMap(([tag, { length }]) => [
    Buffer.from(tag),
    longs(0, (end += length) - length, length),
  ]);
  return Buffer.concat([words(1, 0, tables.size, 0, 0, 0), ...directory, ...tables.values()]);
}

export function collectionOf(first: string, second: string): Buffer {
  const one = fontNamed(first, { offset: 20 });
  const offset = 20 + one.length;
  const header = [Buffer.from('ttcf'), longs(0x10000, 2, 20, offset)];
  return Buffer.concat([...header, one, fontNamed(second, { offset })]);
}

let root: string | undefined;

/** A new folder with these files, which goes when the process ends. */
export function folderWith(files: Record<string, string | Buffer>): string {
  if (root === undefined) {
    const made = (root = mkdtempSync(path.join(tmpdir(), 'saccade-fonts-')));
    process.once('exit', () => rmSync(made, { recursive: true, force: true }));
  }
  const folder = mkdtempSync(`${root}/`);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}
