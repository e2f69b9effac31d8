import type { PDFDocument, PDFMetadata, SKRSContext2D } from '@napi-rs/canvas';
import type { Context2D } from '../canvas/backend.js';
import { defaultBackend } from '../canvas/default-backend.js';
import { Painter, type PainterOptions } from '../canvas/painter.js';
import { loadSkia } from '../canvas/skia-backend.js';
import { PdfFonts } from '../canvas/text/pdf-fonts.js';
import { PdfTypesetter } from '../canvas/text/pdf-typesetter.js';
import { SaccadeError } from '../core/errors.js';
import { isNode } from '../core/platform.js';
import { labelsOf } from '../drawing/effects/style.js';
import { multiply, scaling } from '../geometry/matrix.js';
import type { SvgDocument } from '../svg/document.js';
import { CSS_DPI } from './framing.js';
import { checkRasterizeOptions, type RasterizeOptions } from './options.js';
import { annotateLinks } from './pdf-links/annotate.js';
import { PageSurvey } from './pdf-links/survey.js';
import { withStage, type Stage } from './stage.js';

const POINTS_PER_INCH = 72;
const PRINT_DPI = 300;
/** Skia counts the pixels of a page in 32 bits. */
const LONGEST_SIDE = 1_000_000;
const REHEARSAL_SIDE = 32;

interface PagePainting extends PainterOptions {
  readonly typesetter: PdfTypesetter;
}

/** What is known of a PDF beside its pages. */
export interface PdfOutline {
  /** The default is the `<title>` of the first document's root. */
  readonly title?: string;
  /** A name for each page. A link on any page leads there with that for its fragment. */
  readonly pageNames?: readonly string[];
}

/** Writes each document as one page, of its own size. Shapes stay shapes, and text can be selected. */
export async function writePdf(
  docs: Iterable<SvgDocument> | AsyncIterable<SvgDocument>,
  options: RasterizeOptions = {},
  { title, pageNames = [] }: PdfOutline = {},
): Promise<Uint8Array> {
  checkRasterizeOptions(options);
  if (!isNode) throw new SaccadeError('unsupported-format', 'a browser cannot write pdf');
  const skia = loadSkia();
  const fonts = new PdfFonts(skia.GlobalFonts);
  const typesetter = new PdfTypesetter(fonts);
  const names = new Set(pageNames);
  try {
    let pdf: PDFDocument | undefined;
    let pages = 0;
    for await (const doc of docs) {
      const name = pageNames.at(pages++);
      pdf = await withStage(doc, defaultBackend(), { ...options, format: 'pdf' }, (stage) => {
        const file =
          pdf ?? new skia.PDFDocument(metadataFor(title ?? labelsOf(doc.rootNode)?.title));
        const painting = { limits: doc.tree.limits, isVector: true, typesetter };
        if (doc.querySelector('text, foreignObject')) rehearse(stage, painting);
        const points = POINTS_PER_INCH / (options.dpi ?? CSS_DPI);
        const painter = beginPage(file, stage, points, painting);
        stage.paint(painter, scaling(points, points));
        if (name !== undefined) skiaContextOf(painter).annotateNamedDestination(0, 0, name);
        writeLinks(painter, doc, stage, points, names);
        file.endPage();
        return file;
      });
    }
    if (pdf === undefined) throw new SaccadeError('empty-picture', 'a PDF needs at least one page');
    return pdf.close();
  } finally {
    fonts.release();
  }
}

function metadataFor(title: string | undefined): PDFMetadata {
  const line = title?.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  return { creator: 'saccade', rasterDPI: PRINT_DPI, title: line || undefined };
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
function beginPage(
  pdf: PDFDocument,
  stage: Stage,
  points: number,
  painting: PagePainting,
): Painter {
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
  return new Painter(page, defaultBackend(), { ...painting, size });
}

function skiaContextOf({ context }: Painter): SKRSContext2D {
  return context as SKRSContext2D;
}

function writeLinks(
  painter: Painter,
  { rootNode: root, log }: SvgDocument,
  { linked, framing }: Stage,
  points: number,
  pageNames: ReadonlySet<string>,
): void {
  if (linked === undefined) return;
  const matrix = multiply(scaling(points, points), framing.transform);
  const placement = { matrix, clipBox: painter.clipBox };
  const survey = new PageSurvey(linked, placement, painter.budget);
  const context = skiaContextOf(painter);
  annotateLinks({ context, root, placement, survey, pageNames, report: log.report });
}
