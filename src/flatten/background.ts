/** The root's background as a rectangle, for renderers that paint no CSS boxes. */

import { transformBox } from '../geometry/box.js';
import { invert } from '../geometry/matrix.js';
import { viewBoxOf, viewportBox, viewportMatrix } from '../svg/viewport.js';
import { toHex } from '../values/color/color.js';
import { XHTML_NAMESPACE } from '../core/namespaces.js';
import type { XmlElement, XmlNode } from '../xml/tree.js';
import { svgElement } from './draft.js';
import { boxAttributes, formatNumber } from './format.js';
import type { Job, SvgNode } from './job.js';
import { NO_MARKERS } from './markers.js';

const MARK = 'data-root-background';

export function isBackground(node: XmlNode): boolean {
  return node.kind === 'element' && node.hasAttribute(MARK);
}

/** The style stays on the root too, since a browser paints the whole window with it. */
export function backgroundOf(root: SvgNode, job: Job): XmlElement | undefined {
  const { style } = root;
  if (style.get('background-image').some(({ kind }) => kind !== 'none')) {
    job.reportNotLowered(root, 'background-image');
  }
  const color = style.get('background-color');
  if (color.alpha === 0) return undefined;
  const rect = svgElement('rect', {
    ...coveringBox(root),
    fill: toHex(color),
    ...job.overRoot({
      'fill-opacity': formatNumber(color.alpha),
      stroke: 'none',
      visibility: 'visible',
      ...NO_MARKERS,
    }),
  });
  const background = color.alpha === 1 ? rect : hiddenFromBrowsers(rect);
  background.setAttribute(MARK, '');
  return background;
}

/** A translucent colour must not be painted twice. Only browsers claim to support XHTML. */
function hiddenFromBrowsers(element: XmlElement): XmlElement {
  return svgElement('switch', {}, [
    svgElement('g', { requiredExtensions: XHTML_NAMESPACE }),
    element,
  ]);
}

/** The whole viewport, which may show more than the `viewBox`. */
function coveringBox(root: SvgNode): Record<string, string> {
  const toUserSpace = viewBoxOf(root) && invert(viewportMatrix(root));
  if (toUserSpace === undefined) return { width: '100%', height: '100%' };
  return boxAttributes(transformBox(toUserSpace, viewportBox(root)));
}
