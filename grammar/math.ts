import { createToken, EmbeddedActionsParser, type IToken, type TokenType } from 'chevrotain';

/** A `leaf` is a number, percentage, dimension or keyword; a `function` includes its `(`. */
export type MathTokenName = 'leaf' | 'function' | '(' | ')' | ',' | '+' | '-' | '*' | '/';

/** `source` is whatever the caller knows the token by, and comes back in the tree. */
export interface MathToken<Source> {
  readonly name: MathTokenName;
  readonly source: Source;
}

export type MathSyntax<Source> =
  | { readonly kind: 'leaf'; readonly source: Source }
  | { readonly kind: 'call'; readonly source: Source; readonly operands: MathSyntax<Source>[] }
  | {
      readonly kind: 'sum' | 'negate' | 'product' | 'invert';
      readonly operands: MathSyntax<Source>[];
    };

type Syntax = MathSyntax<unknown>;
type Vocabulary = Readonly<Record<MathTokenName, TokenType>>;

function createVocabulary(): Vocabulary {
  return {
    leaf: createToken({ name: 'Leaf' }),
    function: createToken({ name: 'Function' }),
    '(': createToken({ name: 'LeftParenthesis' }),
    ')': createToken({ name: 'RightParenthesis' }),
    ',': createToken({ name: 'Comma' }),
    '+': createToken({ name: 'Plus' }),
    '-': createToken({ name: 'Minus' }),
    '*': createToken({ name: 'Times' }),
    '/': createToken({ name: 'Divide' }),
  };
}

/** https://drafts.csswg.org/css-values-4/#calc-syntax */
class MathParser extends EmbeddedActionsParser {
  constructor(private readonly vocabulary: Vocabulary) {
    super(Object.values(vocabulary), { maxLookahead: 1, skipValidations: true });
    this.performSelfAnalysis();
  }

  parse(tokens: readonly MathToken<unknown>[]): Syntax | undefined {
    this.input = tokens.map(({ name, source }): IToken => {
      const tokenType = this.vocabulary[name];
      const tokenTypeIdx = tokenType.tokenTypeIdx ?? 0;
      return { image: name, startOffset: 0, tokenType, tokenTypeIdx, payload: source };
    });
    const syntax = this.call();
    return this.errors.length === 0 ? syntax : undefined;
  }

  private readonly call = this.RULE('call', (): Syntax => {
    const source: unknown = this.CONSUME(this.vocabulary.function).payload;
    const operands: Syntax[] = [];
    this.AT_LEAST_ONE_SEP({
      SEP: this.vocabulary[','],
      DEF: () => operands.push(this.SUBRULE(this.sum)),
    });
    this.CONSUME(this.vocabulary[')']);
    return { kind: 'call', source, operands };
  });

  private readonly sum = this.RULE('sum', (): Syntax => {
    const operands = [this.SUBRULE(this.product)];
    this.MANY(() => {
      const { image } = this.OR([
        { ALT: () => this.CONSUME(this.vocabulary['+']) },
        { ALT: () => this.CONSUME(this.vocabulary['-']) },
      ]);
      const term = this.SUBRULE2(this.product);
      operands.push(image === '-' ? { kind: 'negate', operands: [term] } : term);
    });
    return operands.length === 1 ? operands[0] : { kind: 'sum', operands };
  });

  private readonly product = this.RULE('product', (): Syntax => {
    const operands = [this.SUBRULE(this.value)];
    this.MANY(() => {
      const { image } = this.OR([
        { ALT: () => this.CONSUME(this.vocabulary['*']) },
        { ALT: () => this.CONSUME(this.vocabulary['/']) },
      ]);
      const factor = this.SUBRULE2(this.value);
      operands.push(image === '/' ? { kind: 'invert', operands: [factor] } : factor);
    });
    return operands.length === 1 ? operands[0] : { kind: 'product', operands };
  });

  private readonly value = this.RULE('value', (): Syntax => {
    return this.OR<Syntax>([
      { ALT: () => ({ kind: 'leaf', source: this.CONSUME(this.vocabulary.leaf).payload }) },
      { ALT: () => this.SUBRULE(this.call) },
      { ALT: () => this.SUBRULE(this.group) },
    ]);
  });

  private readonly group = this.RULE('group', (): Syntax => {
    this.CONSUME(this.vocabulary['(']);
    const sum = this.SUBRULE(this.sum);
    this.CONSUME(this.vocabulary[')']);
    return sum;
  });
}

let parser: MathParser | undefined;

/** Parses one math function. The parser recurses, so the caller bounds the nesting of `tokens`. */
export function parseMathSyntax<Source>(
  tokens: readonly MathToken<Source>[],
): MathSyntax<Source> | undefined {
  parser ??= new MathParser(createVocabulary());
  return parser.parse(tokens) as MathSyntax<Source> | undefined;
}
