import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';

const POLICY = "default-src 'self' data: 'unsafe-inline'; script-src 'none'";

const MEDIA_TYPES = new Map([
  ['.css', 'text/css'],
  ['.gif', 'image/gif'],
  ['.html', 'text/html'],
  ['.jpeg', 'image/jpeg'],
  ['.jpg', 'image/jpeg'],
  ['.png', 'image/png'],
  ['.svg', 'image/svg+xml'],
  ['.svgz', 'image/svg+xml'],
  ['.woff', 'font/woff'],
]);

/** Serves one folder on loopback, under a policy that keeps its files from reaching anything else. */
export class FileServer {
  readonly #folder: string;
  readonly #replacements = new Map<string, string>();
  readonly #server = createServer((request, response) => void this.#answer(request, response));

  private constructor(folder: string) {
    this.#folder = path.resolve(folder);
  }

  /** The server does not keep the process alive, so it needs no closing. */
  static async start(folder: string): Promise<FileServer> {
    const files = new FileServer(folder);
    files.#server.on('connection', (socket) => socket.unref());
    await once(files.#server.listen(0, '127.0.0.1').unref(), 'listening');
    return files;
  }

  urlOf(name: string): string {
    const { port } = this.#server.address() as AddressInfo;
    return `http://127.0.0.1:${port}/${name.split('/').map(encodeURIComponent).join('/')}`;
  }

  /**
   * While `work` runs, a page that opens the file gets `text`, whose relative references therefore
   * hold. Other documents that refer to the file still get the file.
   */
  async replacing<Result>(
    name: string,
    text: string,
    work: () => Promise<Result>,
  ): Promise<Result> {
    const file = path.join(this.#folder, name);
    this.#replacements.set(file, text);
    try {
      return await work();
    } finally {
      this.#replacements.delete(file);
    }
  }

  async #answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    response.setHeader('Content-Security-Policy', POLICY);
    response.setHeader('Cache-Control', 'no-store');
    try {
      const { pathname } = new URL(request.url ?? '/', 'http://127.0.0.1');
      // Normalizing an absolute path drops every ".." that would leave the folder.
      const file = path.join(this.#folder, path.posix.normalize(decodeURIComponent(pathname)));
      const isPage = request.headers['sec-fetch-dest'] === 'document';
      const body = (isPage ? this.#replacements.get(file) : undefined) ?? (await readFile(file));
      const extension = path.extname(file).toLowerCase();
      response.setHeader('Content-Type', MEDIA_TYPES.get(extension) ?? 'application/octet-stream');
      if (extension === '.svgz' && typeof body !== 'string') {
        response.setHeader('Content-Encoding', 'gzip');
      }
      response.end(body);
    } catch {
      response.writeHead(404).end();
    }
  }
}
