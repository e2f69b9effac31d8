/** What each style of border is made of: https://drafts.csswg.org/css-backgrounds-3/#border-style */

import type { ComputedStyle } from '../../../cascade/computed/computed-style.js';
import { PROPERTIES } from '../../../cascade/properties/table.js';
import { rgb, type Rgba } from '../../../values/color/color.js';
import { componentsIn } from '../../../values/color/conversion.js';

/** How far into a border of some width a band starts or ends, in whole pixels. */
export const DEPTHS = {
  outside: (): number => 0,
  third: (width: number): number => Math.round(width / 3),
  half: (width: number, side: number): number =>
    (side % 3 === 0 ? Math.ceil : Math.floor)(width / 2),
  twoThirds: (width: number): number => Math.round((2 * width) / 3),
  inside: (width: number): number => width,
};

/** A stripe along one side. */
export interface BorderBand {
  readonly from: keyof typeof DEPTHS;
  readonly to: keyof typeof DEPTHS;
  readonly color: Rgba;
  readonly line: 'solid' | 'dashed' | 'dotted';
}

const SIDE_NAMES = ['top', 'right', 'bottom', 'left'] as const;
/** Chromium carves a border that has no colour of its own from this grey. */
const DEFAULT_RELIEF: Rgba = { red: 238, green: 238, blue: 238, alpha: 1 };

export function bandsOf(style: ComputedStyle, side: number, width: number): BorderBand[] {
  if (width === 0) return [];
  const name = SIDE_NAMES[side];
  const line = style.get(`border-${name}-style`);
  const color = style.get(`border-${name}-color`);
  const whole: BorderBand = { from: 'outside', to: 'inside', color, line: 'solid' };
  const relief = (isSunken: boolean): Rgba => {
    const hasNoColor = style.computed(PROPERTIES[`border-${name}-color`]) === 'currentcolor';
    const isShaded = isSunken === (name === 'top' || name === 'left');
    return reliefColor(
      hasNoColor && !style.get('display').includes('table') ? DEFAULT_RELIEF : color,
      isShaded,
    );
  };
  switch (line) {
    case 'dashed':
    case 'dotted':
      return [{ ...whole, line }];
    case 'double':
      if (width < 3) return [whole];
      return [
        { ...whole, to: 'third' },
        { ...whole, from: 'twoThirds' },
      ];
    case 'inset':
    case 'outset':
      return [{ ...whole, color: relief(line === 'inset') }];
    case 'groove':
    case 'ridge':
      if (width < 2) return [whole];
      return [
        { ...whole, to: 'half', color: relief(line === 'groove') },
        { ...whole, from: 'half', color: relief(line === 'ridge') },
      ];
    default:
      return [whole];
  }
}

/** Colours beyond these luminances cannot be darkened, or lightened, enough to see. */
const [NEARLY_BLACK, NEARLY_WHITE] = [0.014444, 0.83077];

function reliefColor(color: Rgba, isShaded: boolean): Rgba {
  const [, luminance] = componentsIn(rgb(color.red, color.green, color.blue), 'xyz-d65');
  if (luminance <= NEARLY_BLACK) return brighten(isShaded ? color : brighten(color, 1), 1);
  if (isShaded) return brighten(color, -1);
  return luminance > NEARLY_WHITE ? color : brighten(color, 1);
}

/** Moves the brightest channel by a third of its range, and the others in proportion. */
function brighten(color: Rgba, direction: 1 | -1): Rgba {
  const brightest = Math.max(color.red, color.green, color.blue);
  const target = Math.min(Math.max(brightest / 255 + 0.33 * direction, 0), 1);
  const [red, green, blue] = [color.red, color.green, color.blue].map((channel) =>
    Math.floor(255.999 * target * (brightest === 0 ? 1 : channel / brightest)),
  );
  return { red, green, blue, alpha: color.alpha };
}
