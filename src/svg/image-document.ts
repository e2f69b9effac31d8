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

/** Chromium stretches an image that has a size and no `viewBox`, whatever `preserveAspectRatio` says. */
export function stretchesAsImage(root: StyleNode): boolean {
  const { width, height } = intrinsicSize(root);
  return viewBoxOf(root) === undefined && width !== undefined && height !== undefined;
}
