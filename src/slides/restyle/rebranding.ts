/** What takes more than one reading of a deck: replacing, the report, and saving so that it stays. */
import { DiagnosticLog, type Reporter } from '../../core/diagnostics.js';
import { Presentation, type DeckWriter } from '../deck/presentation.js';
import type { DeckFile } from '../deck/source.js';
import type { FileContent, ReadingOptions } from '../package/parts.js';
import type { DeckMentions } from './mentions.js';
import { paletteOf, type Palette } from './palette.js';
import { appliedMark, markTitles, titleMarks } from './record.js';
import { replaceIn, type Replacement } from './replacing.js';
import { reportOn, type RestylingReport } from './report.js';

export interface DeckFormat {
  readonly read: (content: FileContent, options: ReadingOptions) => DeckFile;
  readonly writer: DeckWriter;
  readonly mentionsOf: (file: DeckFile) => DeckMentions;
  readonly readRecord: (file: DeckFile) => string;
  /** Changes the file's XML, and gives its bytes. */
  readonly writeRecord: (file: DeckFile, record: string) => Uint8Array;
}

export interface OpenedDeck {
  readonly file: DeckFile;
  readonly format: DeckFormat;
}

type DeckOpener = (content: FileContent, report: Reporter) => OpenedDeck;

export class Rebranding {
  /** With the replacements made. */
  readonly deck: OpenedDeck;
  readonly #open: DeckOpener;
  readonly #given: FileContent;
  readonly #content: FileContent;
  readonly #replacements: readonly Replacement[];

  constructor(
    given: FileContent,
    open: DeckOpener,
    replacements: readonly Replacement[],
    report: Reporter,
  ) {
    this.#open = open;
    this.#replacements = replacements;
    this.#given = this.#content = given;
    if (replacements.length > 0) {
      const { file, format } = this.#read(given);
      const data = replaceIn(format.mentionsOf(file), replacements, report);
      if (data) this.#content = { uri: given.uri, data };
    }
    this.deck = open(this.#content, report);
    markTitles(this.deck.file, this.deck.format.readRecord(this.deck.file));
  }

  get hasReplaced(): boolean {
    return this.#content !== this.#given;
  }

  palette(themed: Presentation): Palette {
    const plain = this.#plain(this.#content, themed);
    return paletteOf(plain, this.deck.format.mentionsOf(plain.file).mentions);
  }

  report(themed: Presentation): Promise<RestylingReport> {
    const plain = this.#plain(this.#content, themed);
    const original = this.hasReplaced ? this.#plain(this.#given, themed) : plain;
    return reportOn(
      { original, plain, themed: this.#isApplied(themed) ? plain : themed, rules: themed },
      this.#replacements,
    );
  }

  save(themed: Presentation): Uint8Array {
    const { writer, writeRecord } = this.deck.format;
    if (this.#isApplied(themed)) return writer.save(this.#plain(this.#content, themed));
    const data = writer.save(themed);
    if (themed.styledTree.ruleSet.rules.length === 0) return data;
    const { file } = this.#read({ uri: themed.uri, data });
    const [titles, applied] = [titleMarks(themed.file, file), appliedMark(themed, file)];
    markTitles(file, titles.join(' '));
    const setup = { uri: themed.uri, options: themed.options, log: new DiagnosticLog(), writer };
    const again = writer.save(new Presentation(file, { ...setup, sheetsFrom: themed }));
    const isSettled = again.length === data.length && again.every((byte, at) => byte === data[at]);
    const marks = isSettled ? titles : [...titles, applied];
    return marks.length === 0 ? data : writeRecord(file, marks.join(' '));
  }

  #isApplied(themed: Presentation): boolean {
    const record = this.deck.format.readRecord(this.deck.file);
    return (
      record.includes('applied-') &&
      record.split(' ').includes(appliedMark(themed, this.#read(this.#content).file))
    );
  }

  /** Its problems have been told once already. */
  #read(content: FileContent): OpenedDeck {
    return this.#open(content, new DiagnosticLog().report);
  }

  #plain(content: FileContent, { uri, options: { limits } }: Presentation): Presentation {
    const {
      file,
      format: { writer },
    } = this.#read(content);
    return new Presentation(file, { uri, options: { limits }, log: new DiagnosticLog(), writer });
  }
}
