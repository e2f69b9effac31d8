import type { ComputedStyle } from '../../cascade/computed/computed-style.js';
import { svgElement } from '../../flatten/draft.js';
import { formatNumber, formatNumbers } from '../../flatten/format.js';
import { EMPTY_BOX, inflateBox } from '../../geometry/box.js';
import { pathBounds } from '../../geometry/path-bounds.js';
import { printPath, type PathSegment } from '../../geometry/path.js';
import type { Paint } from '../../values/paint.js';
import type { XmlElement } from '../../xml/element.js';
import type { DeckElement } from '../deck/element.js';
import type { Outline } from '../deck/geometry.js';
import { showsPageFill } from '../deck/page-fill.js';
import type { Decoration } from '../deck/paints.js';
import { withArrowheads } from './arrowheads.js';
import { ELEMENT_COST, type DrawingContext } from './context.js';
import { coatsOf, defineFade, opacityText, type Coat } from './fills.js';

type Attributes = Record<string, string | undefined>;

/** All that the outlines of one shape are painted with. */
export interface Finish {
  readonly fill: readonly Coat[];
  readonly mask: string | undefined;
  readonly stroke: Coat | undefined;
  readonly pen: Attributes;
  readonly decoration: Decoration;
}

function penOf(style: ComputedStyle): Attributes {
  const dashes = style.get('stroke-dasharray');
  const cap = style.get('stroke-linecap');
  return {
    'stroke-width': formatNumber(style.get('stroke-width')),
    'stroke-linejoin': style.get('stroke-linejoin'),
    'stroke-linecap': cap === 'butt' ? undefined : cap,
    'stroke-dasharray': dashes.length > 0 ? formatNumbers(dashes) : undefined,
    'stroke-dashoffset':
      dashes.length > 0 ? formatNumber(style.get('stroke-dashoffset')) : undefined,
  };
}

/** A background that is a picture or a gradient is not lined up with the page, so the file's fill stands. */
function shownFillOf(element: DeckElement, { slide }: DrawingContext): Paint {
  const node = slide.presentation.nodeOf(element);
  if (!showsPageFill(node)) return node.style.get('fill');
  const page = slide.presentation.styleOf(slide.backgroundElement);
  const color = page.get('background-color');
  const isPlain = color.alpha > 0 && page.get('background-image')[0].kind === 'none';
  return isPlain ? { kind: 'color', color } : node.style.get('fill');
}

export function finishOf(
  element: DeckElement,
  outlines: readonly Outline[],
  context: DrawingContext,
): Finish {
  const style = context.slide.presentation.styleOf(element);
  const box = pathBounds(outlines.flatMap(({ segments }) => segments)) ?? EMPTY_BOX;
  // A level line has no height, but its stroke has.
  const strokeBox = inflateBox(box, style.get('stroke-width') / 2);
  const paints = { fill: shownFillOf(element, context), stroke: style.get('stroke') };
  const coats = (name: 'fill' | 'stroke'): Coat[] =>
    coatsOf(element, paints[name], name === 'fill' ? box : strokeBox, context).map(
      ({ paint, alpha }) => ({
        paint,
        alpha: alpha * style.get(`${name}-opacity`),
      }),
    );
  const decoration = element.source.decoration();
  const fill = outlines.some(({ isFilled }) => isFilled) ? coats('fill') : [];
  const { fade, startHead, endHead } = decoration;
  const heads = (startHead?.path.length ?? 0) + (endHead?.path.length ?? 0);
  for (const { segments } of outlines) context.work.spend(ELEMENT_COST + segments.length + heads);
  const isFaded = fade !== undefined && fill.length > 0 && box.width > 0 && box.height > 0;
  return {
    fill,
    mask: isFaded ? defineFade(fade, box, context) : undefined,
    stroke: coats('stroke').at(0),
    pen: penOf(style),
    decoration,
  };
}

/** The same shape in one colour, for its shadow. */
export function inOneColor(finish: Finish, paint: string): Finish {
  const { fill, stroke } = finish;
  return {
    ...finish,
    fill: fill.slice(0, 1).map((coat) => ({ ...coat, paint })),
    stroke: stroke && { ...stroke, paint },
  };
}

function path(segments: readonly PathSegment[], attributes: Attributes): XmlElement {
  return svgElement('path', {
    d: printPath(segments, (value) => formatNumber(Math.round(value * 1000) / 1000)),
    ...attributes,
  });
}

function filledWith(coat: Coat | undefined): Attributes {
  return { fill: coat?.paint ?? 'none', 'fill-opacity': opacityText(coat?.alpha ?? 1) };
}

function fillCoats({ isFilled, shade }: Outline, { fill }: Finish): readonly Coat[] {
  if (!isFilled || fill.length === 0) return [];
  if (shade === 0) return fill;
  return [
    ...fill,
    { paint: shade < 0 ? '#000000' : '#ffffff', alpha: Math.abs(shade) * fill[0].alpha },
  ];
}

function drawOutline(outline: Outline, finish: Finish): XmlElement[] {
  const { segments } = outline;
  const { mask, pen, decoration } = finish;
  const coats = fillCoats(outline, finish);
  const stroke = outline.isStroked ? finish.stroke : undefined;
  const stroked = stroke && {
    stroke: stroke.paint,
    'stroke-opacity': opacityText(stroke.alpha),
    ...pen,
  };
  const ends = stroke && !outline.isGuide ? decoration : undefined;
  const { shaft, heads } = withArrowheads(segments, ends?.startHead, ends?.endHead);
  if (coats.length <= 1 && mask === undefined && heads.length === 0) {
    return [path(segments, { ...filledWith(coats.at(0)), ...stroked })];
  }
  return [
    ...coats.map((coat) => path(segments, { ...filledWith(coat), mask })),
    ...(stroked ? [path(shaft, { fill: 'none', ...stroked })] : []),
    ...heads.map((head) => path(head, filledWith(stroke))),
  ];
}

/** An outline that paints nothing is still written, for an animation to give it a colour. */
export function drawOutlines(outlines: readonly Outline[], finish: Finish): XmlElement[] {
  return outlines.flatMap((outline) =>
    outline.segments.length > 0 ? drawOutline(outline, finish) : [],
  );
}
