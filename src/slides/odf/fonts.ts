import { bytesOfByteString } from '../../input/bytes.js';
import { elementsOf, type XmlElement } from '../../xml/tree.js';
import type { EmbeddedFont } from '../deck/source.js';
import { attributeOf, childNamed, childrenNamed, isNamed } from './names.js';
import { readEntry, type OdfPackage } from './package.js';

function bytesAt(source: XmlElement, odf: OdfPackage): Uint8Array | undefined {
  const inline = childNamed(source, 'office:binary-data');
  if (inline === undefined) return readEntry(odf, attributeOf(source, 'xlink:href') ?? '');
  try {
    return bytesOfByteString(atob(inline.textContent));
  } catch {
    return undefined;
  }
}

/** Both documents of a package declare the same files. */
export function embeddedOdfFonts(odf: OdfPackage): EmbeddedFont[] {
  const fonts = new Map<string | XmlElement, EmbeddedFont>();
  for (const { root } of new Set([odf.content, odf.styles])) {
    for (const face of childrenNamed(
      childNamed(root, 'office:font-face-decls'),
      'style:font-face',
    )) {
      const name = attributeOf(face, 'svg:font-family') ?? attributeOf(face, 'style:name') ?? '';
      const family = name.replace(/^['"]|['"]$/g, '');
      for (const source of elementsOf(face).filter((each) => isNamed(each, 'svg:font-face-uri'))) {
        const read = (): Uint8Array | undefined => bytesAt(source, odf);
        fonts.set(attributeOf(source, 'xlink:href') ?? source, { family, read });
      }
    }
  }
  return [...fonts.values()];
}
