import type { InputSource } from '../input/input-source.js';
import type { StreamOrigin } from '../input/read-text.js';
import { recordingHandler } from './events.js';
import type { SheetReader } from './sheet-reader.js';
import { isRecordingDemanded } from './verbatim/origins.js';
import { SheetRecording } from './verbatim/recording.js';

/** Feeds one input to a reader. The document starts only once the input has been opened. */
export class SheetRun {
  readonly #reader: SheetReader;
  readonly #document: InputSource | undefined;
  #recording: SheetRecording | undefined;
  #hasStarted = false;

  /**
   * Only a whole sheet has a `document`, and events for its start and end. A `recording` is given if
   * the reader's handler already has one.
   */
  constructor(reader: SheetReader, document: InputSource | undefined, recording?: SheetRecording) {
    this.#reader = reader;
    this.#document = document;
    this.#recording = recording;
  }

  write(chunk: string, origin: StreamOrigin | undefined): void {
    this.#start(origin);
    this.#reader.structure.write(chunk);
  }

  /** Sends the events of one construct. False means that no other is complete yet. */
  step(): boolean {
    this.#recording?.endStep();
    return this.#reader.structure.step();
  }

  read(chunk: string, origin: StreamOrigin | undefined): void {
    this.write(chunk, origin);
    this.#drain();
  }

  /** No more text will come. What is left of it still takes steps. */
  end(origin: StreamOrigin | undefined): void {
    this.#start(origin);
    this.#reader.structure.end();
  }

  endDocument(): void {
    this.#reader.endInput();
    if (this.#document) this.#reader.handler.endDocument?.(this.#document);
  }

  finish(origin: StreamOrigin | undefined): void {
    this.end(origin);
    this.#drain();
    this.endDocument();
    this.#recording?.finish();
  }

  #drain(): void {
    const { structure } = this.#reader;
    if (this.#recording) while (this.step());
    else while (structure.step());
  }

  #start(origin: StreamOrigin | undefined): void {
    if (this.#hasStarted) return;
    const reader = this.#reader;
    this.#hasStarted = true;
    reader.structure.cursor.uri = origin?.uri;
    reader.handler.setDocumentLocator?.(reader.locator);
    this.#record(origin);
    if (this.#document) reader.handler.startDocument?.(this.#document);
    // A handler may make its writer at the start of the document.
    this.#record(origin);
  }

  #record(origin: StreamOrigin | undefined): void {
    const reader = this.#reader;
    if (reader.recording || !(this.#recording || isRecordingDemanded())) return;
    const recording = this.#recording ?? new SheetRecording();
    if (!this.#recording) reader.handler = recordingHandler(reader.handler, recording);
    reader.recording = this.#recording = recording;
    recording.hasByteOrderMark = origin?.hasByteOrderMark ?? false;
    reader.structure.record((role, lead, text) => recording.receive(role, lead, text));
  }
}
