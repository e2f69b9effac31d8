import { EmbeddedActionsParser, type IParserConfig } from 'chevrotain';
import { type GrammarToken, grammarToken, type Terminal } from './grammar-token.js';
import { defineTerminals, PARSER_CONFIG } from './vocabulary.js';

const LABELS = {
  clock: 'CLOCK-VALUE',
  indefinite: '"indefinite"',
  id: 'ID',
  dot: '"."',
  edge: 'EDGE',
  repeat: 'REPEAT',
  accessKey: 'ACCESS-KEY',
  event: 'EVENT-NAME',
  sign: 'SIGN',
  offset: 'TIMECOUNT',
  semicolon: '";"',
  invalid: 'INVALID',
};

export type TimingTokenName = keyof typeof LABELS;

export interface TimingToken {
  readonly name: TimingTokenName;
  readonly text: string;
}

/** One item of a list. `value` is the time, or the thing that is waited for. */
export interface TimingSyntax {
  readonly id?: TimingToken;
  readonly value: TimingToken;
  readonly sign?: TimingToken;
  readonly offset?: TimingToken;
}

type Terminals = Readonly<Record<TimingTokenName, Terminal>>;

/** https://www.w3.org/TR/SMIL3/smil-timing.html#Timing-BeginValueListSyntax */
export class TimingGrammar extends EmbeddedActionsParser {
  private sources: readonly TimingToken[] = [];

  constructor(
    config: IParserConfig = PARSER_CONFIG,
    private readonly terminals: Terminals = defineTerminals(LABELS),
  ) {
    super(Object.values(terminals), { ...config, maxLookahead: 1 });
    this.performSelfAnalysis();
  }

  parse(tokens: readonly TimingToken[]): TimingSyntax[] {
    this.sources = tokens;
    this.input = tokens.map(({ name }, index) => grammarToken(this.terminals[name], index));
    const items = this.timeList();
    return this.errors.length === 0 ? items : [];
  }

  private take(name: TimingTokenName): TimingToken {
    const { index } = this.CONSUME(this.terminals[name]) as GrammarToken;
    return this.ACTION(() => this.sources[index]);
  }

  private readonly timeList = this.RULE('timeList', (): TimingSyntax[] => {
    const items = [this.SUBRULE(this.timeValue)];
    this.MANY(() => {
      this.CONSUME(this.terminals.semicolon);
      items.push(this.SUBRULE2(this.timeValue));
    });
    return items;
  });

  private readonly timeValue = this.RULE('timeValue', (): TimingSyntax => {
    return this.OR<TimingSyntax>([
      { ALT: () => ({ value: this.take('clock') }) },
      { ALT: () => ({ value: this.take('indefinite') }) },
      { ALT: () => this.SUBRULE(this.condition) },
      { ALT: () => ({ value: this.take('invalid') }) },
    ]);
  });

  private readonly condition = this.RULE('condition', (): TimingSyntax => {
    const id = this.OPTION(() => {
      const token = this.take('id');
      this.CONSUME(this.terminals.dot);
      return token;
    });
    const value = this.OR([
      { ALT: () => this.take('edge') },
      { ALT: () => this.take('repeat') },
      { ALT: () => this.take('accessKey') },
      { ALT: () => this.take('event') },
    ]);
    const shift = this.OPTION2(() => ({ sign: this.take('sign'), offset: this.take('offset') }));
    return { id, value, ...shift };
  });
}

let grammar: TimingGrammar | undefined;

/** Parses a begin or end list. An item that is not understood is passed as one `invalid` token. */
export function parseTimingSyntax(tokens: readonly TimingToken[]): TimingSyntax[] {
  grammar ??= new TimingGrammar();
  return grammar.parse(tokens);
}
