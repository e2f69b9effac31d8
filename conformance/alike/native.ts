/** Native renderers can abort their process, so they share a child that is replaced when it ends. */
import { fork, type ChildProcess } from 'node:child_process';
import type { NativeReply, NativeRequest } from './native-child.js';

/** Only there to end a hang, even on a busy machine. */
const TIMEOUT = 180_000;

let child: ChildProcess | undefined;
let lastTurn: Promise<unknown> = Promise.resolve();

function startChild(): ChildProcess {
  const started = fork(new URL('native-child.ts', import.meta.url), {
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  // The child ends with its channel, and only the timer of a request keeps this process waiting.
  started.unref();
  started.channel?.unref();
  return started.once('exit', () => (child = undefined));
}

function ask(request: NativeRequest): Promise<NativeReply> {
  const asked = (child ??= startChild());
  return new Promise((resolve) => {
    const timer = setTimeout(() => asked.kill('SIGKILL'), TIMEOUT);
    const finish = (reply: NativeReply): void => {
      clearTimeout(timer);
      asked.off('message', finish).off('exit', onExit);
      resolve(reply);
    };
    const onExit = (code: number | null, signal: string | null): void => {
      finish({ refusal: `its process ended with ${signal ?? code}` });
    };
    asked.on('message', finish).on('exit', onExit).send(request);
  });
}

/** Requests take turns, so that an abort fails only the file that caused it. */
export async function drawNatively(request: NativeRequest): Promise<Buffer> {
  const turn = lastTurn.then(() => ask(request));
  lastTurn = turn;
  const reply = await turn;
  if ('refusal' in reply) throw new Error(`${request.renderer} failed: ${reply.refusal}`);
  return reply.png;
}
