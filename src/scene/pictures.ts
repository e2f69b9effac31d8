import type { Backend } from '../canvas/backend.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import { Budget } from '../core/budget.js';
import { quote } from '../core/diagnostics.js';
import { LimitError } from '../core/limits.js';
import { SVG_NAMESPACE } from '../core/namespaces.js';
import { bitmapSize, isMarkup } from '../layout/images/bitmap-size.js';
import type { SvgDocument } from '../svg/document.js';
import { hrefOf } from '../svg/href.js';
import { parseSvgImage, stretchesAsImage } from '../svg/image-document.js';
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

/** What the `<image>` and `<feImage>` elements of a document show, each loaded once. */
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

  find(node: StyleNode): Picture | undefined {
    const href = pictureHref(node);
    return (href && this.#byUrl.get(this.#keyOf(href, node))) || undefined;
  }

  /** Loads what an element shows, if it is an image. Tells whether it has a picture then. */
  async load(node: StyleNode): Promise<boolean> {
    const href = pictureHref(node);
    if (href === undefined) return false;
    const key = this.#keyOf(href, node);
    if (!this.#byUrl.has(key)) this.#byUrl.set(key, (await this.#read(href, node)) ?? null);
    return this.#byUrl.get(key) !== null;
  }

  #keyOf(href: string, { tree }: StyleNode): string {
    if (href.startsWith('data:')) return href;
    return this.document.resources.resolve(href, tree.uri) ?? href;
  }

  async #read(href: string, node: StyleNode): Promise<Picture | undefined> {
    const { resources, log } = this.document;
    const position = node.tree.locate(node);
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

export function isImage({ localName, namespaceURI }: StyleNode): boolean {
  return (localName === 'image' || localName === 'feImage') && namespaceURI === SVG_NAMESPACE;
}

function pictureHref(node: StyleNode): string | undefined {
  const href = isImage(node) ? hrefOf(node)?.trim() : undefined;
  return !href || href.startsWith('#') ? undefined : href;
}
