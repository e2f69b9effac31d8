import { byteString } from '../../../input/bytes.js';
import type { XmlElement } from '../../../xml/tree.js';
import { writeXml } from '../../../xml/writer.js';
import { repack } from '../../package/repack.js';
import type { PackagePart, PptxPackage } from '../package.js';
import type { ShapeMarkup } from '../placeholders.js';
import type { PptxChanges } from './facet.js';
import { applyEdit, ensure } from './markup.js';

const DECLARATION = /^<\?xml\s[^>]*\?>\s*/;
const OTHER_ENCODING = /encoding\s*=\s*["'](?!utf-8["'])/i;
const LONGEST_DECLARATION = 200;

/** A copy of a deck's parts that is being changed. */
export class PptxDraft {
  #pptx: PptxPackage;
  #hasNewEdits = false;
  readonly #editedNames = new Set<string>();

  constructor(original: PptxPackage) {
    this.#pptx = original.copy();
  }

  get pptx(): PptxPackage {
    return this.#pptx;
  }

  /** Tells whether anything was written since the last call. If so, `pptx` is new, with nothing cached. */
  renew(): boolean {
    if (!this.#hasNewEdits) return false;
    this.#pptx = this.#pptx.copy();
    this.#hasNewEdits = false;
    return true;
  }

  /** Gives the element at the end of a path, to be changed. What is missing on the way is added. */
  open({ xml, part }: ShapeMarkup, path: readonly string[]): XmlElement {
    this.#hasNewEdits = true;
    this.#editedNames.add(part.name);
    return ensure(xml, ...path);
  }

  write(start: ShapeMarkup, path: readonly string[], changes: PptxChanges): void {
    for (const [facet, edit] of changes) {
      applyEdit(this.open(start, [...path, ...(facet.path ?? [])]), edit);
    }
  }

  toBytes(): Uint8Array {
    const { archive, data } = this.#pptx;
    const contents = new Map<string, Uint8Array>();
    for (const name of this.#editedNames) {
      const [part, stored] = [this.#pptx.part(name), archive.read(name)];
      if (part === undefined || stored === undefined) continue;
      const bytes = encodePart(part, stored);
      const isSame =
        bytes.length === stored.length && bytes.every((byte, at) => byte === stored[at]);
      if (!isSame) contents.set(name, bytes);
    }
    return contents.size === 0 ? new Uint8Array(data) : repack(archive, contents);
  }
}

/** It keeps its own XML declaration, unless that names another encoding. */
function encodePart({ document }: PackagePart, stored: Uint8Array): Uint8Array {
  const start = byteString(stored.subarray(0, LONGEST_DECLARATION)).replace(/^\xEF\xBB\xBF/, '');
  const own = DECLARATION.exec(start)?.[0];
  const text = writeXml(document);
  const keepsOwn = own !== undefined && !OTHER_ENCODING.test(own);
  return new TextEncoder().encode(keepsOwn ? text.replace(DECLARATION, () => own) : text);
}
