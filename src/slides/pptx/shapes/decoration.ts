/** Arrowheads and shadows. */
import { cosDegrees, scaling, sinDegrees } from '../../../geometry/matrix.js';
import { parsePath, transformPath } from '../../../geometry/path.js';
import { toHex } from '../../../values/color/color.js';
import type { XmlElement } from '../../../xml/tree.js';
import type { Arrowhead, Decoration, Shadow } from '../../deck/paints.js';
import { angleAt, lengthAt, stringAt } from '../attributes.js';
import { contentOf, find, findAny } from '../names.js';
import type { PptxSource } from '../source.js';
import { shapeLineOf } from './lines.js';
import { layersOf, shapePropertiesOf, type PaintMarkup } from './properties.js';

/** Each points upwards in a square of 100. */
const HEAD_PATHS = new Map<string | undefined, string>([
  ['triangle', 'M50 0L100 100L0 100Z'],
  ['stealth', 'M50 0L100 100L50 65L0 100Z'],
  ['diamond', 'M50 0L100 50L50 100L0 50Z'],
  ['oval', 'M50 0C78 0 100 22 100 50C100 78 78 100 50 100C22 100 0 78 0 50C0 22 22 0 50 0Z'],
  ['arrow', 'M50 0L100 86L80 100L50 48L20 100L0 86Z'],
]);

/** How far from its tip a hollow head is joined by the line, as a share of its length. */
const HEAD_NOTCHES = new Map<string | undefined, number>([
  ['stealth', 0.6],
  ['arrow', 0.4],
]);

/** The heads of thinner lines are as large as those of a line of two points. */
const THINNEST_FOR_HEADS = 8 / 3;

const UNDRAWN_EFFECTS: ReadonlyMap<string, string> = new Map([
  ['glow', 'a glow'],
  ['reflection', 'a reflection'],
  ['softEdge', 'a soft edge'],
  ['innerShdw', 'an inner shadow'],
  ['blur', 'a blur'],
  ['fillOverlay', 'a second fill'],
  ['bevelT', 'a bevel'],
]);

function arrowheadOf(end: XmlElement | undefined, lineWidth: number): Arrowhead | undefined {
  const type = stringAt(end, 'type');
  const data = HEAD_PATHS.get(type);
  if (data === undefined) return undefined;
  const [width, length] = ['w', 'len'].map((name) => {
    const size = stringAt(end, name);
    return (size === 'sm' ? 2 : size === 'lg' ? 5 : 3) + (type === 'arrow' ? 0.5 : 0);
  });
  return {
    path: transformPath(parsePath(data).segments, scaling(width, length)),
    width: width * Math.max(lineWidth, THINNEST_FOR_HEADS),
    isCentered: type === 'diamond' || type === 'oval',
    notch: HEAD_NOTCHES.get(type),
  };
}

function shadowIn(effects: PaintMarkup | undefined, { page }: PptxSource): Shadow | undefined {
  const list = find(effects?.xml, 'a:effectLst') ?? effects?.xml;
  const shadow = findAny(list, ['a:outerShdw', 'a:prstShdw']);
  const color = page.color(shadow, effects?.given);
  if (color === undefined) return undefined;
  const [distance, direction] = [lengthAt(shadow, 'dist') ?? 0, angleAt(shadow, 'dir') ?? 0];
  return {
    offset: { x: distance * cosDegrees(direction), y: distance * sinDegrees(direction) },
    color: toHex(color),
    opacity: color.alpha,
    blur: Math.max(0, lengthAt(shadow, 'blurRad') ?? 0),
  };
}

/** A shape with no shadow of its own casts that of its group. */
function shadowOf(source: PptxSource): Shadow | undefined {
  const effects = layersOf(source, ['a:effectLst'], 'a:effectRef', 'effectStyle').at(0);
  const { parent } = source;
  return shadowIn(effects, source) ?? (parent?.type === 'group' ? shadowOf(parent) : undefined);
}

function reportUndrawnEffects(source: PptxSource): void {
  const properties = shapePropertiesOf(source.xml);
  const effects = ['a:effectLst', 'a:sp3d'].flatMap((tag) => contentOf(find(properties, tag)));
  const names = new Set(effects.flatMap(({ localName }) => UNDRAWN_EFFECTS.get(localName) ?? []));
  const camera = stringAt(find(properties, 'a:scene3d', 'a:camera'), 'prst');
  if (camera !== undefined && camera !== 'orthographicFront') names.add('a turn in 3D');
  if (names.size === 0) return;
  source.complain('not-drawn', `this shape is drawn without ${[...names].join(' or ')}`);
}

export function decorationOf(source: PptxSource): Decoration {
  reportUndrawnEffects(source);
  const { ends, width } = shapeLineOf(source);
  const [startHead, endHead] = ends.map((end) => arrowheadOf(end, width));
  return { startHead, endHead, shadow: shadowOf(source), fade: undefined };
}
