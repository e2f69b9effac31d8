import { browserFonts } from '../../canvas/browser-backend.js';
import { fontsFor } from '../../canvas/fonts.js';
import { obtain } from '../../core/maps.js';
import { XLINK_NAMESPACE } from '../../core/namespaces.js';
import { checkTime } from '../../core/stopwatch.js';
import { markupOf, svgElement } from '../../flatten/draft.js';
import { boxAttributes, formatMatrix, formatNumber, formatNumbers } from '../../flatten/format.js';
import { transformBox, unionBoxes, type Box } from '../../geometry/box.js';
import type { Matrix } from '../../geometry/matrix.js';
import type { SvgDocument } from '../../svg/document.js';
import { parseSvg } from '../../svg/load.js';
import { FontSet } from '../../text/font-set.js';
import type { XmlElement } from '../../xml/element.js';
import { XMLNS_NAMESPACE } from '../../xml/names.js';
import type { DeckElement } from '../deck/element.js';
import type { Presentation } from '../deck/presentation.js';
import type { Slide } from '../deck/slide.js';
import { convertPicture } from '../pictures/conversions.js';
import { inPaintingOrder } from '../restyle/shown.js';
import { DrawingContext } from './context.js';
import { drawBackground, opacityText } from './fills.js';
import { keyOf } from './keys.js';
import { currentGeometry, drawShape } from './shape.js';

interface Drawn {
  readonly nodes: readonly XmlElement[];
  /** In the slide's space, without strokes and shadows. */
  readonly bounds: Box | undefined;
}

const NOTHING: Drawn = { nodes: [], bounds: undefined };

const fontSets = new WeakMap<Presentation, Promise<FontSet | undefined>>();

async function fontSetOf({ fonts: paths, log }: Presentation): Promise<FontSet | undefined> {
  const host = browserFonts();
  const fonts = await fontsFor(host, paths, log.report);
  // With no font to measure by, estimates still lay text out for a viewer that has fonts.
  return host || fonts.faces().length > 0 ? new FontSet(fonts, log.report) : undefined;
}

/** The fonts that all the slides of a deck are laid out with. Undefined if widths are estimates. */
export function layoutFontsOf(presentation: Presentation): Promise<FontSet | undefined> {
  return obtain(fontSets, presentation, fontSetOf);
}

function drawChildren(parent: DeckElement, context: DrawingContext): Drawn {
  const drawn = inPaintingOrder(parent.children).map((child) => drawElement(child, context));
  const boxes = drawn.flatMap(({ bounds }) => bounds ?? []);
  return {
    nodes: drawn.flatMap(({ nodes }) => nodes),
    bounds: boxes.length > 0 ? boxes.reduce(unionBoxes) : undefined,
  };
}

function drawLeaf(element: DeckElement, context: DrawingContext): Drawn {
  if (context.slide.presentation.styleOf(element).get('visibility') !== 'visible') return NOTHING;
  const geometry = currentGeometry(element, context);
  const box = { x: 0, y: 0, ...geometry.size };
  const nodes = drawShape(element, geometry, context);
  return {
    nodes: context.hrefs?.has(element) ? [clickableBox(box, geometry.transform), ...nodes] : nodes,
    bounds: transformBox(geometry.transform, box),
  };
}

/** All of a shape that is a link takes clicks, even if it has no fill. */
function clickableBox(box: Box, matrix: Matrix): XmlElement {
  const unpainted = { fill: 'none', 'pointer-events': 'all', transform: formatMatrix(matrix) };
  return svgElement('rect', { ...boxAttributes(box), ...unpainted });
}

function drawElement(element: DeckElement, context: DrawingContext): Drawn {
  checkTime();
  const { slide } = context;
  const style = slide.presentation.styleOf(element);
  if (!element.source.isShownOn(slide.element) || style.getPropertyValue('display') === 'none')
    return NOTHING;
  const { nodes, bounds } =
    element.localName === 'group' ? drawChildren(element, context) : drawLeaf(element, context);
  if (bounds === undefined) return NOTHING;
  const attributes = {
    'data-element': keyOf(element),
    'data-bounds': formatNumbers([bounds.x, bounds.y, bounds.width, bounds.height]),
    opacity: opacityText(style.get('opacity')),
  };
  const href = context.hrefs?.get(element);
  const content = href === undefined ? nodes : [svgElement('a', { href }, nodes)];
  return { nodes: [svgElement('g', attributes, content)], bounds };
}

/** The paper, the background, and the shapes that the slide shows of its master. */
function drawBackdrop(context: DrawingContext): XmlElement {
  const { size, masters, element, backgroundElement } = context.slide;
  const page = { x: 0, y: 0, ...size };
  const hasBackground =
    backgroundElement === element || backgroundElement.source.isShownOn(element);
  return svgElement('g', { 'data-master': '' }, [
    svgElement('rect', { ...boxAttributes(page), fill: '#ffffff' }),
    ...(hasBackground ? drawBackground(backgroundElement, page, context) : []),
    ...masters.toReversed().flatMap((master) => drawChildren(master, context).nodes),
  ]);
}

/** What could not be drawn is among the diagnostics of the presentation. */
export async function drawSlide(
  slide: Slide,
  hrefs?: DrawingContext['hrefs'],
): Promise<SvgDocument> {
  const fonts = await layoutFontsOf(slide.presentation);
  const stopwatch = slide.presentation.newStopwatch();
  const { log, tree } = slide.presentation;
  // Only drawing tells which pictures show, since a style sheet can name and hide them.
  for (;;) {
    const context = new DrawingContext(slide, fonts, log.report, hrefs);
    const doc = stopwatch.time(() => documentOf(context));
    doc.stopwatch.follow(stopwatch);
    if (context.unconverted.size === 0) return doc;
    for (const file of context.unconverted) {
      await stopwatch.include(Promise.resolve().then(() => convertPicture(file, tree.limits)));
      stopwatch.time(checkTime);
    }
  }
}

function documentOf(context: DrawingContext): SvgDocument {
  const { slide } = context;
  const { presentation, size } = slide;
  const content = [drawBackdrop(context), ...drawChildren(slide.element, context).nodes];
  const attributes = {
    width: formatNumber(size.width),
    height: formatNumber(size.height),
    viewBox: formatNumbers([0, 0, size.width, size.height]),
    'fill-rule': 'evenodd',
  };
  const root = svgElement('svg', attributes, [
    svgElement('defs', {}, context.definitions),
    ...content,
  ]);
  root.setAttributeNS(XMLNS_NAMESPACE, 'xmlns:xlink', XLINK_NAMESPACE);
  return parseSvg(markupOf(root), { limits: presentation.tree.limits });
}
