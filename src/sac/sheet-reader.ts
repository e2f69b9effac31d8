import { quote } from '../core/diagnostics.js';
import type { Limits } from '../core/limits.js';
import { Char } from '../syntax/characters.js';
import { StructureReader } from '../syntax/structure-reader.js';
import {
  Contents,
  holdsDeclarations,
  type ShortCuts,
  startsCustomProperty,
  type StructureSink,
} from '../syntax/structure-sink.js';
import type { TokenList } from '../syntax/token-list.js';
import {
  BLOCK_RULES,
  type BlockKind,
  type BlockRule,
  contentsOf,
  OTHER_STANDARD_RULES,
  type RuleContext,
} from './at-rules.js';
import { CSSParseException } from './exceptions.js';
import type { DocumentHandler, ErrorHandler, Locator } from './handlers.js';
import { PlainDeclarationReader } from './plain-declarations.js';
import { PlainSelectorReader } from './plain-selectors.js';
import type { SACMediaList } from './queries.js';
import { isCustomProperty, propertyName, valueEnd, valueFault } from './read-declaration.js';
import {
  readImport,
  readKeyframeSelectors,
  readLayerNames,
  readNamespace,
} from './read-preludes.js';
import { readMediaList } from './read-queries.js';
import { readSelectors, type SelectorOptions } from './read-selectors.js';
import { readUnicodeRanges, readUnits } from './read-units.js';
import { type Anchor, NO_NAMESPACES } from './selector-tokens.js';
import { SelectorList } from './selectors.js';
import { keepsText } from './serialize-value.js';
import type { RecordedSheet } from './verbatim/excerpts.js';

/** What the whole input is. */
export type Goal = 'sheet' | 'rule' | 'declarations';

export interface SheetSettings {
  readonly handler: DocumentHandler;
  readonly errorHandler: ErrorHandler;
  readonly limits: Limits;
  readonly present: (selectors: SelectorList) => SelectorList;
}

interface Block {
  readonly kind: BlockKind;
  readonly anchor: Anchor;
  readonly isInStyleRule: boolean;
  /** Sends the end event. A style rule has its selectors here, which saves a closure for each. */
  readonly end: SelectorList | (() => void) | undefined;
  readonly outer: Block | undefined;
}

/** The parts of a sheet, in the order in which they must come. */
enum Section {
  LAYERS,
  IMPORTS,
  NAMESPACES,
  BODY,
}

const OUTERMOST = {
  sheet: Contents.SHEET,
  rule: Contents.RULES,
  declarations: Contents.DECLARATIONS,
};

/** The index of a declaration's value, after its name and colon. */
const VALUE = 2;

/** Turns the structure of one sheet into SAC events, dropping what a browser drops. */
export class SheetReader implements StructureSink, ShortCuts, RuleContext {
  readonly structure: StructureReader;
  readonly shortCuts: ShortCuts = this;
  handler: DocumentHandler;
  recording: RecordedSheet | undefined;
  readonly present: (selectors: SelectorList) => SelectorList;
  private ruleCount = 0;

  private readonly errorHandler: ErrorHandler;
  private namespaces = NO_NAMESPACES;
  #declared: Map<string, string> | undefined;
  private block: Block;
  private section = Section.LAYERS;
  private sectionBeforeRule = Section.LAYERS;
  readonly #plainDeclarations: PlainDeclarationReader;
  #plainSelectors: PlainSelectorReader | undefined;
  /** Where the value is in the text, while a handler has it. */
  #valueStart = 0;
  #valueEnd = 0;

  readonly locator: Locator = {
    getURI: () => this.structure.cursor.uri ?? null,
    getLineNumber: () => this.structure.cursor.line,
    getColumnNumber: () => this.structure.cursor.column,
    getValueText: () =>
      this.structure.cursor.tokenizer.text.slice(this.#valueStart, this.#valueEnd),
    rejectRule: () => {
      this.section = this.sectionBeforeRule;
    },
  };

  constructor(
    private readonly goal: Goal,
    settings: SheetSettings,
  ) {
    const kind = goal === 'declarations' ? 'declarations' : 'group';
    this.handler = settings.handler;
    this.errorHandler = settings.errorHandler;
    this.present = settings.present;
    this.block = { kind, anchor: 'none', isInStyleRule: false, end: undefined, outer: undefined };
    this.structure = new StructureReader(this, OUTERMOST[goal], settings.limits);
    this.#plainDeclarations = new PlainDeclarationReader(this.structure.cursor.tokenizer);
  }

  get selectorOptions(): SelectorOptions {
    return { namespaces: this.namespaces, anchor: this.block.anchor };
  }

  mediaList(tokens: TokenList, from: number): SACMediaList {
    return readMediaList(tokens, from, (text) => {
      this.error('invalid-media-query', `invalid media query ${quote(text)}; it never matches`);
    });
  }

  /** A verbatim writer is given the rest of a long comment without the handler. */
  get abridgesComments(): boolean {
    return this.handler.comment === undefined || (this.recording?.followers.size ?? 0) > 0;
  }

  comment(text: string): void {
    this.handler.comment?.(text);
  }

  declaration(tokens: TokenList): void {
    const name = propertyName(tokens, 0);
    // Few declarations have a `!`, or anything that could be a fault.
    const isPlain = tokens.firstStop < 0 && tokens.lastFault < 0;
    const end = isPlain ? tokens.length : valueEnd(tokens, VALUE, tokens.length);
    const isImportant = end < tokens.length;
    let fault = isPlain ? undefined : valueFault(tokens, VALUE, end);
    if (end === VALUE && !this.#allowsEmpty(name)) fault = 'the value is empty';
    if (isImportant && this.block.kind === 'descriptors')
      fault = '"!important" is not allowed here';
    if (fault !== undefined) {
      this.error('invalid-declaration', `invalid declaration of ${quote(name)}: ${fault}`);
    } else if (this.handler.property !== undefined) {
      const ranges = isUnicodeRange(name) ? readUnicodeRanges(tokens, VALUE, end) : undefined;
      const value = ranges ?? readUnits(tokens, VALUE, end);
      if (end > VALUE + 1 || keepsText(name)) value.source = tokens.source(VALUE, end);
      this.#valueEnd = tokens.end(end - 1);
      this.#valueStart = end > VALUE ? tokens.start(VALUE) : this.#valueEnd;
      this.handler.property(name, value, isImportant);
      this.#valueEnd = 0;
    }
  }

  plainDeclaration(start: number, limit: number): boolean {
    const { tokenizer, window } = this.structure.cursor;
    const plain = this.#plainDeclarations;
    const value = plain.read(start, limit);
    if (value === null) return false;
    const { name, isImportant, index } = plain;
    const code = tokenizer.codes[index];
    const isEnded =
      code === Char.SEMICOLON ||
      (code === Char.RIGHT_BRACE && this.block.outer !== undefined) ||
      (code === Char.END && window.isLast);
    if (!isEnded || (isImportant && this.block.kind === 'descriptors')) return false;
    tokenizer.end = code === Char.SEMICOLON ? index + 1 : index;
    this.#valueStart = plain.valueStart;
    this.#valueEnd = plain.valueEnd;
    this.handler.property?.(name, value, isImportant);
    this.#valueEnd = 0;
    return true;
  }

  #allowsEmpty(name: string): boolean {
    return (
      isCustomProperty(name) || (name === 'initial-value' && this.block.kind === 'descriptors')
    );
  }

  qualifiedRule(prelude: TokenList): Contents {
    if (!this.admitRule()) return Contents.SKIPPED;
    if (this.block.kind === 'keyframes') return this.keyframe(prelude);
    const parsed = startsCustomProperty(prelude)
      ? undefined
      : readSelectors(prelude, 0, prelude.length, this.selectorOptions);
    if (parsed === undefined) {
      // The rules inside an unknown at-rule need not be style rules.
      if (this.block.kind === 'unknown') return this.enter('unknown', undefined);
      this.error('invalid-selector', `invalid selector ${quoteAll(prelude)}; the rule is dropped`);
      return Contents.SKIPPED;
    }
    return this.#styleRule(parsed);
  }

  plainRule(start: number, limit: number): boolean {
    const { tokenizer } = this.structure.cursor;
    const { kind, anchor } = this.block;
    const first = tokenizer.codes[start];
    const mayBeCustomProperty = first === Char.MINUS || first === Char.BACKSLASH;
    if (mayBeCustomProperty || kind === 'keyframes' || this.goal === 'rule') return false;
    const plain = (this.#plainSelectors ??= new PlainSelectorReader(tokenizer));
    const selectors = plain.read(start, limit, this.namespaces, anchor);
    if (selectors === undefined || tokenizer.codes[plain.index] !== Char.LEFT_BRACE) return false;
    tokenizer.end = plain.index + 1;
    this.#styleRule(new SelectorList(selectors));
    return true;
  }

  #styleRule(parsed: SelectorList): Contents {
    const selectors = this.present(parsed);
    this.startBody();
    this.handler.startSelector?.(selectors);
    return this.enter('style', selectors);
  }

  private keyframe(prelude: TokenList): Contents {
    const selectors = readKeyframeSelectors(prelude);
    if (selectors === undefined) {
      this.error('invalid-selector', `invalid keyframe selector ${quoteAll(prelude)}`);
      return Contents.SKIPPED;
    }
    this.handler.startKeyframe?.(...selectors);
    return this.enter('descriptors', () => this.handler.endKeyframe?.(...selectors));
  }

  atRule(tokens: TokenList): Contents {
    if (!this.admitRule()) return Contents.SKIPPED;
    const name = tokens.lowerCaseValue(0);
    const rule = BLOCK_RULES.get(name);
    if (rule === undefined) return this.otherAtRule(name, tokens);
    if (!this.allows(rule.place)) return this.misplaced(tokens);
    if (rule.methods !== undefined && this.ignores(rule.methods)) {
      this.startBody();
      return Contents.TEXT;
    }
    const events = rule.read(tokens, this);
    if (events === undefined) return this.malformed(tokens);
    this.startBody();
    events.start();
    return this.enter(rule.kind, events.end);
  }

  private otherAtRule(name: string, tokens: TokenList): Contents {
    if (name === 'import' || name === 'namespace' || name === 'charset')
      return this.malformed(tokens);
    if (OTHER_STANDARD_RULES.has(name)) this.startBody();
    return this.handler.ignorableAtRule ? Contents.TEXT : this.enter('unknown', undefined);
  }

  statement(tokens: TokenList, text: string): void {
    const name = tokens.lowerCaseValue(0);
    if (name === 'charset' || !this.admitRule()) return;
    if (name === 'import') this.importRule(tokens);
    else if (name === 'namespace') this.namespaceRule(tokens);
    else if (name === 'layer') this.layerStatement(tokens, text);
    else if (BLOCK_RULES.has(name)) this.malformed(tokens);
    else this.wholeRule(text);
  }

  private importRule(tokens: TokenList): void {
    const prelude = readImport(tokens, this.namespaces);
    if (prelude === undefined) {
      this.malformed(tokens);
    } else if (this.enterSection(Section.IMPORTS, tokens)) {
      const media = this.mediaList(tokens, prelude.mediaStart);
      this.handler.importStyle?.(prelude.uri, media, null, prelude.conditions);
    }
  }

  private namespaceRule(tokens: TokenList): void {
    const prelude = readNamespace(tokens);
    if (prelude === undefined) {
      this.malformed(tokens);
    } else if (this.enterSection(Section.NAMESPACES, tokens)) {
      this.namespaces = (this.#declared ??= new Map()).set(prelude.prefix ?? '', prelude.uri);
      this.handler.namespaceDeclaration?.(prelude.prefix, prelude.uri);
    }
  }

  private layerStatement(tokens: TokenList, text: string): void {
    const names = readLayerNames(tokens);
    if (names === undefined) {
      this.malformed(tokens);
    } else if (this.block.anchor === 'parent' || !this.allows('anywhere')) {
      this.misplaced(tokens);
    } else {
      if (this.section !== Section.LAYERS) this.startBody();
      if (this.ignores(['layerStatement'])) this.wholeRule(text);
      else this.handler.layerStatement?.(names);
    }
  }

  wholeRule(text: string): void {
    this.handler.ignorableAtRule?.(text);
  }

  endBlock(): void {
    const { end, outer } = this.block;
    this.block = outer ?? this.block;
    if (typeof end === 'function') end();
    else if (end !== undefined) this.handler.endSelector?.(end);
  }

  invalid(tokens: TokenList, within: Contents): void {
    if (!this.admitRule()) return;
    if (!holdsDeclarations(within))
      this.error('invalid-rule', `expected "{" after ${quoteAll(tokens)}`);
    else this.error('invalid-declaration', `expected "name: value" but found ${quoteAll(tokens)}`);
  }

  unexpectedEnd(): void {
    const message = 'the input ends inside a block, string, URL or comment';
    this.errorHandler.warning?.(this.exception('unexpected-end', message));
  }

  endInput(): void {
    if (this.goal === 'rule' && this.ruleCount === 0) this.error('invalid-rule', 'expected a rule');
  }

  private error(code: string, message: string): void {
    this.errorHandler.error?.(this.exception(code, message));
  }

  private exception(code: string, message: string): CSSParseException {
    return new CSSParseException(code, message, this.structure.cursor.position);
  }

  private enter(kind: BlockKind, end: Block['end']): Contents {
    const outer = this.block;
    const isInStyleRule = outer.isInStyleRule || kind === 'style';
    const anchor = kind === 'style' ? 'parent' : kind === 'scope' ? 'scope' : outer.anchor;
    this.block = { kind, anchor, isInStyleRule, end, outer };
    return contentsOf(kind, anchor);
  }

  /** Counts the outermost rules, of which `parseRule` takes only the first. */
  private admitRule(): boolean {
    if (this.goal !== 'rule' || this.block.outer !== undefined || ++this.ruleCount === 1)
      return true;
    this.error('invalid-rule', 'expected only one rule');
    return false;
  }

  /** A valid rule at the top of the sheet ends the place for `@import` and `@namespace`. */
  private startBody(): void {
    if (this.block.outer !== undefined) return;
    this.sectionBeforeRule = this.section;
    this.section = Section.BODY;
  }

  private enterSection(section: Section, tokens: TokenList): boolean {
    const isInPlace = this.section <= section && this.block.kind === 'group' && !this.block.outer;
    if (isInPlace) this.section = section;
    else this.misplaced(tokens);
    return isInPlace;
  }

  private allows(place: BlockRule['place']): boolean {
    const { kind, isInStyleRule } = this.block;
    if (kind === 'unknown') return true;
    if (place === 'page') return kind === 'page';
    const holdsRules = kind === 'group' || kind === 'style' || kind === 'scope';
    return holdsRules && (place === 'anywhere' || !isInStyleRule);
  }

  private ignores(methods: readonly (keyof DocumentHandler)[]): boolean {
    const { handler } = this;
    return (
      handler.ignorableAtRule !== undefined && methods.every((name) => handler[name] === undefined)
    );
  }

  private malformed(tokens: TokenList): Contents {
    this.error('invalid-at-rule', `invalid rule ${quoteAll(tokens)}`);
    return Contents.SKIPPED;
  }

  private misplaced(tokens: TokenList): Contents {
    this.error('misplaced-at-rule', `${quoteAll(tokens)} is not allowed here`);
    return Contents.SKIPPED;
  }
}

function quoteAll(tokens: TokenList): string {
  return quote(tokens.source(0, tokens.length));
}

function isUnicodeRange(name: string): boolean {
  return name.length === 'unicode-range'.length && name === 'unicode-range';
}
