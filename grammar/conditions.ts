import { EmbeddedActionsParser } from 'chevrotain';
import type { GrammarToken, Terminal, TokenPlace } from './grammar-token.js';
import { defineTerminals, PARSER_CONFIG } from './vocabulary.js';

const LABELS = {
  Not: '"not"',
  And: '"and"',
  Or: '"or"',
  Only: '"only"',
  Name: 'IDENT',
  Enclosed: 'ENCLOSED',
  Operand: 'OPERAND',
  Colon: '":"',
  Comparison: '( "<" | "<=" | "=" | ">=" | ">" )',
  End: 'END',
  Invalid: 'INVALID',
};

export type ConditionTerminals = Record<keyof typeof LABELS, Terminal>;

/** One level of a condition. Without an operator it has one operand. */
export interface ConditionSyntax {
  readonly operator: 'not' | 'and' | 'or' | undefined;
  readonly operands: readonly TokenPlace[];
}

export interface QuerySyntax {
  readonly modifier?: 'not' | 'only';
  /** A media type, or the name of a container. */
  readonly name?: TokenPlace;
  readonly condition?: ConditionSyntax;
}

/** One to three operands, with a colon or comparisons between them. */
export interface FeatureSyntax {
  readonly operands: readonly TokenPlace[];
  readonly comparisons: readonly TokenPlace[];
}

/**
 * The conditions of `@media`, `@supports` and `@container`:
 * https://drafts.csswg.org/mediaqueries-4/#mq-syntax
 *
 * Anything at all may stand in parentheses, and is merely unknown if it fits no rule. So a block or
 * function is one terminal, whose inside is parsed in a turn of its own, and nothing backtracks.
 * The public rules give undefined for tokens that do not fit.
 */
export class ConditionGrammar extends EmbeddedActionsParser {
  readonly terminals: ConditionTerminals;

  constructor(config = PARSER_CONFIG) {
    const terminals = defineTerminals(LABELS);
    super(terminals, { ...config, maxLookahead: 2 });
    this.terminals = terminals;
    this.performSelfAnalysis();
  }

  private take(occurrence: number, terminal: Terminal): GrammarToken {
    return this.consume(occurrence, terminal) as GrammarToken;
  }

  readonly mediaQuery = this.RULE('mediaQuery', (): QuerySyntax | undefined => {
    const query = this.OR<QuerySyntax>([
      { ALT: () => ({ condition: this.SUBRULE(this.condition) }) },
      { ALT: () => this.SUBRULE(this.typedQuery) },
    ]);
    this.CONSUME(this.terminals.End);
    return query;
  });

  readonly containerQuery = this.RULE('containerQuery', (): QuerySyntax | undefined => {
    const query = this.OR<QuerySyntax>([
      { ALT: () => ({ condition: this.SUBRULE(this.condition) }) },
      {
        ALT: () => ({
          name: this.take(0, this.terminals.Name),
          condition: this.OPTION(() => this.SUBRULE2(this.condition)),
        }),
      },
    ]);
    this.CONSUME(this.terminals.End);
    return query;
  });

  readonly wholeCondition = this.RULE('wholeCondition', (): ConditionSyntax | undefined => {
    const condition = this.SUBRULE(this.condition);
    this.CONSUME(this.terminals.End);
    return condition;
  });

  readonly feature = this.RULE('feature', (): FeatureSyntax | undefined => {
    const { Operand, Colon, Comparison, End } = this.terminals;
    const operands = [this.take(0, Operand)];
    const comparisons: GrammarToken[] = [];
    const compare = (occurrence: number): void => {
      comparisons.push(this.take(occurrence, Comparison));
      operands.push(this.take(occurrence, Operand));
    };
    this.OPTION(() => {
      this.OR([
        {
          ALT: () => {
            this.CONSUME(Colon);
            operands.push(this.take(1, Operand));
          },
        },
        {
          ALT: () => {
            compare(2);
            this.OPTION2(() => compare(3));
          },
        },
      ]);
    });
    this.CONSUME(End);
    return { operands, comparisons };
  });

  private readonly typedQuery = this.RULE('typedQuery', (): QuerySyntax => {
    const { Not, Only, Name, And } = this.terminals;
    const modifier = this.OPTION(() =>
      this.OR<'not' | 'only'>([
        {
          ALT: () => {
            this.CONSUME(Not);
            return 'not';
          },
        },
        {
          ALT: () => {
            this.CONSUME(Only);
            return 'only';
          },
        },
      ]),
    );
    const name = this.take(0, Name);
    const condition = this.OPTION2(() => {
      this.CONSUME(And);
      return this.SUBRULE(this.conditionWithoutOr);
    });
    return { modifier, name, condition };
  });

  private readonly condition = this.RULE('condition', (): ConditionSyntax =>
    this.OR([
      { ALT: () => this.SUBRULE(this.disjunction) },
      { ALT: () => this.SUBRULE(this.conditionWithoutOr), IGNORE_AMBIGUITIES: true },
    ]),
  );

  private readonly conditionWithoutOr = this.RULE('conditionWithoutOr', (): ConditionSyntax =>
    this.OR([
      { ALT: () => this.SUBRULE(this.negation) },
      { ALT: () => this.SUBRULE(this.conjunction) },
    ]),
  );

  private readonly negation = this.RULE('negation', (): ConditionSyntax => {
    this.CONSUME(this.terminals.Not);
    return { operator: 'not', operands: [this.take(0, this.terminals.Enclosed)] };
  });

  private readonly conjunction = this.RULE('conjunction', (): ConditionSyntax => {
    const operands = [this.take(0, this.terminals.Enclosed)];
    this.MANY(() => {
      this.CONSUME(this.terminals.And);
      operands.push(this.take(1, this.terminals.Enclosed));
    });
    return { operator: operands.length > 1 ? 'and' : undefined, operands };
  });

  private readonly disjunction = this.RULE('disjunction', (): ConditionSyntax => {
    const operands = [this.take(0, this.terminals.Enclosed)];
    this.AT_LEAST_ONE(() => {
      this.CONSUME(this.terminals.Or);
      operands.push(this.take(1, this.terminals.Enclosed));
    });
    return { operator: 'or', operands };
  });
}
