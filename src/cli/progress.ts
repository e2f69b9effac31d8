import type { Streams } from './terminal.js';

const CELLS = 30;
const ERASE_LINE = '\r\x1b[K';

/** A bar on the last line of a terminal. Anywhere else it writes nothing. */
export class ProgressBar {
  readonly #terminal: Streams['stderr'] | undefined;

  constructor({ stderr }: Streams, isWanted: boolean) {
    this.#terminal = isWanted && stderr.isTTY ? stderr : undefined;
  }

  show(finished: number, total: number): void {
    const bar = '#'.repeat(Math.floor((CELLS * finished) / total)).padEnd(CELLS, '-');
    this.#terminal?.write(`${ERASE_LINE}[${bar}] ${finished}/${total}`);
  }

  hide(): void {
    this.#terminal?.write(ERASE_LINE);
  }
}
