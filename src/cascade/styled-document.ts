import { DiagnosticLog, quote, type Diagnostic } from '../core/diagnostics.js';
import { SaccadeError } from '../core/errors.js';
import { Stopwatch } from '../core/stopwatch.js';
import { asciiLowerCase } from '../core/text.js';
import { Resources } from '../input/resources.js';
import { parseMediaList } from '../sac/read-queries.js';
import { parseSelectorList } from '../sac/read-selectors.js';
import type { ComputedStyle } from './computed/computed-style.js';
import { explain, type Explanation } from './explain.js';
import { checkStyleOptions, type LoadOptions, type StyleOptions } from './options.js';
import { diagnosticsOfElements } from './provenance.js';
import type { AttachedSheet } from './rules/rule-set.js';
import { compileSelectors } from './selectors/compile.js';
import { MatchContext } from './selectors/match-context.js';
import { matchesGroup } from './selectors/match.js';
import { isState } from './selectors/pseudo-classes.js';
import type { Declaration } from './sheets/declaration.js';
import { SheetLibrary, type GivenSheet } from './sheets/sheet-library.js';
import { enabledLinks, isReference, type SheetLink } from './sheets/sheet-set.js';
import type { StyleNode } from './tree/style-node.js';
import { StyleTree, type TreeSource } from './tree/style-tree.js';
import { embeddingDeclaration } from './tree/surroundings.js';

/** @internal */
export interface DocumentSetup<E> {
  readonly source: TreeSource<E>;
  readonly options: StyleOptions & LoadOptions;
  /** What reading the document has reported, and where failures to load are to go. */
  readonly log?: DiagnosticLog;
  /** Those of the document that refers to this one, whose allow list and limits then hold. */
  readonly resources?: Resources;
  /** The one that has timed the reading of the document. */
  readonly stopwatch?: Stopwatch;
  /** That of a document with the same sheets, which are then not loaded again. */
  readonly library?: SheetLibrary;
}

/**
 * A tree of elements of type `E` with its styles. Every method that changes something restyles what
 * that affects, and gives the elements whose computed style has changed, in document order.
 */
export abstract class StyledDocument<E> {
  /** @internal Not yet styled, perhaps; `styledTree` is. */
  readonly tree: StyleTree<E>;
  /** @internal */
  readonly resources: Resources;
  /** @internal */
  protected readonly library: SheetLibrary;
  /** @internal */
  readonly log: DiagnosticLog;
  /** @internal It holds the time that loading took. Each later call forks it. */
  readonly stopwatch: Stopwatch;
  #options: StyleOptions & LoadOptions;
  #embedding: readonly Declaration[];
  #sheets: readonly AttachedSheet[] = [];
  #elements: readonly E[] | undefined;
  #styleDiagnostics: readonly Diagnostic[] | undefined;

  /** @internal */
  constructor({
    source,
    options,
    log = new DiagnosticLog(),
    resources,
    stopwatch,
    library,
  }: DocumentSetup<E>) {
    checkStyleOptions(options);
    const { uri, limits } = source;
    const loading = { ...options, uri, limits, report: log.report };
    this.#options = options;
    this.log = log;
    this.stopwatch = stopwatch ?? new Stopwatch(limits, uri);
    this.resources = resources ?? new Resources(loading);
    this.library = library ?? new SheetLibrary(this.resources, loading);
    this.tree = new StyleTree(source);
    this.#embedding = this.#embeddingOf(options);
  }

  get root(): E {
    return this.tree.root.element;
  }

  /** Every element in document order, the root and foreign ones included. */
  get elements(): readonly E[] {
    return (this.#elements ??= this.tree.nodes.map(elementOf));
  }

  /** The absolute URL that references are relative to, if there is one. */
  get uri(): string | undefined {
    return this.tree.uri;
  }

  /** What was dropped, guessed or not loaded. */
  get diagnostics(): readonly Diagnostic[] {
    const tree = this.styledTree;
    this.#styleDiagnostics ??= [
      ...this.library.diagnosticsOf(this.#sheets.map(({ sheet }) => sheet)),
      ...diagnosticsOfElements(tree),
    ];
    return [...this.log, ...this.#styleDiagnostics];
  }

  styleOf(element: E): ComputedStyle {
    return this.nodeOf(element).style;
  }

  /** Why a longhand or custom property has its value. */
  explain(element: E, property: string): Explanation<E> {
    return explain(this.nodeOf(element), property);
  }

  getElementById(id: string): E | null {
    return this.tree.nodeById(id)?.element ?? null;
  }

  querySelector(selectors: string): E | null {
    return this.querySelectorAll(selectors).at(0) ?? null;
  }

  querySelectorAll(selectors: string): E[] {
    const list = parseSelectorList(selectors, undefined, this.tree.limits);
    const group = list && compileSelectors(list);
    if (!group) throw new SaccadeError('invalid-selector', `invalid selector ${quote(selectors)}`);
    const context = new MatchContext(this.tree.newBudget());
    const matches = (node: StyleNode<E>): boolean => matchesGroup(group, node, context);
    return this.stopwatch.fork().time(() => this.tree.nodes.filter(matches).map(elementOf));
  }

  /** Switches a pseudo-class such as `hover` or `focus` on or off, for this element alone. */
  setState(element: E, state: string, isOn = true): E[] {
    if (!isState(state)) {
      const message = `${quote(state)} is not a state such as "hover" or "focus"`;
      throw new SaccadeError('invalid-argument', message);
    }
    return this.change(() => this.tree.setState(this.nodeOf(element), state, isOn));
  }

  /** Replaces the options that are given; `undefined` restores a default. */
  setOptions(changes: StyleOptions): E[] {
    checkStyleOptions(changes);
    const options = { ...this.#options, ...changes };
    const embedding = this.#embeddingOf(options);
    for (const source of givenSheets(options)) this.library.given(source);
    return this.change(() => {
      this.#options = options;
      this.#embedding = embedding;
      this.configure();
    });
  }

  /** Loads what the document and its sheets refer to, as far as `allow` permits. */
  async loadReferences(): Promise<E[]> {
    this.log.withdraw('needs-async');
    const seen = new Set<string>();
    const links = this.stopwatch.time(() => this.sheetLinks());
    for (const { content } of enabledLinks(links, this.#options.alternate)) {
      if (isReference(content)) await this.library.load(content, seen);
      else await this.library.loadImports(content, seen);
    }
    for (const source of givenSheets(this.#options)) await this.library.loadGiven(source, seen);
    return this.tree.isStyled ? this.change(() => this.configure()) : [];
  }

  /** @internal */
  get options(): StyleOptions & LoadOptions {
    return this.#options;
  }

  /** @internal */
  get styledTree(): StyleTree<E> {
    this.#styleOnce();
    return this.tree;
  }

  /** @internal */
  get rootNode(): StyleNode<E> {
    return this.styledTree.root;
  }

  /** @internal */
  nodeOf(element: E): StyleNode<E> {
    const node = this.styledTree.nodeOf(element);
    if (node !== undefined) return node;
    throw new SaccadeError('invalid-argument', 'the element is not in this document');
  }

  /** @internal For one call, which has the time that loading and the first styling have left. */
  newStopwatch(): Stopwatch {
    this.#styleOnce();
    return this.stopwatch.fork();
  }

  /** @internal */
  timed<Result>(call: () => Result): Result {
    return this.newStopwatch().time(call);
  }

  /** @internal The sheets that the document itself holds or links to, in order. */
  protected abstract sheetLinks(): SheetLink[];

  /** @internal Runs an edit between two stylings. */
  protected change(edit: () => void): E[] {
    const tree = this.styledTree;
    return this.timed(() => {
      edit();
      this.#styleDiagnostics = undefined;
      return tree.restyle();
    });
  }

  /** @internal */
  protected updateContent(node: StyleNode<E>): void {
    this.tree.updateContent(node);
    this.#elements = undefined;
  }

  /** @internal Hands the current sheets and options to the tree. */
  protected configure(): void {
    const { tree, library } = this;
    const { viewport, colorScheme = 'light', media = 'screen', lang = 'en' } = this.#options;
    this.#sheets = this.#attachSheets();
    tree.configure({
      sheets: this.#sheets,
      imported: library.find,
      media: asciiLowerCase(media),
      language: lang,
      window: viewport ? { ...viewport } : tree.dialect.defaultWindow(tree.root),
      hasGivenWindow: viewport !== undefined,
      preferredScheme: colorScheme,
      embedding: this.#embedding,
      limits: tree.limits,
    });
  }

  #styleOnce(): void {
    if (!this.tree.isStyled) this.stopwatch.time(this.configure.bind(this));
  }

  #attachSheets(): AttachedSheet[] {
    const { css = [], userCss = [], alternate } = this.#options;
    const attach = (
      links: readonly SheetLink[],
      origin: AttachedSheet['origin'],
    ): AttachedSheet[] =>
      enabledLinks(links, alternate).flatMap(({ content, media, owner }) => {
        const sheet = isReference(content) ? this.library.find(content) : content;
        const list = media?.trim() ? parseMediaList(media, this.tree.limits) : null;
        return sheet === undefined ? [] : { sheet, origin, media: list, owner };
      });
    const linkOf = (source: GivenSheet): SheetLink => ({
      content: this.library.given(source),
      media: typeof source === 'string' ? null : source.getMedia(),
      title: typeof source === 'string' ? null : source.getTitle(),
      isAlternate: false,
      owner: null,
    });
    return [
      ...attach(userCss.map(linkOf), 'user'),
      ...attach([...this.sheetLinks(), ...css.map(linkOf)], 'author'),
    ];
  }

  #embeddingOf({ variables = {}, color }: StyleOptions): Declaration[] {
    const { limits } = this.tree;
    const declarations = Object.entries(variables).map(([name, value]) =>
      embeddingDeclaration(name.startsWith('--') ? name : `--${name}`, value, limits),
    );
    if (color !== undefined) declarations.push(embeddingDeclaration('color', color, limits));
    return declarations;
  }
}

function givenSheets({ css = [], userCss = [] }: StyleOptions): GivenSheet[] {
  return [...userCss, ...css];
}

function elementOf<E>(node: StyleNode<E>): E {
  return node.element;
}
