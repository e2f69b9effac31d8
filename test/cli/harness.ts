import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Readable, Writable } from 'node:stream';
import { suite, type Test } from 'uvu';
import { run } from '../../src/cli/program.js';
import type { Streams } from '../../src/cli/terminal.js';

export interface Result {
  readonly code: number;
  readonly stdout: string;
  readonly stderr: string;
}

export function svg(css: string, body = '<rect width="1" height="1"/>'): string {
  return `<svg xmlns="http://www.w3.org/2000/svg">\n<style>${css}</style>\n${body}\n</svg>\n`;
}

/** A suite whose every test runs in an empty working folder of its own. */
export function commandSuite(): Test<Record<string, unknown>> {
  const test = suite();
  const home = process.cwd();
  let folder: string;
  test.before.each(() => {
    folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'saccade-')));
    process.chdir(folder);
  });
  test.after.each(() => {
    process.chdir(home);
    rmSync(folder, { recursive: true });
  });
  return test;
}

export function writeFiles(files: Record<string, string | Uint8Array>): void {
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}

export function listFiles(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(folder, path.join(entry.parentPath, entry.name)))
    .sort();
}

export function stdin(content: string | Uint8Array): Partial<Streams> {
  return { stdin: Readable.from([Buffer.from(content)]) };
}

export function failingStdout(code: string): Partial<Streams> {
  const error = Object.assign(new Error(code), { code });
  return { stdout: new Writable({ write: (_chunk, _encoding, done) => done(error) }) };
}

/** Runs the command in this process. A string of arguments is split at spaces. */
export async function saccade(
  args: string | string[],
  streams?: Partial<Streams>,
): Promise<Result> {
  const written = { stdout: '', stderr: '' };
  const sink = (name: keyof typeof written): Writable =>
    new Writable({
      write(chunk: Buffer, _encoding, done) {
        written[name] += chunk.toString();
        done();
      },
    });
  const code = await run(typeof args === 'string' ? args.split(' ') : args, {
    stdin: Readable.from([]),
    stdout: sink('stdout'),
    stderr: sink('stderr'),
    ...streams,
  });
  return { code, ...written };
}
