import { type Diagnostic, quote } from '../core/diagnostics.js';
import { SaccadeError } from '../core/errors.js';
import { type Limits, resolveLimits } from '../core/limits.js';
import { InputSource } from '../input/input-source.js';
import {
  type DecodedText,
  type Loader,
  type ReadOptions,
  readText,
  readTextSync,
  streamText,
  streamTextSync,
} from '../input/read-text.js';
import { tokenize, type TokenList } from '../syntax/token-list.js';
import { eventHandler, type SACEvent } from './events.js';
import { CSSException, CSSParseException } from './exceptions.js';
import { type ConditionFactory, type SelectorFactory, SelectorRebuilder } from './factories.js';
import type { DocumentHandler, ErrorHandler } from './handlers.js';
import type { LexicalUnit } from './lexical-unit.js';
import { valueEnd, valueFault } from './read-declaration.js';
import { readSelectors } from './read-selectors.js';
import { readUnicodeRanges, readUnits } from './read-units.js';
import { NO_NAMESPACES } from './selector-tokens.js';
import type { SelectorList } from './selectors.js';
import { type Goal, SheetReader } from './sheet-reader.js';
import { SheetRun } from './sheet-run.js';
import { SheetRecording } from './verbatim/recording.js';

export interface ParserOptions {
  readonly limits?: Partial<Limits>;
  readonly signal?: AbortSignal;
  /** Makes requests for `http:` and `https:` URIs. The default is `fetch`. */
  readonly loader?: Loader;
  /** Whether to guess at undeclared bytes that are not UTF-8. The default is true. */
  readonly guessEncoding?: boolean;
  /** The encoding of the document or sheet that refers to the input. */
  readonly referrerEncoding?: string;
}

/** A piece of CSS that is parsed to a result, not to events. `read` gives undefined if it is malformed. */
interface Fragment<Result> {
  readonly code: string;
  readonly noun: string;
  read(tokens: TokenList): Result | undefined;
}

const SELECTORS: Fragment<SelectorList> = {
  code: 'invalid-selector',
  noun: 'selector',
  read: (tokens) =>
    readSelectors(tokens, 0, tokens.length, { namespaces: NO_NAMESPACES, anchor: 'none' }),
};

const VALUE: Fragment<LexicalUnit> = {
  code: 'invalid-declaration',
  noun: 'value',
  read(tokens) {
    if (valueFault(tokens, 0, tokens.length) !== undefined) return undefined;
    const value =
      readUnicodeRanges(tokens, 0, tokens.length) ?? readUnits(tokens, 0, tokens.length);
    value.source = tokens.source(0, tokens.length);
    return value;
  },
};

const PRIORITY: Fragment<boolean> = {
  code: 'invalid-declaration',
  noun: 'priority',
  read: (tokens) => (valueEnd(tokens, 0, tokens.length) === 0 ? tokens.length > 0 : undefined),
};

/**
 * SAC's parser. Each parse method reads any source and returns a promise; its `Sync` twin reads
 * text, bytes, files and `data:` URLs. A string is a URI or path where a whole sheet is parsed, and
 * the CSS itself everywhere else, as in Batik. One parser may run several parses at once.
 */
export class Parser {
  readonly #options: ParserOptions;
  readonly #limits: Limits;
  #handler: DocumentHandler = {};
  #errorHandler: ErrorHandler = {};
  #selectorFactory: SelectorFactory | undefined;
  #conditionFactory: ConditionFactory | undefined;

  constructor(options: ParserOptions = {}) {
    this.#options = options;
    this.#limits = resolveLimits(options.limits);
  }

  setDocumentHandler(handler: DocumentHandler): void {
    this.#handler = handler;
  }

  /** Without one, invalid CSS is dropped in silence. */
  setErrorHandler(handler: ErrorHandler): void {
    this.#errorHandler = handler;
  }

  setSelectorFactory(factory: SelectorFactory): void {
    this.#selectorFactory = factory;
  }

  setConditionFactory(factory: ConditionFactory): void {
    this.#conditionFactory = factory;
  }

  /** Messages are in English only, so SAC has any other language refused. */
  setLocale(locale: string | Intl.Locale): void {
    if (/^en(?:$|[-_])/i.test(locale.toString())) return;
    const message = `there are no messages for the locale ${quote(locale.toString())}`;
    throw new CSSException('unsupported-locale', message, {}, CSSException.SAC_NOT_SUPPORTED_ERR);
  }

  /** The URI of the standard that the parser follows. */
  getParserVersion(): string {
    return 'https://www.w3.org/TR/css-syntax-3/';
  }

  async parseStyleSheet(source: InputSource | string | URL): Promise<void> {
    await this.#parse('sheet', locate(source));
  }

  parseStyleSheetSync(source: InputSource | string | URL): void {
    this.#parseSync('sheet', locate(source));
  }

  /** Declarations without braces, as in a `style` attribute. */
  async parseStyleDeclaration(source: InputSource | string): Promise<void> {
    await this.#parse('declarations', wrap(source));
  }

  parseStyleDeclarationSync(source: InputSource | string): void {
    this.#parseSync('declarations', wrap(source));
  }

  async parseRule(source: InputSource | string): Promise<void> {
    await this.#parse('rule', wrap(source));
  }

  parseRuleSync(source: InputSource | string): void {
    this.#parseSync('rule', wrap(source));
  }

  /** Like the other methods with a result, this throws a `CSSParseException` for invalid CSS. */
  async parseSelectors(source: InputSource | string): Promise<SelectorList> {
    return this.#presenter()(await this.#fragment(SELECTORS, wrap(source)));
  }

  parseSelectorsSync(source: InputSource | string): SelectorList {
    return this.#presenter()(this.#fragmentSync(SELECTORS, wrap(source)));
  }

  async parsePropertyValue(source: InputSource | string): Promise<LexicalUnit> {
    return this.#fragment(VALUE, wrap(source));
  }

  parsePropertyValueSync(source: InputSource | string): LexicalUnit {
    return this.#fragmentSync(VALUE, wrap(source));
  }

  /** True for `!important`, and false for nothing. */
  async parsePriority(source: InputSource | string): Promise<boolean> {
    return this.#fragment(PRIORITY, wrap(source));
  }

  parsePrioritySync(source: InputSource | string): boolean {
    return this.#fragmentSync(PRIORITY, wrap(source));
  }

  /**
   * The events of a sheet, in place of calls to the document handler. Nothing is read or parsed
   * before the next event is asked for.
   */
  async *events(input: InputSource | string | URL): AsyncGenerator<SACEvent, void, undefined> {
    const queue: SACEvent[] = [];
    const source = locate(input);
    // The writer of these events may not exist yet, so their text is always recorded.
    const recording = new SheetRecording();
    const handler = eventHandler((event) => queue.push(event), recording);
    const run = this.#reader('sheet', source, handler, recording);
    const { signal } = this.#options;
    try {
      const stream = streamText(source, this.#readOptions());
      for await (const chunk of endingInNull(stream)) {
        if (chunk === null) run.end(stream);
        else run.write(chunk, stream);
        do {
          for (let event = queue.shift(); event; event = queue.shift()) yield recording.show(event);
          signal?.throwIfAborted();
        } while (run.step());
      }
      run.endDocument();
      for (const event of queue) yield recording.show(event);
      recording.finish();
    } catch (error) {
      throw this.#fatal(error);
    }
  }

  async #parse(goal: Goal, source: InputSource): Promise<void> {
    const reader = this.#reader(goal, source, this.#handler);
    try {
      const stream = streamText(source, this.#readOptions());
      for await (const chunk of stream) reader.read(chunk, stream);
      reader.finish(stream);
    } catch (error) {
      throw this.#fatal(error);
    }
  }

  #parseSync(goal: Goal, source: InputSource): void {
    const reader = this.#reader(goal, source, this.#handler);
    try {
      const text = plainTextOf(source);
      if (text !== undefined) {
        this.#options.signal?.throwIfAborted();
        reader.write(text, undefined);
        reader.finish(undefined);
        return;
      }
      const stream = streamTextSync(source, this.#readOptions());
      for (const chunk of stream) reader.read(chunk, stream);
      reader.finish(stream);
    } catch (error) {
      throw this.#fatal(error);
    }
  }

  async #fragment<Result>(fragment: Fragment<Result>, source: InputSource): Promise<Result> {
    try {
      return this.#readFragment(fragment, await readText(source, this.#readOptions()));
    } catch (error) {
      throw this.#fatal(error);
    }
  }

  #fragmentSync<Result>(fragment: Fragment<Result>, source: InputSource): Result {
    try {
      return this.#readFragment(fragment, readTextSync(source, this.#readOptions()));
    } catch (error) {
      throw this.#fatal(error);
    }
  }

  #readFragment<Result>(fragment: Fragment<Result>, { text, uri }: DecodedText): Result {
    const result = fragment.read(tokenize(text, this.#limits));
    if (result !== undefined) return result;
    const message = `invalid ${fragment.noun} ${quote(text)}`;
    const exception = new CSSParseException(fragment.code, message, { uri, line: 1, column: 1 });
    this.#errorHandler.error?.(exception);
    throw exception;
  }

  #reader(
    goal: Goal,
    source: InputSource,
    handler: DocumentHandler,
    recording?: SheetRecording,
  ): SheetRun {
    const settings = {
      handler,
      errorHandler: this.#errorHandler,
      limits: this.#limits,
      present: this.#presenter(),
    };
    return new SheetRun(
      new SheetReader(goal, settings),
      goal === 'sheet' ? source : undefined,
      recording,
    );
  }

  #presenter(): (selectors: SelectorList) => SelectorList {
    if (!this.#selectorFactory && !this.#conditionFactory) return (selectors) => selectors;
    const rebuilder = new SelectorRebuilder(this.#selectorFactory, this.#conditionFactory);
    return (selectors) => rebuilder.list(selectors);
  }

  #readOptions(): ReadOptions {
    const { signal, loader, guessEncoding, referrerEncoding } = this.#options;
    const report = (diagnostic: Diagnostic): void => {
      this.#errorHandler.warning?.(toException(diagnostic));
    };
    return {
      kind: 'css',
      limits: this.#limits,
      signal,
      loader,
      guessEncoding,
      referrerEncoding,
      report,
    };
  }

  /** A `CSSException` has been reported already, or comes from a handler. */
  #fatal(error: unknown): unknown {
    if (error instanceof SaccadeError && !(error instanceof CSSException)) {
      this.#errorHandler.fatalError?.(toException(error, error));
    }
    return error;
  }
}

/** SAC's helper for getting a parser without naming its class. */
export class ParserFactory {
  makeParser(options?: ParserOptions): Parser {
    return new Parser(options);
  }
}

async function* endingInNull(chunks: AsyncIterable<string>): AsyncGenerator<string | null> {
  yield* chunks;
  yield null;
}

function toException(
  { code, message, uri, line, column }: Diagnostic,
  cause?: unknown,
): CSSParseException {
  return new CSSParseException(
    code,
    message,
    { uri, line, column, cause },
    CSSException.SAC_UNSPECIFIED_ERR,
  );
}

/** The text of a source that needs nothing from a stream, which costs more than a short parse. */
function plainTextOf(source: InputSource): string | undefined {
  const text = source.getCharacterStream();
  const isPlain =
    typeof text === 'string' && source.getURI() === null && !text.startsWith('\uFEFF');
  return isPlain ? text : undefined;
}

function locate(source: InputSource | string | URL): InputSource {
  return typeof source === 'string' || source instanceof URL
    ? new InputSource(source)
    : checked(source);
}

function wrap(source: InputSource | string): InputSource {
  return typeof source === 'string' ? InputSource.fromText(source) : checked(source);
}

function checked(source: InputSource): InputSource {
  if (source instanceof InputSource) return source;
  const message =
    'expected an InputSource; make one with InputSource.fromText, fromBytes or fromFile';
  throw new SaccadeError('invalid-source', message);
}
