import { loadGrammars } from '../../../grammar/load.js';
import type { MathSyntax, MathToken, MathTokenName } from '../../../grammar/math.js';
import { asciiLowerCase } from '../../core/text.js';
import { toDegrees } from '../../geometry/matrix.js';
import { LexicalUnit } from '../../sac/lexical-unit.js';
import type { ValueReader } from '../value-reader.js';
import { MATH_FUNCTIONS } from './functions.js';
import { operation, quantity, type MathNode } from './node.js';
import { kindOf } from './typing.js';
import { quantityOf, type NumericKind } from './units.js';

export interface MathOptions {
  /** The kinds of result that are valid. */
  readonly accepts: readonly NumericKind[];
  /** The kind that a percentage counts as, if it is a share of something and not a kind itself. */
  readonly percentages?: NumericKind;
  /** Lower-case keywords that stand for numbers, which are given on evaluation. */
  readonly names?: readonly string[];
}

export interface Calculation {
  readonly kind: NumericKind;
  readonly root: MathNode;
}

type Syntax = MathSyntax<LexicalUnit>;

/** Chromium's bound on the nesting of a calculation. */
const MAX_DEPTH = 100;

const CONSTANTS = new Map([
  ['e', Math.E],
  ['pi', Math.PI],
  ['infinity', Infinity],
  ['-infinity', -Infinity],
  ['nan', NaN],
]);

const ROUNDING_STRATEGIES = ['nearest', 'up', 'down', 'to-zero'];

/** Reads a math function and checks its type. On failure the reader stays where it was. */
export function parseMath(reader: ValueReader, options: MathOptions): Calculation | undefined {
  const { peek, functionName } = reader;
  if (peek === null || functionName === undefined) return undefined;
  if (!isCalc(functionName) && !MATH_FUNCTIONS.has(functionName)) return undefined;
  const tokens: MathToken<LexicalUnit>[] = [];
  const syntax = appendTokens(tokens, peek, 0) ? loadGrammars().parseMathSyntax(tokens) : undefined;
  const root = syntax && buildNode(syntax, options);
  const kind = root && kindOf(root, options.percentages ?? 'percentage');
  if (root === undefined || kind === undefined || !options.accepts.includes(kind)) return undefined;
  reader.next();
  return { kind, root };
}

function isCalc(name: string): boolean {
  return name === 'calc' || name === '-webkit-calc';
}

function appendTokens(
  tokens: MathToken<LexicalUnit>[],
  source: LexicalUnit,
  depth: number,
): boolean {
  const name = tokenName(source);
  if (name === undefined) return false;
  tokens.push({ name, source });
  if (name !== 'function' && name !== 'open') return true;
  if (depth >= MAX_DEPTH) return false;
  for (let unit = source.parameters; unit !== null; unit = unit.next) {
    if (!appendTokens(tokens, unit, depth + 1)) return false;
  }
  tokens.push({ name: 'close', source });
  return true;
}

function tokenName(unit: LexicalUnit): MathTokenName | undefined {
  switch (unit.type) {
    case LexicalUnit.SAC_OPERATOR_PLUS:
      return hasSpaceAround(unit) ? 'plus' : undefined;
    case LexicalUnit.SAC_OPERATOR_MINUS:
      return hasSpaceAround(unit) ? 'minus' : undefined;
    case LexicalUnit.SAC_OPERATOR_MULTIPLY:
      return 'times';
    case LexicalUnit.SAC_OPERATOR_SLASH:
      return 'divide';
    case LexicalUnit.SAC_OPERATOR_COMMA:
      return 'comma';
    case LexicalUnit.SAC_SUB_EXPRESSION:
      return 'open';
    default:
      return unit.isFunction() ? 'function' : 'leaf';
  }
}

function hasSpaceAround(unit: LexicalUnit): boolean {
  return unit.spaceBefore && unit.next?.spaceBefore === true;
}

function buildNode(syntax: Syntax, options: MathOptions): MathNode | undefined {
  if (syntax.kind === 'leaf') return buildLeaf(syntax.source, options);
  if (syntax.kind !== 'call') {
    const operands = buildNodes(syntax.operands, options);
    return operands && operation(syntax.kind, operands);
  }
  const name = asciiLowerCase(syntax.source.text);
  const { operands } = syntax;
  if (isCalc(name)) return operands.length === 1 ? buildNode(operands[0], options) : undefined;
  if (name === 'round') return buildRound(operands, options);
  if (name === 'clamp') return buildClamp(operands, options);
  return buildCall(name, operands, options);
}

function buildNodes(list: readonly Syntax[], options: MathOptions): MathNode[] | undefined {
  const nodes = list.map((syntax) => buildNode(syntax, options));
  return nodes.every((node) => node !== undefined) ? nodes : undefined;
}

function buildLeaf(unit: LexicalUnit, { names }: MathOptions): MathNode | undefined {
  if (!unit.isIdent()) return quantityOf(unit);
  const name = asciiLowerCase(unit.text);
  if (names?.includes(name)) return { kind: 'name', name };
  const constant = CONSTANTS.get(name);
  return constant === undefined ? undefined : quantity(constant, '');
}

function buildCall(
  name: string,
  list: readonly Syntax[],
  options: MathOptions,
): MathNode | undefined {
  const definition = MATH_FUNCTIONS.get(name);
  const operands = definition && buildNodes(list, options);
  if (definition === undefined || operands === undefined) return undefined;
  const [fewest, most] = definition.arity;
  if (operands.length < fewest || operands.length > most) return undefined;
  const isRadians =
    definition.takes === 'angle' &&
    kindOf(operands[0], options.percentages ?? 'percentage') === 'number';
  if (!isRadians) return operation(name, operands);
  return operation(name, [operation('product', [operands[0], quantity(toDegrees(1), 'deg')])]);
}

/** The step may be left out. It is then the number 1, which fits only a number. */
function buildRound(list: readonly Syntax[], options: MathOptions): MathNode | undefined {
  const strategy = ROUNDING_STRATEGIES.find((keyword) => isKeyword(list[0], keyword));
  const operands = buildNodes(strategy === undefined ? list : list.slice(1), options);
  if (operands === undefined || operands.length < 1 || operands.length > 2) return undefined;
  const [value, step = quantity(1, '')] = operands;
  return operation('round', [value, step], strategy === 'nearest' ? '' : strategy);
}

function buildClamp(list: readonly Syntax[], options: MathOptions): MathNode | undefined {
  if (list.length !== 3) return undefined;
  const [min, value, max] = list;
  const hasMax = !isKeyword(max, 'none');
  if (isKeyword(min, 'none')) return buildCall('min', hasMax ? [value, max] : [value], options);
  return hasMax ? buildCall('clamp', list, options) : buildCall('max', [min, value], options);
}

function isKeyword(syntax: Syntax, keyword: string): boolean {
  return (
    syntax.kind === 'leaf' &&
    syntax.source.isIdent() &&
    asciiLowerCase(syntax.source.text) === keyword
  );
}
