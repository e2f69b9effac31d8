import { Budget } from '../../core/budget.js';
import type { SourcePosition } from '../../core/errors.js';
import { LimitError, type Limits } from '../../core/limits.js';
import { obtain } from '../../core/maps.js';
import type { Color } from '../../values/color/color.js';
import { StyleCache } from '../computed/style-cache.js';
import { INITIAL_STYLE } from '../computed/style-data.js';
import { ContainerUse } from '../conditions/container-use.js';
import { features, InvalidationMap, type Feature } from '../rules/invalidation.js';
import { RuleIndex } from '../rules/rule-index.js';
import { RuleMatcher } from '../rules/rule-matcher.js';
import {
  activateSheets,
  changedRules,
  type ActivationOptions,
  type AttachedSheet,
  type RuleSet,
} from '../rules/rule-set.js';
import { WHITE_SPACE } from '../selectors/attribute.js';
import { AnimatedState } from './animated-state.js';
import { differing, differingNames, idAndClasses } from './attribute-changes.js';
import { BlockFinder } from './block-finder.js';
import type { Dialect } from './dialect.js';
import { Copies, outermostHost } from './instances.js';
import { mirrorContent, mirrorElement, type ElementReader } from './mirror.js';
import { NodeIndex } from './node-index.js';
import { forgetNodeMemos } from './node-memo.js';
import { Restyle } from './restyle.js';
import { mayCountInAttribute } from './siblings.js';
import { compareDocumentOrder, walk, type StyleNode } from './style-node.js';
import { bareStyle, outerStyle, type Surroundings } from './surroundings.js';
import { readAttributes, type AttributeList, type TreeAdapter } from './tree-adapter.js';

/** The document that a tree mirrors. */
export interface TreeSource<E> {
  readonly root: E;
  readonly adapter: TreeAdapter<E>;
  readonly reader?: ElementReader<E>;
  readonly dialect: Dialect;
  readonly uri: string | undefined;
  readonly limits: Limits;
  /** Where an element starts, or a character in one of its attributes, if that is known. */
  locate?(element: E, attribute?: string, index?: number): SourcePosition;
  /** The styled tree of another document that this one refers to, if it has been loaded. */
  treeAt?(url: string): StyleTree<E> | undefined;
}

/** All that styles depend on beside the tree. */
export interface Configuration extends Surroundings {
  readonly hasGivenWindow: boolean;
  readonly language: string;
  readonly sheets: readonly AttachedSheet[];
  readonly imported: ActivationOptions['imported'];
}

/** Edits leave blocks in the caches that no element uses any more, so these start afresh at times. */
const EDITS_PER_CACHE = 50_000;

const NO_RULES = new RuleIndex([]);

/** The cascade over one document: its nodes, the rules in force, and their upkeep after changes. */
export class StyleTree<E> {
  readonly root: StyleNode<E>;
  readonly dialect: Dialect;
  readonly uri: string | undefined;
  readonly limits: Limits;
  readonly copies = new Copies<E>();
  readonly animated: AnimatedState<E> = new AnimatedState(this);
  readonly styles: StyleCache;
  readonly containerUse = new ContainerUse();
  /** Many elements have their paint from one declaration. */
  readonly colorTexts = new Map<Color, string>();
  /** What the next `restyle` has to do. */
  pending: Restyle<E> = new Restyle(this);
  blocks: BlockFinder;
  /** For the styling under way, and the instances that are made after it. */
  budget: Budget;
  ruleSet: RuleSet = {
    rules: [],
    registrations: [],
    functions: new Map(),
    fontFaces: [],
    keyframes: new Map(),
  };
  index = NO_RULES;
  outerStyle = INITIAL_STYLE;
  /** Whether the root inherits a `color` from an option. */
  isColorGiven = false;
  /** Whether the window comes from an option. If not, it is only a guess at the root's own size. */
  hasGivenWindow = false;
  /** The user's language. */
  language = 'en';
  readonly #source: TreeSource<E>;
  #nodeIndex: NodeIndex<E>;
  readonly #classLists = new Map<string, readonly string[]>();
  /** The instances shown in this document, those inside other instances included. */
  #hosted: StyleNode<E>[] = [];
  #instanceNodes = 0;
  #edits = 0;
  #watchers: WeakRef<Set<StyleNode<E>>>[] = [];
  #invalidationMap: InvalidationMap | undefined;

  constructor(source: TreeSource<E>) {
    this.#source = source;
    this.dialect = source.dialect;
    this.uri = source.uri;
    this.limits = source.limits;
    this.budget = this.newBudget();
    this.blocks = new BlockFinder(this.dialect, this.uri, this.limits);
    this.root = mirrorElement(this, source.root, null);
    mirrorContent(this.root);
    this.#nodeIndex = new NodeIndex(this.root);
    this.styles = new StyleCache(this.nodes.length);
  }

  /** In document order, without those of instances. */
  get nodes(): readonly StyleNode<E>[] {
    return this.#nodeIndex.nodes;
  }

  get isStyled(): boolean {
    return this.outerStyle !== INITIAL_STYLE;
  }

  nodeOf(element: E): StyleNode<E> | undefined {
    return this.#nodeIndex.byElement(element);
  }

  /** The first in document order. */
  nodeById(id: string): StyleNode<E> | undefined {
    return this.#nodeIndex.byId(id);
  }

  /** In document order, and in any namespace. */
  nodesNamed(...localNames: readonly string[]): StyleNode<E>[] {
    return this.#nodeIndex.named(localNames);
  }

  withCopies(node: StyleNode<E>): StyleNode<E>[] {
    return [node, ...this.copies.of(node.element)];
  }

  /** Without animation. */
  baseAttributesOf(node: StyleNode<E>, parent = node.parent): AttributeList {
    return this.reader?.attributesOf(node, parent) ?? readAttributes(this.adapter, node.element);
  }

  get reader(): ElementReader<E> | undefined {
    return this.#source.reader;
  }

  get adapter(): TreeAdapter<E> {
    return this.#source.adapter;
  }

  textOf(node: StyleNode<E>): string {
    return this.#source.adapter.getText(node.element);
  }

  locate(node: StyleNode<E>, attribute?: string, index?: number): SourcePosition {
    return this.#source.locate?.(node.element, attribute, index) ?? { uri: this.uri };
  }

  treeAt(url: string): StyleTree<E> | undefined {
    return url === this.uri ? this : this.#source.treeAt?.(url);
  }

  newBudget(): Budget {
    return new Budget('styleSteps', this.limits, this.uri);
  }

  splitClasses(text: string): readonly string[] {
    return obtain(this.#classLists, text, splitNames);
  }

  /** Styles the tree on the first call. Later calls mark what the differences affect. */
  configure(configuration: Configuration): void {
    const { sheets, imported, media, window, preferredScheme } = configuration;
    const device = { media, window, preferredScheme, units: bareStyle(configuration) };
    const ruleSet = activateSheets(sheets, { device, imported, limits: this.limits });
    const outer = outerStyle(configuration, ruleSet, this.outerStyle);
    const { isStyled } = this;
    if (isStyled) this.#markForRules(ruleSet);
    this.ruleSet = ruleSet;
    this.index = new RuleIndex(ruleSet.rules);
    this.#invalidationMap = undefined;
    this.outerStyle = outer;
    this.isColorGiven = configuration.embedding.some(({ name }) => name === 'color');
    this.hasGivenWindow = configuration.hasGivenWindow;
    this.language = configuration.language;
    if (isStyled) this.pending.rematch(this.root);
    else new Restyle(this).styleAll(this.root);
  }

  /** Reads a node's attributes again, after `edit` has changed them. Gives the names that differ. */
  updateAttributes(node: StyleNode<E>, edit?: () => void): string[] {
    const affected = this.withCopies(node);
    const before = { names: node.attributeNames, values: node.attributeValues.slice() };
    for (const each of affected) this.pending.remember(each);
    edit?.();
    const after = this.animated.withOverrides(node.element, this.baseAttributesOf(node));
    const names = differingNames(before, after);
    const namesBefore = idAndClasses(node);
    for (const each of affected) each.setAttributes(after);
    const changed = [
      ...names.map(features.attribute),
      ...differing(namesBefore, idAndClasses(node)),
    ];
    if (names.includes('id')) this.#nodeIndex.forgetIds();
    for (const each of affected) this.#invalidate(each, changed);
    if (this.dialect.stylesDescendants?.(node)) walk(node, (each) => this.pending.rematch(each));
    if (names.length > 0) this.#tellWatchers(affected);
    if (++this.#edits % EDITS_PER_CACHE === 0) this.#clearCaches();
    return names;
  }

  setState(node: StyleNode<E>, state: string, isOn: boolean): void {
    const others = node.states.filter((name) => name !== state);
    for (const each of this.withCopies(node)) {
      each.states = isOn ? [...others, state] : others;
      this.#invalidate(each, [features.state(state)]);
    }
  }

  /** Reads everything inside a node again. If that holds elements, any selector may be affected. */
  updateContent(top: StyleNode<E>): void {
    this.#tellWatchers(this.withCopies(top));
    if (
      top.children.length === 0 &&
      [...this.#source.adapter.getChildren(top.element)].length === 0
    ) {
      for (const each of this.withCopies(top)) {
        this.#invalidate(each, [features.state('empty')]);
      }
      return;
    }
    // A geometry attribute that counts siblings can change while the style stays the same.
    walk(top, (node) => {
      if (node.attributeValues.some(mayCountInAttribute)) this.pending.remember(node);
    });
    mirrorContent(top);
    this.#nodeIndex = new NodeIndex(this.root);
    this.dropInstances();
    for (const root of this.copies.roots) this.copies.remove(root);
    walk(this.root, (node) => this.pending.rematch(node));
  }

  /** Makes and styles a copy of `source`, which may be of another document, under `host`. */
  instantiate(source: StyleNode<E>, host: StyleNode<E>): StyleNode<E> {
    const { limits } = this;
    if (host.depth >= limits.elementDepth) {
      throw new LimitError('elementDepth', limits, host.tree.locate(host));
    }
    const root = source.tree.copies.create(source, host, () => {
      if (this.nodes.length + ++this.#instanceNodes <= limits.elements) return;
      throw new LimitError('elements', limits, host.tree.locate(host));
    });
    this.#hosted.push(root);
    new Restyle(this).styleAll(root);
    return root;
  }

  /** Forgets the instances shown in this document, because what they refer to may have changed. */
  dropInstances(): void {
    for (const root of this.#hosted) {
      this.pending.changed.add(outermostHost(root));
      root.tree.copies.remove(root);
    }
    this.#hosted = [];
    this.#instanceNodes = 0;
  }

  /** Restyles what has been marked, and gives the elements that changed, in document order. */
  restyle(): E[] {
    const pass = this.pending;
    this.budget = this.newBudget();
    if (pass.isIdle) {
      forgetNodeMemos();
      return [];
    }
    this.pending = new Restyle(this);
    pass.run();
    forgetNodeMemos();
    this.#tellWatchers(pass.changed);
    const shown = new Set<StyleNode<E>>();
    for (const node of pass.changed) shown.add(this.#holds(node) ? node : outermostHost(node));
    const own = [...shown].filter((node) => this.#holds(node));
    return own.sort(compareDocumentOrder).map((node) => node.element);
  }

  /** While `changes` lives, it is given each node whose style, attributes or content change. */
  watch(changes: Set<StyleNode<E>>): void {
    this.#watchers = this.#watchers.filter((watcher) => watcher.deref() !== undefined);
    this.#watchers.push(new WeakRef(changes));
  }

  #tellWatchers(nodes: Iterable<StyleNode<E>>): void {
    for (const watcher of this.#watchers) {
      const changes = watcher.deref();
      if (changes !== undefined) for (const node of nodes) changes.add(node);
    }
  }

  #holds(node: StyleNode<E>): boolean {
    return this.nodeOf(node.element) === node;
  }

  #invalidate(node: StyleNode<E>, changed: readonly Feature[]): void {
    this.#invalidationMap ??= new InvalidationMap(this.ruleSet.rules);
    this.#invalidationMap.invalidate(node, changed, (each) => this.pending.rematch(each));
  }

  #markForRules(next: RuleSet): void {
    const changed = changedRules(this.ruleSet, next);
    if (changed?.length === 0) return;
    const matcher = changed && new RuleMatcher(new RuleIndex(changed), this.budget);
    for (const root of [this.root, ...this.copies.roots]) {
      walk(root, (node) => {
        if (matcher === undefined || matcher.match(node).length > 0) this.pending.rematch(node);
      });
    }
  }

  #clearCaches(): void {
    this.blocks = new BlockFinder(this.dialect, this.uri, this.limits);
    this.#classLists.clear();
  }
}

function splitNames(text: string): string[] {
  if (text !== '' && text.search(WHITE_SPACE) < 0) return [text];
  return [...new Set(text.split(WHITE_SPACE))].filter((name) => name !== '');
}
