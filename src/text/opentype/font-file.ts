/** TrueType, OpenType, WOFF and WOFF 2 files, read with fontkit. */

import type { FaceEntry, Range } from '../face.js';
import type { TextWork } from '../work.js';
import { FontAllowance, rethrowLimit } from './allowance.js';
import { tagAt, unpackFile, viewOf } from './container.js';
import { FontStream } from './font-stream.js';
import { OpenTypeFace, type FaceOrigin } from './opentype-face.js';
import { parseFont, type ParsedFont } from './parsed-font.js';

/** A face of a file, with what the file says of it. */
export interface FileEntry extends FaceEntry {
  /** Its family, and the name that older programs list it under. */
  readonly familyNames: readonly string[];
  /** Its full name and its PostScript name, for `local()`. */
  readonly faceNames: readonly string[];
  /** The first two digits of its PANOSE number: its kind and its serifs. */
  readonly panose: readonly number[];
}

export const WIDTH_CLASSES = [100, 50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200];
/** A font needs one of each list. One whose glyphs are all blank has `loca`, but an empty `glyf`. */
const NEEDED_TABLES = [
  ['cmap'],
  ['hhea'],
  ['hmtx'],
  ['glyf', 'loca', 'CFF ', 'CFF2', 'CBDT', 'sbix'],
];

/** One face, or several for a collection, or none if the bytes are not a font that can be read. */
export function readFontFile(bytes: Uint8Array, work?: TextWork): FileEntry[] {
  try {
    const { data, directories } = unpackFile(bytes, work);
    const allowance = new FontAllowance(data.length, work);
    const isWoff2 = directories.length === 1 && tagAt(viewOf(bytes), 0) === 'wOF2';
    return directories.map((tables) =>
      describe(parseFont(new FontStream(data, tables, allowance)), isWoff2 ? bytes : undefined),
    );
  } catch (error) {
    rethrowLimit(error);
    return [];
  }
}

function describe(font: ParsedFont, woff2: Uint8Array | undefined): FileEntry {
  const hasAny = (tags: readonly string[]): boolean => tags.some((tag) => font.stream.table(tag));
  if (!(font.unitsPerEm > 0 && font.numGlyphs > 0 && NEEDED_TABLES.every(hasAny))) {
    throw new RangeError('the font is empty');
  }
  const names = (...keys: string[]): string[] => [
    ...new Set(keys.map((key) => font.getName(key)).filter((name) => typeof name === 'string')),
  ];
  const familyNames = names('preferredFamily', 'fontFamily', 'wwsFamilyName');
  const os2 = font['OS/2'] as ParsedFont['OS/2'] | undefined;
  const rangeOf = (tag: string, fixed: number): Range => {
    const axis = font.axes.find(({ axisTag }) => axisTag === tag);
    return axis === undefined ? [fixed, fixed] : [axis.minValue, axis.maxValue];
  };
  const entry: FileEntry = {
    family: familyNames.at(0) ?? '',
    familyNames,
    faceNames: names('fullName', 'postscriptName'),
    panose: os2?.panose.slice(0, 2) ?? [],
    weight: rangeOf('wght', Math.min(os2?.usWeightClass || 400, 1000)),
    stretch: rangeOf('wdth', WIDTH_CLASSES.at(os2?.usWidthClass ?? 0) ?? 100),
    style: os2?.fsSelection.italic || os2?.fsSelection.oblique ? 'italic' : 'normal',
    open(settings) {
      try {
        return new OpenTypeFace(origin, settings);
      } catch (error) {
        rethrowLimit(error);
        settings.onDamage?.();
        return undefined;
      }
    },
  };
  const origin: FaceOrigin = { traits: entry, font, woff2 };
  return entry;
}
