import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { DEFAULT_LIMITS } from '../src/core/limits.js';
import { readTextSync } from '../src/input/read-text.js';
import { InputSource, Scanner, TokenType } from '../src/sac.js';
import { readAnPlusB } from '../src/syntax/an-plus-b.js';
import { Contents } from '../src/syntax/structure-sink.js';
import { tokenize } from '../src/syntax/token-list.js';
import type { Case, Failure, Suite } from './suite.js';
import {
  componentValueList,
  constructs,
  declarationTree,
  INVALID,
  type Tree,
} from './syntax-trees.js';

function compare(actual: unknown, expected: unknown): Failure {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  return got === wanted ? undefined : `expected ${wanted}, got ${got}`;
}

function readJson<Value>(path: string): Value {
  return JSON.parse(readFileSync(path, 'utf8')) as Value;
}

interface RecordedToken {
  type: string;
  raw: string;
  startIndex: number;
  endIndex: number;
  structured: { value: string | number; type?: string; unit?: string } | null;
}

/** These follow a draft that keeps some non-ASCII characters out of names; browsers do not. */
const DRAFT_TOKEN_CASES = new Set(['ident/0007', 'ident/0008']);

function tokenName(scanner: Scanner): string {
  const name = TokenType[scanner.getType()];
  if (/^(?:LEFT|RIGHT)_/.test(name)) return `${scanner.getText()}-token`;
  if (name === 'COMMENT') return 'comment';
  return `${name.startsWith('CD') ? name : name.toLowerCase().replace('_', '-')}-token`;
}

function tokenDetails(scanner: Scanner): Tree[] {
  const numberType = scanner.isInteger() ? 'integer' : 'number';
  switch (scanner.getType()) {
    case TokenType.NUMBER:
      return [scanner.getNumericValue(), numberType];
    case TokenType.PERCENTAGE:
      return [scanner.getNumericValue()];
    case TokenType.DIMENSION:
      return [scanner.getNumericValue(), numberType, scanner.getStringValue()];
    case TokenType.HASH:
      return [scanner.getStringValue(), scanner.isIdHash() ? 'id' : 'unrestricted'];
    case TokenType.IDENT:
    case TokenType.FUNCTION:
    case TokenType.AT_KEYWORD:
    case TokenType.STRING:
    case TokenType.URL:
    case TokenType.DELIM:
      return [scanner.getStringValue()];
    default:
      return [];
  }
}

function checkTokens(folder: string): Failure {
  const scanner = new Scanner(readFileSync(join(folder, 'source.css'), 'utf8'));
  const actual: Tree[] = [];
  while (scanner.next() !== TokenType.EOF) {
    actual.push([
      tokenName(scanner),
      scanner.getText(),
      scanner.getStart(),
      scanner.getEnd(),
      ...tokenDetails(scanner),
    ]);
  }
  const expected = readJson<RecordedToken[]>(join(folder, 'tokens.json')).map(
    ({ type, raw, startIndex, endIndex, structured: details }) =>
      [type, raw, startIndex, endIndex, details?.value, details?.type, details?.unit].filter(
        (part) => part !== undefined,
      ),
  );
  return compare(actual, expected);
}

const tokenizerSuite: Suite = {
  name: 'syntax/css-tokenizer-tests',
  floor: 100,
  cases(root) {
    const folder = join(root, 'css-tokenizer-tests');
    return readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('tokens.json'))
      .map((path) => dirname(path).replaceAll('\\', '/'))
      .filter((name) => !DRAFT_TOKEN_CASES.has(name))
      .sort()
      .map((name) => ({ name, check: () => checkTokens(join(folder, name)) }));
  },
};

const EMPTY: Tree = ['error', 'empty'];

function single(trees: Tree[]): Tree {
  if (trees.length === 0) return EMPTY;
  return trees.length === 1 ? trees[0] : ['error', 'extra-input'];
}

function oneDeclaration(css: string): Tree {
  const tokens = tokenize(css, DEFAULT_LIMITS);
  if (tokens.length === 0) return EMPTY;
  const isDeclaration = tokens.type(0) === TokenType.IDENT && tokens.type(1) === TokenType.COLON;
  return isDeclaration ? declarationTree(tokens) : INVALID;
}

function anPlusB(css: string): unknown {
  const tokens = tokenize(css, DEFAULT_LIMITS);
  return readAnPlusB(tokens, 0, tokens.length) ?? null;
}

interface BytesInput {
  css_bytes: string;
  protocol_encoding?: string | null;
  environment_encoding?: string | null;
}

function sheetFromBytes(input: BytesInput): unknown {
  const source = InputSource.fromBytes(Buffer.from(input.css_bytes, 'latin1'), {
    encoding: input.protocol_encoding ?? undefined,
  });
  const referrerEncoding = input.environment_encoding ?? undefined;
  const { text, encoding } = readTextSync(source, {
    kind: 'css',
    guessEncoding: false,
    referrerEncoding,
  });
  return [constructs(text, Contents.SHEET), encoding];
}

const PARSERS: Record<string, (input: never) => unknown> = {
  component_value_list: componentValueList,
  one_component_value: (css: string) =>
    single(componentValueList(css).filter((tree) => tree !== ' ')),
  declaration_list: (css: string) => constructs(css, Contents.DECLARATIONS),
  blocks_contents: (css: string) => constructs(css, Contents.MIXED),
  one_declaration: oneDeclaration,
  one_rule: (css: string) => single(constructs(css, Contents.RULES)),
  rule_list: (css: string) => constructs(css, Contents.RULES),
  stylesheet: (css: string) => constructs(css, Contents.SHEET),
  stylesheet_bytes: sheetFromBytes,
  'An+B': anPlusB,
};

/** These expect unicode-range tokens, which the standard has dropped. */
const UNICODE_RANGE_CASES = new Set(
  [38, 39, 40, 41, 42, 43, 44, 45, 46].map((index) => `component_value_list/${index}`),
);

/** The standard has also dropped the tokens `~=`, `|=`, `^=`, `$=`, `*=` and `||`: each is two now. */
function splitMatchTokens(tree: Tree): Tree {
  if (!Array.isArray(tree)) return tree;
  return tree.flatMap((child) =>
    typeof child === 'string' && /^(?:[~|^$*]=|\|\|)$/.test(child)
      ? [...child]
      : [splitMatchTokens(child)],
  );
}

function parsingCases(root: string, file: string): Case[] {
  const entries = readJson<Tree[]>(join(root, 'css-parsing-tests', `${file}.json`));
  return Array.from({ length: entries.length / 2 }, (_, index) => ({
    name: `${file}/${index}`,
    check: () =>
      compare(PARSERS[file](entries[index * 2] as never), splitMatchTokens(entries[index * 2 + 1])),
  }));
}

const parsingSuite: Suite = {
  name: 'syntax/css-parsing-tests',
  floor: 100,
  cases: (root) =>
    Object.keys(PARSERS)
      .flatMap((file) => parsingCases(root, file))
      .filter(({ name }) => !UNICODE_RANGE_CASES.has(name)),
};

async function checkLargeStream(name: string): Promise<Failure> {
  const script = fileURLToPath(new URL('large-streams.ts', import.meta.url));
  const options = ['--max-old-space-size=128', '--import', 'tsx', script, name];
  const { stdout } = await promisify(execFile)(process.execPath, options);
  return stdout.trim() || undefined;
}

function streamSuite(name: string, checks: readonly string[]): Suite {
  return {
    name: `syntax/${name}`,
    floor: 100,
    cases: () => checks.map((each) => ({ name: each, check: () => checkLargeStream(each) })),
  };
}

export const SYNTAX_SUITES: readonly Suite[] = [
  tokenizerSuite,
  parsingSuite,
  streamSuite('large-streams', ['300-mb-of-rules', '300-mb-in-one-media-line', '20-mb-token']),
  streamSuite('verbatim-streams', [
    'verbatim-rules',
    'verbatim-events',
    'verbatim-comment',
    'verbatim-invalid-block',
    'verbatim-invalid-declarations',
    'verbatim-white-space',
  ]),
];
