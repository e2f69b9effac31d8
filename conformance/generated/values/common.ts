import { choices } from '../random.js';

/** Some property names with spaces between them, and the values that each is written with. */
export type ValueRow = readonly [names: string, ...values: (string | readonly string[])[]];

/** A text among the values is a list with bars, as for `choices`. */
export function valueEntries(rows: readonly ValueRow[]): [string, readonly string[]][] {
  return rows.flatMap(([names, ...lists]) => {
    const values = lists.flatMap((list) => (typeof list === 'string' ? choices(list) : list));
    return names.split(/\s+/).map((name): [string, string[]] => [name, values]);
  });
}

export const COLORS = choices(`red | green | blue | #123 | #abcdef | rgb(1 2 3 / 50%) | orange |
  teal | currentColor | currentColor | light-dark(pink, navy) |
  color-mix(in srgb, currentColor, red)`);

export const RARE_COLORS = choices(`transparent | hsl(120deg 50% 40%) | oklch(0.6 0.1 40) |
  color(display-p3 1 0.5 0) | rgb(from currentColor b g r) | CanvasText | abcdef | #12`);

export const LENGTHS = choices(`1px | 2px | 7px | 12px | 20px | 1.5em | 0.5em | 2rem | 0.75rem |
  50% | 3 | 2vw | 1vmin | 9pt | calc(1em + 2px) | calc(1rem + 10%) | max(1em, 15px)`);

export const RARE_LENGTHS = choices(`0 | 0% | -2px | -10% | 0.3px | 2.6px | 1mm | calc(1px - 3px) |
  calc(2 * 3) | min(10%, 2em) | clamp(1px, 2vh, 1em) | round(7.4px, 2px) | 1deg`);

export const ANY_LENGTHS = [...LENGTHS, ...RARE_LENGTHS];

export const NUMBERS = choices('0 | 0.25 | 0.5 | 1 | 2 | 30% | calc(1 / 4)');

export const ANY_NUMBERS = [...NUMBERS, ...choices('-1 | 1e1 | calc(-1) | calc(1em / 8px) | 1px')];

export const INTEGERS = choices('0 | 1 | 3 | -2 | +4 | 1.5 | calc(5 / 2) | calc(1em / 8px)');

export const POSITIONS = choices(`center | left | bottom | right top | top left | 10px | 25% 2em |
  left 5px | right 10px bottom 20% | bottom 1em left 2px | right 3px top | center bottom 10% |
  calc(10% + 1em) 0 | 3 4 | top 5px | left right`);

export const IMAGES = choices(`none | url(#p) | url("data:,") | linear-gradient(red, blue) |
  linear-gradient(to top right, currentColor 1em, 30%, #123 50% 75%) |
  linear-gradient(0.25turn in oklch longer hue, red, blue) |
  repeating-linear-gradient(180deg, red, blue 10px) | radial-gradient(red, blue) |
  radial-gradient(circle 1em at left top, red, blue) |
  radial-gradient(ellipse closest-side at 10% 2em, red calc(10% + 1em), blue) |
  conic-gradient(from 0.5turn at center, red 10deg, blue 50%) |
  -webkit-linear-gradient(left, red, blue) | image-set(url("data:,") 1x) | none, url(#q) |
  url(#p), linear-gradient(red, blue), none | linear-gradient()`);
