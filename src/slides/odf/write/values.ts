/** Computed values as OpenDocument spells them. What it cannot spell gives undefined. */

import { toHex, type Rgba } from '../../../values/color/color.js';
import type { FontFamily } from '../../../values/font/family.js';
import type { OdfSource } from '../source.js';
import type { ResourceKind } from '../styles.js';

/** Something that a style refers to by a name, which is chosen when it is written. */
export interface Definition {
  readonly kind: 'style:font-face' | 'draw:stroke-dash';
  readonly stem: string;
  readonly attributes: Readonly<Record<string, string>>;
}

/** Properties by their names. Null takes one out of the style. */
export type Settings = Readonly<Record<string, string | Definition | null>>;

const NAMED_FILLS: readonly (readonly [ResourceKind, fill: string, naming: string])[] = [
  ['draw:gradient', 'gradient', 'draw:fill-gradient-name'],
  ['draw:hatch', 'hatch', 'draw:fill-hatch-name'],
  ['draw:fill-image', 'bitmap', 'draw:fill-image-name'],
];

/** No length on a slide comes near this, and larger numbers would be printed with an exponent. */
const LARGEST = 1e6;

function decimal(value: number): number {
  return Number(Math.max(-LARGEST, Math.min(LARGEST, value)).toFixed(2));
}

export function points(pixels: number): string {
  return `${decimal(pixels * 0.75)}pt`;
}

export function percent(fraction: number): string {
  return `${decimal(fraction * 100)}%`;
}

export function without(...names: string[]): Settings {
  return Object.fromEntries(names.map((name) => [name, null]));
}

/** A font's properties come once each for Western, Asian and complex scripts. */
export function forAllScripts(name: string, value: Settings[string]): Settings {
  const variant = name.replace(/^fo:/, 'style:');
  return { [name]: value, [`${variant}-asian`]: value, [`${variant}-complex`]: value };
}

/** Readers split the list at commas and semicolons, and know no escapes. */
export function fontFace(families: readonly FontFamily[]): Definition | undefined {
  if (families.some(({ name }) => /[,;]|^\s*$|'.*"|".*'/s.test(name))) return undefined;
  const list = families.map(({ name, generic }) => {
    if (generic) return name;
    return name.includes("'") ? `"${name}"` : `'${name}'`;
  });
  const attributes = { 'svg:font-family': list.join(', ') };
  return { kind: 'style:font-face', stem: families[0].name, attributes };
}

/** A dash is a run of dots of one length and a run of another, all with the same gap. */
export function strokeDash(array: readonly number[]): Definition | undefined {
  const lengths = (array.length % 2 === 0 ? array : [...array, ...array]).map(points);
  const dots = lengths.filter((_, index) => index % 2 === 0);
  const gaps = new Set(lengths.filter((_, index) => index % 2 === 1));
  const split = dots.lastIndexOf(dots[0]) + 1;
  const runs = [dots.slice(0, split), dots.slice(split)].filter((run) => run.length > 0);
  if (gaps.size > 1 || runs.some((run) => new Set(run).size > 1)) return undefined;
  const attributes: Record<string, string> = { 'draw:style': 'rect', 'draw:distance': lengths[1] };
  for (const [index, run] of runs.entries()) {
    attributes[`draw:dots${index + 1}`] = String(run.length);
    attributes[`draw:dots${index + 1}-length`] = run[0];
  }
  return { kind: 'draw:stroke-dash', stem: 'Dash', attributes };
}

export function solidFill(color: Rgba): Settings {
  return {
    'draw:fill': 'solid',
    'draw:fill-color': toHex(color),
    ...without('loext:fill-theme-color', 'loext:fill-complex-color'),
  };
}

/** A gradient, hatch or picture of the deck's own. */
export function namedFill(url: string, { styles }: OdfSource): Settings | undefined {
  const name = url.startsWith('#') ? url.slice(1) : undefined;
  const found = NAMED_FILLS.find(([kind]) => styles.find(kind, name));
  return found && name ? { 'draw:fill': found[1], [found[2]]: name } : undefined;
}
