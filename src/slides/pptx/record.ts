/** The note that restyling leaves is an extension of the presentation: ECMA-376 part 1, 19.2.1.11. */
import { XmlElement } from '../../xml/tree.js';
import type { DeckFile } from '../deck/source.js';
import { rewrite } from '../package/rewrite.js';
import { find } from './names.js';
import { pptxSourceOf } from './source.js';

const URI = 'urn:saccade:restyled';

function extensionIn(root: XmlElement): XmlElement | undefined {
  return find(root, 'p:extLst')?.children.find((each) => each.getAttribute('uri') === URI);
}

function addChild(parent: XmlElement, localName: string): XmlElement {
  const child = XmlElement.create(
    parent.namespaceURI,
    parent.prefix ? `${parent.prefix}:${localName}` : localName,
  );
  parent.appendChild(child);
  return child;
}

export function readPptxRecord({ root }: DeckFile): string {
  return extensionIn(pptxSourceOf(root).xml)?.firstElementChild?.getAttribute('val') ?? '';
}

export function writePptxRecord({ root }: DeckFile, record: string): Uint8Array {
  const { xml, part } = pptxSourceOf(root);
  const extension =
    extensionIn(xml) ?? addChild(find(xml, 'p:extLst') ?? addChild(xml, 'extLst'), 'ext');
  const note = XmlElement.create(URI, 'saccade:restyled');
  note.setAttribute('val', record);
  extension.setAttribute('uri', URI);
  extension.replaceChildren([note]);
  return rewrite(part.pptx.archive, [[part.name, part.document]]);
}
