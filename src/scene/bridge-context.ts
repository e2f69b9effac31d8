import type { Backend, Context2D } from '../canvas/backend.js';
import { defaultBackend } from '../canvas/default-backend.js';
import { Painter } from '../canvas/painter.js';
import { outermostHost } from '../cascade/tree/instances.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import type { StyleTree } from '../cascade/tree/style-tree.js';
import { quote } from '../core/diagnostics.js';
import { SaccadeError } from '../core/errors.js';
import { LimitError } from '../core/limits.js';
import { obtain } from '../core/maps.js';
import { SVG_NAMESPACE } from '../core/namespaces.js';
import { scalesOf, type Box, type Point, type Size } from '../geometry/box.js';
import type { Matrix } from '../geometry/matrix.js';
import { parsePath } from '../geometry/path.js';
import { passesConditions } from '../svg/conditions.js';
import { SvgDocument, type SvgElement } from '../svg/document.js';
import { hrefOf, parseTarget, resolveHref } from '../svg/href.js';
import { instanceOf, isUse } from '../svg/instances.js';
import { establishesViewport, viewportBox, viewportOf } from '../svg/viewport.js';
import type { Fonts } from '../text/fonts.js';
import { applyStyle } from './apply-style.js';
import { paintBackground } from './background.js';
import { Bindings } from './bindings.js';
import { styleNodeOf, type Bridge, type StyledElement } from './bridge.js';
import { defaultBridges } from './bridges.js';
import type { GraphicsNode } from './graphics-node.js';
import { GroupNode } from './group-node.js';
import type { Picture } from './image-node.js';
import { TOP_STATE, type PaintState } from './paint-state.js';
import { Pictures, picturesShownBy } from './pictures.js';
import { createShape } from './shape-bridge.js';

export interface BridgeOptions {
  /** @internal The default is Skia in Node, and the browser's own canvas elsewhere. */
  readonly backend?: Backend;
  /** What `loadFonts` gives; or in Node, font files and folders to use before those of the system. */
  readonly fonts?: readonly string[] | Fonts;
  /** Bridges to add, or to replace those of the same names with. */
  readonly bridges?: readonly Bridge[];
}

/** How many SVG images may lie one inside another. */
const DEEPEST_IMAGE = 8;

/** The graphics nodes of one document. They follow its changes and its time. */
export class BridgeContext {
  readonly #bridges = new Map<string | null, Map<string, Bridge>>();
  readonly #bindings: Bindings;
  readonly #pictures: Pictures;
  /** The options that the nodes were built under. */
  #documentOptions: unknown;
  #probe: Context2D | undefined;

  private constructor(
    readonly document: SvgDocument,
    /** @internal */
    readonly backend: Backend,
    /** @internal */
    readonly options: BridgeOptions,
    imageDepth: number,
  ) {
    const { styledTree: tree } = document;
    for (const bridge of [...defaultBridges(), ...(options.bridges ?? [])]) this.#register(bridge);
    this.#bindings = new Bindings(tree.limits);
    this.#bindings.watch(tree);
    this.#documentOptions = document.options;
    this.#pictures = new Pictures(document, backend, async (image) => {
      if (imageDepth >= DEEPEST_IMAGE) throw new LimitError('elementDepth', tree.limits);
      const scene = new BridgeContext(image, backend, options, imageDepth + 1);
      await scene.loadReferences();
      return scene;
    });
  }

  /** Loads the images and fonts that the document needs, as far as its `allow` permits. */
  static async create(document: SvgDocument, options: BridgeOptions = {}): Promise<BridgeContext> {
    if (!(document instanceof SvgDocument)) {
      throw new SaccadeError('invalid-argument', 'expected a document from loadSvg or parseSvg');
    }
    const backend = options.backend ?? defaultBackend();
    const context = new BridgeContext(document, backend, options, 0);
    await context.loadReferences();
    return context;
  }

  /** The node of the root element. Its parent's space is that of the document's pixels. */
  get root(): GraphicsNode {
    const { rootNode, options } = this.document;
    if (options !== this.#documentOptions) this.#bindings.invalidateSubtree(rootNode);
    this.#documentOptions = options;
    this.#bindings.takeChanges();
    return this.buildNode(rootNode) ?? new GroupNode([]);
  }

  /** In pixels. */
  get size(): Size {
    const { width, height } = viewportBox(this.document.rootNode);
    return { width, height };
  }

  /** Loads what changes to the document have come to need, such as a new image. */
  async loadReferences(): Promise<void> {
    for (const tree of this.trees) {
      for (const node of tree.nodes) {
        const hrefs = picturesShownBy(node);
        if (hrefs.length === 0 || !(await this.#pictures.load(hrefs, node))) continue;
        for (const each of tree.withCopies(node)) this.#bindings.invalidate(each);
      }
    }
    for (const named of this.#bridges.values()) {
      for (const bridge of named.values()) await bridge.load?.(this);
    }
  }

  /** Paints the document under the target's own matrix, and then under `matrix`. */
  render(target: Context2D, matrix?: Matrix): void {
    const painter = new Painter(target, this.backend, { limits: this.document.tree.limits });
    painter.scoped(() => {
      painter.setMatrix(target.getTransform());
      this.renderWith(painter, matrix);
    });
  }

  /** @internal */
  renderWith(painter: Painter, matrix?: Matrix): void {
    painter.scoped(() => {
      if (matrix !== undefined) painter.transform(matrix);
      const { x, y } = scalesOf(painter.matrix);
      this.paint(painter, { ...TOP_STATE, zoom: Math.sqrt(x * y) });
    });
  }

  getBridge(namespaceURI: string | null, localName: string): Bridge | undefined {
    return this.#bridges.get(namespaceURI)?.get(localName);
  }

  /** Replaces any bridge of the same name. If it has `load`, call `loadReferences` next. */
  putBridge(bridge: Bridge): void {
    this.#register(bridge);
    this.#bindings.invalidateSubtree(this.document.rootNode);
  }

  removeBridge(namespaceURI: string, localName: string): void {
    this.#bridges.get(namespaceURI)?.delete(localName);
    this.#bindings.invalidateSubtree(this.document.rootNode);
  }

  /** Undefined for an element that is not shown, or only through a `<use>` or a reference. */
  getGraphicsNode(element: SvgElement): GraphicsNode | undefined {
    const node = this.document.nodeOf(element);
    const { root } = this;
    for (let at = node; at.parent !== null; at = at.parent) {
      if (this.#bindings.graphicsOf(at) === undefined || !this.#shows(at.parent, at)) {
        return undefined;
      }
    }
    return node.isRoot ? root : this.#bindings.graphicsOf(node);
  }

  /** For a node inside a `<use>`, this is the original element. */
  getElement(graphics: GraphicsNode): SvgElement | undefined {
    const node = this.#bindings.sourceOf(graphics);
    return node && styleNodeOf(node).element;
  }

  /** The viewport that an `<svg>` makes, or else the size that an element's percentages measure. */
  getViewport(element: SvgElement): Box {
    const node = this.document.nodeOf(element);
    return establishesViewport(node) ? viewportBox(node) : { x: 0, y: 0, ...viewportOf(node) };
  }

  /** The topmost node that takes a pointer at a point, in the document's pixels. */
  nodeAt(point: Point): GraphicsNode | undefined {
    this.#probe ??= this.backend.createContext(1, 1);
    const { limits } = this.document.tree;
    return this.root.hitTest(point, new Painter(this.#probe, this.backend, { limits }));
  }

  /** As in a browser, a point on what a `<use>` shows gives the `<use>`. */
  elementAt(point: Point): SvgElement | undefined {
    const graphics = this.nodeAt(point);
    const node = graphics && this.#bindings.sourceOf(graphics);
    return node && styleNodeOf(outermostHost(node)).element;
  }

  /** For bridges: a group of the nodes of an element's children. */
  createGroup(element: StyledElement<unknown>): GroupNode {
    const children: GraphicsNode[] = [];
    for (const child of this.childrenOf(styleNodeOf(element))) {
      const graphics = this.buildNode(child);
      if (graphics !== undefined) children.push(graphics);
    }
    return new GroupNode(children);
  }

  /** For bridges: path data, filled, stroked and marked as an element's style says. */
  createShape(element: StyledElement, pathData: string): GraphicsNode {
    return createShape(styleNodeOf(element), parsePath(pathData).segments, this);
  }

  /** For bridges: adds to the document's diagnostics, at the place of an element. */
  report(element: StyledElement<unknown>, code: string, message: string): void {
    const node = styleNodeOf(element);
    this.document.log.report({ code, message, ...node.tree.locate(node) });
  }

  /** @internal The document's tree, and those that its `<use>` elements reach. */
  get trees(): ReadonlySet<StyleTree<unknown>> {
    const trees = new Set<StyleTree<unknown>>([this.document.styledTree]);
    for (const tree of trees) {
      for (const node of tree.nodes) {
        const href = isUse(node) ? hrefOf(node) : null;
        const target = href === null ? undefined : resolveHref(node, href);
        if (target !== undefined) trees.add(target.tree);
      }
    }
    return trees;
  }

  /** @internal */
  paint(painter: Painter, state: PaintState): void {
    const { root } = this;
    paintBackground(painter, this.document.rootNode);
    root.paint(painter, state);
  }

  /** @internal The children that have a bridge and pass their conditions; one for a `<switch>`. */
  childrenOf(node: StyleNode): StyleNode[] {
    const passing = node.children.filter((child) => this.#isCandidate(child));
    return node.localName === 'switch' ? passing.slice(0, 1) : passing;
  }

  /** @internal The node of any element, made once. Undefined if it shows nothing, or in a cycle. */
  buildNode(node: StyleNode): GraphicsNode | undefined {
    return this.#bindings.node(node, () => {
      if (node.host !== null) this.#bindings.watch(node.tree);
      if (node.style.get('display') === 'none') return undefined;
      if (this.#bindings.isDeep) this.#buildFromBelow(node);
      const bridge = this.getBridge(node.namespaceURI, node.localName);
      const graphics = bridge?.createNode(styleNodeOf(node), this);
      if (graphics !== undefined) applyStyle(graphics, node, this);
      return graphics;
    });
  }

  /** @internal What `create` makes of an element such as a gradient, made once. Undefined in a cycle. */
  resource<Value>(
    node: StyleNode,
    create: (node: StyleNode, context: BridgeContext) => Value | undefined,
  ): Value | undefined {
    return this.#bindings.resource(node, () => create(node, this));
  }

  /**
   * @internal The element that a `url()` or an `href` names. What is being built is built again when
   * that changes. If `kinds` are given, anything else is reported and gives undefined.
   */
  resolve(from: StyleNode, href: string, kinds?: readonly string[]): StyleNode | undefined {
    const target = resolveHref(from, href) ?? resolveHref(outermostHost(from), href);
    this.#bindings.dependOnId(parseTarget(href, from.tree.uri)?.id ?? '');
    if (target !== undefined) this.#bindings.dependOn(target);
    if (kinds === undefined) return target;
    if (target?.namespaceURI === SVG_NAMESPACE && kinds.includes(target.localName)) return target;
    const expected = kinds.map((kind) => `<${kind}>`).join(' or ');
    this.report(from, 'broken-reference', `${quote(href)} leads to no ${expected}`);
    return undefined;
  }

  /** @internal What a reference on an element has loaded; by default, the `href` of an image. */
  pictureOf(node: StyleNode, href = picturesShownBy(node).at(0)): Picture | undefined {
    return href === undefined ? undefined : this.#pictures.find(href, node);
  }

  /** Builds what is inside an element, innermost first, so that no bridge has to recurse. */
  #buildFromBelow(top: StyleNode): void {
    const stale = [top];
    for (const node of stale) {
      if (node.style.get('display') === 'none') continue;
      const instance = instanceOf(node);
      for (const child of instance === undefined ? this.childrenOf(node) : [instance]) {
        if (this.#bindings.isStale(child)) stale.push(child);
      }
    }
    for (const node of stale.slice(1).reverse()) this.buildNode(node);
  }

  #register(bridge: Bridge): void {
    obtain(this.#bridges, bridge.namespaceURI, () => new Map()).set(bridge.localName, bridge);
  }

  #isCandidate(node: StyleNode): boolean {
    if (node.localName === 'symbol' && node.namespaceURI === SVG_NAMESPACE) return false;
    const hasBridge = this.getBridge(node.namespaceURI, node.localName) !== undefined;
    return hasBridge && passesConditions(node, this.document.tree.language);
  }

  #shows(parent: StyleNode, child: StyleNode): boolean {
    const isChosen = parent.localName !== 'switch' || this.childrenOf(parent)[0] === child;
    return isChosen && this.#isCandidate(child);
  }
}
