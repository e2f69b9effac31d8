import { takeCensus, type ColorCensus } from './census.js';
import {
  colorOfShade,
  nearestShade,
  representativeShades,
  shadeOf,
  type Shade,
} from './clusters.js';

export interface IndexedPixels {
  /** Red, green, blue and alpha for each entry. If any pixel is fully transparent, entry 0 is. */
  readonly palette: Uint8Array;
  /** The entry of each pixel. */
  readonly indices: Uint8Array;
}

/** Bayer's matrix. A fixed pattern compresses well, and does not crawl from frame to frame. */
const THRESHOLDS = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];
const FEWEST_REPEATS = 4;
/** A band of a gradient counts as flat only if it is about this many pixels wide. */
const REPEATS_PER_SLOPE = 8;
/** How far past a colour we look for the entry on its other side, in multiples of its error. */
const REACHES = [2, 6];

/** The commonest flat colours get entries of their own, and the others share what is left. */
function chooseColors({ colors, counts, repeats, slopes }: ColorCensus, most: number): number[] {
  const clear = colors.includes(0) ? [0] : [];
  const visible = [...colors.keys()].filter((place) => colors[place] !== 0);
  if (colors.length <= most) return [...clear, ...visible.map((place) => colors[place])];
  const flat = new Set(
    visible
      .filter((place) => repeats[place] >= FEWEST_REPEATS + REPEATS_PER_SLOPE * slopes[place])
      .sort((one, other) => repeats[other] - repeats[one])
      .slice(0, (most - clear.length) >> 1),
  );
  const others = visible
    .filter((place) => !flat.has(place))
    .map((place) => ({ shade: shadeOf(colors[place]), weight: counts[place] }));
  const shared = representativeShades(others, most - clear.length - flat.size);
  return [...clear, ...[...flat].map((place) => colors[place]), ...shared.map(colorOfShade)];
}

/** The entry to mix with the nearest so that `shade` is seen, and its share in sixteenths. */
function partnerFor(shade: Shade, nearest: number, shades: Float64Array): [number, number] {
  const error = shade.map((value, channel) => value - shades[4 * nearest + channel]);
  for (const reach of REACHES) {
    const past = (channel: number): number => shade[channel] + reach * error[channel];
    const partner = nearestShade(shades, [past(0), past(1), past(2), past(3)]);
    if (partner === nearest) continue;
    let [along, length] = [0, 0];
    for (let channel = 0; channel < 4; channel++) {
      const step = shades[4 * partner + channel] - shades[4 * nearest + channel];
      along += step * error[channel];
      length += step * step;
    }
    return [partner, Math.max(0, Math.round((THRESHOLDS.length * along) / length))];
  }
  return [nearest, 0];
}

function mapToEntries(census: ColorCensus, entries: readonly number[], width: number): Uint8Array {
  const { colors, counts, slopes, places } = census;
  const exact = new Map(entries.map((color, entry) => [color, entry]));
  // What is visible never gets the transparent entry, if there is another.
  const first = entries[0] === 0 && entries.length > 1 ? 1 : 0;
  const shades = Float64Array.from(entries.slice(first).flatMap(shadeOf));
  const [nearest, partners, shares] = [0, 1, 2].map(() => new Uint8Array(colors.length));
  colors.forEach((color, place) => {
    const own = exact.get(color);
    if (own !== undefined) return void (nearest[place] = own);
    const shade = shadeOf(color);
    const entry = nearestShade(shades, shade);
    nearest[place] = first + entry;
    // Only gradients show bands. Dithered edges would only compress worse.
    if (4 * slopes[place] < counts[place] && counts[place] < 16 * THRESHOLDS.length) return;
    const [partner, share] = partnerFor(shade, entry, shades);
    partners[place] = first + partner;
    shares[place] = share;
  });
  const indices = new Uint8Array(places.length);
  for (let y = 0, index = 0; index < places.length; y++) {
    for (let x = 0; x < width; x++, index++) {
      const place = places[index];
      const isPartner = shares[place] > THRESHOLDS[((y & 3) << 2) | (x & 3)];
      indices[index] = isPartner ? partners[place] : nearest[place];
    }
  }
  return indices;
}

/**
 * Reduces RGBA pixels to a palette of at most `most` colours, from 2 to 256. A picture with no more
 * than that stays exact. In any other, flat colours stay exact and gradients are dithered.
 */
export function indexPixels(
  rgba: Uint8Array | Uint8ClampedArray,
  width: number,
  most: number,
): IndexedPixels {
  const census = takeCensus(new Int32Array(rgba.buffer, rgba.byteOffset, rgba.length >> 2), width);
  const entries = chooseColors(census, most);
  return {
    palette: new Uint8Array(Int32Array.from(entries).buffer),
    indices: mapToEntries(census, entries, width),
  };
}
