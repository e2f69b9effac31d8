import type { Context2D } from '../canvas/backend.js';
import { defaultBackend } from '../canvas/default-backend.js';
import { Painter } from '../canvas/painter.js';
import { loadSkia } from '../canvas/skia-backend.js';
import { SaccadeError } from '../core/errors.js';
import { isNode } from '../core/platform.js';
import { scaling } from '../geometry/matrix.js';
import type { SvgDocument } from '../svg/document.js';
import { CSS_DPI } from './framing.js';
import { checkRasterizeOptions, type RasterizeOptions } from './options.js';
import { withStage } from './stage.js';

const POINTS_PER_INCH = 72;
const PRINT_DPI = 300;
/** Skia counts the pixels of a page in 32 bits. */
const LONGEST_SIDE = 1_000_000;

/** Writes each document as one page, of its own size. Shapes stay shapes, and text can be selected. */
export async function writePdf(
  docs: Iterable<SvgDocument> | AsyncIterable<SvgDocument>,
  options: RasterizeOptions = {},
): Promise<Uint8Array> {
  checkRasterizeOptions(options);
  if (!isNode) throw new SaccadeError('unsupported-format', 'a browser cannot write pdf');
  const backend = defaultBackend();
  const pdf = new (loadSkia().PDFDocument)({ creator: 'saccade', rasterDPI: PRINT_DPI });
  const points = POINTS_PER_INCH / (options.dpi ?? CSS_DPI);
  let pages = 0;
  for await (const doc of docs) {
    await withStage(doc, backend, options, ({ framing, paint }) => {
      const size = {
        width: Math.max(1, framing.width * points),
        height: Math.max(1, framing.height * points),
      };
      if (!(Math.max(size.width, size.height) <= LONGEST_SIDE)) {
        throw new SaccadeError(
          'picture-too-large',
          `a side of a page has at most ${LONGEST_SIDE} points`,
        );
      }
      // Its declared type leaves out methods that it has.
      const page = pdf.beginPage(size.width, size.height) as unknown as Context2D;
      const { limits } = doc.tree;
      paint(new Painter(page, backend, { size, limits, isVector: true }), scaling(points, points));
      pdf.endPage();
    });
    pages++;
  }
  if (pages === 0) throw new SaccadeError('empty-picture', 'a PDF needs at least one page');
  return pdf.close();
}
