/** PowerPoint embeds fonts as Embedded OpenType: https://www.w3.org/submissions/EOT/ */
import type { EmbeddedFont } from '../deck/source.js';
import { stringAt } from './attributes.js';
import { contentOf, find, findAll, relationshipIdOf } from './names.js';
import type { PackagePart } from './package.js';

const [SIZE_AT, FLAGS_AT, MAGIC_AT, SHORTEST_HEADER] = [4, 12, 34, 82];
const MAGIC = 0x504c;
const [COMPRESSED, MASKED, MASK] = [0x4, 0x1000_0000, 0x50];

/** Undefined for a font that is compressed with MicroType Express. */
function unwrap(file: Uint8Array): Uint8Array | undefined {
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  if (file.length < SHORTEST_HEADER || view.getUint16(MAGIC_AT, true) !== MAGIC) return file;
  const flags = view.getUint32(FLAGS_AT, true);
  if (flags & COMPRESSED) return undefined;
  const font = file.subarray(Math.max(0, file.length - view.getUint32(SIZE_AT, true)));
  return flags & MASKED ? font.map((byte) => byte ^ MASK) : font;
}

export function embeddedPptxFonts(main: PackagePart): EmbeddedFont[] {
  const fonts = new Map<string, EmbeddedFont>();
  for (const font of findAll(find(main.root, 'p:embeddedFontLst'), 'p:embeddedFont')) {
    const family = stringAt(find(font, 'p:font'), 'typeface') ?? '';
    for (const face of contentOf(font)) {
      const relationship = main.relationships.get(relationshipIdOf(face));
      if (relationship?.isExternal !== false) continue;
      const read = (): Uint8Array | undefined => {
        const file = main.pptx.archive.read(relationship.target);
        return file && unwrap(file);
      };
      fonts.set(relationship.target, { family, read });
    }
  }
  return [...fonts.values()];
}
