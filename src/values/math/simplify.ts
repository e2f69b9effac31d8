import { evaluateUncensored } from './evaluate.js';
import { MATH_FUNCTIONS } from './functions.js';
import {
  everyLeaf,
  isOperation,
  isQuantity,
  operation,
  quantity,
  type MathNode,
  type Operation,
  type Quantity,
} from './node.js';
import { kindOf } from './typing.js';
import { CANONICAL_UNITS } from './units.js';

/**
 * Does all the arithmetic that can be done before percentages have their basis, in a calculation
 * whose lengths are in pixels: https://drafts.csswg.org/css-values-4/#calc-simplification
 */
export function simplify(node: MathNode): MathNode {
  if (node.kind !== 'operation') return node;
  const folded = everyLeaf(node, (leaf) => isQuantity(leaf) && leaf.unit !== '%') && fold(node);
  if (folded) return folded;
  const operands = node.operands.map(simplify);
  switch (node.operator) {
    case 'sum':
      return simplifySum(operands);
    case 'negate':
      return negate(operands[0]);
    case 'product':
      return simplifyProduct(operands);
    default:
      return simplifyFunction({ ...node, operands });
  }
}

function fold(node: MathNode): Quantity | undefined {
  const kind = kindOf(node, 'percentage');
  return kind && quantity(evaluateUncensored(node, {}), CANONICAL_UNITS[kind]);
}

function simplifyFunction(node: Operation): MathNode {
  const { operator, operands } = node;
  if (operands.length === 1 && (operator === 'min' || operator === 'max')) return operands[0];
  const keepsType = MATH_FUNCTIONS.get(operator)?.gives === 'same';
  return keepsType && operands.every(isQuantity) ? (fold(node) ?? node) : node;
}

function flatten(operator: string, operands: readonly MathNode[]): MathNode[] {
  return operands.flatMap((node) => (isOperation(node, operator) ? node.operands : node));
}

function simplifySum(operands: readonly MathNode[]): MathNode {
  const totals = new Map<string, number>();
  const others: MathNode[] = [];
  for (const term of flatten('sum', operands)) {
    if (isQuantity(term)) totals.set(term.unit, (totals.get(term.unit) ?? 0) + term.value);
    else others.push(term);
  }
  const quantities = [...totals.keys()].sort().map((unit) => quantity(totals.get(unit) ?? 0, unit));
  const terms = [...quantities, ...others];
  return terms.length === 1 ? terms[0] : operation('sum', terms);
}

function negate(node: MathNode): MathNode {
  if (isQuantity(node)) return quantity(-node.value, node.unit);
  if (isOperation(node, 'sum')) return operation('sum', node.operands.map(negate));
  return isOperation(node, 'negate') ? node.operands[0] : operation('negate', [node]);
}

function simplifyProduct(operands: readonly MathNode[]): MathNode {
  const factors = flatten('product', operands);
  const known = factors.filter(isKnownFactor);
  const coefficient = known.length > 0 ? fold(operation('product', known)) : undefined;
  if (coefficient === undefined) return operation('product', factors);
  const others = factors.filter((factor) => !isKnownFactor(factor));
  if (others.length === 0) return coefficient;
  if (others.length === 1 && coefficient.unit === '') return scale(others[0], coefficient);
  return operation('product', [coefficient, ...others]);
}

function isKnownFactor(node: MathNode): boolean {
  return isOperation(node, 'invert') ? isQuantity(node.operands[0]) : isQuantity(node);
}

function scale(node: MathNode, factor: Quantity): MathNode {
  if (factor.value === 1) return node;
  if (isOperation(node, 'sum') && node.operands.every(isQuantity)) {
    const terms = node.operands.map(({ value, unit }) => quantity(value * factor.value, unit));
    return operation('sum', terms);
  }
  return operation('product', [factor, node]);
}
