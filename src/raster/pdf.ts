import type { PDFDocument } from '@napi-rs/canvas';
import type { Context2D } from '../canvas/backend.js';
import { defaultBackend } from '../canvas/default-backend.js';
import { Painter, type PainterOptions } from '../canvas/painter.js';
import { loadSkia } from '../canvas/skia-backend.js';
import { PdfFonts } from '../canvas/text/pdf-fonts.js';
import { PdfTypesetter } from '../canvas/text/pdf-typesetter.js';
import { SaccadeError } from '../core/errors.js';
import { isNode } from '../core/platform.js';
import { scaling } from '../geometry/matrix.js';
import type { SvgDocument } from '../svg/document.js';
import { CSS_DPI } from './framing.js';
import { checkRasterizeOptions, type RasterizeOptions } from './options.js';
import { withStage, type Stage } from './stage.js';

const POINTS_PER_INCH = 72;
const PRINT_DPI = 300;
/** Skia counts the pixels of a page in 32 bits. */
const LONGEST_SIDE = 1_000_000;
const REHEARSAL_SIDE = 32;

interface PagePainting extends PainterOptions {
  readonly typesetter: PdfTypesetter;
}

/** Writes each document as one page, of its own size. Shapes stay shapes, and text can be selected. */
export async function writePdf(
  docs: Iterable<SvgDocument> | AsyncIterable<SvgDocument>,
  options: RasterizeOptions = {},
): Promise<Uint8Array> {
  checkRasterizeOptions(options);
  if (!isNode) throw new SaccadeError('unsupported-format', 'a browser cannot write pdf');
  const skia = loadSkia();
  const pdf = new skia.PDFDocument({ creator: 'saccade', rasterDPI: PRINT_DPI });
  const fonts = new PdfFonts(skia.GlobalFonts);
  const typesetter = new PdfTypesetter(fonts);
  try {
    let pages = 0;
    for await (const doc of docs) {
      await withStage(doc, defaultBackend(), options, (stage) => {
        const painting = { limits: doc.tree.limits, isVector: true, typesetter };
        if (doc.querySelector('text, foreignObject')) rehearse(stage, painting);
        writePage(pdf, stage, POINTS_PER_INCH / (options.dpi ?? CSS_DPI), painting);
      });
      pages++;
    }
    if (pages === 0) throw new SaccadeError('empty-picture', 'a PDF needs at least one page');
    return pdf.close();
  } finally {
    fonts.release();
  }
}

/** A font must be whole before it is used. Painting a tiny page first finds its letters cheaply. */
function rehearse({ framing, paint }: Stage, painting: PagePainting): void {
  const backend = defaultBackend();
  const scale = REHEARSAL_SIDE / Math.max(framing.width, framing.height);
  const context = backend.createContext(REHEARSAL_SIDE, REHEARSAL_SIDE);
  painting.typesetter.isRehearsing = true;
  paint(new Painter(context, backend, painting), scaling(scale, scale));
  painting.typesetter.isRehearsing = false;
}

/** `points` is the size of a pixel. */
function writePage(pdf: PDFDocument, stage: Stage, points: number, painting: PagePainting): void {
  const size = {
    width: Math.max(1, stage.framing.width * points),
    height: Math.max(1, stage.framing.height * points),
  };
  if (!(Math.max(size.width, size.height) <= LONGEST_SIDE)) {
    const message = `a side of a page has at most ${LONGEST_SIDE} points`;
    throw new SaccadeError('picture-too-large', message);
  }
  // Its declared type leaves out methods that it has.
  const page = pdf.beginPage(size.width, size.height) as unknown as Context2D;
  stage.paint(new Painter(page, defaultBackend(), { ...painting, size }), scaling(points, points));
  pdf.endPage();
}
