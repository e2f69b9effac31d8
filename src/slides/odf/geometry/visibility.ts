import { obtain } from '../../../core/maps.js';
import type { XmlElement } from '../../../xml/element.js';
import { attributeOf, childNamed, childrenNamed } from '../names.js';
import type { OdfSource } from '../source.js';

/** The parts of a master that each slide turns on or off, and whether they are on by default. */
const FOOTERS = new Map([
  ['footer', true],
  ['date-time', true],
  ['header', true],
  ['page-number', false],
]);

/** On a master, these only say where the slides' own go. */
const LAYOUT_CLASSES = ['title', 'subtitle', 'outline', 'notes'];

const hiddenLayers = new WeakMap<XmlElement, ReadonlySet<string | undefined>>();

function isOffScreen(display: string | undefined): boolean {
  return display === 'none' || display === 'printer';
}

function findHiddenLayers(root: XmlElement): Set<string | undefined> {
  const set = childNamed(childNamed(root, 'office:master-styles'), 'draw:layer-set');
  const hidden = childrenNamed(set, 'draw:layer').filter((layer) =>
    isOffScreen(attributeOf(layer, 'draw:display')),
  );
  return new Set(hidden.map((layer) => attributeOf(layer, 'draw:name') ?? ''));
}

function isHidden(source: OdfSource): boolean {
  const layers = obtain(hiddenLayers, source.odf.styles.root, findHiddenLayers);
  const display = source.attribute('draw:display') ?? source.attribute('drawooo:display');
  return isOffScreen(display) || layers.has(source.attribute('draw:layer'));
}

/** A frame that names no picture has lost nothing, and LibreOffice drops it with its text. */
function isEmptyPicture({ type, xml }: OdfSource): boolean {
  const hasContent = (image: XmlElement): boolean =>
    Boolean(attributeOf(image, 'xlink:href') || childNamed(image, 'office:binary-data'));
  return type === 'image' && !childrenNamed(xml, 'draw:image').some(hasContent);
}

export function isShownOn(source: OdfSource, slide: OdfSource): boolean {
  const isOn = (name: string, byDefault = true): boolean =>
    (slide.property('drawing-page', `presentation:${name}`) ?? String(byDefault)) === 'true';
  if (source.type === 'master') return isOn('background-visible');
  if (isHidden(source) || isEmptyPicture(source)) return false;
  const isEmpty = source.attribute('presentation:placeholder') === 'true';
  if (source.page?.type !== 'master') return !isEmpty;
  if (!isOn('background-objects-visible')) return false;
  const role = source.attribute('presentation:class') ?? '';
  if (FOOTERS.has(role)) return isOn(`display-${role}`, FOOTERS.get(role));
  return !isEmpty && !LAYOUT_CLASSES.includes(role);
}
