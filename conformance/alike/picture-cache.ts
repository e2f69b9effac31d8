/** The answers of Chromium and the other renderers, kept on disk for every checkout on this machine. */
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { findChromium } from '../chromium.js';

const FOLDER = path.join(tmpdir(), 'saccade-chromium-pictures');

let machine: string | undefined;

/** What a picture depends on besides its file: the browser and the fonts. */
function describeMachine(): string {
  const outputOf = (command: string, ...flags: string[]): string =>
    execFileSync(command, flags, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'] });
  const fonts = outputOf('fc-list', '--format', '%{file} %{fontversion}\n').split('\n').sort();
  return [outputOf(findChromium(), '--version'), ...fonts].join('\n');
}

/** The answer for these inputs. One that also depends on other files is made afresh each time. */
export async function cachedOnDisk<Answer extends object>(
  inputs: readonly (string | Uint8Array)[],
  make: () => Promise<Answer>,
): Promise<Answer> {
  const hash = createHash('sha256').update((machine ??= describeMachine()));
  for (const input of inputs) hash.update(`\n${input.length}\n`).update(input);
  const file = path.join(FOLDER, hash.digest('hex'));
  const kept = await readFile(file).catch(() => undefined);
  if (kept !== undefined) return deserialize(kept) as Answer;
  const answer = await make();
  if ('usesOtherFiles' in answer && answer.usesOtherFiles) return answer;
  // Another run may be reading, so the file appears whole or not at all.
  const unfinished = `${file}.${crypto.randomUUID()}`;
  await mkdir(FOLDER, { recursive: true });
  await writeFile(unfinished, serialize(answer));
  await rename(unfinished, file);
  return answer;
}
