import type { FontFamily } from '../../values/font/family.js';

/** Office ships these on every system. */
const GENERIC_TYPEFACES: Readonly<Record<string, string | undefined>> = {
  serif: 'Times New Roman',
  'sans-serif': 'Arial',
  monospace: 'Courier New',
  cursive: 'Comic Sans MS',
  fantasy: 'Impact',
  'system-ui': 'Segoe UI',
  math: 'Cambria Math',
};

/** The one font that stands for a list. A leading plus sign would make it a reference to the theme. */
export function typefaceOf([{ name, generic }]: readonly FontFamily[]): string | undefined {
  if (generic) return GENERIC_TYPEFACES[name];
  return /^\s*$|^\+|\p{Cc}/u.test(name) ? undefined : name;
}
