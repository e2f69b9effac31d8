/** What stands in for a font that is missing, as in an office suite on a free system. */

import { asciiLowerCase } from '../../../core/text.js';
import { namedFamily, type FontFamily } from '../../../values/font/family.js';

/** The families of a group have the same widths. The free ones come first. */
const SAME_WIDTHS = [
  ['Liberation Sans', 'Arimo', 'Arial', 'Albany', 'Albany AMT'],
  ['Liberation Serif', 'Tinos', 'Times New Roman', 'Thorndale', 'Thorndale AMT'],
  ['Liberation Mono', 'Cousine', 'Courier New', 'Cumberland', 'Cumberland AMT'],
  ['Liberation Sans Narrow', 'Arial Narrow', 'Helvetica Narrow'],
  ['Nimbus Sans', 'Helvetica', 'Nimbus Sans L'],
  ['Nimbus Roman', 'Times', 'Nimbus Roman No9 L'],
  ['Nimbus Mono PS', 'Courier', 'Nimbus Mono L'],
  ['Carlito', 'Calibri'],
  ['Caladea', 'Cambria'],
  ['Gelasio', 'Georgia'],
  ['P052', 'Palatino Linotype', 'Palatino'],
  ['C059', 'Century Schoolbook', 'New Century Schoolbook'],
  ['URW Bookman', 'Bookman Old Style', 'ITC Bookman'],
  ['URW Gothic', 'ITC Avant Garde Gothic'],
  ['OpenSymbol', 'StarSymbol'],
];

const FREE_TWINS = new Map(
  SAME_WIDTHS.flatMap((group) => group.map((name) => [asciiLowerCase(name), group[0]] as const)),
);

const LAST_RESORTS = new Map([
  ['sans-serif', ['DejaVu Sans']],
  ['serif', ['DejaVu Serif']],
  ['monospace', ['Noto Sans Mono', 'DejaVu Sans Mono']],
]);

const SERIF = /^(cambria|constantia|elephant|garamond|georgia|palatino|thorndale|times)/i;
const MONOSPACE = /^(consolas|courier|cumberland|fixedsys|inconsolata|terminal)|\bmono\b/i;

/** The list with its stand-ins, so that a viewer without the fonts chooses as we did. */
export function withStandIns(families: readonly FontFamily[]): FontFamily[] {
  const named = families.filter(({ generic }) => !generic).map(({ name }) => name);
  const generic = families.find((family) => family.generic)?.name ?? kindOf(named.at(0) ?? '');
  const names = named.flatMap((name) => [name, FREE_TWINS.get(asciiLowerCase(name)) ?? name]);
  if (named.length > 0) names.push(...(LAST_RESORTS.get(generic) ?? []));
  return [...[...new Set(names)].map(namedFamily), { name: generic, generic: true }];
}

function kindOf(name: string): string {
  if (MONOSPACE.test(name)) return 'monospace';
  return SERIF.test(name) ? 'serif' : 'sans-serif';
}
