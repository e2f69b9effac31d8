/** https://svgwg.org/svg2-draft/embedded.html#ForeignObjectElement */

import type { StyleNode } from '../../cascade/tree/style-node.js';
import type { Reporter } from '../../core/diagnostics.js';
import type { StyledSource } from '../../svg/styled-source.js';
import type { DocumentFonts } from '../fonts/document-fonts.js';
import { Layouter } from './layouter.js';
import type { Mark } from './marks.js';
import { BoxPainter } from './paint/boxes.js';
import { pixelsOf } from './sizes.js';
import { boxTreeOf } from './tree/builder.js';

export interface LabelContext {
  readonly fonts: DocumentFonts;
  readonly source: StyledSource;
  readonly report: Reporter;
  /** Whether the box of each link gets a transparent mark, for whoever makes it clickable. */
  readonly marksLinks?: boolean;
}

/** What a `foreignObject` paints, in its user space. Its opacity and effects are the caller's. */
export function layOutLabel(foreignObject: StyleNode, context: LabelContext): readonly Mark[] {
  const { style } = foreignObject;
  const size = { width: pixelsOf(style.get('width')), height: pixelsOf(style.get('height')) };
  const root = boxTreeOf(foreignObject, context);
  const layouter = new Layouter(context.fonts, size.height);
  const frame = layouter.layOut(root, { ...size, basis: size });
  const corner = { x: pixelsOf(style.get('x')), y: pixelsOf(style.get('y')) };
  return new BoxPainter(layouter, context).paintRoot({ frame, ...corner });
}
