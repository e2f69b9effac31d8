import { type GrammarToken, grammarToken, type Terminal } from '../../grammar/grammar-token.js';
import type { SelectorTerminals } from '../../grammar/selectors.js';
import { TokenType } from '../../grammar/token-type.js';
import { watchMemory } from '../core/memory.js';
import { readAnPlusB } from '../syntax/an-plus-b.js';
import { Char } from '../syntax/characters.js';
import { TokenList } from '../syntax/token-list.js';
import { TokenFlag } from '../syntax/token-values.js';

/** The namespaces of a sheet by prefix. The default namespace has the empty prefix. */
export type Namespaces = ReadonlyMap<string, string>;

export const NO_NAMESPACES: Namespaces = new Map();

/** What a list of selectors is relative to: nothing, a parent rule, `@scope`, or the subject of `:has()`. */
export type Anchor = 'none' | 'parent' | 'scope' | 'subject';

/** The index of a terminal that stands for no token, such as the descendant combinator. */
export const UNWRITTEN = -1;

export const LEGACY_PSEUDO_ELEMENTS = ['before', 'after', 'first-line', 'first-letter'];
export const NTH_PSEUDO_CLASS = /^nth-(?:last-)?(?:child|of-type)$/;

/**
 * Turns the scanner's tokens into the terminals of the selector grammar. It settles all that depends
 * on white space or on context, so what is not allowed where it stands becomes `Invalid`.
 */
export class SelectorTokens {
  private output: GrammarToken[] = [];
  private tokens = new TokenList();
  private namespaces: Namespaces = new Map();
  private depth = 0;
  private isInLogical = false;
  private isInHas = false;
  private isHopeless = false;

  constructor(private readonly terminals: SelectorTerminals) {}

  /**
   * The result is undefined if it has an `Invalid` that no forgiving list could drop,
   * which spares the grammar the cost of an exception.
   */
  convert(
    tokens: TokenList,
    from: number,
    to: number,
    namespaces: Namespaces,
    anchor: Anchor,
  ): GrammarToken[] | undefined {
    this.output = [];
    this.tokens = tokens;
    this.namespaces = namespaces;
    this.depth = 0;
    this.isInLogical = false;
    this.isInHas = false;
    this.isHopeless = false;
    this.list(from, to, anchor);
    this.emit(this.terminals.End, to);
    return this.isHopeless ? undefined : this.output;
  }

  private emit(terminal: Terminal, index: number): void {
    if (terminal === this.terminals.Invalid && this.depth === 0) this.isHopeless = true;
    watchMemory();
    this.output.push(grammarToken(terminal, index, this.depth, this.isInLogical));
  }

  private list(from: number, to: number, anchor: Anchor): void {
    const { tokens, terminals } = this;
    let index = this.leadingCombinator(from, to, anchor);
    let isInCompound = false;
    while (index < to) {
      if (tokens.type(index) === TokenType.COMMA) {
        this.emit(terminals.Comma, index);
        index = this.leadingCombinator(index + 1, to, anchor);
        isInCompound = false;
      } else if (isCombinatorAt(this.tokens, index)) {
        this.emit(terminals.Combinator, index++);
        isInCompound = false;
      } else {
        if (isInCompound && tokens.has(index, TokenFlag.SPACE_BEFORE)) {
          this.emit(terminals.Combinator, UNWRITTEN);
          isInCompound = false;
        }
        index = this.simpleSelector(index, isInCompound);
        isInCompound = true;
      }
    }
  }

  // This and the methods below return the index of the first token that they did not use.

  private leadingCombinator(index: number, to: number, anchor: Anchor): number {
    if (anchor === 'none') return index;
    if (isCombinatorAt(this.tokens, index)) {
      this.emit(this.terminals.LeadingCombinator, index);
      return index + 1;
    }
    if (
      anchor === 'subject' ||
      !mentionsAnchor(this.tokens, index, this.tokens.nextComma(index, to), anchor)
    ) {
      this.emit(this.terminals.LeadingCombinator, UNWRITTEN);
    }
    return index;
  }

  private simpleSelector(index: number, isInCompound: boolean): number {
    const { tokens, terminals } = this;
    switch (tokens.type(index)) {
      case TokenType.COLON:
        return this.pseudo(index, isInCompound);
      case TokenType.LEFT_BRACKET:
        return this.attribute(index);
      case TokenType.HASH:
        return this.single(
          tokens.has(index, TokenFlag.ID) ? terminals.Id : terminals.Invalid,
          index,
        );
    }
    if (tokens.isDelimiter(index, Char.DOT) && tokens.adjoins(index + 1, TokenType.IDENT)) {
      this.emit(terminals.Class, index + 1);
      return index + 2;
    }
    if (tokens.isDelimiter(index, Char.AMPERSAND)) return this.single(terminals.Ampersand, index);
    return this.qualifiedName(index);
  }

  /** One terminal for a component value, with all that is inside it. */
  private single(terminal: Terminal, index: number): number {
    this.emit(terminal, index);
    return this.tokens.after(index);
  }

  private isNameOrStar(index: number): boolean {
    return (
      this.tokens.type(index) === TokenType.IDENT || this.tokens.isDelimiter(index, Char.ASTERISK)
    );
  }

  private qualifiedName(index: number): number {
    const { tokens, terminals } = this;
    const bar = this.isNameOrStar(index) ? index + 1 : index;
    const hasPrefix =
      tokens.isDelimiter(bar, Char.BAR) &&
      (bar === index || !tokens.has(bar, TokenFlag.SPACE_BEFORE)) &&
      this.isNameOrStar(bar + 1) &&
      !tokens.has(bar + 1, TokenFlag.SPACE_BEFORE);
    if (hasPrefix) {
      const isDeclared =
        tokens.type(index) !== TokenType.IDENT || this.namespaces.has(tokens.value(index));
      this.emit(isDeclared ? terminals.Prefix : terminals.Invalid, index);
    }
    const name = hasPrefix ? bar + 1 : index;
    if (tokens.type(name) === TokenType.IDENT) return this.single(terminals.Name, name);
    return this.single(this.isNameOrStar(name) ? terminals.Star : terminals.Invalid, name);
  }

  private attribute(open: number): number {
    const { tokens, terminals } = this;
    const close = tokens.closer(open);
    this.emit(terminals.LeftBracket, open);
    let index = open + 1;
    if (index < close) index = this.qualifiedName(index);
    if (index < close) index = this.matcher(index);
    if (index < close) index = this.word(index);
    while (index < close) {
      const isFlag = tokens.isKeyword(index, 'i') || tokens.isKeyword(index, 's');
      index = this.single(isFlag ? terminals.CaseFlag : terminals.Invalid, index);
    }
    return this.single(terminals.RightBracket, close);
  }

  private matcher(index: number): number {
    const end = matcherEnd(this.tokens, index);
    if (end === undefined) return this.single(this.terminals.Invalid, index);
    this.emit(this.terminals.Matcher, index);
    return end;
  }

  private word(index: number): number {
    const { Name, String, Invalid } = this.terminals;
    switch (this.tokens.type(index)) {
      case TokenType.IDENT:
        return this.single(Name, index);
      case TokenType.STRING:
        return this.single(String, index);
      default:
        return this.single(Invalid, index);
    }
  }

  private pseudo(colon: number, isInCompound: boolean): number {
    const { tokens, terminals } = this;
    const hasTwoColons = tokens.adjoins(colon + 1, TokenType.COLON);
    const index = hasTwoColons ? colon + 2 : colon + 1;
    const isFunction = tokens.adjoins(index, TokenType.FUNCTION);
    if (!isFunction && !tokens.adjoins(index, TokenType.IDENT))
      return this.single(terminals.Invalid, colon);
    const name = tokens.lowerCaseValue(index);
    if (hasTwoColons || (!isFunction && LEGACY_PSEUDO_ELEMENTS.includes(name))) {
      if (this.depth > 0) return this.single(terminals.Invalid, index);
      if (!isInCompound) this.emit(terminals.ImpliedStar, UNWRITTEN);
      return this.opaque(terminals.PseudoElement, index);
    }
    return isFunction
      ? this.pseudoFunction(name, index)
      : this.single(terminals.PseudoClass, index);
  }

  /** A pseudo-class or pseudo-element whose argument, if it has one, may be any value. */
  private opaque(terminal: Terminal, index: number): number {
    const hasFault = this.tokens.hasFault(index, this.tokens.after(index));
    return this.single(hasFault ? this.terminals.Invalid : terminal, index);
  }

  private pseudoFunction(name: string, open: number): number {
    const { terminals } = this;
    const terminal = this.functionTerminal(name);
    if (terminal === terminals.PseudoClass || terminal === terminals.Invalid)
      return this.opaque(terminal, open);
    const close = this.tokens.closer(open);
    const { isInHas: wasInHas, isInLogical: wasInLogical } = this;
    this.emit(terminal, open);
    this.depth++;
    this.isInLogical ||= terminal !== terminals.Nth;
    this.isInHas ||= name === 'has';
    if (terminal === terminals.Nth) this.nthArgument(open + 1, close, name.endsWith('child'));
    else if (terminal === terminals.Lang) this.languageRanges(open + 1, close);
    else this.list(open + 1, close, name === 'has' ? 'subject' : 'none');
    this.emit(terminals.RightParen, close);
    this.isInLogical = wasInLogical;
    this.isInHas = wasInHas;
    this.depth--;
    return close + 1;
  }

  private functionTerminal(name: string): Terminal {
    const { terminals } = this;
    switch (name) {
      case 'is':
      case 'where':
        return terminals.Forgiving;
      case 'not':
        return terminals.Unforgiving;
      case 'has':
        return this.isInHas ? terminals.Invalid : terminals.Unforgiving;
      case 'lang':
        return terminals.Lang;
      default:
        return NTH_PSEUDO_CLASS.test(name) ? terminals.Nth : terminals.PseudoClass;
    }
  }

  private nthArgument(from: number, to: number, allowsOf: boolean): void {
    const { tokens, terminals } = this;
    const end = formulaEnd(tokens, from, to);
    this.emit(readAnPlusB(tokens, from, end) ? terminals.AnPlusB : terminals.Invalid, from);
    if (end === to) return;
    this.emit(allowsOf ? terminals.Of : terminals.Invalid, end);
    this.list(end + 1, to, 'none');
  }

  private languageRanges(index: number, to: number): void {
    while (index < to) {
      const isComma = this.tokens.type(index) === TokenType.COMMA;
      index = isComma ? this.single(this.terminals.Comma, index) : this.word(index);
    }
  }
}

export function isCombinatorAt(tokens: TokenList, index: number): boolean {
  if (tokens.type(index) !== TokenType.DELIM) return false;
  const code = tokens.firstCode(index);
  return code === Char.GREATER || code === Char.PLUS || code === Char.TILDE;
}

/** The index after the `=`, `~=` or the like that is at `index`, if one is. */
export function matcherEnd(tokens: TokenList, index: number): number | undefined {
  if (tokens.isDelimiter(index, Char.EQUALS)) return index + 1;
  const isPair =
    tokens.type(index) === TokenType.DELIM &&
    '~|^$*'.includes(tokens.value(index)) &&
    tokens.adjoins(index + 1, TokenType.DELIM) &&
    tokens.firstCode(index + 1) === Char.EQUALS;
  return isPair ? index + 2 : undefined;
}

/** Whether the tokens have an `&`, or in `@scope` a `:scope`, at any depth. */
export function mentionsAnchor(
  tokens: TokenList,
  from: number,
  to: number,
  anchor: Anchor,
): boolean {
  for (let index = from; index < to; index++) {
    if (tokens.isDelimiter(index, Char.AMPERSAND)) return true;
    const isPseudo = tokens.type(index) === TokenType.COLON;
    if (anchor === 'scope' && isPseudo && tokens.isKeyword(index + 1, 'scope')) return true;
  }
  return false;
}

/** Where An+B ends in the argument of an `:nth-*()`: at `of`, or else at `to`. */
export function formulaEnd(tokens: TokenList, index: number, to: number): number {
  while (index < to && !tokens.isKeyword(index, 'of')) index = tokens.after(index);
  return index;
}
