/** The fonts and pictures that a document refers to, which styling has no need of. */

import { PROPERTIES } from '../cascade/properties/table.js';
import { pseudoStyleOf } from '../cascade/tree/pseudo-elements.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import type { StyleTree } from '../cascade/tree/style-tree.js';
import { SVG_NAMESPACE } from '../core/namespaces.js';
import type { Resources } from '../input/resources.js';
import type { ComputedImage } from '../values/image.js';
import { declaredFonts, sourcesOf } from './font-sources.js';
import { hrefOf, resolveHref } from './href.js';
import { isUse } from './instances.js';
import { isOutermost } from './viewport.js';

/** Of the sources of each font, the first that answers. */
export async function fetchFonts(tree: StyleTree<unknown>, resources: Resources): Promise<void> {
  for (const font of declaredFonts(tree)) {
    for (const source of sourcesOf(font)) {
      if (source.kind !== 'url') continue;
      if (await resources.prefetch(source.href, font.baseUrl)) break;
    }
  }
}

export async function fetchPictures(tree: StyleTree<unknown>, resources: Resources): Promise<void> {
  for (const { nodes, uri } of treesOf(tree)) {
    for (const href of new Set(nodes.flatMap(pictureUrlsOf))) await resources.prefetch(href, uri);
  }
}

/** A tree, and those that its `<use>` elements reach. */
export function treesOf(first: StyleTree<unknown>): ReadonlySet<StyleTree<unknown>> {
  const trees = new Set([first]);
  for (const tree of trees) {
    for (const node of tree.nodes) {
      const href = isUse(node) ? hrefOf(node) : null;
      const target = href === null ? undefined : resolveHref(node, href);
      if (target !== undefined) trees.add(target.tree);
    }
  }
  return trees;
}

/** The pictures that an element shows: as an image, in its masks, or behind a box. */
export function pictureUrlsOf(node: StyleNode): string[] {
  const { localName, namespaceURI, style } = node;
  const isSvg = namespaceURI === SVG_NAMESPACE;
  const isImage = isSvg && (localName === 'image' || localName === 'feImage');
  const own = isImage
    ? hrefOf(node)
    : !isSvg && localName === 'img'
      ? node.getAttribute('src')
      : null;
  const isBox = !isSvg || localName === 'foreignObject' || isOutermost(node);
  const maskImages = style.computed(PROPERTIES['mask-image']);
  if (own === null && !isBox && !maskImages.some(isUrl)) return [];
  const boxes = isBox ? [style, pseudoStyleOf(node, 'before'), pseudoStyleOf(node, 'after')] : [];
  const backgrounds = boxes.flatMap((box) => urlsIn(box?.computed(PROPERTIES['background-image'])));
  // A mask's URL with a fragment names a <mask> element.
  const masks = urlsIn(maskImages).filter((url) => !url.includes('#'));
  return [own?.trim() ?? '', ...backgrounds, ...masks].filter(
    (href) => href !== '' && !href.startsWith('#'),
  );
}

function isUrl(image: ComputedImage): boolean {
  return image.kind === 'url';
}

function urlsIn(images: readonly ComputedImage[] = []): string[] {
  return images.flatMap((image) => (image.kind === 'url' ? image.url : []));
}
