/** The note that restyling leaves is a data style that nothing uses: it is standard, shows nowhere, and needs no new part. */
import { XmlText, type XmlElement } from '../../../xml/tree.js';
import type { DeckFile } from '../../deck/source.js';
import { rewrite } from '../../package/rewrite.js';
import { attributeOf, childNamed, childrenNamed } from '../names.js';
import { odfSourceOf } from '../source.js';
import { createElement, ensureSection } from './markup.js';

const NAME = 'saccade-restyled';

function holderIn(root: XmlElement): XmlElement | undefined {
  return childrenNamed(childNamed(root, 'office:automatic-styles'), 'number:text-style').find(
    (each) => attributeOf(each, 'style:name') === NAME,
  );
}

export function readOdfRecord({ root }: DeckFile): string {
  return holderIn(odfSourceOf(root).odf.content.root)?.textContent.trim() ?? '';
}

export function writeOdfRecord({ root }: DeckFile, record: string): Uint8Array {
  const { archive, content } = odfSourceOf(root).odf;
  const [section, old] = [
    ensureSection(content, 'office:automatic-styles'),
    holderIn(content.root),
  ];
  if (old) section.removeChild(old);
  const [style, text] = [
    createElement('number:text-style', { 'style:name': NAME }),
    createElement('number:text'),
  ];
  text.appendChild(new XmlText(record));
  style.appendChild(text);
  section.appendChild(style);
  return rewrite(archive, [['content.xml', content]]);
}
