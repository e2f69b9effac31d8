/** https://www.w3.org/Graphics/GIF/spec-gif89a.txt */
import type { Reporter } from '../../core/diagnostics.js';
import { unionBoxes, type Box, type Size } from '../../geometry/box.js';
import { bytesOfByteString, concatBytes } from '../../input/bytes.js';
import { indexPixels } from '../indexed/palette.js';
import { compressIndices } from './lzw.js';
import { reduceAlpha } from './one-bit-alpha.js';
import {
  bytesOfPixels,
  changedBox,
  ONE_PIXEL,
  patchFor,
  vanishingBox,
  type FramePatch,
  type FramePixels,
} from './patches.js';
import type { AnimationWriter } from './reel.js';

const MOST_COLORS = 256;
const [EXTENSION, IMAGE, TRAILER] = [0x21, 0x2c, 0x3b];
const GRAPHIC_CONTROL = 0xf9;
/** What becomes of a frame's box once its time is over. */
const [KEEP, ERASE] = [1, 2];
const HAS_TRANSPARENCY = 1;
const HAS_COLOR_TABLE = 0x80;
const EIGHT_BIT_CHANNELS = 0x70;
const LOOP_FOR_EVER = '\x21\xff\x0bNETSCAPE2.0\x03\x01\x00\x00\x00';
/** Fewer translucent pixels than this are not worth a word. */
const NOTICEABLE_AREA = 16;

const shorts = (...values: number[]): number[] =>
  values.flatMap((each) => [each & 0xff, each >> 8]);

/** Each frame has a palette of its own, chosen for the pixels that it changes. */
function imageOf({ box, pixels }: FramePatch, delay: number, disposal: number): Uint8Array {
  // Some decoders erase to a colour unless the frame has a transparent entry, so all have one.
  const isOpaque = !pixels.includes(0);
  const most = MOST_COLORS - Number(isOpaque);
  const { palette, indices } = indexPixels(bytesOfPixels(pixels), box.width, most);
  const colors = palette.length / 4;
  const bits = Math.max(2, Math.ceil(Math.log2(colors + Number(isOpaque))));
  const table = new Uint8Array(3 << bits);
  table.set(palette.filter((_, index) => index % 4 < 3));
  const control = [(disposal << 2) | HAS_TRANSPARENCY, ...shorts(delay), isOpaque ? colors : 0];
  return concatBytes([
    Uint8Array.of(EXTENSION, GRAPHIC_CONTROL, control.length, ...control, 0),
    Uint8Array.of(IMAGE, ...shorts(box.x, box.y, box.width, box.height)),
    Uint8Array.of(HAS_COLOR_TABLE | (bits - 1)),
    table,
    compressIndices(indices, bits),
  ]);
}

export class GifWriter implements AnimationWriter {
  readonly ticksPerSecond = 100;
  readonly shortestDelay = 2;
  readonly #size: Size;
  readonly #report: Reporter;
  readonly #images: Uint8Array[] = [];
  /** What the next frame is laid over, in the colours that were meant. */
  #shown: FramePixels | undefined;

  constructor(size: Size, report: Reporter) {
    this.#size = size;
    this.#report = report;
  }

  prepare(frame: FramePixels): FramePixels {
    if (reduceAlpha(frame, this.#size) >= NOTICEABLE_AREA) {
      const message =
        'a GIF has no partial transparency, so translucent areas are dithered; give a background, or write an APNG';
      this.#report({ code: 'translucency-dithered', message });
    }
    return frame;
  }

  /** A frame cannot make a pixel transparent. The one before it has to cover that pixel and be erased. */
  write(frame: FramePixels, delay: number, next: FramePixels | undefined): void {
    const size = this.#size;
    const shown = this.#shown;
    const changed = shown ? changedBox(shown, frame, size) : { x: 0, y: 0, ...size };
    const vanishing = next && vanishingBox(frame, next, size);
    const box =
      changed && vanishing ? unionBoxes(changed, vanishing) : (changed ?? vanishing ?? ONE_PIXEL);
    this.#images.push(imageOf(patchFor(shown, frame, box, size), delay, vanishing ? ERASE : KEEP));
    this.#shown = vanishing ? this.#erased(frame, box) : frame;
  }

  finish(loops: boolean): Uint8Array {
    const { width, height } = this.#size;
    return concatBytes([
      bytesOfByteString('GIF89a'),
      Uint8Array.of(...shorts(width, height), EIGHT_BIT_CHANNELS, 0, 0),
      bytesOfByteString(loops ? LOOP_FOR_EVER : ''),
      ...this.#images,
      Uint8Array.of(TRAILER),
    ]);
  }

  #erased(frame: FramePixels, { x, y, width, height }: Box): FramePixels {
    for (let row = y; row < y + height; row++) {
      const start = row * this.#size.width + x;
      frame.fill(0, start, start + width);
    }
    return frame;
  }
}
