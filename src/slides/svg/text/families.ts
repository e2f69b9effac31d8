/** What stands in for a font that is missing, as in an office suite on a free system. */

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

/** The list with its stand-ins, so that a viewer without the fonts chooses as we did. */
export function withStandIns(families: readonly FontFamily[]): FontFamily[] {
  const named = families.filter(({ generic }) => !generic).map(({ name }) => name);
  const generic = families.find((family) => family.generic)?.name ?? kindOf(named.at(0) ?? '');
  const names = named.flatMap((name) => [name, sameWidthFamilies(name).at(0) ?? name]);
  if (named.length > 0) names.push(...(LAST_RESORTS.get(generic) ?? []));
  return [...[...new Set(names)].map(namedFamily), { name: generic, generic: true }];
}

function kindOf(name: string): string {
  if (MONOSPACE.test(name)) return 'monospace';
  return SERIF.test(name) ? 'serif' : 'sans-serif';
}
