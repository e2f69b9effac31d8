import { printNumber } from '../print.js';
import { MATH_FUNCTIONS } from './functions.js';
import { isOperation, isQuantity, quantity, type MathNode, type Quantity } from './node.js';

/** https://drafts.csswg.org/css-values-4/#calc-serialize */
export function printMath(node: MathNode): string {
  return needsParentheses(node) ? `calc(${printBare(node)})` : printBare(node);
}

function needsParentheses(node: MathNode): boolean {
  if (node.kind === 'operation') return !MATH_FUNCTIONS.has(node.operator);
  return isQuantity(node) && node.unit !== '' && !Number.isFinite(node.value);
}

function printOperand(node: MathNode): string {
  return needsParentheses(node) ? `(${printBare(node)})` : printBare(node);
}

function printBare(node: MathNode): string {
  if (node.kind === 'name') return node.name;
  if (node.kind === 'quantity') return printQuantity(node);
  const [first, ...rest] = node.operands;
  switch (node.operator) {
    case 'sum':
      return printOperand(first) + rest.map(printTerm).join('');
    case 'product':
      return printOperand(first) + rest.map(printFactor).join('');
    case 'negate':
      return `-1 * ${printOperand(first)}`;
    case 'invert':
      return `1 / ${printOperand(first)}`;
    default: {
      const keyword = node.keyword === '' ? '' : `${node.keyword}, `;
      const operands = node.operands.map(printBare).join(', ');
      return `${node.operator}(${keyword}${operands})`;
    }
  }
}

function printQuantity({ value, unit }: Quantity): string {
  return printNumber(value) + (Number.isFinite(value) || unit === '' ? unit : ` * 1${unit}`);
}

function printTerm(node: MathNode): string {
  if (isQuantity(node) && node.value < 0)
    return ` - ${printOperand(quantity(-node.value, node.unit))}`;
  if (isOperation(node, 'negate')) return ` - ${printOperand(node.operands[0])}`;
  return ` + ${printOperand(node)}`;
}

function printFactor(node: MathNode): string {
  if (isOperation(node, 'invert')) return ` / ${printOperand(node.operands[0])}`;
  return ` * ${printOperand(node)}`;
}
