/** The colours of a picture. A colour is its four bytes as one number, with red lowest. */
export interface ColorCensus {
  readonly colors: readonly number[];
  /** How many pixels have each colour. */
  readonly counts: readonly number[];
  /** How many of them repeat the pixel to the left or above. */
  readonly repeats: readonly number[];
  /** How many of them differ only slightly from one of those, as in a gradient. */
  readonly slopes: readonly number[];
  /** For each pixel, the place of its colour in these lists. */
  readonly places: Int32Array;
}

/** Colours after this many lose their lowest bits, so that noise cannot fill the memory. */
const MOST_EXACT_COLORS = 1 << 16;
const SLIGHT_DIFFERENCE = 4;

function coarsened(color: number): number {
  return (color & 0xf8f8f8f8) | ((color >>> 5) & 0x07070707);
}

function differsSlightly(one: number, other: number): boolean {
  if (one === other) return false;
  for (let shift = 0; shift < 32; shift += 8) {
    const difference = ((one >>> shift) & 0xff) - ((other >>> shift) & 0xff);
    if (Math.abs(difference) > SLIGHT_DIFFERENCE) return false;
  }
  return true;
}

/** All pixels that are fully transparent count as the colour 0. */
export function takeCensus(pixels: Int32Array, width: number): ColorCensus {
  const [colors, counts, repeats, slopes]: number[][] = [[], [], [], []];
  const places = new Int32Array(pixels.length);
  const known = new Map<number, number>();
  const placeOf = (pixel: number): number => {
    let color = pixel >>> 24 === 0 ? 0 : pixel;
    if (colors.length >= MOST_EXACT_COLORS && !known.has(color)) color = coarsened(color);
    const place = known.get(color);
    if (place !== undefined) return place;
    known.set(color, colors.length);
    counts.push(0);
    repeats.push(0);
    slopes.push(0);
    return colors.push(color) - 1;
  };
  let left = ~pixels[0];
  let place = 0;
  for (let index = 0; index < pixels.length; index++) {
    const pixel = pixels[index];
    const above = index < width ? left : pixels[index - width];
    if (pixel !== left) place = placeOf(pixel);
    places[index] = place;
    counts[place]++;
    if (pixel === left && pixel === above) repeats[place]++;
    else if (differsSlightly(pixel, left) || differsSlightly(pixel, above)) slopes[place]++;
    else if (pixel === left || pixel === above) repeats[place]++;
    left = pixel;
  }
  return { colors, counts, repeats, slopes, places };
}
