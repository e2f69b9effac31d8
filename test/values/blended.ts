import { findLonghand } from '../../src/cascade/properties/table.js';
import { rgb } from '../../src/values/color/color.js';
import { parseSyntax } from '../../src/values/registered-syntax.js';
import { computeContext, readerOf, useContext } from '../cascade/properties/declare.js';

const CONTEXT = { ...useContext(), currentColor: rgb(0, 128, 0) };

/**
 * The text of two values combined, on a green element. `subject` is a longhand or a registered
 * syntax, and `how` is a progress, `add` or `accumulate`.
 */
export function blended(subject: string, fromText: string, toText: string, how: string): string {
  const longhand = findLonghand(subject);
  const type = longhand?.type ?? parseSyntax(subject);
  if (typeof type !== 'object') throw new Error(`${subject} has no type`);
  const [from, to] = [fromText, toText].map((text) =>
    type.compute(readerOf(text).parseAll(type), computeContext(), longhand?.initial),
  );
  if (how === 'add' || how === 'accumulate') {
    const stage = how in type ? how : 'add';
    return type.print(type[stage]?.(from, to, CONTEXT) ?? to, CONTEXT);
  }
  const progress = Number(how);
  const discrete = progress < 0.5 ? from : to;
  return type.print(type.interpolate?.(from, to, progress, CONTEXT) ?? discrete, CONTEXT);
}
