import { obtain } from '../../core/maps.js';
import { takeCensus, type ColorCensus } from './census.js';
import {
  colorOfShade,
  nearestShade,
  representativeShades,
  shadeOf,
  type Shade,
  type WeightedShade,
} from './clusters.js';

export interface IndexedPixels {
  /** Red, green, blue and alpha for each entry. If any pixel is fully transparent, entry 0 is. */
  readonly palette: Uint8Array;
  /** The entry of each pixel. */
  readonly indices: Uint8Array;
}

/** Bayer's matrix. A fixed pattern compresses well, and does not crawl from frame to frame. */
const THRESHOLDS = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];
/** With more colours than this, close ones count as one while the palette is chosen. */
const MOST_CLUSTERED = 8192;
const LARGE_AREA = 256;
const FEWEST_REPEATS = 4;
/** A band of a gradient counts as flat only if it is about this many pixels wide. */
const REPEATS_PER_SLOPE = 8;
/** How far past a colour we look for the entry on its other side, in multiples of its error. */
const REACHES = [2, 6];

/** From 0 to 15. A pixel takes the other of two colours if that one's share in sixteenths is larger. */
export function ditherThreshold(x: number, y: number): number {
  return THRESHOLDS[((y & 3) << 2) | (x & 3)];
}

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
  const ignoredBits = colors.length > MOST_CLUSTERED ? 0x030303 : 0;
  const others = new Map<number, WeightedShade>();
  for (const place of visible) {
    if (flat.has(place)) continue;
    const color = colors[place];
    const make = (): WeightedShade => ({ shade: shadeOf(color), weight: 0 });
    obtain(others, color | ignoredBits, make).weight += counts[place];
  }
  const shared = representativeShades([...others.values()], most - clear.length - flat.size);
  const chosen = [...[...flat].map((place) => colors[place]), ...shared.map(colorOfShade)];
  return [...clear, ...chosen.sort((one, other) => shadeOf(one)[1] - shadeOf(other)[1])];
}

/** The entry to mix with the nearest so that `shade` is seen, and its share in sixteenths. */
function partnerFor(shade: Shade, nearest: number, shades: Float64Array): [number, number] {
  const at = 4 * nearest;
  const error = [
    shade[0] - shades[at],
    shade[1] - shades[at + 1],
    shade[2] - shades[at + 2],
    shade[3] - shades[at + 3],
  ];
  for (const reach of REACHES) {
    const partner = nearestShade(shades, [
      shade[0] + reach * error[0],
      shade[1] + reach * error[1],
      shade[2] + reach * error[2],
      shade[3] + reach * error[3],
    ]);
    if (partner === nearest) continue;
    let along = 0;
    let length = 0;
    for (let channel = 0; channel < 4; channel++) {
      const step = shades[4 * partner + channel] - shades[at + channel];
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
    // Only gradients and large areas show an error. Dithered edges would just compress worse.
    if (4 * slopes[place] < counts[place] && counts[place] < LARGE_AREA) return;
    const [partner, share] = partnerFor(shade, entry, shades);
    partners[place] = first + partner;
    shares[place] = share;
  });
  const indices = new Uint8Array(places.length);
  for (let y = 0, index = 0; index < places.length; y++) {
    for (let x = 0; x < width; x++, index++) {
      const place = places[index];
      const isPartner = shares[place] > ditherThreshold(x, y);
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
