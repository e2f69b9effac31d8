/** The place for text: `a:bodyPr` in a shape, and `a:tcPr` in a cell. */
import { clamp } from '../../../values/math/units.js';
import type { Anchor, Sides, TextArea } from '../../deck/text.js';
import { flagAt, lengthAt, numberAt, stringAt } from '../attributes.js';
import { findAll } from '../names.js';
import type { PptxSource } from '../source.js';
import { bodyPropertiesOf, PropertyChain } from './inheritance.js';

const ANCHORS: ReadonlyMap<string | undefined, Anchor> = new Map([
  ['ctr', 'middle'],
  ['b', 'end'],
]);

/** The first line of vertical text is at the right. */
const VERTICAL_ANCHORS: ReadonlyMap<string | undefined, Anchor> = new Map([
  ['ctr', 'middle'],
  ['b', 'start'],
]);

const INSETS = ['tIns', 'rIns', 'bIns', 'lIns'];
const CELL_MARGINS = ['marT', 'marR', 'marB', 'marL'];
/** A twentieth of an inch above and below, and a tenth at the sides. */
const USUAL_INSETS = [4.8, 9.6, 4.8, 9.6];
const MOST_COLUMNS = 16;

export function textAreaOf(source: PptxSource): TextArea {
  const isCell = source.type === 'cell';
  const body = isCell ? cellPropertiesOf(source) : bodyPropertiesOf(source);
  const direction = body.read('vert', stringAt) ?? 'horz';
  const isVertical = direction !== 'horz';
  const anchor = body.read('anchor', stringAt);
  const along = body.read('anchorCtr', flagAt) && !isCell ? 'middle' : 'fill';
  const autofit = body.child('a:noAutofit', 'a:normAutofit', 'a:spAutoFit')?.localName;
  return {
    padding: paddingOf(body, isCell ? CELL_MARGINS : INSETS, isVertical),
    anchorX: isVertical ? (VERTICAL_ANCHORS.get(anchor) ?? 'end') : along,
    anchorY: isVertical ? along : (ANCHORS.get(anchor) ?? 'start'),
    wraps: body.read('wrap', stringAt) !== 'none',
    growsWidth: false,
    growsHeight: autofit === 'spAutoFit' && !isVertical,
    fit: autofit === 'normAutofit' ? 'shrink' : 'none',
    isVertical,
    isUpward: direction === 'vert270',
    columnCount: clamp(Math.trunc(body.read('numCol', numberAt) ?? 1), 1, MOST_COLUMNS),
    columnGap: Math.max(0, body.read('spcCol', lengthAt) ?? 0),
    addsMargins: true,
    ignoresFontMetrics: true,
  };
}

function cellPropertiesOf({ xml, part }: PptxSource): PropertyChain {
  return new PropertyChain(findAll(xml, 'a:tcPr').map((own) => ({ xml: own, part })));
}

/** The padding of an area turns with vertical text, whereas insets stay with the shape. */
function paddingOf(body: PropertyChain, names: readonly string[], isVertical: boolean): Sides {
  const [top, right, bottom, left] = names.map(
    (name, side) => body.read(name, lengthAt) ?? USUAL_INSETS[side],
  );
  if (isVertical) return { top: right, right: bottom, bottom: left, left: top };
  return { top, right, bottom, left };
}
