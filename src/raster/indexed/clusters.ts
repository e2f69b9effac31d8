/** Red, green, blue and alpha. The first three are multiplied by alpha, as they are when seen. */
export type Shade = readonly [number, number, number, number];

export interface WeightedShade {
  readonly shade: Shade;
  weight: number;
}

interface ShadeCluster {
  readonly members: readonly WeightedShade[];
  readonly mean: Shade;
  /** The channel in which the members differ most, and their squared error in it. */
  readonly channel: number;
  readonly error: number;
}

export function shadeOf(color: number): Shade {
  const alpha = color >>> 24;
  const seen = (shift: number): number => (((color >>> shift) & 0xff) * alpha) / 255;
  return [seen(0), seen(8), seen(16), alpha];
}

export function colorOfShade([red, green, blue, alpha]: Shade): number {
  const byte = (seen: number): number => Math.min(255, Math.round((seen * 255) / alpha));
  return byte(red) | (byte(green) << 8) | (byte(blue) << 16) | (Math.round(alpha) << 24);
}

function clusterOf(members: readonly WeightedShade[]): ShadeCluster {
  const mean: [number, number, number, number] = [0, 0, 0, 0];
  const squares = [0, 0, 0, 0];
  let total = 0;
  for (const { shade, weight } of members) {
    total += weight;
    for (let channel = 0; channel < 4; channel++) {
      mean[channel] += weight * shade[channel];
      squares[channel] += weight * shade[channel] * shade[channel];
    }
  }
  for (let channel = 0; channel < 4; channel++) mean[channel] /= total;
  const errors = squares.map((sum, channel) => sum - total * mean[channel] ** 2);
  const error = Math.max(...errors);
  return { members, mean, channel: errors.indexOf(error), error };
}

/** At most `most` shades that stand for all. The cluster with the largest error is halved each time. */
export function representativeShades(shades: readonly WeightedShade[], most: number): Shade[] {
  if (shades.length === 0 || most < 1) return [];
  const open = [clusterOf(shades)];
  const whole: ShadeCluster[] = [];
  while (open.length > 0 && open.length + whole.length < most) {
    const worst = open.reduce((one, other) => (other.error > one.error ? other : one));
    open.splice(open.indexOf(worst), 1);
    const { members, mean, channel } = worst;
    const [low, high]: WeightedShade[][] = [[], []];
    for (const member of members) (member.shade[channel] < mean[channel] ? low : high).push(member);
    if (low.length === 0 || high.length === 0) whole.push(worst);
    else open.push(clusterOf(low), clusterOf(high));
  }
  return [...open, ...whole].map(({ mean }) => mean);
}

/** The index of the nearest of `shades`, which holds four numbers for each and is sorted by green. */
export function nearestShade(shades: Float64Array, shade: Shade): number {
  const green = shade[1];
  let start = 0;
  for (let leap = 512; leap >= 4; leap >>= 1) {
    if (start + leap < shades.length && shades[start + leap + 1] <= green) start += leap;
  }
  let nearest = start;
  let least = Infinity;
  for (let step = -4; step <= 4; step += 8) {
    for (let at = step < 0 ? start : start + 4; at >= 0 && at < shades.length; at += step) {
      const inGreen = shades[at + 1] - green;
      if (inGreen * inGreen >= least) break;
      const inRed = shades[at] - shade[0];
      const inBlue = shades[at + 2] - shade[2];
      const inAlpha = shades[at + 3] - shade[3];
      const distance = inRed * inRed + inGreen * inGreen + inBlue * inBlue + inAlpha * inAlpha;
      if (distance >= least) continue;
      least = distance;
      nearest = at;
    }
  }
  return nearest >> 2;
}
