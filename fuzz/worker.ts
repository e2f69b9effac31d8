/** The process in which the targets run. It answers each job with its finding, or with null. */
import { inspect } from 'node:util';
import type { Finding, Job } from './runner.js';
import { runTarget } from './targets.js';

function describe(error: unknown): Finding {
  const { message, stack = '' } = error instanceof Error ? error : new Error(String(error));
  const summary = message.split('\n')[0].replace(/-?\d[\d.e+]*|".*"/g, '_');
  // Where a stack overflows is a matter of chance.
  const frame = /call stack/.test(message) ? '' : /\/((?:src|grammar)\/.*):\d+/.exec(stack)?.[1];
  return { kind: `${summary} ${frame ?? ''}`.trim(), details: inspect(error) };
}

process.on('message', ({ target, bytes }: Job) => {
  void runTarget(target, new Uint8Array(bytes))
    .then(() => null, describe)
    .then((finding) => process.send?.({ finding }));
});
