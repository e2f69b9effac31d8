import { print, type Streams } from './terminal.js';

const BATCH_LENGTH = 64 * 1024;

/**
 * Joins many small pieces into few writes to standard output. A batch goes when it is full, or as
 * soon as the producer waits for its own input.
 */
export class BatchedOutput {
  readonly #streams: Streams;
  #batch = '';
  #writing = Promise.resolve();
  #idleTimer: NodeJS.Immediate | undefined;
  #hasFailed = false;

  constructor(streams: Streams) {
    this.#streams = streams;
  }

  /** While this holds, the producer must wait for {@link BatchedOutput.flush}. */
  get needsFlush(): boolean {
    return this.#hasFailed || this.#batch.length >= BATCH_LENGTH;
  }

  add(text: string): void {
    this.#batch += text;
    this.#idleTimer ??= setImmediate(() => {
      this.flush().catch(() => (this.#hasFailed = true));
    });
  }

  /** Rejects if this write, or any before it, fails. */
  flush(): Promise<void> {
    clearImmediate(this.#idleTimer);
    this.#idleTimer = undefined;
    this.#writing = this.#writing.then(() => {
      const batch = this.#batch;
      this.#batch = '';
      return print(this.#streams, batch);
    });
    return this.#writing;
  }
}
