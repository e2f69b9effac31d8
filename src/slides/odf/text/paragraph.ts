import type { XmlElement } from '../../../xml/tree.js';
import type { ParagraphFormat, TabStop } from '../../deck/text.js';
import { toPixels } from '../lengths.js';
import { attributeOf, childrenNamed } from '../names.js';
import type { OdfSource } from '../source.js';
import { readListLevel } from './lists.js';
import { readSides } from './sides.js';

/** 1.25 centimetres. */
const DEFAULT_TAB_INTERVAL = 47.244;

/** The indents of a list add to those of its paragraphs. */
export function readParagraph(source: OdfSource): ParagraphFormat {
  const get = (name: string): string | undefined => source.property('paragraph', name);
  const length = (name: string): number => toPixels(get(name)) ?? 0;
  const margin = readSides('fo:margin', get, (text) => toPixels(text) ?? 0);
  const indent = length('fo:text-indent');
  const { marker, spaceBefore, labelWidth, labelDistance } = readListLevel(source);
  const stops = source.formatting.child('paragraph', 'style:tab-stops');
  return {
    margin: { ...margin, left: margin.left + spaceBefore + labelWidth },
    indent,
    leastLineHeight: length('style:line-height-at-least'),
    leading: length('style:line-spacing'),
    tabStops: childrenNamed(stops, 'style:tab-stop')
      .map(readTabStop)
      .sort((a, b) => a.position - b.position),
    tabInterval: Math.max(0, length('style:tab-stop-distance')) || DEFAULT_TAB_INTERVAL,
    marker,
    markerIndent: indent - labelWidth,
    markerWidth: Math.max(-indent, labelWidth + labelDistance),
    direction: get('style:writing-mode')?.startsWith('rl') ? 'rtl' : 'ltr',
  };
}

function readTabStop(xml: XmlElement): TabStop {
  const position = toPixels(attributeOf(xml, 'style:position')) ?? 0;
  switch (attributeOf(xml, 'style:type')) {
    case 'center':
      return { position, align: 'middle' };
    case 'right':
      return { position, align: 'end' };
    case 'char':
      return { position, align: { character: attributeOf(xml, 'style:char') || '.' } };
    default:
      return { position, align: 'start' };
  }
}
