/** The tables that we read ourselves, into the form that fontkit would give them. */

import { tagAt } from './container.js';
import type { FontStream } from './font-stream.js';

export interface VariationAxis {
  readonly axisTag: string;
  readonly minValue: number;
  readonly defaultValue: number;
  readonly maxValue: number;
}

const MOST_AXES = 64;
/** Where `head` says whether the offsets of glyphs are short or long. */
const LOCA_FORMAT_AT = 50;

/** https://learn.microsoft.com/typography/opentype/spec/fvar */
export function readAxes(fvar: DataView | undefined): VariationAxis[] {
  if (fvar === undefined) return [];
  return Array.from({ length: Math.min(fvar.getUint16(8), MOST_AXES) }, (_, index) => {
    const at = fvar.getUint16(4) + index * fvar.getUint16(10);
    const [minValue, defaultValue, maxValue] = [4, 8, 12].map(
      (to) => fvar.getInt32(at + to) / 65536,
    );
    return { axisTag: tagAt(fvar, at), minValue, defaultValue, maxValue };
  });
}

/** fontkit takes many times longer over this table, which has an entry for every glyph. */
export function readLoca(stream: FontStream): object | undefined {
  const loca = stream.table('loca');
  const format = stream.table('head')?.getInt16(LOCA_FORMAT_AT);
  if (loca === undefined || (format !== 0 && format !== 1)) return undefined;
  const offsets = new Array<number>(loca.byteLength >> (1 + format));
  stream.allowance.spend(offsets.length);
  for (let id = 0; id < offsets.length; id++) {
    offsets[id] = format === 0 ? 2 * loca.getUint16(2 * id) : loca.getUint32(4 * id);
  }
  return { version: format, offsets };
}

export function readUnderline(post: DataView | undefined): object | undefined {
  if (post === undefined || post.byteLength < 12) return undefined;
  return { underlinePosition: post.getInt16(8), underlineThickness: post.getInt16(10) };
}
