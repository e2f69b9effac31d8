/** https://svgwg.org/svg2-draft/embedded.html#ForeignObjectElement */

import type { StyleNode } from '../../cascade/tree/style-node.js';
import type { Reporter } from '../../core/diagnostics.js';
import type { StyledSource } from '../../svg/styled-source.js';
import { contentOf } from '../../svg/text-content.js';
import { layOutParagraph, withLeading, type Run } from '../../text/paragraph.js';
import type { DocumentFonts } from '../fonts/document-fonts.js';
import { solidInk, type Mark } from './marks.js';

export interface LabelContext {
  readonly fonts: DocumentFonts;
  readonly source: StyledSource;
  readonly report: Reporter;
}

/** What a `foreignObject` paints, in its user space. Its opacity and effects are the caller's. */
export function layOutLabel(foreignObject: StyleNode, { fonts }: LabelContext): readonly Mark[] {
  const { style } = foreignObject;
  const width = style.get('width');
  const { lines } = layOutParagraph(runsOf(foreignObject), {
    width: typeof width === 'number' ? width + 1 : 0,
    align: 'center',
    measure: (text, node) => fonts.fontOf(node).measure(text),
    extentOf(node) {
      const { metrics, size } = fonts.fontOf(node);
      return withLeading(metrics.ascent, metrics.descent, 1.5 * size);
    },
  });
  return lines.map(({ fragments, baseline }) => ({
    kind: 'text',
    anchor: 'middle',
    spans: fragments.map(({ run: { style: node }, text, x }) => ({
      node,
      text,
      font: fonts.fontOf(node),
      shaped: fonts.fontOf(node).shape(text),
      ink: solidInk(node.style.get('color')),
      x: style.get('x') + x,
      y: style.get('y') + baseline,
    })),
  }));
}

function runsOf(node: StyleNode): Run<StyleNode>[] {
  if (node.style.get('display') === 'none') return [];
  if (node.localName === 'br') return [{ text: '\n', style: node }];
  return contentOf(node).flatMap((item) =>
    typeof item === 'string' ? { text: item.replace(/\s+/g, ' '), style: node } : runsOf(item),
  );
}
