import { spawn, type ChildProcessByStdio } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { inTime, Refusal } from './refusal.js';

/** Renderers print messages of their own, so an answer starts with this mark. */
const ANSWER_MARK = '@@';

interface StartedProgram {
  readonly child: ChildProcessByStdio<Writable, Readable, null>;
  readonly folder: string;
  readonly lines: AsyncIterator<string>;
}

/**
 * One process that draws many files, and is replaced when a file ends or hangs it.
 *
 * The program gets a folder as its last argument, and prints `@@` once it has loaded its renderer.
 * For each line of its input it draws `drawing.svg` there, to `drawing.png` or `drawing.pdf`. Then
 * it prints `@@` again, followed by the reason if it could not.
 */
export class RendererProcess {
  readonly #command: readonly string[];
  readonly #outputName: string;
  #started: StartedProgram | undefined;
  #lastTurn: Promise<unknown> = Promise.resolve();

  constructor(command: readonly string[], format: 'png' | 'pdf') {
    this.#command = command;
    this.#outputName = `drawing.${format}`;
  }

  /** Files take turns, so that an abort fails only the file that caused it. */
  draw(svg: string): Promise<Buffer> {
    const turn = this.#lastTurn.then(() => this.#drawNow(svg));
    this.#lastTurn = turn.catch(() => undefined);
    return turn;
  }

  stop(): void {
    if (this.#started === undefined) return;
    const { child, folder } = this.#started;
    this.#started = undefined;
    try {
      // The whole group ends, since LibreOffice runs as a grandchild.
      if (child.pid !== undefined) process.kill(-child.pid, 'SIGKILL');
    } catch {
      // It has ended already.
    }
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }

  async #drawNow(svg: string): Promise<Buffer> {
    const started = this.#started ?? (await this.#start());
    const output = path.join(started.folder, this.#outputName);
    await rm(output, { force: true });
    await writeFile(path.join(started.folder, 'drawing.svg'), svg);
    started.child.stdin.write('\n');
    const reason = await this.#nextAnswer(started);
    if (reason !== '') throw new Refusal(reason);
    return readFile(output).catch(() => Promise.reject(new Refusal('it wrote no file')));
  }

  async #start(): Promise<StartedProgram> {
    const folder = mkdtempSync(path.join(tmpdir(), 'saccade-renderer-'));
    const [program, ...words] = this.#command;
    const child = spawn(program, [...words, folder], {
      detached: true,
      stdio: ['pipe', 'pipe', 'ignore'],
    });
    // Both failures also end the output, which is where they are noticed.
    for (const source of [child, child.stdin]) source.on('error', () => undefined);
    const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
    const started = (this.#started = { child, folder, lines });
    await this.#nextAnswer(started).catch(() => {
      throw new Error(`this does not start: ${this.#command.join(' ')}`);
    });
    return started;
  }

  async #nextAnswer({ lines }: StartedProgram): Promise<string> {
    try {
      for (;;) {
        const line = await inTime(lines.next());
        if (line.done) throw new Refusal('its process ended');
        if (line.value.startsWith(ANSWER_MARK)) return line.value.slice(ANSWER_MARK.length).trim();
      }
    } catch (error) {
      this.stop();
      throw error;
    }
  }
}
