/** https://drafts.csswg.org/css-backgrounds-3/#box-shadow */

import { hasArea, inflateBox, unionBoxes, type Point } from '../../../geometry/box.js';
import { solidInk, type Mark } from '../marks.js';
import {
  edgeOf,
  insetBy,
  outlineOfBox,
  ringBetween,
  type DecoratedBox,
  type RoundedBox,
} from './rounded-box.js';

/** A blur is twice the standard deviation, and nothing is left of it after three of those. */
const REACH_OF_A_BLUR = 1.5;

/** The shadows around a box, or those inside it, from the bottom up. */
export function shadowMarks(decorated: DecoratedBox, side: 'outer' | 'inset'): Mark[] {
  const shadows = decorated.style
    .get('box-shadow')
    .filter(({ inset, color }) => inset === (side === 'inset') && color.alpha > 0);
  return shadows.toReversed().flatMap(({ x, y, blur, spread, color, inset }): Mark[] => {
    const caster = edgeOf(decorated, inset ? 'padding' : 'border');
    const cast = spreadBy(
      { ...caster, x: caster.x + x, y: caster.y + y },
      inset ? -spread : spread,
    );
    if (!hasArea(inset ? caster : cast)) return [];
    const around = inflateBox(unionBoxes(caster, cast), REACH_OF_A_BLUR * blur + 1);
    const shape = inset ? ringBetween(around, cast) : { outline: outlineOfBox(cast) };
    const clip = inset ? { outline: outlineOfBox(caster) } : ringBetween(around, caster);
    const marks: Mark[] = [{ kind: 'shape', ...shape, ink: solidInk(color) }];
    return [{ kind: 'group', marks, clip, ...(blur > 0 && { blur: blur / 2 }) }];
  });
}

/** A corner that is small beside the spread grows less, so that a square one stays square. */
function spreadBy(box: RoundedBox, spread: number): RoundedBox {
  if (spread <= 0) return insetBy(box, [-spread, -spread, -spread, -spread]);
  const grow = ({ x, y }: Point): Point => {
    const coverage = 2 * Math.min(x / box.width, y / box.height) || 0;
    const side = (radius: number): number =>
      radius > spread || coverage > 1
        ? radius + spread
        : radius + spread * (1 - (1 - radius / spread) ** 3 * (1 - coverage ** 3));
    return { x: side(x), y: side(y) };
  };
  return { ...inflateBox(box, spread), radii: box.radii.map(grow) };
}
