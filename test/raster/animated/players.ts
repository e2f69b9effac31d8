/** Plays our files with decoders that are not ours: libvips for GIF, and pngjs for the frames of an APNG. */
import { PNG } from 'pngjs';
import sharp from 'sharp';
import { pngChunk, PNG_SIGNATURE } from '../../../src/raster/png-chunks.js';

export interface Played {
  frames: Buffer[];
  delays: number[];
  loops: boolean;
}

export async function playGif(bytes: Uint8Array): Promise<Played> {
  const image = sharp(bytes, { animated: true });
  const { pages = 1, delay = [], loop } = await image.metadata();
  const all = await image.ensureAlpha().raw().toBuffer();
  const length = all.length / pages;
  const frames = Array.from({ length: pages }, (_, n) =>
    all.subarray(n * length, (n + 1) * length),
  );
  return { frames, delays: delay, loops: loop === 0 };
}

export function chunksOf(bytes: Uint8Array): [string, Buffer][] {
  const file = Buffer.from(bytes);
  const chunks: [string, Buffer][] = [];
  for (let at = 8; at < file.length; at += 12 + file.readUInt32BE(at)) {
    const data = file.subarray(at + 8, at + 8 + file.readUInt32BE(at));
    chunks.push([file.toString('latin1', at + 4, at + 8), data]);
  }
  return chunks;
}

export function playApng(bytes: Uint8Array): Played {
  const { width, data: canvas } = PNG.sync.read(Buffer.from(bytes));
  const played: Played = { frames: [], delays: [], loops: false };
  let control: Buffer = Buffer.alloc(0);
  for (const [type, data] of chunksOf(bytes)) {
    if (type === 'acTL') played.loops = data.readUInt32BE(4) === 0;
    if (type === 'fcTL') control = data;
    if (type !== 'IDAT' && type !== 'fdAT') continue;
    const patch = PNG.sync.read(
      Buffer.concat([
        Buffer.from(PNG_SIGNATURE),
        pngChunk('IHDR', control.subarray(4, 12), [8, 6, 0, 0, 0]),
        pngChunk('IDAT', data.subarray(type === 'fdAT' ? 4 : 0)),
        pngChunk('IEND'),
      ]),
    );
    for (let index = 0; index < patch.width * patch.height; index++) {
      if (control[25] === 1 && patch.data[4 * index + 3] === 0) continue;
      const x = control.readUInt32BE(12) + (index % patch.width);
      const y = control.readUInt32BE(16) + Math.floor(index / patch.width);
      patch.data.copy(canvas, 4 * (y * width + x), 4 * index, 4 * index + 4);
    }
    played.frames.push(Buffer.from(canvas));
    played.delays.push((1000 * control.readUInt16BE(20)) / control.readUInt16BE(22));
  }
  return played;
}
