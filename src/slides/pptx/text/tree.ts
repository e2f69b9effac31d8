import type { XmlElement } from '../../../xml/tree.js';
import type { DeckElement } from '../../deck/element.js';
import type { PptxBuilder } from '../builder.js';
import { hrefOf } from '../effects/links.js';
import { find, findAll } from '../names.js';
import { pptxSourceOf } from '../source.js';
import { fieldNameOf } from './fields.js';
import { levelOf, paragraphInheritanceOf, runsIn } from './inheritance.js';
import { bulletOf } from './markers.js';

/** Adds the paragraphs of a `p:txBody` or an `a:txBody` to a shape or a cell. */
export function addParagraphs(
  builder: PptxBuilder,
  parent: DeckElement,
  txBody: XmlElement | undefined,
): void {
  const holder = pptxSourceOf(parent);
  for (const xml of findAll(txBody, 'a:p')) {
    const depth = levelOf(xml);
    const isListed =
      depth > 0 || bulletOf(paragraphInheritanceOf(holder, xml).paragraph) !== undefined;
    const level = isListed ? String(depth + 1) : undefined;
    const paragraph = builder.add(parent, { type: 'p', xml }, { level });
    for (const run of runsIn(xml)) {
      const href = hrefOf(find(run, 'a:rPr', 'a:hlinkClick'), holder.part);
      builder.add(
        paragraph,
        { type: 'span', xml: run },
        { href, field: fieldNameOf(run) },
        textOf(run),
      );
    }
  }
}

/** A character that XML cannot hold is written as `_x000B_`, which PowerPoint takes for a line break. */
function textOf(run: XmlElement): string {
  if (run.localName === 'br') return '\n';
  return (find(run, 'a:t')?.textContent ?? '').replace(/_x000B_|\r\n?/g, '\n');
}
