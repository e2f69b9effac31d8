import { byLonghand, sortDeclarations, type Candidate } from '../../cascade/computed/candidates.js';
import { INITIAL_STYLE } from '../../cascade/computed/style-data.js';
import type { Longhand } from '../../cascade/properties/property.js';
import { PROPERTIES } from '../../cascade/properties/table.js';
import { Levels, type PlacedBlock } from '../../cascade/rules/levels.js';
import type { Keyframe, KeyframesRule } from '../../cascade/sheets/style-sheet.js';
import { isSameData } from '../../core/equality.js';
import { obtain } from '../../core/maps.js';
import { nextSerial } from '../../core/serial.js';
import type { Easing } from '../../values/easing.js';
import type { Composition } from './playback.js';

/** A longhand, or the name of a custom property or of one that is not computed. */
export type Animated = Longhand | string;

/** What one keyframe says of one property. Whatever is undefined is left to the element. */
export interface Stop {
  readonly offset: number;
  readonly candidate: (Candidate & { readonly part?: number }) | undefined;
  readonly easing: Easing | undefined;
  readonly composition: Composition | undefined;
}

/** For each property its stops, in order from offset 0 to offset 1. */
export type Tracks = ReadonlyMap<Animated, readonly Stop[]>;

const NOT_ANIMATABLE =
  /^(?:-webkit-)?(?:animation|transition|container)|^(?:direction|unicode-bidi|writing-mode|text-orientation)$/;

const tracksByRule = new WeakMap<KeyframesRule, Tracks>();

/** https://drafts.csswg.org/css-animations-2/#keyframe-processing */
export function tracksOf(rule: KeyframesRule): Tracks {
  return obtain(tracksByRule, rule, ({ keyframes }) => {
    const tracks = new Map<Animated, Stop[]>();
    for (const keyframe of keyframes) addKeyframe(keyframe, tracks);
    return new Map([...tracks].map(([property, stops]) => [property, complete(stops)]));
  });
}

function addKeyframe(block: Keyframe, tracks: Map<Animated, Stop[]>): void {
  const placed: PlacedBlock = { block, level: Levels.CSS_ANIMATION, serial: nextSerial() };
  const winners = new Map<Animated, Stop['candidate']>();
  for (const candidate of byLonghand([placed]).reverse())
    winners.set(candidate.longhand, candidate);
  for (const candidate of sortDeclarations([placed]).reverse()) {
    if (candidate.declaration.property === null) winners.set(candidate.declaration.name, candidate);
  }
  const easing = firstItem(PROPERTIES['animation-timing-function'], winners);
  const composition = firstItem(PROPERTIES['animation-composition'], winners);
  for (const [property, candidate] of winners) {
    if (NOT_ANIMATABLE.test(typeof property === 'string' ? property : property.name)) continue;
    const stops = obtain(tracks, property, () => []);
    for (const offset of block.offsets) stops.push({ offset, candidate, easing, composition });
  }
}

/** As in Chromium, a keyframe's own timing counts only if it is written out, without `var()`. */
function firstItem<Specified, Item>(
  longhand: Longhand<Specified, readonly Item[]>,
  winners: ReadonlyMap<Animated, Stop['candidate']>,
): Item | undefined {
  const declaration = winners.get(longhand)?.declaration;
  if (declaration?.property !== longhand || declaration.specified === undefined) return undefined;
  return longhand.type.compute(
    declaration.specified as Specified,
    INITIAL_STYLE,
    longhand.initial,
  )[0];
}

/** A stop replaces the one before it with the same offset and timing, and missing ends are implied. */
function complete(written: readonly Stop[]): Stop[] {
  const sorted = written.toSorted((a, b) => a.offset - b.offset);
  const timing = ({ offset, easing, composition }: Stop): unknown => [offset, easing, composition];
  const stops = sorted.filter(
    (stop, index) =>
      index === sorted.length - 1 || !isSameData(timing(stop), timing(sorted[index + 1])),
  );
  const implied = { candidate: undefined, easing: undefined, composition: undefined };
  if (stops[0].offset > 0) stops.unshift({ ...implied, offset: 0 });
  if (stops[stops.length - 1].offset < 1) stops.push({ ...implied, offset: 1 });
  return stops;
}
