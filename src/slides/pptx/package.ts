/** Open Packaging Conventions: ECMA-376 part 2. */
import { DiagnosticLog, quote, type Reporter } from '../../core/diagnostics.js';
import { SaccadeError } from '../../core/errors.js';
import type { Limits } from '../../core/limits.js';
import { obtain } from '../../core/maps.js';
import { percentDecode } from '../../input/bytes.js';
import type { XmlDocument, XmlElement } from '../../xml/tree.js';
import type { PictureFile } from '../deck/paints.js';
import { checkForOffice, otherKind, USUAL_MAIN_PART } from '../package/file-kinds.js';
import { readPart, type ReadingOptions } from '../package/parts.js';
import { readPictureFile } from '../package/picture-file.js';
import { copyOfDocument } from '../package/xml-copies.js';
import type { ZipArchive } from '../package/zip.js';
import { tagOf } from './names.js';

export interface Relationship {
  /** The last word of its type, such as `slideLayout`. */
  readonly type: string;
  /** The name of an entry, or else the URL as it is written. */
  readonly target: string;
  readonly isExternal: boolean;
}

/** One XML entry of the archive. */
export class PackagePart {
  readonly pptx: PptxPackage;
  readonly name: string;
  readonly document: XmlDocument;
  #relationships: ReadonlyMap<string | undefined, Relationship> | undefined;

  constructor(pptx: PptxPackage, name: string, document: XmlDocument) {
    this.pptx = pptx;
    this.name = name;
    this.document = document;
  }

  get root(): XmlElement {
    return this.document.root;
  }

  /** By their ids. */
  get relationships(): ReadonlyMap<string | undefined, Relationship> {
    return (this.#relationships ??= this.pptx.relationshipsOf(this.name));
  }

  /** The XML part that a relationship leads to. */
  partAt(id: string | undefined): PackagePart | undefined {
    const relationship = this.relationships.get(id);
    return relationship?.isExternal === false ? this.pptx.part(relationship.target) : undefined;
  }

  /** The part that the first relationship of a type leads to. */
  related(type: string): PackagePart | undefined {
    const found = [...this.relationships].find(([, each]) => each.type === type);
    return found && this.partAt(found[0]);
  }

  /** Pictures outside the deck are never read. */
  pictureAt(id: string | undefined): PictureFile | undefined {
    const relationship = this.relationships.get(id);
    return relationship?.isExternal === false ? this.pptx.picture(relationship.target) : undefined;
  }

  complain(element: XmlElement, code: string, message: string): void {
    this.pptx.report({ code, message, ...this.document.locate(element) });
  }
}

/** The files of a PowerPoint deck. Each is read on first need. */
export class PptxPackage {
  /** The whole file, as it was read. */
  readonly data: Uint8Array;
  readonly archive: ZipArchive;
  readonly uri: string | undefined;
  readonly limits: Limits;
  readonly report: Reporter;
  #original: PptxPackage | undefined;
  readonly #options: ReadingOptions;
  readonly #parts = new Map<string, PackagePart | null>();
  readonly #pictures = new Map<string, PictureFile | null>();
  /** The names of parts ignore case, and may be percent-encoded. */
  readonly #entryNames = new Map<string, string>();

  constructor(
    data: Uint8Array,
    archive: ZipArchive,
    uri: string | undefined,
    options: ReadingOptions,
  ) {
    this.data = data;
    this.archive = archive;
    this.uri = uri;
    this.limits = options.limits;
    this.report = options.report;
    this.#options = options;
    for (const name of archive.entries.keys()) this.#entryNames.set(comparable(name), name);
  }

  /** The part that lists the masters and the slides. */
  get main(): PackagePart {
    checkForOffice(this.archive, this.uri);
    const name = this.nameOfType('officeDocument');
    const part = this.part(name ?? USUAL_MAIN_PART);
    if (part === undefined && name !== undefined) {
      const message = `the file is damaged: it has no ${quote(name)}`;
      throw new SaccadeError('damaged-file', message, { uri: this.uri });
    }
    if (part && tagOf(part.root) === 'p:presentation') return part;
    throw otherKind('a zip archive of other files', this.uri);
  }

  /** What the package as a whole refers to, such as its `core-properties`. */
  nameOfType(type: string): string | undefined {
    return [...this.relationshipsOf('').values()].find((each) => each.type === type)?.target;
  }

  /** The same package with copies of its XML as that is now. It reports nothing. */
  copy(): PptxPackage {
    const options = { ...this.#options, report: new DiagnosticLog().report };
    const copy = new PptxPackage(this.data, this.archive, this.uri, options);
    copy.#original = this;
    return copy;
  }

  part(name: string): PackagePart | undefined {
    const read = (): PackagePart | null => {
      const document = this.#documentOf(name);
      return document ? new PackagePart(this, name, document) : null;
    };
    return obtain(this.#parts, name, read) ?? undefined;
  }

  picture(name: string): PictureFile | undefined {
    if (this.#original) return this.#original.picture(name);
    const read = (): PictureFile | null =>
      readPictureFile(() => this.archive.read(name), this) ?? null;
    return obtain(this.#pictures, name, read) ?? undefined;
  }

  relationshipsOf(name: string): Map<string, Relationship> {
    const folder = name.slice(0, name.lastIndexOf('/') + 1);
    const list = this.part(this.#entryAt(folder, `_rels/${name.slice(folder.length)}.rels`));
    const entries = (list?.root.children ?? []).map((element): [string, Relationship] => {
      const [id, type, target] = ['Id', 'Type', 'Target'].map(
        (attribute) => element.getAttribute(attribute) ?? '',
      );
      const isExternal = element.getAttribute('TargetMode') === 'External';
      const place = isExternal ? target : this.#entryAt(folder, target);
      return [id, { type: type.slice(type.lastIndexOf('/') + 1), target: place, isExternal }];
    });
    return new Map(entries);
  }

  #documentOf(name: string): XmlDocument | undefined {
    if (this.#original === undefined) return readPart(this.archive, name, this.uri, this.#options);
    const part = this.#original.part(name);
    return part && copyOfDocument(part.document);
  }

  #entryAt(folder: string, reference: string): string {
    const steps: string[] = [];
    for (const step of (reference.startsWith('/') ? reference : folder + reference).split('/')) {
      if (step === '..') steps.pop();
      else if (step !== '.' && step !== '') steps.push(step);
    }
    const name = steps.join('/');
    return this.#entryNames.get(comparable(name)) ?? name;
  }
}

function comparable(name: string): string {
  return new TextDecoder().decode(percentDecode(name)).toLowerCase();
}
