/** Gathers the paragraphs of a shape or a cell, with their fields filled in and their markers. */

import type { Alignment } from '../../../text/paragraph.js';
import { PROPERTIES } from '../../../cascade/properties/table.js';
import { namedFamily } from '../../../values/font/family.js';
import type { DeckElement } from '../../deck/element.js';
import type { Marker, NumberMarker } from '../../deck/text.js';
import { ELEMENT_COST, type DrawingContext } from '../context.js';
import type { RunStyle, TextParagraph } from './content.js';
import { formatOrdinal } from './numbers.js';
import { typefaceFor } from './run-style.js';
import { runsOf } from './runs.js';
import { fromSymbolFont } from './symbols.js';

/** In a deck, the start is the left whichever way the text runs. */
const ALIGNMENTS: ReadonlyMap<string, Alignment> = new Map([
  ['center', 'center'],
  ['end', 'right'],
  ['right', 'right'],
  ['justify', 'justify'],
]);

const BULLET_FAMILY = 'OpenSymbol';

interface Count {
  readonly marker: NumberMarker;
  readonly value: number;
}

export function paragraphsOf(element: DeckElement, context: DrawingContext): TextParagraph[] {
  const counts: (Count | undefined)[] = [];
  return element.children.map((paragraph) => {
    const style = context.slide.presentation.styleOf(paragraph);
    const format = paragraph.source.paragraphFormat();
    context.work.spend(ELEMENT_COST + format.tabStops.length);
    const runs = runsOf(paragraph, context);
    const number = count(counts, Number(paragraph.getAttribute('level')), format.marker);
    return {
      format,
      runs,
      marker: format.marker && markerOf(format.marker, number, runs[0].style, context),
      align: ALIGNMENTS.get(style.get('text-align')) ?? 'left',
      lineHeight: style.computed(PROPERTIES['line-height']),
    };
  });
}

/** Numbers run on past deeper and unmarked paragraphs, for as long as their form is the same. */
function count(counts: (Count | undefined)[], level: number, marker: Marker | undefined): number {
  if (level > 0) counts.length = level + 1;
  if (marker === undefined) return 0;
  if (marker.kind !== 'number') {
    counts[level] = undefined;
    return 0;
  }
  const last = counts[level];
  const runsOn = last !== undefined && !marker.restarts && isSameForm(last.marker, marker);
  const value = runsOn ? last.value + 1 : marker.start;
  counts[level] = { marker, value };
  return value;
}

function isSameForm(a: NumberMarker, b: NumberMarker): boolean {
  return a.format === b.format && a.prefix === b.prefix && a.suffix === b.suffix;
}

function markerOf(
  marker: Marker,
  number: number,
  first: RunStyle,
  context: DrawingContext,
): TextParagraph['marker'] {
  if (marker.kind === 'picture') return marker;
  const { request } = first.lineTypeface;
  const size = request.size * marker.scale;
  const { fill, visibility, 'fill-opacity': opacity } = first.paint;
  const paint = { fill: marker.color ?? fill, 'fill-opacity': opacity, visibility };
  if (marker.kind === 'number') {
    const text = marker.prefix + formatOrdinal(number, marker.format) + marker.suffix;
    context.work.spend(text.length);
    const typeface = typefaceFor({ ...request, size }, context);
    return { text, style: { ...first, typeface, paint } };
  }
  const family = marker.family ?? BULLET_FAMILY;
  context.work.spend(marker.text.length);
  const text = fromSymbolFont(marker.text, family);
  const families = [namedFamily(text === marker.text ? family : BULLET_FAMILY)];
  return { text, style: { ...first, typeface: typefaceFor({ families, size }, context), paint } };
}
