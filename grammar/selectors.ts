import { EmbeddedActionsParser, type IOrAlt, isRecognitionException } from 'chevrotain';
import type { GrammarToken, Terminal, TokenPlace } from './grammar-token.js';
import { defineTerminals, PARSER_CONFIG } from './vocabulary.js';

/** Tokens that may have no white space between them, such as `.` and a name, are one terminal. */
const LABELS = {
  Combinator: 'COMBINATOR',
  LeadingCombinator: 'LEADING-COMBINATOR',
  Prefix: 'NAMESPACE-PREFIX',
  Name: 'IDENT',
  Star: '"*"',
  ImpliedStar: 'IMPLIED-STAR',
  Id: 'ID',
  Class: 'CLASS',
  Ampersand: '"&"',
  LeftBracket: '"["',
  RightBracket: '"]"',
  Matcher: 'MATCHER',
  CaseFlag: '( "i" | "s" )',
  String: 'STRING',
  PseudoClass: 'PSEUDO-CLASS',
  PseudoElement: 'PSEUDO-ELEMENT',
  Forgiving: '( ":is(" | ":where(" )',
  Unforgiving: '( ":not(" | ":has(" )',
  Nth: 'NTH-FUNCTION',
  AnPlusB: 'AN-PLUS-B',
  Of: '"of"',
  Lang: '":lang("',
  Comma: '","',
  RightParen: '")"',
  End: 'END',
  Invalid: 'INVALID',
};

export type SelectorTerminals = Record<keyof typeof LABELS, Terminal>;

/** The types of the objects that a {@link SelectorBuilder} makes. */
export interface SelectorNodes {
  selector: unknown;
  compound: unknown;
  element: unknown;
  condition: unknown;
}

export interface AttributeTokens {
  readonly prefix: TokenPlace | undefined;
  readonly name: TokenPlace;
  readonly test:
    { matcher: TokenPlace; value: TokenPlace; flag: TokenPlace | undefined } | undefined;
}

/** Makes the objects for what the grammar recognises. No method can fail. */
export interface SelectorBuilder<N extends SelectorNodes> {
  /** The first compound of a selector, after the combinator that makes the selector relative. */
  leftmost(combinator: TokenPlace | undefined, compound: N['compound']): N['selector'];
  combine(left: N['selector'], combinator: TokenPlace, right: N['compound']): N['selector'];
  pseudoElement(
    owner: N['selector'],
    name: TokenPlace,
    condition: N['condition'] | undefined,
  ): N['selector'];
  /** `next` is the token after the compound. */
  compound(
    element: N['element'] | undefined,
    condition: N['condition'] | undefined,
    next: GrammarToken,
  ): N['compound'];
  element(prefix: TokenPlace | undefined, name: TokenPlace): N['element'];
  and(first: N['condition'] | undefined, second: N['condition']): N['condition'];
  /** An id, a class, `&`, or a pseudo-class whose argument has no grammar here. */
  simple(token: TokenPlace): N['condition'];
  attribute(tokens: AttributeTokens): N['condition'];
  logical(name: TokenPlace, selectors: N['selector'][]): N['condition'];
  nth(name: TokenPlace, formula: TokenPlace, of: N['selector'][] | undefined): N['condition'];
  lang(ranges: TokenPlace[]): N['condition'];
  /** An item of a forgiving list was dropped. */
  forgive(): void;
}

/** https://drafts.csswg.org/selectors-4/#grammar, with the `&` of CSS Nesting. */
export class SelectorGrammar<N extends SelectorNodes> extends EmbeddedActionsParser {
  readonly terminals: SelectorTerminals;

  constructor(
    private readonly build: SelectorBuilder<N>,
    config = PARSER_CONFIG,
  ) {
    const terminals = defineTerminals(LABELS);
    super(terminals, { ...config, maxLookahead: 1 });
    this.terminals = terminals;
    this.performSelfAnalysis();
  }

  private take(occurrence: number, terminal: Terminal): GrammarToken {
    return this.consume(occurrence, terminal) as GrammarToken;
  }

  private peek(): GrammarToken {
    return this.LA(1) as GrammarToken;
  }

  /** One item of the outermost list. Gives undefined if the tokens are not a selector. */
  readonly selector = this.RULE('selector', (): N['selector'] | undefined => {
    const selector = this.SUBRULE(this.complexSelector);
    this.CONSUME(this.terminals.End);
    return selector;
  });

  private readonly selectorList = this.RULE('selectorList', (): N['selector'][] => {
    const selectors = [this.SUBRULE(this.complexSelector)];
    this.MANY(() => {
      this.CONSUME(this.terminals.Comma);
      selectors.push(this.SUBRULE2(this.complexSelector));
    });
    return selectors;
  });

  private readonly complexSelector = this.RULE('complexSelector', (): N['selector'] => {
    const { terminals, build } = this;
    const leading = this.OPTION(() => this.take(0, terminals.LeadingCombinator));
    const first = this.SUBRULE(this.compoundSelector);
    let selector = this.ACTION(() => build.leftmost(leading, first));
    this.MANY(() => {
      const combinator = this.take(0, terminals.Combinator);
      const right = this.SUBRULE2(this.compoundSelector);
      selector = this.ACTION(() => build.combine(selector, combinator, right));
    });
    this.MANY2(() => {
      const name = this.take(0, terminals.PseudoElement);
      let condition: N['condition'] | undefined;
      this.MANY3(() => {
        const next = this.SUBRULE(this.pseudoClass);
        condition = this.ACTION(() => build.and(condition, next));
      });
      selector = this.ACTION(() => build.pseudoElement(selector, name, condition));
    });
    return selector;
  });

  private readonly compoundSelector = this.RULE('compoundSelector', (): N['compound'] => {
    let element: N['element'] | undefined;
    let condition: N['condition'] | undefined;
    this.OR([
      { ALT: () => (element = this.SUBRULE(this.typeSelector)) },
      { ALT: () => (condition = this.SUBRULE(this.subclassSelector)) },
    ]);
    this.MANY(() => {
      const next = this.SUBRULE2(this.subclassSelector);
      condition = this.ACTION(() => this.build.and(condition, next));
    });
    return this.ACTION(() => this.build.compound(element, condition, this.peek()));
  });

  // The alternatives of the busiest rules are kept in fields, so that no parse allocates them.

  private readonly elementNames: IOrAlt<GrammarToken>[] = [
    { ALT: () => this.take(0, this.terminals.Name) },
    { ALT: () => this.take(0, this.terminals.Star) },
    { ALT: () => this.take(0, this.terminals.ImpliedStar) },
  ];

  private readonly typeSelector = this.RULE('typeSelector', (): N['element'] => {
    const prefix = this.OPTION(() => this.take(0, this.terminals.Prefix));
    const name = this.OR(this.elementNames);
    return this.ACTION(() => this.build.element(prefix, name));
  });

  private simple(terminal: Terminal): N['condition'] {
    const token = this.take(0, terminal);
    return this.ACTION(() => this.build.simple(token));
  }

  private readonly subclasses: IOrAlt<N['condition']>[] = [
    { ALT: () => this.simple(this.terminals.Class) },
    { ALT: () => this.simple(this.terminals.Id) },
    { ALT: () => this.simple(this.terminals.Ampersand) },
    { ALT: () => this.SUBRULE(this.attributeSelector) },
    { ALT: () => this.SUBRULE(this.pseudoClass) },
  ];

  private readonly subclassSelector = this.RULE('subclassSelector', (): N['condition'] =>
    this.OR(this.subclasses),
  );

  private readonly attributeSelector = this.RULE('attributeSelector', (): N['condition'] => {
    const { terminals } = this;
    this.CONSUME(terminals.LeftBracket);
    const prefix = this.OPTION(() => this.take(0, terminals.Prefix));
    const name = this.take(0, terminals.Name);
    const test = this.OPTION2(() => ({
      matcher: this.take(0, terminals.Matcher),
      value: this.SUBRULE(this.word),
      flag: this.OPTION3(() => this.take(0, terminals.CaseFlag)),
    }));
    this.CONSUME(terminals.RightBracket);
    return this.ACTION(() => this.build.attribute({ prefix, name, test }));
  });

  private readonly word = this.RULE('word', (): GrammarToken =>
    this.OR([
      { ALT: () => this.take(0, this.terminals.Name) },
      { ALT: () => this.take(0, this.terminals.String) },
    ]),
  );

  private readonly pseudoClasses: IOrAlt<N['condition']>[] = [
    { ALT: () => this.simple(this.terminals.PseudoClass) },
    { ALT: () => this.SUBRULE(this.forgivingPseudoClass) },
    { ALT: () => this.SUBRULE(this.unforgivingPseudoClass) },
    { ALT: () => this.SUBRULE(this.nthPseudoClass) },
    { ALT: () => this.SUBRULE(this.langPseudoClass) },
  ];

  private readonly pseudoClass = this.RULE('pseudoClass', (): N['condition'] =>
    this.OR(this.pseudoClasses),
  );

  private readonly forgivingPseudoClass = this.RULE('forgivingPseudoClass', (): N['condition'] => {
    const name = this.take(0, this.terminals.Forgiving);
    const selectors: N['selector'][] = [];
    this.forgivingItem(0, name, selectors);
    this.MANY(() => {
      this.CONSUME(this.terminals.Comma);
      this.forgivingItem(1, name, selectors);
    });
    this.CONSUME(this.terminals.RightParen);
    return this.ACTION(() => this.build.logical(name, selectors));
  });

  /** https://drafts.csswg.org/selectors-4/#parse-as-a-forgiving-selector-list */
  private forgivingItem(occurrence: number, owner: GrammarToken, selectors: N['selector'][]): void {
    let selector: N['selector'] | undefined;
    try {
      selector = this.option(occurrence, () => this.subrule(occurrence, this.complexSelector));
    } catch (error) {
      if (!(error instanceof Error && isRecognitionException(error))) throw error;
    }
    this.ACTION(() => {
      for (; !this.endsItem(owner); this.SKIP_TOKEN()) selector = undefined;
      if (selector === undefined) this.build.forgive();
      else selectors.push(selector);
    });
  }

  private endsItem(owner: GrammarToken): boolean {
    const { tokenType, depth } = this.peek();
    const { Comma, RightParen } = this.terminals;
    return depth === owner.depth + 1 && (tokenType === Comma || tokenType === RightParen);
  }

  private readonly unforgivingPseudoClass = this.RULE(
    'unforgivingPseudoClass',
    (): N['condition'] => {
      const name = this.take(0, this.terminals.Unforgiving);
      const selectors = this.SUBRULE(this.selectorList);
      this.CONSUME(this.terminals.RightParen);
      return this.ACTION(() => this.build.logical(name, selectors));
    },
  );

  private readonly nthPseudoClass = this.RULE('nthPseudoClass', (): N['condition'] => {
    const name = this.take(0, this.terminals.Nth);
    const formula = this.take(0, this.terminals.AnPlusB);
    const of = this.OPTION(() => {
      this.CONSUME(this.terminals.Of);
      return this.SUBRULE(this.selectorList);
    });
    this.CONSUME(this.terminals.RightParen);
    return this.ACTION(() => this.build.nth(name, formula, of));
  });

  private readonly langPseudoClass = this.RULE('langPseudoClass', (): N['condition'] => {
    this.CONSUME(this.terminals.Lang);
    const ranges = [this.SUBRULE(this.word)];
    this.MANY(() => {
      this.CONSUME(this.terminals.Comma);
      ranges.push(this.SUBRULE2(this.word));
    });
    this.CONSUME(this.terminals.RightParen);
    return this.ACTION(() => this.build.lang(ranges));
  });
}
