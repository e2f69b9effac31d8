import type { StyleNode } from '../../../cascade/tree/style-node.js';
import { contentOf } from '../../../svg/text-content.js';
import type { LabelContext } from '../label.js';
import { solidInk, type Mark } from '../marks.js';

export interface LaidOutMath {
  readonly width: number;
  readonly ascent: number;
  readonly descent: number;
  readonly marks: readonly Mark[];
}

/** Sets the words of a formula in a row, from the left end of its baseline. */
export function layOutMath(node: StyleNode, { fonts, report }: LabelContext): LaidOutMath {
  const message = 'MathML is shown as plain words';
  report({ code: 'unsupported-html', message, ...node.tree.locate(node) });
  const [font, text] = [fonts.fontOf(node), wordsOf(node).replace(/\s+/g, ' ').trim()];
  const shaped = font.shape(text);
  const span = { x: 0, y: 0, node, font, text, shaped, ink: solidInk(node.style.get('color')) };
  const { ascent, descent } = font.metrics;
  const marks: Mark[] = [{ kind: 'text', spans: [span], anchor: 'left' }];
  return { width: shaped.width, ascent, descent, marks };
}

function wordsOf(node: StyleNode): string {
  return contentOf(node)
    .map((part) => (typeof part === 'string' ? part : wordsOf(part)))
    .join('');
}
