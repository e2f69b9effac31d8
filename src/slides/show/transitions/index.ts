/** https://www.w3.org/TR/SMIL3/smil-transitions.html */

import type { Point, Size } from '../../../geometry/box.js';
import type { TransitionFrame, TransitionStyle } from '../script.js';
import { wipeClip, wipeOf } from './wipes.js';

/** Where the entering picture starts, in pictures. */
const PUSH_ORIGINS = new Map<string, Point>([
  ['fromLeft', { x: -1, y: 0 }],
  ['fromTop', { x: 0, y: -1 }],
  ['fromRight', { x: 1, y: 0 }],
  ['fromBottom', { x: 0, y: 1 }],
]);

function pushOriginOf({ type, subtype = 'fromLeft' }: TransitionStyle): Point | undefined {
  return type === 'pushWipe' ? PUSH_ORIGINS.get(subtype) : undefined;
}

function push(origin: Point, isReversed: boolean, progress: number, size: Size): TransitionFrame {
  const sign = isReversed ? -1 : 1;
  // Whole pixels keep the pictures sharp, and leave no seam between them.
  const offsetAt = (share: number): Point => ({
    x: sign * origin.x * Math.round(share * size.width),
    y: sign * origin.y * Math.round(share * size.height),
  });
  return { entering: { offset: offsetAt(1 - progress) }, leaving: { offset: offsetAt(-progress) } };
}

function fade(
  { subtype, fadeColor = 'black' }: TransitionStyle,
  progress: number,
): TransitionFrame {
  const overColor = (leaving: number, entering: number): TransitionFrame => ({
    entering: { alpha: entering },
    leaving: { alpha: leaving },
    backdrop: fadeColor,
  });
  switch (subtype) {
    case 'fadeToColor':
      return overColor(1 - progress, progress < 1 ? 0 : 1);
    case 'fadeFromColor':
      return overColor(0, progress);
    case 'fadeOverColor':
      return overColor(Math.max(0, 1 - 2 * progress), Math.max(0, 2 * progress - 1));
    default:
      return { entering: { alpha: progress }, leaving: {} };
  }
}

/** Whether the transition plays as itself, and not as the fade that stands in for all others. */
export function isKnownTransition(style: TransitionStyle): boolean {
  return style.type === 'fade' || pushOriginOf(style) !== undefined || wipeOf(style) !== undefined;
}

/** How two pictures of a size show when the progress, from 0 to 1, has been made. */
export function transitionFrame(
  style: TransitionStyle,
  progress: number,
  size: Size,
): TransitionFrame {
  const isReversed = style.direction === 'reverse';
  const origin = pushOriginOf(style);
  if (origin !== undefined) return push(origin, isReversed, progress, size);
  const wipe = wipeOf(style);
  if (wipe === undefined) return fade(style, progress);
  return { entering: { clip: wipeClip(wipe, isReversed, progress, size) }, leaving: {} };
}
