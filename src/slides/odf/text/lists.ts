import type { XmlElement } from '../../../xml/tree.js';
import type { Marker, MarkerStyle } from '../../deck/text.js';
import { cssColor } from '../../deck/css-text.js';
import { pictureFileOf } from '../geometry/pictures.js';
import { toFraction, toPixels } from '../lengths.js';
import { attributeOf, childNamed, isNamed } from '../names.js';
import type { ListContext, OdfSource } from '../source.js';
import { firstFamily } from './run.js';

export interface ListLevel {
  readonly marker: Marker | undefined;
  readonly spaceBefore: number;
  readonly labelWidth: number;
  readonly labelDistance: number;
}

export function readListLevel(paragraph: OdfSource): ListLevel {
  const { list } = paragraph;
  const level = list && levelStyleOf(paragraph, list);
  const properties = childNamed(level, 'style:list-level-properties');
  const length = (name: string): number => toPixels(attributeOf(properties, name)) ?? 0;
  const isMarked =
    level && isNamed(list.item, 'text:list-item') && list.item.firstElementChild === paragraph.xml;
  return {
    marker: isMarked ? readMarker(paragraph, level, list.item) : undefined,
    spaceBefore: length('text:space-before'),
    labelWidth: length('text:min-label-width'),
    labelDistance: length('text:min-label-distance'),
  };
}

/** From the list's own style, or else from that of its shape. */
function levelStyleOf(paragraph: OdfSource, list: ListContext): XmlElement | undefined {
  const override = attributeOf(list.item, 'text:style-override');
  return [
    paragraph.styles.find('text:list-style', override),
    list.style,
    paragraph.formatting.child('graphic', 'text:list-style'),
  ]
    .flatMap((style) => style?.children ?? [])
    .find((level) => attributeOf(level, 'text:level') === String(list.level));
}

function readMarker(source: OdfSource, level: XmlElement, item: XmlElement): Marker | undefined {
  if (isNamed(level, 'text:list-level-style-image')) return readPictureMarker(source, level);
  const style = readMarkerStyle(source, level);
  if (isNamed(level, 'text:list-level-style-bullet')) {
    return { ...style, kind: 'bullet', text: attributeOf(level, 'text:bullet-char') ?? '' };
  }
  const format = attributeOf(level, 'style:num-format') ?? '1';
  if (format === '') return undefined;
  const restart = attributeOf(item, 'text:start-value');
  const start = parseInt(restart ?? attributeOf(level, 'text:start-value') ?? '');
  return {
    ...style,
    kind: 'number',
    family: undefined,
    format,
    prefix: attributeOf(level, 'style:num-prefix') ?? '',
    suffix: attributeOf(level, 'style:num-suffix') ?? '',
    start: Number.isSafeInteger(start) ? start : 1,
    restarts: restart !== undefined,
  };
}

function readMarkerStyle({ styles }: OdfSource, level: XmlElement): MarkerStyle {
  const properties = childNamed(level, 'style:text-properties');
  const get = (name: string): string | undefined => attributeOf(properties, name);
  const face = styles.find('style:font-face', get('style:font-name'));
  const family = get('fo:font-family') ?? attributeOf(face, 'svg:font-family');
  const size = get('fo:font-size') ?? attributeOf(level, 'text:bullet-relative-size');
  return {
    scale: Math.max(0, toFraction(size) ?? 1),
    family: firstFamily(family),
    color: get('style:use-window-font-color') === 'true' ? undefined : cssColor(get('fo:color')),
  };
}

function readPictureMarker(source: OdfSource, level: XmlElement): Marker | undefined {
  const properties = childNamed(level, 'style:list-level-properties');
  const width = toPixels(attributeOf(properties, 'fo:width')) ?? 0;
  const height = toPixels(attributeOf(properties, 'fo:height')) ?? 0;
  const file = pictureFileOf(source.odf, level);
  return file && width > 0 && height > 0 ? { kind: 'picture', file, width, height } : undefined;
}
