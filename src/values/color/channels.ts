import type { ColorSpace, Component, Components } from './color.js';

/** One of the three components of a colour space, or alpha. */
export interface Channel {
  /** Its keyword in a relative colour. */
  readonly name: string;
  /** Equal for the analogous channels of https://drafts.csswg.org/css-color-4/#interpolation-missing */
  readonly role: string;
  /** What 100% stands for. */
  readonly full: number;
  readonly min: number;
  readonly max: number;
}

export type Channels = readonly [Channel, Channel, Channel];

function channel(
  name: string,
  role: string,
  full: number,
  min = -Infinity,
  max = Infinity,
): Channel {
  return { name, role, full, min, max };
}

export const ALPHA = channel('alpha', 'alpha', 1, 0, 1);
export const HUE = channel('h', 'hue', 360);

function primaries([red, green, blue]: string, full: number): Channels {
  return [channel(red, 'red', full), channel(green, 'green', full), channel(blue, 'blue', full)];
}

function lightness(full: number): Channel {
  return channel('l', 'lightness', full, 0, full);
}

function opponents(full: number): [Channel, Channel] {
  return [channel('a', 'opponent a', full), channel('b', 'opponent b', full)];
}

const BYTE_CHANNELS = primaries('rgb', 255);
const RGB_CHANNELS = primaries('rgb', 1);
const XYZ_CHANNELS = primaries('xyz', 1);

const CHANNELS = new Map<ColorSpace, Channels>([
  ['hsl', [HUE, channel('s', 'colorfulness', 100), channel('l', 'lightness', 100)]],
  ['hwb', [HUE, channel('w', 'whiteness', 100), channel('b', 'blackness', 100)]],
  ['lab', [lightness(100), ...opponents(125)]],
  ['lch', [lightness(100), channel('c', 'colorfulness', 150, 0), HUE]],
  ['oklab', [lightness(1), ...opponents(0.4)]],
  ['oklch', [lightness(1), channel('c', 'colorfulness', 0.4, 0), HUE]],
  ['xyz-d50', XYZ_CHANNELS],
  ['xyz-d65', XYZ_CHANNELS],
]);

export function channelsOf(space: ColorSpace): Channels {
  return CHANNELS.get(space) ?? RGB_CHANNELS;
}

/** The channels as a colour function takes them: `rgb()` alone runs to 255. */
export function functionChannels(space: ColorSpace | 'rgb'): Channels {
  return space === 'rgb' ? BYTE_CHANNELS : channelsOf(space);
}

/** Brings a value into a channel's range: a hue goes round, the others are clamped. */
export function fitChannel(channel: Channel, value: Component): Component {
  if (value === null) return null;
  if (Number.isNaN(value)) return 0;
  if (channel !== HUE) return Math.min(Math.max(value, channel.min), channel.max);
  const degrees = Number.isFinite(value) ? value % 360 : 0;
  return degrees < 0 ? degrees + 360 : degrees;
}

export function mapChannels(
  channels: Channels,
  valueOf: (channel: Channel, index: number) => Component,
): Components {
  return [valueOf(channels[0], 0), valueOf(channels[1], 1), valueOf(channels[2], 2)];
}
