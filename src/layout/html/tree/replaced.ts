/** Elements whose content is no HTML: https://drafts.csswg.org/css-images-3/#natural-dimensions */

import type { StyleNode } from '../../../cascade/tree/style-node.js';
import { MATHML_NAMESPACE, SVG_NAMESPACE } from '../../../core/namespaces.js';
import { parseViewBox } from '../../../geometry/view-box.js';
import { pictureSizeOf } from '../../pictures.js';
import type { LabelContext } from '../label.js';
import { layOutMath } from '../math/math.js';
import type { ReplacedContent } from './boxes.js';

/** Undefined for other elements, and for a picture that cannot be loaded. */
export function replacedContentOf(
  node: StyleNode,
  context: LabelContext,
): ReplacedContent | undefined {
  if (node.namespaceURI === SVG_NAMESPACE) {
    const { width = 0, height = 0 } = parseViewBox(node.getAttribute('viewBox') ?? '') ?? {};
    return { ratio: width > 0 && height > 0 ? width / height : undefined, source: { kind: 'svg' } };
  }
  if (node.namespaceURI === MATHML_NAMESPACE && node.localName === 'math') {
    const { width, ascent, descent, marksAt } = layOutMath(node, context);
    return { width, height: ascent + descent, source: { kind: 'math', ascent, marksAt } };
  }
  const href = node.localName === 'img' ? node.getAttribute('src')?.trim() : undefined;
  const size = href ? pictureSizeOf(href, node, context) : undefined;
  return href && size ? { ...size, source: { kind: 'picture', href } } : undefined;
}

export function turnContent({ width, height, ratio, source }: ReplacedContent): ReplacedContent {
  return { width: height, height: width, ratio: ratio && 1 / ratio, source };
}
