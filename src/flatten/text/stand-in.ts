/** What shapes need in order to act as the text or the label that they stand for. */

import { memoizeByNode } from '../../cascade/tree/node-memo.js';
import type { Box } from '../../geometry/box.js';
import { isClipShape } from '../../values/shape/clip-path.js';
import type { XmlElement } from '../../xml/tree.js';
import { NO_MARKERS, svgElement } from '../draft.js';
import { boxAttributes } from '../format.js';
import type { SvgNode } from '../job.js';

import { findTarget } from '../references.js';

/** Text takes no notice of these properties, so its shapes must not inherit them. */
export const SHAPE_RESETS = { 'fill-rule': 'nonzero', 'shape-rendering': 'auto', ...NO_MARKERS };

const RELATIVE = 'objectBoundingBox';

/** Paints nothing, and gives a group the box that `objectBoundingBox` units are to measure. */
export function extentRect(box: Box): XmlElement {
  // resvg measures no shape whose fill is `none`.
  const paint = { fill: '#000000', 'fill-opacity': '0', stroke: 'none' };
  return svgElement('rect', { ...boxAttributes(box), ...paint });
}

/** Whether an effect on the element, or on one around it, is in `objectBoundingBox` units. */
export const isMeasured: (node: SvgNode) => boolean = memoizeByNode(
  (node: SvgNode) =>
    hasRelativeEffect(node) || (node.styleParent !== null && isMeasured(node.styleParent)),
);

export function hasRelativeEffect({ style, tree }: SvgNode): boolean {
  const clip = style.get('clip-path');
  const urls = [
    ...[...style.get('filter'), ...style.get('mask-image')].flatMap((effect) =>
      effect.kind === 'url' ? effect.url : [],
    ),
    ...(clip === 'none' || isClipShape(clip) ? [] : [clip.url]),
  ];
  return urls.some((url) => {
    const effect = findTarget(url, tree);
    return effect !== undefined && isRelative(effect);
  });
}

function isRelative(effect: SvgNode): boolean {
  const { localName } = effect;
  if (localName === 'clipPath') return effect.getAttribute('clipPathUnits') === RELATIVE;
  const content = effect.getAttribute(localName === 'mask' ? 'maskContentUnits' : 'primitiveUnits');
  return content === RELATIVE || effect.getAttribute(`${localName}Units`) !== 'userSpaceOnUse';
}

/** Whether it is a part of a clipping path, by itself or as the target of a `<use>` there. */
export function isClipping({ styleParent: parent }: SvgNode): boolean {
  return (parent?.localName === 'use' ? parent.styleParent : parent)?.localName === 'clipPath';
}
