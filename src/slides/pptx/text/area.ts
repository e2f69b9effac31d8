/** The place for text: `a:bodyPr` in a shape, and `a:tcPr` in a cell. */
import { clamp } from '../../../values/math/units.js';
import type { XmlElement } from '../../../xml/tree.js';
import type { Anchor, Sides, TextArea } from '../../deck/text.js';
import { flagAt, lengthAt, numberAt, stringAt } from '../attributes.js';
import { find, findAll, findAny } from '../names.js';
import { placeholderOf, roleOf } from '../placeholders.js';
import type { PptxSource } from '../source.js';
import { bodyPropertiesOf, PropertyChain, textBodyOf } from './inheritance.js';

const ANCHORS: ReadonlyMap<string | undefined, Anchor> = new Map([
  ['ctr', 'middle'],
  ['b', 'end'],
]);

/** The first line of vertical text is at the right. */
const VERTICAL_ANCHORS: ReadonlyMap<string | undefined, Anchor> = new Map([
  ['ctr', 'middle'],
  ['b', 'start'],
]);

const TURNED_DIRECTIONS = ['vert', 'vert270', 'eaVert', 'mongolianVert'];
const FRAME_ROLES = ['title', 'subtitle', 'outline'];
const INSETS = ['tIns', 'rIns', 'bIns', 'lIns'];
const CELL_MARGINS = ['marT', 'marR', 'marB', 'marL'];
/** A twentieth of an inch above and below, and a tenth at the sides. */
const USUAL_INSETS = [4.8, 9.6, 4.8, 9.6];
const MOST_COLUMNS = 16;

export function textAreaOf(source: PptxSource): TextArea {
  const isCell = source.type === 'cell';
  const body = isCell ? cellPropertiesOf(source) : bodyPropertiesOf(source);
  const direction = body.read('vert', stringAt) ?? 'horz';
  const isVertical = TURNED_DIRECTIONS.includes(direction);
  if (direction.startsWith('wordArt'))
    source.complain('not-drawn', 'text with stacked letters is drawn in ordinary lines');
  const anchor = body.read('anchor', stringAt);
  const autofit = autofitOf(source)?.localName;
  const isFrame = isTextFrame(source);
  const wraps = isFrame || body.read('wrap', stringAt) !== 'none';
  const grows = autofit === 'spAutoFit' && !isVertical;
  const isCentered = (grows && !wraps) || (body.read('anchorCtr', flagAt) && !isCell);
  const along = isCentered ? 'middle' : 'fill';
  return {
    padding: paddingOf(body, isCell ? CELL_MARGINS : INSETS, isVertical),
    anchorX: isVertical ? (VERTICAL_ANCHORS.get(anchor) ?? 'end') : along,
    anchorY: isVertical ? along : (ANCHORS.get(anchor) ?? 'start'),
    wraps,
    keepsLinksWhole: true,
    growsWidth: grows && !wraps,
    growsHeight: grows,
    hugsText: grows && !isFrame,
    fit: autofit === 'normAutofit' ? 'shrink' : 'none',
    isVertical,
    isUpward: direction === 'vert270',
    columnCount: clamp(Math.trunc(body.read('numCol', numberAt) ?? 1), 1, MOST_COLUMNS),
    columnGap: Math.max(0, body.read('spcCol', lengthAt) ?? 0),
    addsMargins: true,
    ignoresFontMetrics: !isCell,
  };
}

/** PowerPoint writes this on each shape that it has fitted, and LibreOffice inherits none. */
export function autofitOf(holder: PptxSource): XmlElement | undefined {
  return findAny(find(textBodyOf(holder.xml), 'a:bodyPr'), ['a:normAutofit', 'a:spAutoFit']);
}

/** LibreOffice makes plain frames of titles and outlines. Those always wrap, and never get smaller. */
function isTextFrame({ xml }: PptxSource): boolean {
  const placeholder = placeholderOf(xml);
  return placeholder !== undefined && FRAME_ROLES.includes(roleOf(placeholder));
}

function cellPropertiesOf({ xml, part }: PptxSource): PropertyChain {
  return new PropertyChain(findAll(xml, 'a:tcPr').map((own) => ({ xml: own, part })));
}

/** The padding of an area turns with vertical text, whereas stated insets stay with the shape. */
function paddingOf(body: PropertyChain, names: readonly string[], isVertical: boolean): Sides {
  const [top, right, bottom, left] = names.map(
    (name, side) => body.read(name, lengthAt) ?? USUAL_INSETS[(side + Number(isVertical)) % 4],
  );
  if (isVertical) return { top: right, right: bottom, bottom: left, left: top };
  return { top, right, bottom, left };
}
