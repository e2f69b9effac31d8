import { AttributeScanner } from '../../geometry/attribute-scanner.js';
import type { TransformFunction, TransformList } from './primitives.js';

/** https://drafts.csswg.org/css-transforms-1/#svg-syntax. One error voids the whole list. */
export function parseTransformAttribute(text: string): TransformList | undefined {
  const scanner = new AttributeScanner(text);
  const list: TransformFunction[] = [];
  while (!scanner.atEnd) {
    const name = scanner.word();
    if (!scanner.skip('(')) return undefined;
    const functions = toFunctions(name, scanner.numbers());
    if (functions === undefined || scanner.afterComma || !scanner.skip(')')) return undefined;
    list.push(...functions);
    scanner.skip(',');
  }
  return scanner.afterComma ? undefined : list;
}

function toFunctions(name: string, values: readonly number[]): TransformList | undefined {
  const count = values.length;
  const { 0: first, 1: second, 2: third } = values;
  switch (name) {
    case 'matrix':
      return count === 6 ? [{ name, values }] : undefined;
    case 'translate':
      if (count === 1) return [translate(first, 0)];
      return count === 2 ? [translate(first, second)] : undefined;
    case 'scale':
      if (count === 1) return [{ name, values: [first, first, 1] }];
      return count === 2 ? [{ name, values: [first, second, 1] }] : undefined;
    case 'rotate': {
      const rotate = { name, values: [0, 0, 1, first] };
      if (count === 1) return [rotate];
      return count === 3
        ? [translate(second, third), rotate, translate(-second, -third)]
        : undefined;
    }
    case 'skewX':
      return count === 1 ? [{ name: 'skewX', values: [first, 0] }] : undefined;
    case 'skewY':
      return count === 1 ? [{ name: 'skewY', values: [0, first] }] : undefined;
    default:
      return undefined;
  }
}

function translate(x: number, y: number): TransformFunction {
  return { name: 'translate', values: [x, y, 0] };
}
