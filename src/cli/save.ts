import { setImmediate as nextTurn } from 'node:timers/promises';
import { examine } from '../files/locations.js';
import { writeWholeFile } from '../files/write-file.js';

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Writes a file whole. A signal that comes meanwhile takes effect afterwards, so that no temporary
 * file is left. Nothing listens at other times, since a listener cannot interrupt a computation.
 */
export async function saveFile(file: string, content: string | Uint8Array): Promise<void> {
  // A pipe needs no temporary file, and may keep its writer waiting for ever.
  if (examine(file)?.isFile() === false) return writeWholeFile(file, content);
  let held: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => void (held = signal);
  for (const signal of ENDING_SIGNALS) process.on(signal, hold);
  try {
    writeWholeFile(file, content);
  } finally {
    // The first turn may have polled for signals already.
    await nextTurn();
    await nextTurn();
    for (const signal of ENDING_SIGNALS) process.off(signal, hold);
    if (held !== undefined) process.kill(process.pid, held);
  }
}
