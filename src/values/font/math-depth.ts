import { INTEGER, type SpecifiedNumeric } from '../numeric.js';
import type { ValueType } from '../value-type.js';

/** `auto-add` adds one, and the cascade asks for that only under a compact parent. */
export type SpecifiedMathDepth =
  'auto-add' | { readonly depth: SpecifiedNumeric; readonly isAdded: boolean };

/** https://w3c.github.io/mathml-core/#the-math-script-level-property */
export const MATH_DEPTH: ValueType<SpecifiedMathDepth, number> = {
  parse(reader) {
    const added = reader.inFunction('add', INTEGER);
    const depth = added ?? INTEGER.parse(reader);
    if (depth === undefined) return reader.keyword('auto-add');
    return { depth, isAdded: added !== undefined };
  },
  compute(specified, context, inherited) {
    if (specified === 'auto-add') return inherited + 1;
    return INTEGER.compute(specified.depth, context) + (specified.isAdded ? inherited : 0);
  },
  print: String,
  use: (depth) => depth,
};
