import type { Backend } from '../canvas/backend.js';
import { defaultBackend } from '../canvas/default-backend.js';
import { Painter } from '../canvas/painter.js';
import { freeSurface } from '../canvas/surface-pixels.js';
import { LimitError } from '../core/limits.js';
import type { SvgDocument } from '../svg/document.js';
import { writeAnimation } from './animated/write-animation.js';
import { checkSides, encode } from './encode.js';
import { isAnimatedFormat } from './formats.js';
import { wholePixels } from './framing.js';
import { checkRasterizeOptions, type RasterizeOptions } from './options.js';
import { writePdf } from './pdf.js';
import { withStage } from './stage.js';

/** `antialias` is an extension of Skia's contexts. A browser's take no notice of it. */
function withHardEdges(backend: Backend): Backend {
  return {
    ...backend,
    createContext: (width, height) =>
      Object.assign(backend.createContext(width, height), { antialias: 'none' }),
  };
}

/** Draws a document, and gives the bytes of a PNG, JPEG, WebP, TIFF, PDF, GIF or APNG file. */
export async function rasterize(
  doc: SvgDocument,
  options: RasterizeOptions = {},
): Promise<Uint8Array> {
  const { format = 'png', antialias = true } = options;
  if (format === 'pdf') return writePdf([doc], options);
  checkRasterizeOptions(options);
  const smooth = defaultBackend();
  const backend = antialias ? smooth : withHardEdges(smooth);
  if (isAnimatedFormat(format)) return writeAnimation(doc, backend, format, options);
  return withStage(doc, backend, options, ({ framing, paint }) => {
    const { limits } = doc.tree;
    const size = wholePixels(framing);
    if (!(size.width * size.height <= limits.pixels)) throw new LimitError('pixels', limits);
    checkSides(size, format);
    const painter = new Painter(backend.createContext(size.width, size.height), backend, {
      limits,
    });
    try {
      paint(painter);
      return encode(painter, format, options);
    } finally {
      freeSurface(painter.bitmap);
    }
  });
}
