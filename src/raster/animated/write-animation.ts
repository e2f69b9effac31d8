import type { Backend } from '../../canvas/backend.js';
import { Painter } from '../../canvas/painter.js';
import { freeSurface } from '../../canvas/surface-pixels.js';
import { DiagnosticLog, type Reporter } from '../../core/diagnostics.js';
import { LimitError, type Limits } from '../../core/limits.js';
import { countFrames } from '../../files/frames.js';
import type { Size } from '../../geometry/box.js';
import type { SvgDocument } from '../../svg/document.js';
import { checkSides } from '../encode.js';
import type { AnimatedFormat } from '../formats.js';
import { CSS_DPI, wholePixels } from '../framing.js';
import type { RasterizeOptions } from '../options.js';
import { withStage, type Stage } from '../stage.js';
import { ApngWriter } from './apng.js';
import { chooseExcerpt, type Excerpt } from './excerpt.js';
import { GifWriter } from './gif.js';
import type { FramePixels } from './patches.js';
import { Reel, type AnimationWriter } from './reel.js';

const DEFAULT_RATE = 25;
const ROUNDING = 1e-9;
/** The surface, the new frame, the one held back, and the one that it is laid over. */
const PICTURES_AT_ONCE = 4;
/** Nanoseconds to compare, index and compress a pixel of noise. */
const TIME_PER_PIXEL = 300;
/** While nothing changes, the event loop still gets a turn after this many frames. */
const FRAMES_PER_TURN = 64;

/** The moments of the frames, and of the end, are in seconds from the start of the file. */
interface Shooting {
  readonly count: number;
  readonly rate: number;
  readonly end: number;
}

function planShooting(
  { length, rest = 0 }: Excerpt,
  wanted: number,
  writer: AnimationWriter,
  report: Reporter,
): Shooting {
  const shortest = writer.shortestDelay / writer.ticksPerSecond;
  const rate = Math.min(wanted, Math.floor(writer.ticksPerSecond / writer.shortestDelay));
  if (length === 0) return { count: 1, rate, end: 1 / DEFAULT_RATE };
  if (rate < wanted) {
    const message = `browsers play this format at up to ${rate} frames a second, so it has that many and not ${wanted}`;
    report({ code: 'frame-rate-lowered', message });
  }
  const count = countFrames(length, rate, 'ask for a shorter time or fewer frames');
  // A last frame that would be too short to play leaves its time to the one before it.
  const isLastTooShort = count > 1 && length - (count - 1) / rate < shortest - ROUNDING;
  const played = count - Number(isLastTooShort);
  if ((played - 1) / rate >= rest - ROUNDING) return { count: played, rate, end: length };
  return { count: count + 1, rate, end: count / rate + 1 / DEFAULT_RATE };
}

function paintFrame(stage: Stage, size: Size, backend: Backend, limits: Limits): FramePixels {
  const { width, height } = size;
  const painter = new Painter(backend.createContext(width, height), backend, { limits });
  try {
    stage.paint(painter);
    painter.backlog.expect(width * height * TIME_PER_PIXEL);
    const { data } = painter.context.getImageData(0, 0, width, height);
    return new Int32Array(data.buffer, data.byteOffset, width * height);
  } finally {
    freeSurface(painter.bitmap);
  }
}

/** Skia's memory is freed, and a signal is heard, only when the event loop turns. */
function turnOfEventLoop(backend: Backend): Promise<void> {
  return backend.tidy?.() ?? new Promise((resolve) => setTimeout(resolve));
}

/** Draws a document at one moment after another, and gives the bytes of a GIF or an APNG. */
export async function writeAnimation(
  doc: SvgDocument,
  backend: Backend,
  format: AnimatedFormat,
  options: RasterizeOptions,
): Promise<Uint8Array> {
  const { time, frames = DEFAULT_RATE, dpi = CSS_DPI, onFrame, onDiagnostic } = options;
  // These are about one file, so the document does not keep them.
  const log = new DiagnosticLog();
  const report: Reporter = (diagnostic) => log.report({ ...diagnostic, uri: doc.uri });
  const bytes = await withStage(doc, backend, { ...options, time: 0 }, async (first) => {
    const { limits } = doc.tree;
    const { stopwatch } = first;
    const signal = options.signal ?? doc.options.signal;
    const size = wholePixels(first.framing);
    checkSides(size, format);
    const pixels = PICTURES_AT_ONCE * size.width * size.height;
    if (!(pixels <= limits.pixels)) throw new LimitError('pixels', limits);

    const writer = format === 'gif' ? new GifWriter(size, report) : new ApngWriter(size, dpi);
    const reel = new Reel(writer, size);
    const excerpt = chooseExcerpt(doc, time, report);
    const { count, rate, end } = planShooting(excerpt, frames, writer, report);
    let stage = first;
    for (let index = 0; index < count; index++) {
      signal?.throwIfAborted();
      const seconds = index / rate;
      const hasChanged = stopwatch.time(() => doc.setTime(excerpt.from + seconds)).length > 0;
      if (hasChanged) stage = await stage.restage();
      if (hasChanged || index === 0) {
        stopwatch.time(() => reel.add(paintFrame(stage, size, backend, limits), seconds));
      }
      onFrame?.(index + 1, count);
      if (hasChanged || index % FRAMES_PER_TURN === 0) await turnOfEventLoop(backend);
    }
    return stopwatch.time(() => reel.finish(end, excerpt.loops));
  });
  for (const diagnostic of log) onDiagnostic?.(diagnostic);
  return bytes;
}
