/** The families that have the same widths, so that one can stand in for another. */

import { asciiLowerCase } from '../../core/text.js';

/**
 * A free family leads each group. Chromium lets those before the bar stand in for each other, and
 * an office suite all of them.
 */
const SAME_WIDTHS = [
  'Liberation Sans,Arimo,Arial|Albany,Albany AMT',
  'Liberation Serif,Tinos,Times New Roman|Thorndale,Thorndale AMT',
  'Liberation Mono,Cousine,Courier New|Cumberland,Cumberland AMT',
  'Liberation Sans Narrow|Arial Narrow,Helvetica Narrow',
  'Nimbus Sans|Helvetica,Nimbus Sans L',
  'Nimbus Roman|Times,Nimbus Roman No9 L',
  'Nimbus Mono PS|Courier,Nimbus Mono L',
  'Carlito,Calibri',
  'Caladea,Cambria',
  'Gelasio|Georgia',
  'P052|Palatino Linotype,Palatino',
  'C059|Century Schoolbook,New Century Schoolbook',
  'URW Bookman|Bookman Old Style,ITC Bookman',
  'URW Gothic|ITC Avant Garde Gothic',
  'OpenSymbol|StarSymbol',
  'Noto Sans CJK JP,IPAPGothic,MS PGothic',
  'Noto Sans Mono CJK JP,IPAGothic,MS Gothic',
  'Noto Serif CJK JP,IPAPMincho,MS PMincho',
  'IPAMincho,MS Mincho',
  'Noto Sans CJK SC,SimHei',
  'Noto Serif CJK SC,SimSun',
  'Noto Serif CJK TC,PMingLiU',
];

/** When one name of a pair is missing, Chromium tries the other. */
const ALTERNATE_NAMES = [
  ['Arial', 'Helvetica'],
  ['Times New Roman', 'Times'],
  ['Courier New', 'Courier'],
];

type Groups = ReadonlyMap<string, readonly string[]>;

let inBrowsers: Groups | undefined;
let inOffices: Groups | undefined;

function byMember(groups: readonly (readonly string[])[]): Groups {
  return new Map(groups.flatMap((group) => group.map((name) => [asciiLowerCase(name), group])));
}

/** The family's group, itself included, or nothing if it has no stand-ins. */
export function sameWidthFamilies(family: string): readonly string[] {
  inOffices ??= byMember(SAME_WIDTHS.map((group) => group.split(/[,|]/)));
  return inOffices.get(asciiLowerCase(family)) ?? [];
}

/** The part of the family's group that Chromium takes for the family. */
export function browserStandIns(family: string): readonly string[] {
  inBrowsers ??= byMember(SAME_WIDTHS.map((group) => group.split('|')[0].split(',')));
  return inBrowsers.get(asciiLowerCase(family)) ?? [];
}

/** The family, and then the other name that Chromium tries for it, if it has one. */
export function withAlternateName(family: string): string[] {
  const isSame = (name: string): boolean => asciiLowerCase(name) === asciiLowerCase(family);
  const pair = ALTERNATE_NAMES.find((names) => names.some(isSame)) ?? [];
  return [family, ...pair.filter((name) => !isSame(name))];
}
