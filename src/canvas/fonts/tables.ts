/** What a font says of itself: https://learn.microsoft.com/typography/opentype/spec/otff */

import { openFont, type Brotli, type Tables } from './container.js';
import type { FontFaceInfo, FontMetrics } from './types.js';

export interface FontDescription extends FontFaceInfo {
  /** Its family, and the name that older programs list it under. */
  readonly names: readonly string[];
  /** The generic family that it could stand for. */
  readonly generic: string | undefined;
  /** For a size of 1. */
  readonly metrics: Partial<FontMetrics>;
  readonly hasWeightAxis: boolean;
}

interface NameRecord {
  readonly id: number;
  readonly isWide: boolean;
  readonly isEnglish: boolean;
  readonly start: number;
  readonly length: number;
}

/** Typographic family, family, and the family by weight, width and slope. */
const FAMILY_NAME_IDS = [16, 1, 21];
const WIDTH_CLASSES = [100, 50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200];
const WEIGHT_AXIS = 0x77676874;
const UNDERSCORE = 0x5f;

const GENERIC_BY_NAME: readonly (readonly [RegExp, string | undefined])[] = [
  [/emoji|symbol|icon|math/i, undefined],
  [/mono\b|code\b|courier/i, 'monospace'],
  [/sans|grotes/i, 'sans-serif'],
  [/serif|times|roman/i, 'serif'],
  [/display/i, 'fantasy'],
  [/script|hand/i, 'cursive'],
];

/** Describes the first font of a file. Undefined if its tables cannot be read. */
export function describeFont(bytes: Uint8Array, brotli?: Brotli): FontDescription | undefined {
  try {
    const tables = openFont(bytes, brotli)?.fonts.at(0);
    return tables && describe(tables);
  } catch {
    return undefined;
  }
}

/** A copy that cannot be found by its family name. Undefined if the font is damaged. */
export function withoutFamilyName(bytes: Uint8Array, brotli?: Brotli): Uint8Array | undefined {
  try {
    const opened = openFont(bytes, brotli);
    for (const table of opened?.fonts.flatMap((tables) => tables.get('name') ?? []) ?? []) {
      for (const { start, length, isWide } of familyRecords(table)) {
        if (length > 1) table.setUint8(start + Number(isWide), UNDERSCORE);
      }
    }
    return opened?.save();
  } catch {
    return undefined;
  }
}

function describe(tables: Tables): FontDescription {
  const field = (tag: string, offset: number): number | undefined => {
    const table = tables.get(tag);
    return table && offset + 2 <= table.byteLength ? table.getInt16(offset) : undefined;
  };
  const names = familyNames(tables.get('name'));
  const family = names.at(0) ?? '';
  const isSlanted = ((field('OS/2', 62) ?? 0) & 0x201) !== 0 || ((field('head', 44) ?? 0) & 2) > 0;
  return {
    family,
    names,
    weight: Math.min(Math.max(field('OS/2', 4) || 400, 1), 1000),
    stretch: WIDTH_CLASSES.at(field('OS/2', 6) ?? 0) ?? 100,
    style: isSlanted ? 'italic' : 'normal',
    generic: genericOf(family, field('OS/2', 32) ?? 0, Boolean(field('post', 14))),
    metrics: metricsOf(field),
    hasWeightAxis: hasWeightAxis(tables.get('fvar')),
  };
}

function metricsOf(field: (tag: string, at: number) => number | undefined): Partial<FontMetrics> {
  const em = field('head', 18) || 1000;
  const inUnits = {
    lineGap: field('hhea', 8),
    xHeight: field('OS/2', 86) || undefined,
    underlineOffset: -(field('post', 8) ?? 0) || undefined,
    underlineThickness: field('post', 10) || undefined,
    strikeoutOffset: field('OS/2', 28) || undefined,
    subscriptOffset: field('OS/2', 16) || undefined,
    superscriptOffset: field('OS/2', 24) || undefined,
  };
  return Object.fromEntries(
    Object.entries(inUnits).flatMap(([name, units]) =>
      units === undefined ? [] : [[name, units / em]],
    ),
  );
}

/** `panose` is the first two digits of the font's PANOSE number: its kind and its serifs. */
function genericOf(family: string, panose: number, isFixedPitch: boolean): string | undefined {
  const byName = GENERIC_BY_NAME.find(([pattern]) => pattern.test(family));
  if (byName !== undefined) return byName[1];
  if (isFixedPitch) return 'monospace';
  const [kind, serifs] = [panose >> 8, panose & 0xff];
  if (kind === 3) return 'cursive';
  if (kind === 4) return 'fantasy';
  if (kind !== 2 || serifs < 2) return undefined;
  return serifs > 10 ? 'sans-serif' : 'serif';
}

function hasWeightAxis(table: DataView | undefined): boolean {
  if (table === undefined) return false;
  const [start, length, size] = [4, 8, 10].map((offset) => table.getUint16(offset));
  return Array.from({ length }, (_, axis) => table.getUint32(start + axis * size)).includes(
    WEIGHT_AXIS,
  );
}

function familyRecords(table: DataView): NameRecord[] {
  const records = Array.from({ length: table.getUint16(2) }, (_, index): NameRecord => {
    const [platform, language, id, length, offset] = [0, 4, 6, 8, 10].map((field) =>
      table.getUint16(6 + 12 * index + field),
    );
    const isEnglish = language === 0 || (language & 0xff) === 9;
    return { id, isWide: platform !== 1, isEnglish, start: table.getUint16(4) + offset, length };
  });
  return FAMILY_NAME_IDS.flatMap((id) => records.filter((record) => record.id === id));
}

function familyNames(table: DataView | undefined): string[] {
  if (table === undefined) return [];
  const records = familyRecords(table).sort((a, b) => Number(b.isEnglish) - Number(a.isEnglish));
  const names = records.slice(0, 32).map(({ start, length, isWide }) => {
    let name = '';
    for (let at = start; at < start + length; at += isWide ? 2 : 1) {
      name += String.fromCharCode(isWide ? table.getUint16(at) : table.getUint8(at));
    }
    return name;
  });
  return [...new Set(names)];
}
