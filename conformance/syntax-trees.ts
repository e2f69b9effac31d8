/** Our tokens and structure in the JSON form of css-parsing-tests. */
import { TokenType } from '../grammar/token-type.js';
import { DEFAULT_LIMITS } from '../src/core/limits.js';
import { valueEnd } from '../src/sac/read-declaration.js';
import { StructureReader } from '../src/syntax/structure-reader.js';
import { Contents, type StructureSink } from '../src/syntax/structure-sink.js';
import { closerOf, tokenize, type TokenList } from '../src/syntax/token-list.js';
import { TokenFlag } from '../src/syntax/token-values.js';
import { Tokenizer } from '../src/syntax/tokenizer.js';

export type Tree = string | number | boolean | null | Tree[];

export const INVALID: Tree = ['error', 'invalid'];

const BLOCKS = new Map([
  [TokenType.LEFT_PAREN, '()'],
  [TokenType.LEFT_BRACKET, '[]'],
  [TokenType.LEFT_BRACE, '{}'],
]);
const NAMED = new Map([
  [TokenType.IDENT, 'ident'],
  [TokenType.AT_KEYWORD, 'at-keyword'],
  [TokenType.STRING, 'string'],
  [TokenType.URL, 'url'],
]);
const NUMBER = /^[+-]?\d*\.?\d+(?:e[+-]?\d+)?/i;

/** A token list keeps white space only as a flag, so its tokens are found again in the text. */
function spacesAt(text: string, offset: number): Tree[] {
  const tokenizer = new Tokenizer();
  const spaces: Tree[] = [];
  tokenizer.reset(text, offset);
  for (;;) {
    const type = tokenizer.next();
    if (type === TokenType.WHITESPACE) spaces.push(' ');
    else if (type !== TokenType.COMMENT) return spaces;
  }
}

function componentValues(tokens: TokenList, from: number, to: number): Tree[] {
  const values = from > 0 ? spacesAt(tokens.text, tokens.end(from - 1)) : [];
  for (let index = from; index < to; index = tokens.after(index)) {
    values.push(componentValue(tokens, index));
    if (tokens.has(index, TokenFlag.UNCLOSED) && NAMED.has(tokens.type(index))) {
      values.push(['error', `eof-in-${NAMED.get(tokens.type(index))}`]);
    }
    const last = tokens.after(index) - 1;
    const isWritten = tokens.end(last) > tokens.start(last);
    if (isWritten) values.push(...spacesAt(tokens.text, tokens.end(last)));
  }
  return values;
}

function componentValue(tokens: TokenList, index: number): Tree {
  const type = tokens.type(index);
  const value = tokens.value(index);
  if (closerOf(type) !== TokenType.EOF) {
    const head = type === TokenType.FUNCTION ? ['function', value] : [BLOCKS.get(type) ?? ''];
    return [...head, ...componentValues(tokens, index + 1, tokens.closer(index))];
  }
  switch (type) {
    case TokenType.HASH:
      return ['hash', value, tokens.has(index, TokenFlag.ID) ? 'id' : 'unrestricted'];
    case TokenType.NUMBER:
      return ['number', ...numberOf(tokens, index)];
    case TokenType.PERCENTAGE:
      return ['percentage', ...numberOf(tokens, index)];
    case TokenType.DIMENSION:
      return ['dimension', ...numberOf(tokens, index), value];
    case TokenType.BAD_STRING:
      return ['error', 'bad-string'];
    case TokenType.BAD_URL:
      return ['error', 'bad-url'];
    case TokenType.RIGHT_PAREN:
    case TokenType.RIGHT_BRACKET:
    case TokenType.RIGHT_BRACE:
      return ['error', value];
    default:
      return NAMED.has(type) ? [NAMED.get(type) ?? '', value] : value;
  }
}

function numberOf(tokens: TokenList, index: number): Tree[] {
  const written = NUMBER.exec(tokens.source(index, index + 1))?.[0] ?? '';
  return [
    written,
    tokens.number(index),
    tokens.has(index, TokenFlag.INTEGER) ? 'integer' : 'number',
  ];
}

export function componentValueList(css: string): Tree[] {
  const tokens = tokenize(css, DEFAULT_LIMITS);
  return [...spacesAt(css, 0), ...componentValues(tokens, 0, tokens.length)];
}

export function declarationTree(tokens: TokenList): Tree {
  const end = valueEnd(tokens, 2, tokens.length);
  return ['declaration', tokens.value(0), componentValues(tokens, 2, end), end < tokens.length];
}

/** The suite leaves the inside of a rule's block as component values, so every block is read as text. */
export function constructs(css: string, contents: Contents): Tree[] {
  const trees: Tree[] = [];
  let head: Tree[] = [];
  const atRule = (tokens: TokenList): Tree[] => [
    'at-rule',
    tokens.value(0),
    componentValues(tokens, 1, tokens.length),
  ];
  const awaitBlock = (rule: Tree[]): Contents => {
    head = rule;
    return Contents.TEXT;
  };
  const sink: StructureSink = {
    declaration: (tokens) => trees.push(declarationTree(tokens)),
    statement: (tokens) => trees.push([...atRule(tokens), null]),
    atRule: (tokens) => awaitBlock(atRule(tokens)),
    qualifiedRule: (tokens) =>
      awaitBlock(['qualified rule', componentValues(tokens, 0, tokens.length)]),
    wholeRule: (text) =>
      trees.push([...head, (componentValueList(text).at(-1) as Tree[]).slice(1)]),
    invalid: () => trees.push(INVALID),
    comment: () => undefined,
    endBlock: () => undefined,
    unexpectedEnd: () => undefined,
  };
  const reader = new StructureReader(sink, contents, DEFAULT_LIMITS);
  reader.write(css);
  reader.end();
  while (reader.step());
  return trees;
}
