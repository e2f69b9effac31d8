import type { Backend, Bitmap } from '../canvas/backend.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import type { Reporter } from '../core/diagnostics.js';
import type { Stopwatch } from '../core/stopwatch.js';
import { pictureOf, reportInvalidPicture, type Picture } from '../layout/pictures.js';
import { pictureUrlsOf, treesOf } from '../svg/media.js';
import type { StyledSource } from '../svg/styled-source.js';

/** The decoded pictures of a document, with those inside its SVG images. */
export class Bitmaps {
  readonly #backend: Backend;
  readonly #decoded = new WeakMap<Uint8Array, Bitmap>();
  readonly #seen = new WeakSet<Picture>();
  /** How to decode each file that has been fetched and not yet decoded. */
  readonly #waiting = new Map<Uint8Array, () => Promise<void>>();

  constructor(backend: Backend) {
    this.#backend = backend;
  }

  /** Undefined if the file has not been decoded, or cannot be. */
  find(bytes: Uint8Array): Bitmap | undefined {
    return this.#decoded.get(bytes);
  }

  /** Fetches and decodes what is new, and gives the elements that show any of that. */
  async load(source: StyledSource, report: Reporter, stopwatch: Stopwatch): Promise<StyleNode[]> {
    const nodes = await this.fetch(source, report, stopwatch);
    await this.decode();
    return nodes;
  }

  /** Decodes the files that have been fetched, or some of them. */
  async decode(files: Iterable<Uint8Array> = this.#waiting.keys()): Promise<void> {
    for (const bytes of files) {
      await this.#waiting.get(bytes)?.();
      this.#waiting.delete(bytes);
    }
  }

  /** The first half of `load`, for a caller who will learn which pictures are shown. */
  async fetch(source: StyledSource, report: Reporter, stopwatch: Stopwatch): Promise<StyleNode[]> {
    const fresh = new Set<Picture>();
    const nodes: StyleNode[] = [];
    for (const node of nodesWithPictures(source)) {
      for (const href of pictureUrlsOf(node)) {
        await source.resources.prefetch(href, node.tree.uri);
        const picture = stopwatch.time(() => pictureOf(href, node, { source, report }));
        if (picture === undefined) continue;
        if (!this.#seen.has(picture)) {
          this.#seen.add(picture);
          fresh.add(picture);
          await this.#admit(picture, href, node, report, stopwatch);
        }
        if (fresh.has(picture)) nodes.push(node);
      }
    }
    return nodes;
  }

  async #admit(
    picture: Picture,
    href: string,
    node: StyleNode,
    report: Reporter,
    stopwatch: Stopwatch,
  ): Promise<void> {
    if (picture.kind === 'svg') {
      const position = node.tree.locate(node);
      const reportHere: Reporter = ({ code, message }) => report({ code, message, ...position });
      await this.fetch(picture.document, reportHere, stopwatch);
      return;
    }
    this.#waiting.set(picture.bytes, async () => {
      try {
        const bitmap = await stopwatch.include(this.#backend.decodeImage(picture.bytes));
        this.#decoded.set(picture.bytes, bitmap);
      } catch (error) {
        if (!(error instanceof Error)) throw error;
        reportInvalidPicture(href, node, error.message, report);
      }
    });
  }
}

function nodesWithPictures({ styledTree }: StyledSource): StyleNode[] {
  const showsPicture = (node: StyleNode): boolean => pictureUrlsOf(node).length > 0;
  return [...treesOf(styledTree)].flatMap((tree) => tree.nodes.filter(showsPicture));
}
