import { keywordType, plainType } from './keyword.js';
import { readAnyOrder, type PartType } from './list.js';
import type { ValueReader } from './value-reader.js';

/** The shortest form of each inner display type, by outer type. Only MathML has `math` boxes. */
const BOXES = {
  flow: { block: 'block', inline: 'inline' },
  'flow-root': { block: 'flow-root', inline: 'inline-block' },
  flex: { block: 'flex', inline: 'inline-flex' },
  grid: { block: 'grid', inline: 'inline-grid' },
  table: { block: 'table', inline: 'inline-table' },
  ruby: { block: 'block ruby', inline: 'ruby' },
  math: { block: 'block math', inline: 'math' },
} as const;

const LIST_ITEMS = {
  flow: { block: 'list-item', inline: 'inline list-item' },
  'flow-root': { block: 'flow-root list-item', inline: 'inline flow-root list-item' },
} as const;

const WHOLE_KEYWORDS = [
  'none',
  'contents',
  'inline-block',
  'inline-flex',
  'inline-grid',
  'inline-table',
  'table-row-group',
  'table-header-group',
  'table-footer-group',
  'table-row',
  'table-cell',
  'table-column-group',
  'table-column',
  'table-caption',
  'ruby-text',
  '-webkit-box',
  '-webkit-inline-box',
] as const;

type Inner = keyof typeof BOXES;
type Outer = 'block' | 'inline';

export type Display =
  | (typeof WHOLE_KEYWORDS)[number]
  | (typeof BOXES)[Inner][Outer]
  | (typeof LIST_ITEMS)[keyof typeof LIST_ITEMS][Outer];

const WHOLE = keywordType<Display>(WHOLE_KEYWORDS, {
  '-webkit-flex': 'flex',
  '-webkit-inline-flex': 'inline-flex',
});

const PARTS = [
  keywordType(['block', 'inline']),
  keywordType(Object.keys(BOXES) as Inner[]),
  keywordType(['list-item']),
] as const;

/** https://drafts.csswg.org/css-display-3/#the-display-properties */
export const DISPLAY: PartType<Display> = {
  ...plainType<Display>((reader) => WHOLE.parse(reader) ?? reader.attempt(readParts), String),
  /** The box is there all the way between the ends: https://drafts.csswg.org/css-display-4/#display-animation */
  interpolate(from, to, progress) {
    if (from === 'none') return progress > 0 ? to : from;
    if (to === 'none') return progress < 1 ? from : to;
    return undefined;
  },
};

function readParts(reader: ValueReader): Display | undefined {
  const parts = readAnyOrder(reader, PARTS);
  if (parts === undefined) return undefined;
  const [written, inner = 'flow', listItem] = parts;
  const outer = written ?? (inner === 'ruby' || inner === 'math' ? 'inline' : 'block');
  if (listItem === undefined) return BOXES[inner][outer];
  return inner === 'flow' || inner === 'flow-root' ? LIST_ITEMS[inner][outer] : undefined;
}
