/** https://www.w3.org/TR/png-3/#apng-frame-based-animation */
import type { Size } from '../../geometry/box.js';
import { concatBytes } from '../../input/bytes.js';
import { deflate } from '../deflate.js';
import { PNG_SIGNATURE, pngChunk, pngHeader, pngIntegers, pngResolution } from '../png-chunks.js';
import {
  bytesOfPixels,
  changedBox,
  ONE_PIXEL,
  patchFor,
  type FramePatch,
  type FramePixels,
} from './patches.js';
import type { AnimationWriter } from './reel.js';

const SUBTRACT_LEFT = 1;
const KEEP = 0;
const [REPLACE, LAY_OVER] = [0, 1];
/** In a picture with shorter runs of one colour than this, differences compress better than colours. */
const SHORT_RUN = 2;

function scanlinesOf({ box, pixels, runs }: FramePatch): Uint8Array<ArrayBuffer> {
  const bytes = bytesOfPixels(pixels);
  const length = 4 * box.width;
  const lines = new Uint8Array((length + 1) * box.height);
  const isSmooth = runs * SHORT_RUN > pixels.length;
  for (let row = 0; row < box.height; row++) {
    const line = bytes.subarray(row * length, (row + 1) * length);
    const start = row * (length + 1) + 1;
    lines.set(line, start);
    if (!isSmooth) continue;
    lines[start - 1] = SUBTRACT_LEFT;
    for (let at = 4; at < length; at++) lines[start + at] -= line[at - 4];
  }
  return lines;
}

export class ApngWriter implements AnimationWriter {
  readonly ticksPerSecond = 1000;
  readonly shortestDelay = 11;
  readonly #size: Size;
  readonly #dpi: number;
  /** The chunks of each frame. Only a browser keeps them waiting. */
  readonly #frames: Promise<Uint8Array>[] = [];
  #shown: FramePixels | undefined;

  constructor(size: Size, dpi: number) {
    this.#size = size;
    this.#dpi = dpi;
  }

  write(frame: FramePixels, delay: number): void {
    const size = this.#size;
    const shown = this.#shown;
    const box = shown ? (changedBox(shown, frame, size) ?? ONE_PIXEL) : { x: 0, y: 0, ...size };
    const patch = patchFor(shown, frame, box, size);
    // Control and data chunks are numbered together, but for the data of the first frame.
    const sequence = Math.max(0, 2 * this.#frames.length - 1);
    const control = pngChunk(
      'fcTL',
      pngIntegers(sequence, box.width, box.height, box.x, box.y),
      pngIntegers(delay * 0x10000 + this.ticksPerSecond),
      [KEEP, patch.hasHoles ? LAY_OVER : REPLACE],
    );
    this.#frames.push(withData(control, sequence, deflate(scanlinesOf(patch))));
    this.#shown = frame;
  }

  async finish(loops: boolean): Promise<Uint8Array> {
    return concatBytes([
      Uint8Array.from(PNG_SIGNATURE),
      pngHeader(this.#size, 'rgba'),
      pngResolution(this.#dpi),
      pngChunk('acTL', pngIntegers(this.#frames.length, loops ? 0 : 1)),
      ...(await Promise.all(this.#frames)),
      pngChunk('IEND'),
    ]);
  }
}

async function withData(
  control: Uint8Array,
  sequence: number,
  deflated: Promise<Uint8Array>,
): Promise<Uint8Array> {
  const data = await deflated;
  return concatBytes([
    control,
    sequence === 0 ? pngChunk('IDAT', data) : pngChunk('fdAT', pngIntegers(sequence + 1), data),
  ]);
}
