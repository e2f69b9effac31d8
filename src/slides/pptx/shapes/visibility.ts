import { flagAt } from '../attributes.js';
import { contentOf, find, findAll, tagOf } from '../names.js';
import { nonVisualOf, placeholderOf } from '../placeholders.js';
import type { PptxSource } from '../source.js';
import type { XmlElement } from '../../../xml/tree.js';

/** Whether a placeholder still waits for its content. A picture that it is filled with is content. */
export function isUnfilled(shape: XmlElement): boolean {
  if (tagOf(shape) !== 'p:sp' || find(shape, 'p:spPr', 'a:blipFill')) return false;
  return findAll(find(shape, 'p:txBody'), 'a:p')
    .flatMap((paragraph) => contentOf(paragraph))
    .every((run) => tagOf(run) !== 'a:fld' && !find(run, 'a:t')?.textContent);
}

/** The placeholders of a layout or a master only say where the slides' own go. */
export function isShownOn({ type, xml, page }: PptxSource, slide: PptxSource): boolean {
  if (type === 'master') return true;
  if (flagAt(find(nonVisualOf(xml), 'p:cNvPr'), 'hidden')) return false;
  if (placeholderOf(xml)) return page.kind === 'slide' && !isUnfilled(xml);
  const { lineage } = slide.page;
  return lineage
    .slice(0, lineage.indexOf(page))
    .every(({ part }) => flagAt(part.root, 'showMasterSp') !== false);
}
