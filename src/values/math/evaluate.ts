import type { ComputeContext } from '../value-type.js';
import { applyOperator } from './functions.js';
import { quantity, type MathNode } from './node.js';
import { canonicalValue, clamp, isRelativeLength, LARGEST_NUMBER } from './units.js';

/** What the leaves of a calculation stand for. */
export interface MathScope {
  /** Needed while there are relative lengths, which {@link resolveLengths} removes. */
  readonly context?: ComputeContext;
  /** What 100% is. Without it, 50% counts as 50. */
  readonly percentageBasis?: number;
  readonly names?: ReadonlyMap<string, number>;
}

/** The value in canonical units. It is finite: https://drafts.csswg.org/css-values-4/#calc-ieee */
export function evaluateMath(node: MathNode, scope: MathScope = {}): number {
  return censor(evaluateUncensored(node, scope));
}

export function censor(value: number): number {
  return Number.isNaN(value) || value === 0 ? 0 : clamp(value, -LARGEST_NUMBER, LARGEST_NUMBER);
}

export function evaluateUncensored(node: MathNode, scope: MathScope): number {
  if (node.kind === 'name') return scope.names?.get(node.name) ?? NaN;
  if (node.kind === 'operation') {
    const operands = node.operands.map((operand) => evaluateUncensored(operand, scope));
    return applyOperator(node.operator, operands, node.keyword);
  }
  const { context, percentageBasis } = scope;
  if (node.unit === '%' && percentageBasis !== undefined)
    return (node.value * percentageBasis) / 100;
  return context === undefined ? node.value : canonicalValue(node, context);
}

/** The same calculation with its relative lengths in pixels. */
export function resolveLengths(node: MathNode, context: ComputeContext): MathNode {
  if (node.kind === 'operation') {
    return { ...node, operands: node.operands.map((operand) => resolveLengths(operand, context)) };
  }
  const isRelative = node.kind === 'quantity' && isRelativeLength(node.unit);
  return isRelative ? quantity(canonicalValue(node, context), 'px') : node;
}
