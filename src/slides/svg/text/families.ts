/** What stands in for a font that is missing, as in an office suite on a free system. */

import { obtain } from '../../../core/maps.js';
import type { FontSet } from '../../../text/font-set.js';
import { namedFamily, type FontFamily } from '../../../values/font/family.js';
import { sameWidthFamilies } from '../../../values/font/stand-ins.js';

const LAST_RESORTS = new Map([
  ['sans-serif', ['DejaVu Sans']],
  ['serif', ['DejaVu Serif']],
  ['monospace', ['Noto Sans Mono', 'DejaVu Sans Mono']],
]);

/** The names that LibreOffice does not take for sans-serif. */
const SERIF = /^(cambria|constantia|elephant|garamond|georgia|palatino|thorndale|times)/i;
const MONOSPACE = /^(consolas|courier|cumberland|fixedsys|inconsolata|terminal)|\bmono\b/i;

/** fontconfig offers these dingbats for decorative fonts such as Impact, and nobody could read them. */
const DINGBATS = 'D050000L';

const substitutes = new WeakMap<FontSet, Map<string, string[]>>();

/** The list with its stand-ins, so that a viewer without the fonts chooses as we did. */
export function withStandIns(families: readonly FontFamily[], fonts?: FontSet): FontFamily[] {
  const named = families.filter(({ generic }) => !generic).map(({ name }) => name);
  const stated = families.find((family) => family.generic)?.name;
  const generic = stated ?? kindOf(named.at(0) ?? '');
  const names = named.flatMap((name) => [name, sameWidthFamilies(name).at(0) ?? name]);
  if (fonts && named.length > 0 && !names.some((name) => fonts.has(name)))
    names.push(...substitutesFor(named[0], stated !== undefined, fonts));
  if (named.length > 0) names.push(...(LAST_RESORTS.get(generic) ?? []));
  return [...[...new Set(names)].map(namedFamily), { name: generic, generic: true }];
}

/** LibreOffice takes whatever fontconfig answers, where a browser goes on to the next family. */
function substitutesFor(family: string, mustBeAlike: boolean, fonts: FontSet): string[] {
  const known = obtain(substitutes, fonts, () => new Map<string, string[]>());
  return obtain(known, `${mustBeAlike} ${family}`, () =>
    (fonts.loaded?.supplies ?? [])
      .flatMap((supply) => supply.substitute?.(family, mustBeAlike) ?? [])
      .filter((name) => name !== DINGBATS),
  );
}

function kindOf(name: string): string {
  if (MONOSPACE.test(name)) return 'monospace';
  return SERIF.test(name) ? 'serif' : 'sans-serif';
}
