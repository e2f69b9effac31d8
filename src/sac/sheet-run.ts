import type { InputSource } from '../input/input-source.js';
import type { SheetReader } from './sheet-reader.js';

/** Feeds one input to a reader. The document starts only once the input has been opened. */
export class SheetRun {
  private hasStarted = false;

  /** Only a whole sheet has a `document`, and events for its start and end. */
  constructor(
    private readonly reader: SheetReader,
    private readonly document: InputSource | undefined,
  ) {}

  write(chunk: string, uri: string | undefined): void {
    this.start(uri);
    this.reader.structure.write(chunk);
  }

  /** Sends the events of one construct. False means that no other is complete yet. */
  step(): boolean {
    return this.reader.structure.step();
  }

  read(chunk: string, uri: string | undefined): void {
    this.write(chunk, uri);
    while (this.step());
  }

  finish(uri: string | undefined): void {
    const { reader, document } = this;
    this.start(uri);
    reader.structure.end();
    while (this.step());
    reader.endInput();
    if (document) reader.handler.endDocument?.(document);
  }

  private start(uri: string | undefined): void {
    if (this.hasStarted) return;
    const { reader, document } = this;
    this.hasStarted = true;
    reader.structure.uri = uri;
    reader.handler.setDocumentLocator?.(reader.locator);
    if (document) reader.handler.startDocument?.(document);
  }
}
