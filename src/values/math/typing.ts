import { MATH_FUNCTIONS } from './functions.js';
import type { MathNode, Operation } from './node.js';
import { kindOfUnit, type NumericKind } from './units.js';

const BASE_KINDS = ['percentage', 'length', 'angle', 'time', 'frequency', 'resolution'] as const;

/** The power of each base kind: https://drafts.css-houdini.org/css-typed-om-1/#numeric-typing */
type Powers = readonly number[];

/**
 * What a calculation gives: `undefined` if its parts do not fit together, or if it gives something
 * that no property takes, such as an area. `percentages` is the kind that a percentage counts as.
 */
export function kindOf(node: MathNode, percentages: NumericKind): NumericKind | undefined {
  const powers = powersOf(node, percentages);
  if (powers === undefined) return undefined;
  if (powers.every((power) => power === 0)) return 'number';
  return BASE_KINDS.find((kind) => equal(powers, powersOfKind(kind)));
}

function powersOf(node: MathNode, percentages: NumericKind): Powers | undefined {
  if (node.kind === 'name') return powersOfKind('number');
  if (node.kind === 'quantity') {
    return powersOfKind(node.unit === '%' ? percentages : kindOfUnit(node.unit));
  }
  const operands = node.operands.map((operand) => powersOf(operand, percentages));
  return operands.every((powers) => powers !== undefined) ? resultOf(node, operands) : undefined;
}

function resultOf({ operator }: Operation, operands: readonly Powers[]): Powers | undefined {
  const [first] = operands;
  if (operator === 'invert') return first.map((power) => -power);
  if (operator === 'product') {
    return operands.reduce((product, factor) => product.map((power, base) => power + factor[base]));
  }
  if (!operands.every((operand) => equal(operand, first))) return undefined;
  const { takes = 'any', gives = 'same' } = MATH_FUNCTIONS.get(operator) ?? {};
  if (takes !== 'any' && !equal(first, powersOfKind(takes))) return undefined;
  return gives === 'same' ? first : powersOfKind(gives);
}

function powersOfKind(kind: NumericKind): Powers {
  return BASE_KINDS.map((base) => (base === kind ? 1 : 0));
}

function equal(first: Powers, second: Powers): boolean {
  return first.every((power, base) => power === second[base]);
}
