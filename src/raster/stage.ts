import type { Backend } from '../canvas/backend.js';
import { cssColor } from '../canvas/brush.js';
import { fontsFor } from '../canvas/fonts.js';
import type { Painter } from '../canvas/painter.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import { SaccadeError } from '../core/errors.js';
import type { Stopwatch } from '../core/stopwatch.js';
import type { DrawingNode } from '../drawing/nodes.js';
import { Resolver } from '../drawing/resolver.js';
import { roundOut } from '../geometry/box.js';
import { IDENTITY, multiply, type Matrix } from '../geometry/matrix.js';
import { Bitmaps } from '../scene/bitmaps.js';
import { paintDocument } from '../scene/paint/document.js';
import { SvgDocument } from '../svg/document.js';
import { fetchFonts, treesOf } from '../svg/media.js';
import type { Fonts } from '../text/fonts.js';
import { parsePlainColor } from '../values/color/plain-color.js';
import { frame, windowForOpenSides, type Framing } from './framing.js';
import type { RasterizeOptions } from './options.js';

/** A document that is ready to be painted. */
export interface Stage {
  readonly framing: Framing;
  /** For a PDF of a document with links: its drawing, in the space that `framing` leads from. */
  readonly linked?: DrawingNode;
  /** Paints all on a new painter. `matrix` leads from pixels to the painter's units. */
  readonly paint: (painter: Painter, matrix?: Matrix) => void;
  /** Work that follows an `await` counts against the time limit only inside this. */
  readonly stopwatch: Stopwatch;
  /** The stage for the document as it is now, with the fonts and bitmaps of this one. */
  readonly restage: () => Promise<Stage>;
}

/** What a later stage of the same document takes over. */
interface StageSupplies {
  readonly framing: Framing;
  readonly bitmaps: Bitmaps;
  readonly fonts: Fonts | undefined;
}

type Use<Result> = (stage: Stage) => Result | Promise<Result>;

/** Staging changes a document for a while, so those who draw the same one take turns. */
const turns = new WeakMap<SvgDocument, Promise<unknown>>();

/** Gives the document its moment and its window, and returns what undoes that. */
function pose(doc: SvgDocument, options: RasterizeOptions): () => void {
  const earlierTime = doc.time;
  const viewport = doc.options.viewport ? undefined : windowForOpenSides(doc.rootNode, options);
  if (viewport !== undefined) doc.setOptions({ viewport });
  if (options.time !== undefined) doc.setTime(options.time);
  return () => {
    if (options.time !== undefined) doc.setTime(earlierTime);
    if (viewport !== undefined) doc.setOptions({ viewport: undefined });
  };
}

async function buildStage(
  doc: SvgDocument,
  backend: Backend,
  options: RasterizeOptions,
  stopwatch: Stopwatch,
  earlier?: StageSupplies,
): Promise<Stage> {
  const framing = keepingSize(frame(doc.rootNode, options), earlier?.framing);
  if (framing === undefined) {
    const message = 'there is nothing to draw: the width or the height of the document is 0';
    throw new SaccadeError('empty-picture', message, doc.xml.locate(doc.root));
  }
  const { report } = doc.log;
  const bitmaps = earlier?.bitmaps ?? new Bitmaps(backend);
  const pictured = await bitmaps.fetch(doc, report, stopwatch);
  // A picture may be an SVG file with text of its own.
  let fonts = earlier?.fonts;
  if (!fonts && (options.fonts !== undefined || pictured.length > 0 || hasText(doc))) {
    fonts = await fontsFor(backend.hostFonts, options.fonts, report);
  }
  const marksLinks = options.format === 'pdf' && hasLinks(doc);
  const resolver = new Resolver(doc, { fonts, report, marksLinks });
  await fetchFonts(doc.styledTree, doc.resources);
  const picture = roundOut({ x: 0, y: 0, width: framing.width, height: framing.height });
  const sight = { matrix: framing.transform, box: picture };
  const root = stopwatch.time(() => resolver.draw(doc.rootNode, sight));
  // Many bitmaps are fallbacks that never show. The root's background is drawn only as it is painted.
  const hasBackdrop = pictured.includes(doc.rootNode);
  await bitmaps.decode(hasBackdrop ? undefined : resolver.shownBitmaps);
  const background = options.background && parsePlainColor(options.background);
  return {
    framing,
    linked: marksLinks ? root : undefined,
    stopwatch,
    restage: () => buildStage(doc, backend, options, stopwatch, { framing, bitmaps, fonts }),
    paint(painter, matrix = IDENTITY) {
      const isOnWhite = options.format === 'jpeg' && !painter.isVector;
      if (isOnWhite) cover(painter, 'white');
      if (background) cover(painter, cssColor(background));
      // The page of a PDF has paper behind it.
      const isBlank = !isOnWhite && !background && !painter.isVector;
      painter.scoped(() => {
        painter.transform(multiply(matrix, framing.transform));
        paintDocument(painter, root, resolver, bitmaps, isBlank);
      });
    },
  };
}

/** All frames of an animation have the size of the first. */
function keepingSize(own: Framing | undefined, first: Framing | undefined): Framing | undefined {
  return first && (own?.width !== first.width || own.height !== first.height) ? first : own;
}

function hasText(doc: SvgDocument): boolean {
  return hasNode(doc, ({ localName }) => localName === 'text' || localName === 'foreignObject');
}

function hasLinks(doc: SvgDocument): boolean {
  return hasNode(doc, (node) => node.tree.dialect.isLink(node));
}

function hasNode({ styledTree }: SvgDocument, test: (node: StyleNode) => boolean): boolean {
  return [...treesOf(styledTree)].some(({ nodes }) => nodes.some(test));
}

function cover(painter: Painter, color: string): void {
  painter.scoped(({ context, size }) => {
    context.fillStyle = color;
    context.fillRect(0, 0, size.width, size.height);
  });
}

/** Lends a stage to `use`, and then leaves the document as it was. */
export async function withStage<Result>(
  doc: SvgDocument,
  backend: Backend,
  options: RasterizeOptions,
  use: Use<Result>,
): Promise<Result> {
  if (!(doc instanceof SvgDocument)) {
    throw new SaccadeError('invalid-argument', 'expected a document from loadSvg or parseSvg');
  }
  const perform = async (): Promise<Result> => {
    const stopwatch = doc.newStopwatch();
    const undo = stopwatch.time(() => pose(doc, options));
    try {
      const stage = await buildStage(doc, backend, options, stopwatch);
      const result = await stopwatch.time(() => use(stage));
      const { onDiagnostic } = options;
      if (onDiagnostic) for (const diagnostic of doc.diagnostics) onDiagnostic(diagnostic);
      return result;
    } finally {
      undo();
      await backend.tidy?.();
    }
  };
  const turn = (turns.get(doc) ?? Promise.resolve()).then(perform);
  const ignore = (): void => undefined;
  turns.set(doc, turn.then(ignore, ignore));
  return turn;
}
