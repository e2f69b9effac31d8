import {
  convertHslToRgb,
  convertHwbToRgb,
  convertLabToLch,
  convertLabToXyz50,
  convertLchToLab,
  convertOklabToRgb,
  convertRgbToHsl,
  convertRgbToHwb,
  convertRgbToOklab,
  convertRgbToXyz65,
  convertXyz50ToLab,
  convertXyz65ToRgb,
} from 'culori/fn';
import type { Color, ColorSpace, PredefinedSpace } from './color.js';
import { gamutToXyz, xyzToGamut, type Triple } from './gamuts.js';

/** A space that is defined in terms of another one, its base. */
interface DerivedSpace {
  readonly base: ColorSpace;
  toBase(components: Triple): Triple;
  fromBase(components: Triple): Triple;
}

/** Chromium's D50 white over that of CSS Color 4, which culori uses. */
const WHITE_RATIO_X = 0.9642 / (0.3457 / 0.3585);
const WHITE_RATIO_Z = 0.8251 / ((1 - 0.3457 - 0.3585) / 0.3585);

function polar(base: ColorSpace): DerivedSpace {
  return {
    base,
    toBase([l, c, h]) {
      const { a, b } = convertLchToLab({ l, c, h });
      return [l, a, b];
    },
    fromBase([l, a, b]) {
      const { c, h = 0 } = convertLabToLch({ l, a, b });
      return [l, c, h];
    },
  };
}

const DERIVED_SPACES: Readonly<Record<Exclude<ColorSpace, PredefinedSpace>, DerivedSpace>> = {
  hsl: {
    base: 'srgb',
    toBase([h, s, l]) {
      const { r, g, b } = convertHslToRgb({ h, s: s / 100, l: l / 100 });
      return [r, g, b];
    },
    fromBase([r, g, b]) {
      const { h = 0, s, l } = convertRgbToHsl({ r, g, b });
      // Far outside the gamut, saturation is negative: the same colour lies at the opposite hue.
      const saturation = Number.isFinite(s) ? Math.abs(s) : 0;
      return [s < 0 ? (h + 180) % 360 : h, saturation * 100, l * 100];
    },
  },
  hwb: {
    base: 'srgb',
    toBase([hue, white, black]) {
      // A grey must be exact, or a rounding error would give it a hue.
      const grey = white / (white + black);
      if (white + black >= 100) return [grey, grey, grey];
      const { r, g, b } = convertHwbToRgb({ h: hue, w: white / 100, b: black / 100 });
      return [r, g, b];
    },
    fromBase([r, g, b]) {
      const { h = 0, w: white, b: black } = convertRgbToHwb({ r, g, b });
      return [h, white * 100, black * 100];
    },
  },
  lab: {
    base: 'xyz-d50',
    toBase([l, a, b]) {
      const { x, y, z } = convertLabToXyz50({ l, a, b });
      return [x * WHITE_RATIO_X, y, z * WHITE_RATIO_Z];
    },
    fromBase([x, y, z]) {
      const { l, a, b } = convertXyz50ToLab({ x: x / WHITE_RATIO_X, y, z: z / WHITE_RATIO_Z });
      return [l, a, b];
    },
  },
  // culori reaches Oklab from its own, unclipped sRGB, which is only a stepping stone here.
  oklab: {
    base: 'xyz-d65',
    toBase([l, a, b]) {
      const { x, y, z } = convertRgbToXyz65(convertOklabToRgb({ l, a, b }));
      return [x, y, z];
    },
    fromBase([x, y, z]) {
      const { l, a, b } = convertRgbToOklab(convertXyz65ToRgb({ x, y, z }));
      return [l, a, b];
    },
  },
  lch: polar('lab'),
  oklch: polar('oklab'),
};

function isPredefined(space: ColorSpace): space is PredefinedSpace {
  return !Object.hasOwn(DERIVED_SPACES, space);
}

/** Whether `space` is `base`, or is defined in terms of it. */
function restsOn(space: ColorSpace, base: ColorSpace): boolean {
  return space === base || (!isPredefined(space) && restsOn(DERIVED_SPACES[space].base, base));
}

function convert(components: Triple, from: ColorSpace, to: ColorSpace): Triple {
  if (from === to) return components;
  if (!isPredefined(from) && !restsOn(to, from)) {
    const derived = DERIVED_SPACES[from];
    return convert(derived.toBase(components), derived.base, to);
  }
  if (!isPredefined(to)) {
    const derived = DERIVED_SPACES[to];
    return derived.fromBase(convert(components, from, derived.base));
  }
  // Nothing but itself lies under a predefined space, so `from` is predefined too.
  return xyzToGamut(to, gamutToXyz(from as PredefinedSpace, components));
}

/** A colour's components in any space, unclipped. Missing components count as zero. */
export function componentsIn(color: Color, space: ColorSpace): Triple {
  const [first, second, third] = color.components;
  return convert([first ?? 0, second ?? 0, third ?? 0], color.space, space);
}

/** Leaves `hsl` and `hwb`, which have no modern form to print, for `color(srgb …)`. */
export function toModernColor(color: Color): Color {
  if (color.space !== 'hsl' && color.space !== 'hwb') return { ...color, legacy: false };
  return {
    space: 'srgb',
    components: componentsIn(color, 'srgb'),
    alpha: color.alpha,
    legacy: false,
  };
}
