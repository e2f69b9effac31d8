/** Attributes that are no properties, and have a small syntax of their own. */

import type { StyleNode } from '../cascade/tree/style-node.js';
import { toDegrees } from '../geometry/matrix.js';

export type MarkerOrient = number | 'auto' | 'auto-start-reverse';

const OFFSET = /^\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%?)\s*$/i;
const ANGLE = /^\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?)(deg|rad|grad|turn|)\s*$/;
const DEGREES_PER_UNIT = new Map([
  ['rad', toDegrees(1)],
  ['grad', 0.9],
  ['turn', 360],
]);

export function offsetOf(stop: StyleNode): number {
  const match = OFFSET.exec(stop.getAttribute('offset') ?? '');
  return match === null ? 0 : Number(match[1]) / (match[2] === '%' ? 100 : 1);
}

export function orientOf(text: string): MarkerOrient {
  if (text === 'auto' || text === 'auto-start-reverse') return text;
  const match = ANGLE.exec(text);
  return match === null ? 0 : Number(match[1]) * (DEGREES_PER_UNIT.get(match[2]) ?? 1);
}
