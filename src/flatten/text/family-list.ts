/** Lists of font families, in a form from which other renderers pick what a browser does. */

import { asciiLowerCase } from '../../core/text.js';
import type { FontSet } from '../../text/font-set.js';
import { namedFamily, printFamily, type FontFamily } from '../../values/font/family.js';

/** resvg misreads a quoted name that follows a comma and a space, so there the space is left out. */
export function familyListText(families: readonly FontFamily[]): string {
  let text = '';
  for (const family of families) {
    const printed = printFamily(family);
    const isQuoted = printed.startsWith('"');
    const name = isQuoted && !/['\\]/.test(printed) ? `'${printed.slice(1, -1)}'` : printed;
    text += text === '' ? name : `${isQuoted ? ',' : ', '}${name}`;
  }
  return text;
}

/**
 * Qt takes a whole list for one name, and the attribute before the style, where other renderers do the
 * opposite. So the attribute names the first family alone.
 */
export function familyListAttributes(list: string): { 'font-family': string; style?: string } {
  const first = /^'?([a-z][\w-]*(?: [a-z][\w-]*)*)'?,/i.exec(list)?.[1];
  if (first === undefined) return { 'font-family': list };
  return { 'font-family': first, style: `font-family:${list}` };
}

export function isSameFamily(first: FontFamily, second: FontFamily): boolean {
  return (
    first.generic === second.generic && asciiLowerCase(first.name) === asciiLowerCase(second.name)
  );
}

/**
 * Names the font that a generic family or a stand-in leads to, since each renderer has its own idea of
 * those. The names before it stay before it, so a browser that has one of them still takes that.
 */
export function withChosenFamily(
  families: readonly FontFamily[],
  set: FontSet,
): readonly FontFamily[] {
  const supplies = set.loaded?.supplies ?? [];
  for (const [index, family] of [...families, { name: 'serif', generic: true }].entries()) {
    const request = { families: [family], size: 16 };
    const chosen = supplies.flatMap((supply) => supply.family(family, request).slice(0, 1)).at(0);
    if (chosen === undefined) continue;
    const named = namedFamily(chosen.family);
    const place = family.generic ? index : index + 1;
    const isNamed = families.slice(0, place + 1).some((each) => isSameFamily(each, named));
    return isNamed ? families : families.toSpliced(place, 0, named);
  }
  return families;
}
