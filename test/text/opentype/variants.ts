/** Makes fonts from Blocks, by adding, replacing and removing tables. */

import { readFileSync } from 'node:fs';
import { trueType, words, type Table } from '../../../corpus/opentype/font-writer.js';
import type { FaceSettings, ShapingOptions } from '../../../src/text/face.js';
import { unpackFile } from '../../../src/text/opentype/container.js';
import { readFontFile } from '../../../src/text/opentype/font-file.js';

export const [SPACE, A, V, X, ALEF, BET] = [1, 2, 3, 4, 5, 6];
export const BLOCKS = readFileSync(new URL('../../../corpus/fonts/blocks.ttf', import.meta.url));

type Changes = Record<string, Buffer | undefined>;

export function tablesWith(changes: Changes = {}): Table[] {
  const own = Object.values(unpackFile(BLOCKS).directories[0]).flatMap((record) =>
    record ? [[record.tag, BLOCKS.subarray(record.offset, record.offset + record.length)]] : [],
  );
  const all: Changes = { ...Object.fromEntries(own), ...changes };
  return Object.entries(all).flatMap(([tag, data]): Table[] => (data ? [[tag, data]] : []));
}

export function bytes(...parts: (number | string | Buffer)[]): Buffer {
  return Buffer.concat(
    parts.map((part) => (typeof part === 'number' ? Buffer.of(part) : Buffer.from(part))),
  );
}

/** Numbers are words. A buffer is put after them, and its offset stands in its place. */
export function record(...fields: (number | string | Buffer)[]): Buffer {
  let end = fields.reduce<number>((sum, field) => sum + (typeof field === 'string' ? 4 : 2), 0);
  const head = fields.map((field) => {
    if (typeof field === 'string') return field;
    return words(typeof field === 'number' ? field : (end += field.length) - field.length);
  });
  return bytes(...head, ...fields.filter((field) => typeof field === 'object'));
}

export const PLAIN: FaceSettings = {
  weight: 400,
  stretch: 100,
  style: 'normal',
  opticalSize: undefined,
  variations: [],
  fakesBold: false,
  fakesItalic: false,
};

export function open(font: Changes | Buffer, settings: Partial<FaceSettings> = {}) {
  const [entry] = readFontFile(Buffer.isBuffer(font) ? font : trueType(tablesWith(font)));
  let isDamaged = false;
  const face = entry.open({ ...PLAIN, ...settings, onDamage: () => (isDamaged = true) });
  if (face === undefined) throw new Error('the face was refused');
  const shape = (text: string, options: Partial<ShapingOptions> = {}) =>
    face.shape(text, { direction: 'ltr', features: [], language: undefined, ...options });
  return {
    face,
    shape,
    isDamaged: () => isDamaged,
    glyph: (text: string) => shape(text)[0].glyphs[0].glyph,
    /** Each cluster as its text, its advance and the number of its glyphs. */
    summary: (text: string, options?: Partial<ShapingOptions>) =>
      shape(text, options).map((each) => `${each.text} ${each.advance} ${each.glyphs.length}`),
  };
}

export const coverage = (...glyphs: number[]) => words(1, glyphs.length, ...glyphs);
export const lookup = (kind: number, ...subtables: Buffer[]) =>
  record(kind, 0, subtables.length, ...subtables);

/** GSUB or GPOS for Latin. Turkish has all the features, and other languages all but `locl`. */
export function layoutTable(features: Record<string, number[]>, ...lookups: Buffer[]): Buffer {
  const tags = Object.keys(features);
  const system = (used: string[]) =>
    words(0, 0xffff, used.length, ...used.map((tag) => tags.indexOf(tag)));
  const script = record(system(tags.filter((tag) => tag !== 'locl')), 1, 'TRK ', system(tags));
  const list = tags.flatMap((tag) => [tag, words(0, features[tag].length, ...features[tag])]);
  const rest = [record(tags.length, ...list), record(lookups.length, ...lookups)];
  return record(1, 0, record(1, 'latn', script), ...rest);
}

/** The outlines of Blocks, but for those of A and the glyphs after it. */
export function outlinesFromA(...outlines: Buffer[]): Changes {
  const all = [Object.fromEntries(tablesWith()).glyf.subarray(0, 36), bytes(), ...outlines];
  const ends = Array.from({ length: 8 }, (_, at) => bytes(...all.slice(0, at + 1)).length / 2);
  return { glyf: bytes(...all), loca: words(0, ...ends) };
}
