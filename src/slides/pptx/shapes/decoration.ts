/** Arrowheads, shadows, glows and soft edges. */
import {
  cosDegrees,
  isIdentity,
  multiply,
  scaling,
  sinDegrees,
  skewing,
} from '../../../geometry/matrix.js';
import { parsePath, transformPath } from '../../../geometry/path.js';
import { toHex, type Rgba } from '../../../values/color/color.js';
import { clamp } from '../../../values/math/units.js';
import type { XmlElement } from '../../../xml/tree.js';
import type { Arrowhead, Decoration, Shadow } from '../../deck/paints.js';
import { angleAt, lengthAt, shareAt, stringAt } from '../attributes.js';
import { contentOf, find, findAny } from '../names.js';
import type { PptxSource } from '../source.js';
import { shapeLineOf } from './lines.js';
import { anchorNamed } from './pictures.js';
import { layersOf, shapePropertiesOf } from './properties.js';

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

/** In pixels. PowerPoint offers no more than 150 points. */
const WIDEST_BLUR = 200;

const UNDRAWN_EFFECTS: ReadonlyMap<string, string> = new Map([
  ['reflection', 'a reflection'],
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

function distortionOf(shadow: XmlElement | undefined): Shadow['distortion'] {
  const [scaleX, scaleY] = ['sx', 'sy'].map((name) => shareAt(shadow, name) ?? 1);
  const [skewX, skewY] = ['kx', 'ky'].map((name) => clamp(angleAt(shadow, name) ?? 0, -89, 89));
  const matrix = multiply(skewing(skewX, skewY), scaling(scaleX, scaleY));
  const anchor = anchorNamed(stringAt(shadow, 'algn') ?? 'b');
  return isIdentity(matrix) ? undefined : { matrix, anchor };
}

function readShadow(shadow: XmlElement | undefined, color: Rgba): Shadow {
  const [distance, direction] = [lengthAt(shadow, 'dist') ?? 0, angleAt(shadow, 'dir') ?? 0];
  return {
    offset: { x: distance * cosDegrees(direction), y: distance * sinDegrees(direction) },
    color: toHex(color),
    opacity: color.alpha,
    blur: radiusAt(shadow, 'blurRad'),
    distortion: distortionOf(shadow),
  };
}

function radiusAt(effect: XmlElement | undefined, name: string): number {
  return clamp(lengthAt(effect, name) ?? 0, 0, WIDEST_BLUR);
}

/** A shape with no effects of its own has those of its group. */
function effectsOf(source: PptxSource): Pick<Decoration, 'shadow' | 'glow' | 'softEdge'> {
  const { parent, page } = source;
  const effects = layersOf(source, ['a:effectLst'], 'a:effectRef', 'effectStyle').at(0);
  const list = find(effects?.xml, 'a:effectLst') ?? effects?.xml;
  if (contentOf(list).length === 0 && parent?.type === 'group') return effectsOf(parent);
  const [shadow, glow] = [findAny(list, ['a:outerShdw', 'a:prstShdw']), find(list, 'a:glow')];
  const [shadowColor, glowColor] = [shadow, glow].map((each) => page.color(each, effects?.given));
  return {
    shadow: shadowColor && readShadow(shadow, shadowColor),
    glow: glowColor && { color: glowColor, radius: radiusAt(glow, 'rad') },
    softEdge: radiusAt(find(list, 'a:softEdge'), 'rad'),
  };
}

function reportUndrawnEffects(source: PptxSource): void {
  const properties = shapePropertiesOf(source.xml);
  const effects = ['a:effectLst', 'a:sp3d'].flatMap((tag) => contentOf(find(properties, tag)));
  const names = new Set(effects.flatMap(({ localName }) => UNDRAWN_EFFECTS.get(localName) ?? []));
  const camera = stringAt(find(properties, 'a:scene3d', 'a:camera'), 'prst');
  if (camera !== undefined && camera !== 'orthographicFront') names.add('a turn in 3D');
  const strands = stringAt(find(properties, 'a:ln'), 'cmpd') ?? 'sng';
  if (strands !== 'sng') names.add('the gaps of a double or triple line');
  if (names.size === 0) return;
  source.complain('not-drawn', `this shape is drawn without ${[...names].join(' or ')}`);
}

export function decorationOf(source: PptxSource): Decoration {
  reportUndrawnEffects(source);
  const { ends, width } = shapeLineOf(source);
  const [startHead, endHead] = ends.map((end) => arrowheadOf(end, width));
  return { startHead, endHead, fade: undefined, ...effectsOf(source) };
}
