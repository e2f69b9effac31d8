/** The ways of drawing a file. */
import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import type { Size } from '../../src/geometry/box.js';
import { rasterize, type RasterFormat } from '../../src/render.js';
import { handOver } from './hand-over.js';
import type { NativeRequest } from './native-child.js';
import { drawNatively } from './native.js';
import { loadAtMoment } from './preparations.js';
import { showRewritten, type Reference } from './reference.js';

/** Draws the reference's file, or the text that it was rewritten to, and gives an image file. */
type Drawer = (reference: Reference, rewritten: string | undefined) => Promise<Uint8Array>;

/** Poppler thickens thin lines, so it draws a larger picture, which is then reduced. */
const PDF_ENLARGEMENT = 3;

async function drawPdf(pdf: Uint8Array, { width, height }: Size): Promise<Buffer> {
  const folder = await mkdtemp(path.join(tmpdir(), 'saccade-pdf-'));
  try {
    await writeFile(path.join(folder, 'page.pdf'), pdf);
    const size = ['-scale-to-x', width * PDF_ENLARGEMENT, '-scale-to-y', height * PDF_ENLARGEMENT];
    // Compressing a PNG of this size would take longer than drawing it.
    const flags = ['-tiff', '-singlefile', ...size.map(String), 'page.pdf', 'page'];
    await promisify(execFile)('pdftocairo', flags, { cwd: folder });
    return await readFile(path.join(folder, 'page.tif'));
  } finally {
    await rm(folder, { recursive: true });
  }
}

function ourRasterizer(format: RasterFormat): Drawer {
  return async ({ file, natural, size }, rewritten) => {
    const doc = await loadAtMoment(file, rewritten);
    // Every other renderer gets this `viewBox` if the root has none, which centres the drawing.
    const area = doc.root.hasAttribute('viewBox') ? undefined : { x: 0, y: 0, ...natural };
    return rasterize(doc, { ...size, area, format });
  };
}

function nativeRenderer(renderer: NativeRequest['renderer']): Drawer {
  return async (reference, rewritten) => {
    const svg = rewritten ?? (await loadAtMoment(reference.file)).toString();
    return drawNatively({ renderer, svg: handOver(svg, reference) });
  };
}

export const DRAWERS = {
  saccade: ourRasterizer('png'),
  pdf: async (reference, rewritten) =>
    drawPdf(await ourRasterizer('pdf')(reference, rewritten), reference.size),
  resvg: nativeRenderer('resvg'),
  librsvg: nativeRenderer('librsvg'),
  chromium: async (reference, rewritten) =>
    rewritten === undefined ? reference.pictures[0] : showRewritten(reference, rewritten),
} satisfies Record<string, Drawer>;

export type DrawerName = keyof typeof DRAWERS;
