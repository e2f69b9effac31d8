import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import type { Size } from '../../src/geometry/box.js';

/** Poppler thickens thin lines, so it draws a larger picture, which is then reduced. */
const ENLARGEMENT = 3;

/** The first page of a PDF as a PNG of this size. */
export async function drawPdf(pdf: Uint8Array, { width, height }: Size): Promise<Buffer> {
  const { default: sharp } = await import('sharp');
  const folder = await mkdtemp(path.join(tmpdir(), 'saccade-pdf-'));
  try {
    await writeFile(path.join(folder, 'page.pdf'), pdf);
    const size = ['-scale-to-x', width * ENLARGEMENT, '-scale-to-y', height * ENLARGEMENT];
    // Compressing a PNG of this size would take longer than drawing it.
    const flags = ['-tiff', '-singlefile', ...size.map(String), 'page.pdf', 'page'];
    await promisify(execFile)('pdftocairo', flags, { cwd: folder });
    return await sharp(await readFile(path.join(folder, 'page.tif')))
      .resize(width, height, { fit: 'fill' })
      .png({ compressionLevel: 1 })
      .toBuffer();
  } finally {
    await rm(folder, { recursive: true });
  }
}
