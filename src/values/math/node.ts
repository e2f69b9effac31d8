/** A calculation, or a part of one: https://drafts.csswg.org/css-values-4/#calc-internal */
export type MathNode = Quantity | NamedNumber | Operation;

export interface Quantity {
  readonly kind: 'quantity';
  readonly value: number;
  /** Empty for a number; otherwise `%`, a canonical unit such as `px`, or a relative length's. */
  readonly unit: string;
}

/** A number that is known only later, such as a channel of a relative colour. */
export interface NamedNumber {
  readonly kind: 'name';
  readonly name: string;
}

export interface Operation {
  readonly kind: 'operation';
  /** `sum`, `negate`, `product`, `invert`, or the name of a function. */
  readonly operator: string;
  readonly operands: readonly MathNode[];
  /** The strategy of `round()`, unless it is `nearest`; otherwise empty. */
  readonly keyword: string;
}

export function quantity(value: number, unit: string): Quantity {
  return { kind: 'quantity', value, unit };
}

export function operation(
  operator: string,
  operands: readonly MathNode[],
  keyword = '',
): Operation {
  return { kind: 'operation', operator, operands, keyword };
}

export function isQuantity(node: MathNode): node is Quantity {
  return node.kind === 'quantity';
}

export function isOperation<Operator extends string>(
  node: MathNode,
  operator: Operator,
): node is Operation & { readonly operator: Operator } {
  return node.kind === 'operation' && node.operator === operator;
}

export function everyLeaf(
  node: MathNode,
  test: (leaf: Quantity | NamedNumber) => boolean,
): boolean {
  if (node.kind !== 'operation') return test(node);
  return node.operands.every((operand) => everyLeaf(operand, test));
}
