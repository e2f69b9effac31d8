import type { Backend, Context2D } from '../canvas/backend.js';
import { defaultBackend } from '../canvas/default-backend.js';
import { fontsFor } from '../canvas/fonts.js';
import { Painter } from '../canvas/painter.js';
import { PathStore } from '../canvas/path-store.js';
import { outermostHost } from '../cascade/tree/instances.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import { SaccadeError } from '../core/errors.js';
import { obtain } from '../core/maps.js';
import { drawOutline } from '../drawing/elements/shape.js';
import { SOURCE, type DrawingNode } from '../drawing/nodes.js';
import { settleFixedStrokes } from '../drawing/paint/fixed-strokes.js';
import type { Box, Point, Size } from '../geometry/box.js';
import type { Matrix } from '../geometry/matrix.js';
import { parsePath } from '../geometry/path.js';
import { pictureOf } from '../layout/pictures.js';
import { SvgDocument, type SvgElement } from '../svg/document.js';
import { fetchFonts, pictureUrlsOf } from '../svg/media.js';
import { establishesViewport, viewportBox, viewportOf } from '../svg/viewport.js';
import type { Fonts } from '../text/fonts.js';
import { Bitmaps } from './bitmaps.js';
import { Bindings } from './bridge/bindings.js';
import { BridgeResolver } from './bridge/bridge-resolver.js';
import { defaultBridges, styleNodeOf, type Bridge, type StyledElement } from './bridge/bridge.js';
import { LeafNode, type GraphicsNode } from './bridge/graphics-node.js';
import { GroupNode } from './bridge/group-node.js';
import { hitTest } from './bridge/hit-test.js';
import { paintDocument } from './paint/document.js';
import { NodePainter } from './paint/node-painter.js';

export interface BridgeOptions {
  /** @internal The default is Skia in Node, and the browser's own canvas elsewhere. */
  readonly backend?: Backend;
  /** What `loadFonts` gives; or in Node, font files and folders to use before those of the system. */
  readonly fonts?: readonly string[] | Fonts;
  /** Bridges to add, or to replace those of the same names with. */
  readonly bridges?: readonly Bridge[];
}

/** What a context shares with those of its SVG images. */
interface Equipment {
  readonly backend: Backend;
  readonly fonts: Fonts;
  readonly bitmaps: Bitmaps;
  readonly bridges: readonly Bridge[];
}

/** The graphics nodes of one document. They follow its changes and its time. */
export class BridgeContext {
  /** The document that it shows. */
  readonly document: SvgDocument;
  /** @internal */
  readonly backend: Backend;
  /** @internal */
  readonly resolver: BridgeResolver;
  readonly #equipment: Equipment;
  readonly #bridges = new Map<string | null, Map<string, Bridge>>();
  readonly #bindings: Bindings;
  readonly #paths = new PathStore();
  readonly #images = new WeakMap<object, BridgeContext>();
  /** The options that the nodes were built under. */
  #documentOptions: unknown;
  #probe: Context2D | undefined;

  private constructor(document: SvgDocument, equipment: Equipment) {
    const { styledTree: tree, log } = document;
    this.document = document;
    this.backend = equipment.backend;
    this.#equipment = equipment;
    for (const bridge of [...defaultBridges(), ...equipment.bridges]) this.#register(bridge);
    this.#bindings = new Bindings(tree.limits);
    this.#bindings.watch(tree);
    this.#documentOptions = document.options;
    const bridgeOf = (node: StyleNode): Bridge | undefined =>
      this.getBridge(node.namespaceURI, node.localName);
    this.resolver = new BridgeResolver(
      document,
      { fonts: equipment.fonts, report: log.report },
      this.#bindings,
      {
        has: (node) => bridgeOf(node) !== undefined,
        create: (node) => bridgeOf(node)?.createNode(styleNodeOf(node), this),
        forImage: (image) => this.#images.get(image)?.resolver,
      },
    );
  }

  /** Loads the images and fonts that the document needs, as far as its `allow` permits. */
  static async create(document: SvgDocument, options: BridgeOptions = {}): Promise<BridgeContext> {
    if (!(document instanceof SvgDocument)) {
      throw new SaccadeError('invalid-argument', 'expected a document from loadSvg or parseSvg');
    }
    const backend = options.backend ?? defaultBackend();
    const fonts = await fontsFor(backend.hostFonts, options.fonts, document.log.report);
    const equipment = {
      backend,
      fonts,
      bitmaps: new Bitmaps(backend),
      bridges: options.bridges ?? [],
    };
    const context = new BridgeContext(document, equipment);
    await context.loadReferences();
    return context;
  }

  /** The node of the root element. Its parent's space is that of the document's pixels. */
  get root(): GraphicsNode {
    const { rootNode, options } = this.document;
    if (options !== this.#documentOptions) this.#bindings.invalidateSubtree(rootNode);
    this.#documentOptions = options;
    this.#bindings.takeChanges();
    this.resolver.renewBudgets();
    return this.document.timed(() => this.resolver.draw(rootNode)) ?? new GroupNode([]);
  }

  /** In pixels. */
  get size(): Size {
    const { width, height } = viewportBox(this.document.rootNode);
    return { width, height };
  }

  /** Loads what changes to the document have come to need, such as a new image. */
  async loadReferences(): Promise<void> {
    const { document } = this;
    const { bitmaps } = this.#equipment;
    for (const node of await bitmaps.load(document, document.log.report, document.newStopwatch())) {
      for (const each of node.tree.withCopies(node)) this.#bindings.invalidate(each);
    }
    await fetchFonts(document.styledTree, document.resources);
    this.resolver.renewFonts();
    if (this.#equipment.bridges.length > 0) await this.#openImages();
    for (const named of this.#bridges.values()) {
      for (const bridge of named.values()) await bridge.load?.(this);
    }
  }

  /** Paints the document under the target's own matrix, and then under `matrix`. */
  render(target: Context2D, matrix?: Matrix): void {
    const painter = this.#painterOn(target);
    painter.scoped(() => {
      painter.setMatrix(target.getTransform());
      if (matrix !== undefined) painter.transform(matrix);
      const { resolver, document } = this;
      document.timed(() => paintDocument(painter, this.root, resolver, this.#equipment.bitmaps));
    });
  }

  /** @internal Paints some of its nodes. The painter is in the document's pixels. */
  paintNode(painter: Painter, node: DrawingNode): void {
    new NodePainter(this.#equipment.bitmaps).paint(
      painter,
      settleFixedStrokes(node, this.resolver),
    );
  }

  /** The bridge for the elements of a name, if there is one. */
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
    const node = graphics[SOURCE];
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
    return hitTest(this.root, point, this.#painterOn(this.#probe));
  }

  /** As in a browser, a point on what a `<use>` shows gives the `<use>`. */
  elementAt(point: Point): SvgElement | undefined {
    const node = this.nodeAt(point)?.[SOURCE];
    return node && styleNodeOf(outermostHost(node)).element;
  }

  /** For bridges: a group of the nodes of an element's children. */
  createGroup(element: StyledElement<unknown>): GroupNode {
    const children: GraphicsNode[] = [];
    for (const child of this.resolver.childrenOf(styleNodeOf(element))) {
      const graphics = this.resolver.draw(child);
      if (graphics !== undefined) children.push(graphics);
    }
    return new GroupNode(children);
  }

  /** For bridges: path data, filled, stroked and marked as an element's style says. */
  createShape(element: StyledElement, pathData: string): GraphicsNode {
    return new LeafNode(
      drawOutline(styleNodeOf(element), parsePath(pathData).segments, this.resolver),
    );
  }

  /** For bridges: adds to the document's diagnostics, at the place of an element. */
  report(element: StyledElement<unknown>, code: string, message: string): void {
    const node = styleNodeOf(element);
    this.document.log.report({ code, message, ...node.tree.locate(node) });
  }

  #painterOn(context: Context2D): Painter {
    const options = { limits: this.document.tree.limits, paths: this.#paths };
    return new Painter(context, this.backend, options);
  }

  /** The caller's bridges serve in SVG images too, each of which then needs a context. */
  async #openImages(): Promise<void> {
    for (const node of this.document.styledTree.nodes) {
      for (const href of pictureUrlsOf(node)) {
        const picture = pictureOf(href, node, this.resolver.context);
        if (picture?.kind !== 'svg' || this.#images.has(picture.document)) continue;
        const context = new BridgeContext(picture.document, this.#equipment);
        this.#images.set(picture.document, context);
        await context.loadReferences();
      }
    }
  }

  #register(bridge: Bridge): void {
    obtain(this.#bridges, bridge.namespaceURI, () => new Map()).set(bridge.localName, bridge);
  }

  #shows(parent: StyleNode, child: StyleNode): boolean {
    const isChosen = parent.localName !== 'switch' || this.resolver.childrenOf(parent)[0] === child;
    return isChosen && this.resolver.isCandidate(child);
  }
}
