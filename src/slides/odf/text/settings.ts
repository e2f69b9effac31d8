import { obtain } from '../../../core/maps.js';
import { childNamed } from '../names.js';
import type { OdfPackage } from '../package.js';

const CONFIG_NAMESPACE = 'urn:oasis:names:tc:opendocument:xmlns:config:1.0';
const SUMMATION = 'ParagraphSummation';
const SUMMATION_IN_MARKUP = new RegExp(`"${SUMMATION}"[^<>]{0,80}>true<`);

const known = new WeakMap<OdfPackage, boolean>();

/** A setting of LibreOffice's, which it turns on for decks that come from PowerPoint. */
export function addsMargins(odf: OdfPackage): boolean {
  return obtain(known, odf, ({ archive, content }) => {
    const bytes = archive?.read('settings.xml');
    if (bytes !== undefined) return SUMMATION_IN_MARKUP.test(new TextDecoder().decode(bytes));
    const sets = childNamed(content.root, 'office:settings')?.children ?? [];
    return sets
      .flatMap(({ children }) => children)
      .some(
        (item) =>
          item.getAttributeNS(CONFIG_NAMESPACE, 'name') === SUMMATION &&
          item.textContent === 'true',
      );
  });
}
