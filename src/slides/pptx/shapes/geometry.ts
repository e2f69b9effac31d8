import { quote } from '../../../core/diagnostics.js';
import {
  aroundPoint,
  multiply,
  rotation,
  transformPoint,
  translation,
} from '../../../geometry/matrix.js';
import type { XmlElement } from '../../../xml/tree.js';
import type { Geometry } from '../../deck/geometry.js';
import { angleAt, flagAt, stringAt } from '../attributes.js';
import { find } from '../names.js';
import type { ShapeMarkup } from '../placeholders.js';
import type { PptxSource } from '../source.js';
import { readFigure, readGuides, unpackFigure, type ShapeFigure } from './figure.js';
import { layOutFigure } from './outlines.js';
import { PACKED_PRESETS } from './packed-presets.js';
import { placementOf, type ShapePlacement } from './placement.js';
import { statedBy } from './properties.js';

type TextPlace = Pick<Geometry, 'textBox' | 'textRotation'>;

/** The `a:prstGeom` or `a:custGeom` of a shape, or of the placeholders that it follows. */
export function figureMarkupOf(shapes: readonly ShapeMarkup[]): XmlElement | undefined {
  return statedBy(shapes, ['a:prstGeom', 'a:custGeom']).at(0)?.xml;
}

function figureOf(source: PptxSource): ShapeFigure {
  const markup = figureMarkupOf([source, ...source.inherited]);
  if (markup?.localName === 'custGeom') return readFigure(markup);
  const name = stringAt(markup, 'prst') ?? 'rect';
  if (!Object.hasOwn(PACKED_PRESETS, name)) {
    source.complain('not-drawn', `the unknown shape ${quote(name)} is drawn as a rectangle`);
    return unpackFigure(PACKED_PRESETS.rect);
  }
  const preset = unpackFigure(PACKED_PRESETS[name]);
  const stated = new Map(readGuides(find(markup, 'a:avLst')).map((guide) => [guide[0], guide]));
  return { ...preset, adjustments: preset.adjustments.map((own) => stated.get(own[0]) ?? own) };
}

/** SmartArt places a shape's text itself, and turns it further than the shape. */
function storedTextPlace(source: PptxSource, shape: ShapePlacement): TextPlace | undefined {
  const xfrm = find(source.xml, 'p:txXfrm');
  if (find(xfrm, 'a:ext') === undefined) return undefined;
  const { center, size } = placementOf(source, xfrm);
  const { x, y } = transformPoint(rotation(-shape.angle), {
    x: center.x - shape.center.x,
    y: center.y - shape.center.y,
  });
  const corner = {
    x: x + (shape.size.width - size.width) / 2,
    y: y + (shape.size.height - size.height) / 2,
  };
  return { textBox: { ...corner, ...size }, textRotation: angleAt(xfrm, 'rot') ?? 0 };
}

/** Text is never mirrored. In a shape that is flipped top to bottom, it stands on its head. */
function turnedText(source: PptxSource, shape: ShapePlacement, place: TextPlace): TextPlace {
  const bodies = [source, ...source.inherited].map(({ xml }) => find(xml, 'p:txBody', 'a:bodyPr'));
  const stating = (name: string): XmlElement | undefined =>
    bodies.find((body) => stringAt(body, name) !== undefined);
  const isUpright = flagAt(stating('upright'), 'upright') === true;
  const turn = isUpright ? -shape.angle : (angleAt(stating('rot'), 'rot') ?? 0);
  const textRotation = isUpright ? turn : place.textRotation + turn + (shape.flipY ? 180 : 0);
  // Text that lies on its side still has the same room.
  const { x, y, width, height } = place.textBox;
  const shift = (width - height) / 2;
  const isOnItsSide = Math.round(turn / 90) % 2 !== 0;
  const swapped = { x: x + shift, y: y - shift, width: height, height: width };
  return { textBox: isOnItsSide ? swapped : place.textBox, textRotation: textRotation % 360 };
}

export function geometryOf(source: PptxSource): Geometry {
  const placement = placementOf(source);
  const { center, size, angle, flipX, flipY } = placement;
  const corner = translation(center.x - size.width / 2, center.y - size.height / 2);
  const { outlines, textBox } = layOutFigure(figureOf(source), placement);
  const place = storedTextPlace(source, placement) ?? { textBox, textRotation: 0 };
  return {
    size,
    transform: multiply(aroundPoint(rotation(angle), center), corner),
    outlines,
    ...turnedText(source, placement, place),
    flipX,
    flipY,
  };
}
