/**
 * Writes a block of text. Each paragraph is a `<g data-paragraph>`, each line a `<text>`, and each
 * run a `<tspan>` with its `x` and its `data-offset` in the text of the paragraph.
 */

import type { Fragment } from '../../../text/paragraph.js';
import { XML_NAMESPACE } from '../../../core/namespaces.js';
import { svgElement } from '../../../flatten/draft.js';
import { boxAttributes, formatNumber } from '../../../flatten/format.js';
import { printString } from '../../../values/print.js';
import type { XmlElement } from '../../../xml/element.js';
import { XmlText } from '../../../xml/nodes.js';
import type { DrawingContext } from '../context.js';
import { imageElement } from '../pictures.js';
import type { Block, PlacedLine } from './block.js';
import type { Attributes, RunStyle, TextParagraph } from './content.js';
import { LINE_HOLDER } from './lines.js';
import type { LibreOfficeFont } from './libreoffice-font.js';

export function drawBlock(
  block: Block,
  paragraphs: readonly TextParagraph[],
  context: DrawingContext,
): XmlElement[] {
  const groups = paragraphs.map((_, index) => svgElement('g', { 'data-paragraph': String(index) }));
  for (const line of block.lines) {
    const paragraph = paragraphs[line.paragraph];
    const parts = [
      ...highlights(line),
      ...marker(line, paragraph, context),
      ...text(line, paragraph),
    ];
    for (const part of parts) groups[line.paragraph].appendChild(part);
  }
  return groups;
}

function highlights({ fragments, x: left, baseline }: PlacedLine): XmlElement[] {
  return fragments.flatMap(({ run, x, width }) => {
    const { highlight, typeface, rise } = run.style;
    if (highlight === undefined || width <= 0) return [];
    const { above, below } = typeface.extent();
    const box = { x: left + x, y: baseline - rise - above, width, height: above + below };
    return svgElement('rect', { ...boxAttributes(box), ...highlight });
  });
}

function marker(
  line: PlacedLine,
  { marker, format }: TextParagraph,
  context: DrawingContext,
): XmlElement[] {
  if (marker === undefined || line.markerX === undefined) return [];
  const x = line.x + line.markerX;
  const middle = line.baseline - line.middle;
  if ('file' in marker) {
    const { file, width, height } = marker;
    return [imageElement(file, { x, y: middle - height / 2, width, height }, context)];
  }
  const { typeface, paint } = marker.style;
  const { above, below } = typeface.extent();
  const centred = middle + (above - below) / 2;
  const y = format.marker?.kind === 'number' ? line.baseline : centred;
  const place = { x: formatNumber(x), y: formatNumber(y) };
  const attributes = { 'data-marker': '', ...place, ...fontAttributes(typeface), ...paint };
  return [keepingSpaces(svgElement('text', attributes, [new XmlText(marker.text)]))];
}

function text(line: PlacedLine, { format: { direction } }: TextParagraph): XmlElement[] {
  const isReversed = direction === 'rtl';
  const spans = line.fragments
    .filter(({ text }) => text !== '' && text !== LINE_HOLDER)
    .map((fragment) => span(fragment, line, isReversed));
  if (spans.length === 0) return [];
  const attributes = { direction: isReversed ? direction : undefined };
  return [keepingSpaces(svgElement('text', attributes, spans))];
}

function span(fragment: Fragment<RunStyle>, line: PlacedLine, isReversed: boolean): XmlElement {
  const { typeface, paint, rise, link } = fragment.run.style;
  const spacing =
    (typeface.request.letterSpacing ?? 0) + typeface.tracking(fragment.text, line.zoom);
  const attributes = {
    x: formatNumber(line.x + fragment.x + (isReversed ? fragment.width : 0)),
    y: formatNumber(line.baseline - rise),
    'data-offset': String(fragment.offset),
    ...fontAttributes(typeface),
    'letter-spacing': spacing === 0 ? undefined : formatNumber(spacing),
    ...paint,
  };
  const element = svgElement('tspan', attributes, [new XmlText(fragment.text.replace('\t', ' '))]);
  return link === undefined ? element : svgElement('a', link, [element]);
}

export function fontAttributes({ request }: LibreOfficeFont): Attributes {
  const { families, size, weight = 400, style, stretch = 100 } = request;
  const names = families.map(({ name, generic }) => (generic ? name : printString(name)));
  return {
    'font-family': names.join(', ').replace(/"([\w -]*)"/g, "'$1'"),
    'font-size': formatNumber(size),
    'font-weight': weight === 400 ? undefined : formatNumber(weight),
    'font-style': style === 'normal' ? undefined : style,
    'font-stretch': stretch === 100 ? undefined : `${formatNumber(stretch)}%`,
  };
}

function keepingSpaces(element: XmlElement): XmlElement {
  element.setAttributeNS(XML_NAMESPACE, 'xml:space', 'preserve');
  return element;
}
