import { svgElement } from '../../flatten/draft.js';
import { formatMatrix, formatNumbers } from '../../flatten/format.js';
import { multiply, scaling, translation } from '../../geometry/matrix.js';
import { transformPath } from '../../geometry/path.js';
import type { XmlElement } from '../../xml/element.js';
import { drawChart } from '../charts/draw.js';
import type { DeckElement } from '../deck/element.js';
import type { Geometry } from '../deck/geometry.js';
import type { DrawingContext } from './context.js';
import { withEdgeEffects } from './edges.js';
import { drawOutlines, finishOf, type Finish } from './outlines.js';
import { drawPicture } from './pictures.js';
import { drawPlaceholder } from './placeholder.js';
import { drawShadow, isDistorted, withCastShadow } from './shadows.js';
import { drawTable, drawText, grownBox } from './text/index.js';

/** The kinds of shape that only a picture can stand in for. */
const FOREIGN_KINDS: ReadonlyMap<string | null, string> = new Map([
  ['object', 'a chart or other embedded object'],
  ['media', 'a video or a sound'],
  ['scene', 'a 3D scene'],
  ['control', 'a form control'],
  ['thumbnail', 'a thumbnail of a slide'],
]);

const UNUSABLE_PICTURE = 'a picture that is not in the deck in a format that can be read';

function drawBody(
  element: DeckElement,
  geometry: Geometry,
  finish: Finish,
  context: DrawingContext,
): XmlElement[] {
  const { outlines, size } = geometry;
  const foreign =
    element.localName === 'image'
      ? UNUSABLE_PICTURE
      : FOREIGN_KINDS.get(element.getAttribute('kind'));
  const isSolid = element.getAttribute('kind') === 'scene' && outlines.length > 0;
  if (foreign === undefined || isSolid) return drawOutlines(outlines, finish);
  const chart = element.source.chart();
  if (chart !== undefined) {
    if (chart.omissions.length > 0)
      context.report(
        element,
        'not-drawn',
        `a chart is drawn without its ${chart.omissions.join(', ')}`,
      );
    return [
      ...(finish.fill.length > 0 ? drawOutlines(outlines, { ...finish, stroke: undefined }) : []),
      drawChart(chart, size, context),
    ];
  }
  const picture = element.source.picture();
  if (picture === undefined) {
    context.report(element, 'not-drawn', `${foreign} is drawn as a placeholder`);
    return [drawPlaceholder({ x: 0, y: 0, ...size })];
  }
  return [
    ...(finish.fill.length > 0 ? drawOutlines(outlines, { ...finish, stroke: undefined }) : []),
    drawPicture(picture, geometry, context),
    ...(finish.stroke ? drawOutlines(outlines, { ...finish, fill: [] }) : []),
  ];
}

function drawLabel(
  element: DeckElement,
  { textBox, textRotation }: Geometry,
  context: DrawingContext,
): XmlElement[] {
  if (element.children.length === 0) return [];
  const { x, y, width, height } = textBox;
  const text = drawText(element, textBox, context);
  if (textRotation === 0) return text;
  return [
    svgElement(
      'g',
      { transform: `rotate(${formatNumbers([textRotation, x + width / 2, y + height / 2])})` },
      text,
    ),
  ];
}

/** The geometry of an element. A text box may have grown with its text since the file was saved. */
export function currentGeometry(element: DeckElement, context: DrawingContext): Geometry {
  const geometry = element.source.geometry();
  const hugsText = element.localName === 'shape' && element.source.textArea().hugsText;
  if (element.getAttribute('kind') !== 'text' && !hugsText) return geometry;
  const { size, textBox } = geometry;
  const grown = grownBox(element, textBox, context);
  if (grown.width === textBox.width && grown.height === textBox.height) return geometry;
  const [x, y] = [grown.x - textBox.x, grown.y - textBox.y];
  const width = Math.max(0, size.width + grown.width - textBox.width);
  const height = Math.max(0, size.height + grown.height - textBox.height);
  const stretch = scaling(width / (size.width || 1), height / (size.height || 1));
  return {
    ...geometry,
    size: { width, height },
    transform: multiply(geometry.transform, translation(x, y)),
    outlines: geometry.outlines.map((outline) => ({
      ...outline,
      segments: transformPath(outline.segments, stretch),
    })),
    textBox: { ...textBox, x: textBox.x - x, y: textBox.y - y },
  };
}

/** A shape, an image or a table, in the slide's space. */
export function drawShape(
  element: DeckElement,
  geometry: Geometry,
  context: DrawingContext,
): XmlElement[] {
  const transform = formatMatrix(geometry.transform);
  if (element.localName === 'table') {
    return [svgElement('g', { transform }, drawTable(element, geometry.textBox, context))];
  }
  const finish = finishOf(element, geometry.outlines, context);
  const shape = svgElement('g', { transform }, [
    ...withEdgeEffects(drawBody(element, geometry, finish, context), geometry, finish, context),
    ...drawLabel(element, geometry, context),
  ]);
  const { shadow } = finish.decoration;
  if (shadow === undefined) return [shape];
  const isBare =
    finish.fill.length === 0 && (element.localName === 'image' || element.textContent !== '');
  if (isBare && element.localName === 'image' && isDistorted(shadow)) {
    const solid = { ...finish, fill: [{ paint: shadow.color, alpha: 1 }] };
    return [drawShadow(shadow, geometry, solid, context), shape];
  }
  return isBare
    ? [withCastShadow(shadow, shape, context)]
    : [drawShadow(shadow, geometry, finish, context), shape];
}
