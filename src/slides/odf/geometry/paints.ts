import { parsePath } from '../../../geometry/path.js';
import type { XmlElement } from '../../../xml/element.js';
import type {
  Arrowhead,
  BitmapFill,
  Decoration,
  Hatch,
  NamedPaint,
  Shadow,
  TileLength,
} from '../../deck/paints.js';
import { cssColor } from '../../deck/css-text.js';
import { fillGroupOf, ownFillOf, toOpacity } from '../fills.js';
import { toFraction, toPixels } from '../lengths.js';
import { attributeOf } from '../names.js';
import type { OdfSource } from '../source.js';
import { HUNDREDTH_MM, lengthOf } from './attributes.js';
import { readFade, readGradient, toAngle } from './gradients.js';
import { pictureFileOf } from './pictures.js';

const DEFAULT_HEAD_WIDTH = 200 * HUNDREDTH_MM;
const HATCH_TURNS = new Map([
  ['double', [0, -90]],
  ['triple', [0, -90, -45]],
]);

function propertyOf(source: OdfSource, name: string): string | undefined {
  return source.property(fillGroupOf(source), name);
}

function readHatch(source: OdfSource, hatch: XmlElement): Hatch {
  const angle = toAngle(attributeOf(hatch, 'draw:rotation'));
  const isSolid = propertyOf(source, 'draw:fill-hatch-solid') === 'true';
  return {
    kind: 'hatch',
    color: cssColor(attributeOf(hatch, 'draw:color')) ?? '#000000',
    background: isSolid ? ownFillOf(source)?.color : undefined,
    spacing: lengthOf(hatch, 'draw:distance'),
    angles: (HATCH_TURNS.get(attributeOf(hatch, 'draw:style') ?? '') ?? [0]).map(
      (turn) => angle + turn,
    ),
  };
}

function toTileLength(text: string | undefined): TileLength | undefined {
  const share = toFraction(text);
  if (share) return { share: Math.abs(share) };
  const pixels = toPixels(text);
  return pixels ? { pixels: Math.abs(pixels) } : undefined;
}

function readBitmapFill(source: OdfSource, image: XmlElement): BitmapFill | undefined {
  const file = pictureFileOf(source.odf, image);
  if (file === undefined) return undefined;
  const get = (name: string): string | undefined => propertyOf(source, `draw:fill-image-${name}`);
  const repeat = propertyOf(source, 'style:repeat');
  const point = get('ref-point') ?? 'center';
  const share = (start: string, end: string): number =>
    (1 - Number(point.includes(start)) + Number(point.includes(end))) / 2;
  return {
    kind: 'bitmap',
    file,
    mode: repeat === 'stretch' ? 'stretch' : repeat === 'no-repeat' ? 'once' : 'tile',
    width: toTileLength(get('width')),
    height: toTileLength(get('height')),
    anchor: { x: share('left', 'right'), y: share('top', 'bottom') },
    offset: { x: toFraction(get('ref-point-x')) ?? 0, y: toFraction(get('ref-point-y')) ?? 0 },
  };
}

/** A gradient, a hatch and a bitmap may share a name. Then the element's own kind of fill decides. */
export function readNamedPaint(source: OdfSource, name: string): NamedPaint | undefined {
  const kind = propertyOf(source, 'draw:fill');
  const gradient = source.styles.find('draw:gradient', name);
  const hatch = source.styles.find('draw:hatch', name);
  const image = source.styles.find('draw:fill-image', name);
  if (image && (kind === 'bitmap' || !(gradient ?? hatch))) return readBitmapFill(source, image);
  if (hatch && (kind === 'hatch' || !gradient)) return readHatch(source, hatch);
  return (
    gradient &&
    readGradient(gradient, parseInt(propertyOf(source, 'draw:gradient-step-count') ?? '', 10))
  );
}

function readArrowhead(source: OdfSource, name: string): Arrowhead | undefined {
  const marker = source.styles.find('draw:marker', propertyOf(source, name));
  if (marker === undefined) return undefined;
  return {
    path: parsePath(attributeOf(marker, 'svg:d') ?? '').segments,
    width: toPixels(propertyOf(source, `${name}-width`)) ?? DEFAULT_HEAD_WIDTH,
    isCentered: propertyOf(source, `${name}-center`) === 'true',
  };
}

function readShadow(source: OdfSource): Shadow | undefined {
  if (propertyOf(source, 'draw:shadow') !== 'visible') return undefined;
  const length = (name: string): number => toPixels(propertyOf(source, name)) ?? 0;
  return {
    offset: { x: length('draw:shadow-offset-x'), y: length('draw:shadow-offset-y') },
    color: cssColor(propertyOf(source, 'draw:shadow-color')) ?? '#000000',
    opacity: toOpacity(propertyOf(source, 'draw:shadow-opacity')),
    blur: Math.max(0, length('loext:shadow-blur')),
  };
}

export function readDecoration(source: OdfSource): Decoration {
  const fade = source.styles.find('draw:opacity', propertyOf(source, 'draw:opacity-name'));
  return {
    startHead: readArrowhead(source, 'draw:marker-start'),
    endHead: readArrowhead(source, 'draw:marker-end'),
    shadow: readShadow(source),
    fade: fade && readFade(fade),
  };
}
