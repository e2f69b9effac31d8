import { svgElement } from '../../flatten/draft.js';
import { boxAttributes, formatNumbers } from '../../flatten/format.js';
import type { Box } from '../../geometry/box.js';
import type { XmlElement } from '../../xml/element.js';

/** A crossed box, for what cannot be drawn. */
export function drawPlaceholder(box: Box): XmlElement {
  const { x, y, width, height } = box;
  const [right, bottom] = [x + width, y + height];
  const cross = `M ${formatNumbers([x, y])} L ${formatNumbers([right, bottom])} M ${formatNumbers([right, y])} L ${formatNumbers([x, bottom])}`;
  return svgElement(
    'g',
    { 'data-placeholder': '', fill: '#808080', 'fill-opacity': '0.1', stroke: '#b3b3b3' },
    [svgElement('rect', boxAttributes(box)), svgElement('path', { d: cross, fill: 'none' })],
  );
}
