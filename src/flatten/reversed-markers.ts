/** SVG 1.1 has no `orient="auto-start-reverse"`, so the start of a path gets a marker that is turned round. */

import { parseViewBox } from '../geometry/view-box.js';
import { lengthAttribute } from '../svg/length-attributes.js';
import { viewportOf } from '../svg/viewport.js';
import type { XmlElement } from '../xml/tree.js';
import { svgElement } from './draft.js';
import { formatNumber, formatNumbers } from './format.js';
import type { SvgNode } from './job.js';

export const DEFAULT_MARKER_SIZE = 3;

export function reversesAtStart(node: SvgNode): boolean {
  return node.localName === 'marker' && node.getAttribute('orient') === 'auto-start-reverse';
}

/** The content turns about the middle of the marker's box, so that the box clips the same part of it. */
export function turnRound(copy: XmlElement, marker: SvgNode): void {
  const { width, height } = viewportOf(marker);
  const box = parseViewBox(marker.getAttribute('viewBox') ?? '') ?? {
    x: 0,
    y: 0,
    width: lengthAttribute(marker, 'markerWidth', width) ?? DEFAULT_MARKER_SIZE,
    height: lengthAttribute(marker, 'markerHeight', height) ?? DEFAULT_MARKER_SIZE,
  };
  const [x, y] = [2 * box.x + box.width, 2 * box.y + box.height];
  copy.setAttribute('refX', formatNumber(x - (lengthAttribute(marker, 'refX', width) ?? 0)));
  copy.setAttribute('refY', formatNumber(y - (lengthAttribute(marker, 'refY', height) ?? 0)));
  const alignment = copy.getAttribute('preserveAspectRatio');
  if (alignment !== null) {
    const opposite = alignment.replace(/Min|Max/g, (end) => (end === 'Min' ? 'Max' : 'Min'));
    copy.setAttribute('preserveAspectRatio', opposite);
  }
  const content = [...copy.childNodes];
  copy.replaceChildren([]);
  const transform = `matrix(${formatNumbers([-1, 0, 0, -1, x, y])})`;
  copy.appendChild(svgElement('g', { transform }, content));
}
