import type { StyleData } from '../cascade/computed/style-data.js';
import { PROPERTIES } from '../cascade/properties/table.js';
import { outermostHost } from '../cascade/tree/instances.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import { Budget } from '../core/budget.js';
import { quote, type Reporter } from '../core/diagnostics.js';
import { obtain } from '../core/maps.js';
import { SVG_NAMESPACE } from '../core/namespaces.js';
import { DocumentFonts } from '../layout/fonts/document-fonts.js';
import type { LabelContext } from '../layout/html/label.js';
import { passesConditions } from '../svg/conditions.js';
import { declaredFonts } from '../svg/font-sources.js';
import { resolveHref } from '../svg/href.js';
import { instanceOf } from '../svg/instances.js';
import type { StyledSource } from '../svg/styled-source.js';
import type { Fonts } from '../text/fonts.js';
import { MissingGlyphWatch } from '../text/missing-glyphs.js';
import type { ShapedText } from '../text/shaped-text.js';
import { TextWork } from '../text/work.js';
import { Builds } from './builds.js';
import { applyStyle } from './effects/style.js';
import { ELEMENTS } from './elements/table.js';
import { createGroup, measureContent, type GroupContent, type Origin } from './groups.js';
import { SOURCE, type DrawingGroup, type DrawingNode, type GroupEffects } from './nodes.js';
import type { Painting } from './paint/painting.js';
import { Repeats } from './repeats.js';
import type { Reach } from './sight/outer-reach.js';
import { holdsElements, isOutOfSight, sightInside, type Sight } from './sight/sight.js';

export interface ResolverOptions {
  readonly fonts: Fonts | undefined;
  readonly report: Reporter;
  /** Whether the drawing is to have all that can be clicked in a link, even if that paints nothing. */
  readonly marksLinks?: boolean;
  /** For an SVG image: the resolver of the document around it, and the element that shows it. */
  readonly host?: { readonly resolver: Resolver; readonly node: StyleNode };
}

/** An element may make several nodes, and those that wait for something are visited again. */
const VISITS_PER_ELEMENT = 4;

const paints = ({ bounds }: DrawingNode): boolean => bounds !== undefined;

/** Turns the styled elements of one document into nodes of a drawing. All that SVG means is decided here. */
export class Resolver {
  /** What some leaves wait for, since it depends on where they are shown. */
  readonly pending: Set<'context-paint' | 'fixed-stroke'>;
  /** The files of the bitmaps that have been drawn. */
  readonly shownBitmaps: Set<Uint8Array>;
  /** The paintings that depend on nothing but a style, which many elements share. */
  readonly paintings = new WeakMap<StyleData, Painting>();
  protected readonly builds: Builds;
  readonly #source: StyledSource;
  readonly #options: ResolverOptions;
  readonly #imageFonts = new WeakMap<StyledSource, DocumentFonts>();
  readonly #textWork: TextWork;
  readonly #missingGlyphs: MissingGlyphWatch;
  #context: LabelContext;
  #budgets: Readonly<Record<'nodes' | 'references', Budget>>;
  #repeats = new Repeats(this);
  #keepsUnpainted = false;
  readonly #reachOfInstance = (use: StyleNode): Reach => this.#repeats.reachOf(use);

  constructor(source: StyledSource, options: ResolverOptions, builds?: Builds) {
    const outer = options.host?.resolver;
    this.#source = source;
    this.#options = options;
    this.#missingGlyphs = new MissingGlyphWatch(options.report);
    this.builds = builds ?? outer?.builds ?? new Builds(source.styledTree.limits);
    this.pending = outer?.pending ?? new Set();
    this.shownBitmaps = outer?.shownBitmaps ?? new Set();
    this.#budgets = outer ? outer.#budgets : this.#newBudgets();
    this.#textWork = outer ? outer.#textWork : new TextWork(source.styledTree.limits, source.uri);
    const fonts = outer
      ? obtain(outer.#imageFonts, source, () => this.#newFonts())
      : this.#newFonts();
    this.#context = { source, report: options.report, fonts, marksLinks: options.marksLinks };
  }

  /** What layout needs of the document. */
  get context(): LabelContext {
    return this.#context;
  }

  get fonts(): DocumentFonts {
    return this.#context.fonts;
  }

  get isImage(): boolean {
    return this.#options.host !== undefined;
  }

  /** Reports the first character of the document that no font has. */
  checkGlyphs(lines: readonly ShapedText[], node: StyleNode): void {
    this.#missingGlyphs.check(lines, () => node.tree.locate(node));
  }

  /**
   * An element with its style. Undefined if it is not displayed. With a `sight`, it may lack content
   * that lies outside of that, and then its boxes are too small.
   */
  draw(node: StyleNode, sight?: Sight): DrawingNode | undefined {
    if (node.data.get(PROPERTIES.display) === 'none') return undefined;
    this.spendOnNodes(1);
    return this.builds.element(node, () => {
      if (this.builds.isDeep) this.drawFromBelow(node);
      const trusted = sight && this.#canJudgeBySight(node) ? sight : undefined;
      const content = ELEMENTS.get(node.localName)?.(node, this, trusted);
      return content && applyStyle(content, node, this);
    });
  }

  /** What a `<use>` shows. */
  drawInstance(use: StyleNode): DrawingNode | undefined {
    if (!this.keepsUnpainted && !this.builds.isDeep) return this.#repeats.draw(use);
    const instance = instanceOf(use);
    return instance && this.draw(instance);
  }

  /** The children that can be drawn and pass their conditions; one for a `<switch>`. */
  childrenOf(node: StyleNode): StyleNode[] {
    const passing = node.children.filter((child) => this.isCandidate(child));
    return node.localName === 'switch' ? passing.slice(0, 1) : passing;
  }

  isCandidate(node: StyleNode): boolean {
    if (node.localName === 'symbol' && node.namespaceURI === SVG_NAMESPACE) return false;
    return this.canDraw(node) && passesConditions(node, this.#source.styledTree.language);
  }

  drawChildren(node: StyleNode, effects?: Partial<GroupEffects>, outer?: Sight): DrawingGroup {
    const children: DrawingNode[] = [];
    const sight = outer && sightInside(node, outer, effects);
    for (const child of this.childrenOf(node)) {
      if (sight && isOutOfSight(child, sight, this.#reachOfInstance)) continue;
      const drawn = this.draw(child, sight && holdsElements(child) ? sight : undefined);
      if (drawn !== undefined) children.push(drawn);
    }
    return this.group(node, children, effects);
  }

  /** What paints nothing counts towards the group's geometry, and is then left out. */
  group(
    node: StyleNode,
    children: readonly DrawingNode[],
    effects?: Partial<GroupEffects>,
    content: GroupContent = measureContent(children),
  ): DrawingGroup {
    const kept = this.keepsUnpainted || children.every(paints) ? children : children.filter(paints);
    return createGroup(this.originOf(node), kept, effects, content);
  }

  /** For the content of a clip path, where paint does not count. */
  withUnpainted<Result>(draw: () => Result): Result {
    const before = this.#keepsUnpainted;
    this.#keepsUnpainted = true;
    try {
      return draw();
    } finally {
      this.#keepsUnpainted = before;
    }
  }

  originOf(node: StyleNode): Origin {
    const { host } = this.#options;
    return {
      element: host ? host.resolver.originOf(host.node).element : node.element,
      [SOURCE]: node,
    };
  }

  /** What `create` makes of an element such as a gradient, made once. Undefined in a cycle. */
  resource<Value>(
    node: StyleNode,
    create: (node: StyleNode, resolver: Resolver) => Value | undefined,
  ): Value | undefined {
    return this.builds.resource(node, () => create(node, this));
  }

  /** The element that a `url()` or an `href` names. Any but one of `kinds` is reported, and not given. */
  follow(from: StyleNode, href: string, kinds?: readonly string[]): StyleNode | undefined {
    const target = resolveHref(from, href) ?? resolveHref(outermostHost(from), href);
    this.#repeats.noteReference();
    this.builds.noteReference?.(from, href, target);
    if (kinds === undefined) return target;
    if (target?.namespaceURI === SVG_NAMESPACE && kinds.includes(target.localName)) return target;
    const expected = kinds.map((kind) => `<${kind}>`).join(' or ');
    const message = `${quote(href)} leads to no ${expected}`;
    this.#options.report({ code: 'broken-reference', message, ...from.tree.locate(from) });
    return undefined;
  }

  /** The resolver of an SVG file that an element shows. What it reports is at that element. */
  forImage(image: StyledSource, node: StyleNode): Resolver {
    return new Resolver(image, this.optionsForImage(node));
  }

  spendOnNodes(count: number): void {
    this.#budgets.nodes.spend(count);
  }

  /** For what markers, clips, masks and filters add each time that they are used. */
  spendOnReferences(count: number, node: StyleNode): void {
    const { references } = this.#budgets;
    references.spend(count, references.allows(count) ? undefined : node.tree.locate(node));
  }

  /** For a resolver that lasts, since the limits bound one drawing and not all of them. */
  renewBudgets(): void {
    this.#budgets = this.#newBudgets();
    this.#textWork.renew();
    this.shownBitmaps.clear();
    this.#context = { ...this.#context };
  }

  /** After a change to the window that the document is shown in. */
  forgetBuilds(): void {
    const { root, nodes } = this.#source.styledTree;
    this.spendOnNodes(nodes.length);
    this.builds.forget(root);
    this.#repeats = new Repeats(this);
  }

  /** After a change to the fonts that the document declares. */
  renewFonts(): void {
    this.#context = { ...this.#context, fonts: this.#newFonts() };
  }

  /** Draws what is inside an element, innermost first, so that a deep tree takes little of the stack. */
  protected drawFromBelow(top: StyleNode): void {
    const stale = [top];
    for (const node of stale) {
      if (node.style.get('display') === 'none') continue;
      const instance = instanceOf(node);
      for (const child of instance === undefined ? this.childrenOf(node) : [instance]) {
        if (this.builds.isStale(child)) stale.push(child);
      }
    }
    for (const node of stale.slice(1).reverse()) this.draw(node);
  }

  protected get keepsUnpainted(): boolean {
    return this.#keepsUnpainted || this.#options.marksLinks === true;
  }

  protected canDraw({ namespaceURI, localName }: StyleNode): boolean {
    return namespaceURI === SVG_NAMESPACE && ELEMENTS.has(localName);
  }

  protected optionsForImage(node: StyleNode): ResolverOptions {
    const { fonts, report } = this.#options;
    return {
      fonts,
      report: ({ code, message }) => report({ code, message, ...node.tree.locate(node) }),
      host: { resolver: this, node },
    };
  }

  /** The glyphs of a document's own fonts may be of any size, so its text could reach anywhere. */
  #canJudgeBySight(node: StyleNode): boolean {
    if (this.builds.isDeep) return false;
    return !node.isRoot || declaredFonts(this.#source.styledTree).length === 0;
  }

  #newFonts(): DocumentFonts {
    return new DocumentFonts(
      this.#source,
      this.#options.fonts,
      this.#options.report,
      this.#textWork,
    );
  }

  #newBudgets(): Readonly<Record<'nodes' | 'references', Budget>> {
    const { styledTree, uri } = this.#source;
    const { limits } = styledTree;
    return {
      nodes: new Budget('elements', limits, uri, VISITS_PER_ELEMENT),
      references: new Budget('paintOperations', limits, uri),
    };
  }
}
