/** SVG files that are shown by an `<image>`. */

import type { StyleNode } from '../cascade/tree/style-node.js';
import type { SvgDocument } from './document.js';
import { parseSvg } from './load.js';
import type { StyledSource } from './styled-source.js';
import { intrinsicSize, viewBoxOf } from './viewport.js';

/** As in browsers, an SVG image reads nothing but `data:` URLs. */
export function parseSvgImage(bytes: Uint8Array, host: StyledSource): SvgDocument {
  const { limits, colorScheme, lang, signal } = host.options;
  return parseSvg(bytes, { limits, colorScheme, lang, signal, allow: false });
}

/** Applies the fragment of an image's URL: https://svgwg.org/svg2-draft/linking.html#LinksIntoSVG */
export function showFragment(image: SvgDocument, fragment: string): void {
  if (fragment === '') return;
  const target = image.getElementById(fragment);
  if (target !== null) image.setState(target, 'target');
  for (const name of ['viewBox', 'preserveAspectRatio']) {
    const value = viewAttributeOf(image.rootNode, fragment, name);
    if (value) image.setAttribute(image.root, name, value);
  }
}

/** What a fragment that is an `svgView()`, or names a `<view>`, gives for an attribute of the root. */
export function viewAttributeOf(
  root: StyleNode,
  fragment: string,
  name: string,
): string | undefined {
  if (fragment.startsWith('svgView('))
    return new RegExp(`[(;]${name}\\(([^()]*)\\)`).exec(fragment)?.[1];
  const target = root.tree.nodeById(fragment);
  return target?.localName === 'view' ? (target.getAttribute(name) ?? undefined) : undefined;
}

/** Chromium stretches an image that has a size and no `viewBox`, whatever `preserveAspectRatio` says. */
export function stretchesAsImage(root: StyleNode): boolean {
  const { width, height } = intrinsicSize(root);
  return viewBoxOf(root) === undefined && width !== undefined && height !== undefined;
}
