import type { StyleNode } from '../../cascade/tree/style-node.js';
import { clamp } from './area.js';
import { readNumber } from './primitive.js';

const STEPS = 1024;

/** Raises a cosine to the `specularExponent`, by a table: `**` would take most of lighting's time. */
export function readSpecularPower(node: StyleNode): (cosine: number) => number {
  const exponent = clamp(readNumber(node, 'specularExponent', 1), 1, 128);
  const table = new Float64Array(STEPS + 2).map((_, step) => (step / STEPS) ** exponent);
  return (cosine) => {
    const position = Math.min(cosine, 1) * STEPS;
    const step = position | 0;
    return table[step] + (position - step) * (table[step + 1] - table[step]);
  };
}
