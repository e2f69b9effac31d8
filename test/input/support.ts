import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { SaccadeError } from '../../src/core/errors.js';

export function bytesOf(byteString: string): Buffer {
  return Buffer.from(byteString, 'latin1');
}

export function* chunksOf(bytes: Uint8Array, size: number): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += size)
    yield bytes.subarray(start, start + size);
}

export async function failureOf(action: () => unknown): Promise<SaccadeError & { limit?: string }> {
  try {
    await action();
  } catch (error) {
    return error as SaccadeError;
  }
  throw new Error('expected a failure');
}

export async function withFolder(
  files: Record<string, string | Uint8Array>,
  use: (folder: string) => Promise<void>,
): Promise<void> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'saccade-')));
  try {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    await use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Serves the routes on loopback, and records each path that is asked for. */
export async function withServer(
  routes: Record<string, RequestListener>,
  use: (origin: string, requested: string[]) => Promise<void>,
): Promise<void> {
  const requested: string[] = [];
  const server = createServer((request, response) => {
    const path = request.url ?? '';
    requested.push(path);
    if (path in routes) routes[path](request, response);
    else response.writeHead(404).end();
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  try {
    await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}`, requested);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}

export function send(body: string | Uint8Array, contentType = 'text/css'): RequestListener {
  return (_, response) => response.writeHead(200, { 'content-type': contentType }).end(body);
}

export function redirect(location: string): RequestListener {
  return (_, response) => response.writeHead(302, { location }).end();
}
