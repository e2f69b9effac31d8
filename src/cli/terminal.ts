import type { Writable } from 'node:stream';
import { unwritable } from '../files/failures.js';
import { OutputClosed } from './failures.js';

type Output = Writable & { readonly isTTY?: boolean };

export interface Streams {
  readonly stdin: AsyncIterable<Uint8Array>;
  readonly stdout: Output;
  readonly stderr: Output;
}

/** Text from an input must not reach a terminal as control characters. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, '\uFFFD');
}

/** `JSON.stringify` leaves the second range of control characters, which terminals also obey. */
export function printableJson(json: string): string {
  return json.replace(/[\x7f-\x9f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}

function ignore(): void {}

/** A failed write is also emitted as an event, which ends the process unless someone listens. */
function silenced(stream: Writable): Writable {
  return stream.listenerCount('error', ignore) > 0 ? stream : stream.on('error', ignore);
}

/** Writes to standard output, and resolves once the reader has room for more. */
export function print({ stdout }: Streams, content: string | Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    silenced(stdout).write(content, (error?: NodeJS.ErrnoException | null) => {
      if (!error) resolve();
      else
        reject(
          error.code === 'EPIPE' ? new OutputClosed() : unwritable('to standard output', error),
        );
    });
  });
}

/** Writes one line to standard error. */
export function tell({ stderr }: Streams, line: string): void {
  silenced(stderr).write(`${printable(line)}\n`);
}
