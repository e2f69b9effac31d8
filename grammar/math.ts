import { EmbeddedActionsParser, type IToken } from 'chevrotain';
import { type GrammarToken, grammarToken, type Terminal } from './grammar-token.js';
import { defineTerminals, PARSER_CONFIG } from './vocabulary.js';

const LABELS = {
  leaf: 'number, percentage, dimension or keyword',
  function: 'name(',
  open: '(',
  close: ')',
  comma: ',',
  plus: '+',
  minus: '-',
  times: '*',
  divide: '/',
};

export type MathTokenName = keyof typeof LABELS;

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
type Terminals = Readonly<Record<MathTokenName, Terminal>>;

/** https://drafts.csswg.org/css-values-4/#calc-syntax */
class MathParser extends EmbeddedActionsParser {
  private sources: readonly MathToken<unknown>[] = [];

  constructor(private readonly terminals: Terminals) {
    super(Object.values(terminals), { ...PARSER_CONFIG, maxLookahead: 1 });
    this.performSelfAnalysis();
  }

  parse(tokens: readonly MathToken<unknown>[]): Syntax | undefined {
    this.sources = tokens;
    this.input = tokens.map(({ name }, index) => grammarToken(this.terminals[name], index));
    const syntax = this.call();
    return this.errors.length === 0 ? syntax : undefined;
  }

  private sourceOf(token: IToken): unknown {
    return this.ACTION(() => this.sources[(token as GrammarToken).index].source);
  }

  private readonly call = this.RULE('call', (): Syntax => {
    const source = this.sourceOf(this.CONSUME(this.terminals.function));
    const operands: Syntax[] = [];
    this.AT_LEAST_ONE_SEP({
      SEP: this.terminals.comma,
      DEF: () => operands.push(this.SUBRULE(this.sum)),
    });
    this.CONSUME(this.terminals.close);
    return { kind: 'call', source, operands };
  });

  private readonly sum = this.RULE('sum', (): Syntax => {
    const operands = [this.SUBRULE(this.product)];
    this.MANY(() => {
      const { tokenType } = this.OR([
        { ALT: () => this.CONSUME(this.terminals.plus) },
        { ALT: () => this.CONSUME(this.terminals.minus) },
      ]);
      const term = this.SUBRULE2(this.product);
      operands.push(
        tokenType === this.terminals.minus ? { kind: 'negate', operands: [term] } : term,
      );
    });
    return operands.length === 1 ? operands[0] : { kind: 'sum', operands };
  });

  private readonly product = this.RULE('product', (): Syntax => {
    const operands = [this.SUBRULE(this.value)];
    this.MANY(() => {
      const { tokenType } = this.OR([
        { ALT: () => this.CONSUME(this.terminals.times) },
        { ALT: () => this.CONSUME(this.terminals.divide) },
      ]);
      const factor = this.SUBRULE2(this.value);
      operands.push(
        tokenType === this.terminals.divide ? { kind: 'invert', operands: [factor] } : factor,
      );
    });
    return operands.length === 1 ? operands[0] : { kind: 'product', operands };
  });

  private readonly value = this.RULE('value', (): Syntax => {
    return this.OR<Syntax>([
      { ALT: () => ({ kind: 'leaf', source: this.sourceOf(this.CONSUME(this.terminals.leaf)) }) },
      { ALT: () => this.SUBRULE(this.call) },
      { ALT: () => this.SUBRULE(this.group) },
    ]);
  });

  private readonly group = this.RULE('group', (): Syntax => {
    this.CONSUME(this.terminals.open);
    const sum = this.SUBRULE(this.sum);
    this.CONSUME(this.terminals.close);
    return sum;
  });
}

let parser: MathParser | undefined;

/** Parses one math function. The parser recurses, so the caller bounds the nesting of `tokens`. */
export function parseMathSyntax<Source>(
  tokens: readonly MathToken<Source>[],
): MathSyntax<Source> | undefined {
  parser ??= new MathParser(defineTerminals(LABELS));
  return parser.parse(tokens) as MathSyntax<Source> | undefined;
}
