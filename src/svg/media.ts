/** The fonts and pictures that a document refers to, which styling has no need of. */

import { PROPERTIES } from '../cascade/properties/table.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import type { StyleTree } from '../cascade/tree/style-tree.js';
import { SVG_NAMESPACE, XHTML_NAMESPACE } from '../core/namespaces.js';
import type { Resources } from '../input/resources.js';
import { declaredFonts, sourcesOf } from './font-sources.js';
import { hrefOf } from './href.js';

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
  for (const href of new Set(tree.nodes.flatMap(pictureUrlsOf))) {
    if (!href.startsWith('#')) await resources.prefetch(href, tree.uri);
  }
}

function pictureUrlsOf(node: StyleNode): string[] {
  const { localName, namespaceURI, style } = node;
  const isSvgImage = namespaceURI === SVG_NAMESPACE && ['image', 'feImage'].includes(localName);
  const isHtmlImage = namespaceURI === XHTML_NAMESPACE && localName === 'img';
  const own = isSvgImage ? hrefOf(node) : isHtmlImage ? node.getAttribute('src') : null;
  const images = [
    ...style.computed(PROPERTIES['background-image']),
    ...style.computed(PROPERTIES['mask-image']),
  ];
  const urls = images.flatMap((image) => (image.kind === 'url' ? image.url : []));
  return own ? [own.trim(), ...urls] : urls;
}
