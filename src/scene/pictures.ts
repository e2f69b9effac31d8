import type { Backend } from '../canvas/backend.js';
import { PROPERTIES } from '../cascade/properties/table.js';
import { pseudoStyleOf } from '../cascade/tree/pseudo-elements.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import { Budget } from '../core/budget.js';
import { quote } from '../core/diagnostics.js';
import { LimitError } from '../core/limits.js';
import { MATHML_NAMESPACE, SVG_NAMESPACE, XHTML_NAMESPACE } from '../core/namespaces.js';
import { bitmapSize, isMarkup } from '../layout/images/bitmap-size.js';
import type { SvgDocument } from '../svg/document.js';
import { hrefOf } from '../svg/href.js';
import { parseSvgImage, stretchesAsImage } from '../svg/image-document.js';
import { isOutermost } from '../svg/viewport.js';
import type { BridgeContext } from './bridge-context.js';
import type { Picture } from './image-node.js';
import { referencedState } from './paint-state.js';

/** Makes the scene of an SVG image. */
type OpenScene = (document: SvgDocument) => Promise<BridgeContext>;

/** What the pictures of a document may take together, with those inside its SVG images. */
type Allowance = Readonly<Record<'resources' | 'documentBytes' | 'pixels', Budget>>;

const inheritedAllowances = new WeakMap<SvgDocument, Allowance>();

function allowanceOf(document: SvgDocument): Allowance {
  const budget = (limit: keyof Allowance): Budget =>
    new Budget(limit, document.tree.limits, document.uri);
  return (
    inheritedAllowances.get(document) ?? {
      resources: budget('resources'),
      documentBytes: budget('documentBytes'),
      pixels: budget('pixels'),
    }
  );
}

/** What the images and the labels of a document show, each loaded once. */
export class Pictures {
  /** Null for one that has failed. */
  readonly #byUrl = new Map<string, Picture | null>();
  readonly #allowance: Allowance;

  constructor(
    private readonly document: SvgDocument,
    private readonly backend: Backend,
    private readonly openScene: OpenScene,
  ) {
    this.#allowance = allowanceOf(document);
  }

  find(href: string, node: StyleNode): Picture | undefined {
    return this.#byUrl.get(this.#keyOf(href, node)) ?? undefined;
  }

  /** Loads the pictures of an element. Tells whether any of them is new. */
  async load(hrefs: readonly string[], node: StyleNode): Promise<boolean> {
    let hasNew = false;
    for (const href of hrefs) {
      const key = this.#keyOf(href, node);
      if (this.#byUrl.has(key)) continue;
      const picture = await this.#read(href, node);
      this.#byUrl.set(key, picture ?? null);
      hasNew ||= picture !== undefined;
    }
    return hasNew;
  }

  #keyOf(href: string, { tree }: StyleNode): string {
    if (href.startsWith('data:')) return href;
    return this.document.resources.resolve(href, tree.uri) ?? href;
  }

  async #read(href: string, node: StyleNode): Promise<Picture | undefined> {
    const { resources, log } = this.document;
    const position = node.tree.locate(node);
    // Layout measures the pictures of labels from what is at hand.
    await resources.prefetch(href, node.tree.uri);
    const resource = await resources.loadBytes(href, { base: node.tree.uri, position });
    if (resource === undefined) return undefined;
    const size = bitmapSize(resource.bytes);
    this.#allowance.resources.spend(1, position);
    this.#allowance.documentBytes.spend(resource.bytes.length, position);
    this.#allowance.pixels.spend(size ? size.width * size.height : 0, position);
    try {
      return await (isMarkup(resource.bytes)
        ? this.#svg(resource.bytes)
        : this.#bitmap(resource.bytes));
    } catch (error) {
      if (error instanceof LimitError || !(error instanceof Error)) throw error;
      const message = `${quote(href)} is not a picture that can be shown: ${error.message}`;
      log.report({ code: 'invalid-image', message, ...position });
      return undefined;
    }
  }

  async #bitmap(bytes: Uint8Array): Promise<Picture> {
    const bitmap = await this.backend.decodeImage(bytes);
    const box = { x: 0, y: 0, width: bitmap.width, height: bitmap.height };
    return { ...box, paint: (painter, _, smooth) => painter.drawBitmap(bitmap, box, { smooth }) };
  }

  async #svg(bytes: Uint8Array): Promise<Picture> {
    const image = parseSvgImage(bytes, this.document);
    inheritedAllowances.set(image, this.#allowance);
    const scene = await this.openScene(image);
    const box = { x: 0, y: 0, ...scene.size };
    return {
      ...box,
      stretches: stretchesAsImage(image.rootNode),
      paint(painter, state) {
        painter.clipToBox(box);
        scene.paint(painter, referencedState(state));
      },
    };
  }
}

/** The `href` of an SVG image; or the `src` and the backgrounds of a box in a label. */
export function picturesShownBy(node: StyleNode): readonly string[] {
  const { localName, namespaceURI } = node;
  if (namespaceURI === SVG_NAMESPACE && (localName === 'image' || localName === 'feImage')) {
    return [hrefOf(node)?.trim() ?? ''].filter(isExternal);
  }
  const isBox =
    namespaceURI === SVG_NAMESPACE
      ? localName === 'foreignObject' || (isOutermost(node) && !node.isRoot)
      : namespaceURI === XHTML_NAMESPACE || namespaceURI === MATHML_NAMESPACE;
  if (!isBox || node.style.get('display') === 'none') return [];
  const styles = [node.style, pseudoStyleOf(node, 'before'), pseudoStyleOf(node, 'after')];
  const urls = styles
    .flatMap((style) => style?.computed(PROPERTIES['background-image']) ?? [])
    .flatMap((image) => (image.kind === 'url' ? image.url : []));
  const source = localName === 'img' ? node.getAttribute('src') : null;
  return [source?.trim() ?? '', ...urls].filter(isExternal);
}

function isExternal(href: string): boolean {
  return href !== '' && !href.startsWith('#');
}
