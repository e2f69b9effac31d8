/** A custom shape that a file may give by its `draw:type` alone, in a box of 21600 by 21600. */
export interface Preset {
  readonly path: string;
  readonly modifiers?: readonly number[];
  /** Named `f0`, `f1` and so on. */
  readonly formulas?: readonly string[];
  readonly textArea?: string;
  /** Whether the box grows along the longer side, so that corners keep their proportions. */
  readonly stretches?: boolean;
}

function polygon(points: string, rest: Omit<Preset, 'path'> = {}): Preset {
  return { path: `M ${points} Z N`, ...rest };
}

const INSETS = ['right-$0', 'bottom-$0'];
const CIRCLE = 'U 10800 10800 10800 10800 0 360 Z';
const IN_CIRCLE = '3163 3163 18437 18437';

export const RECTANGLE = polygon('0 0 21600 0 21600 21600 0 21600');
const ELLIPSE: Preset = { path: `${CIRCLE} N`, textArea: IN_CIRCLE };
const DIAMOND = polygon('10800 0 21600 10800 10800 21600 0 10800', {
  textArea: '5400 5400 16200 16200',
});
const LINE: Preset = { path: 'M 0 0 L 21600 21600 F N' };
const ROUND_RECTANGLE: Preset = {
  path: 'M $0 0 X 0 $0 L 0 ?f1 Y $0 bottom L ?f0 bottom X right ?f1 L right $0 Y ?f0 0 Z N',
  modifiers: [3600],
  formulas: [...INSETS, '$0*0.2929', 'right-?f2', 'bottom-?f2'],
  textArea: '?f2 ?f2 ?f3 ?f4',
  stretches: true,
};

/** `$0` is where the head begins, and `$1` where the shaft does. */
function arrow(points: string, head: number, textArea: string): Preset {
  return polygon(points, { modifiers: [head, 5400], formulas: ['21600-$1', '21600-$0'], textArea });
}

function inset(points: string, modifier: number, textArea?: string): Preset {
  return polygon(points, { modifiers: [modifier], formulas: INSETS, textArea });
}

export const PRESETS: ReadonlyMap<string, Preset> = new Map([
  ['rectangle', RECTANGLE],
  ['ooxml-rect', RECTANGLE],
  ['mso-spt202', RECTANGLE],
  ['flowchart-process', RECTANGLE],
  ['round-rectangle', ROUND_RECTANGLE],
  ['flowchart-alternate-process', ROUND_RECTANGLE],
  ['ellipse', ELLIPSE],
  ['circle', ELLIPSE],
  ['flowchart-connector', ELLIPSE],
  ['diamond', DIAMOND],
  ['flowchart-decision', DIAMOND],
  ['mso-spt20', LINE],
  ['mso-spt32', LINE],
  [
    'ring',
    {
      path: `${CIRCLE} U 10800 10800 ?f0 ?f0 0 360 Z N`,
      modifiers: [5400],
      formulas: ['10800-$0'],
      textArea: IN_CIRCLE,
    },
  ],
  ['isosceles-triangle', inset('$0 0 21600 21600 0 21600', 10800, '5400 10800 16200 18000')],
  ['right-triangle', polygon('0 0 21600 21600 0 21600', { textArea: '1900 12700 12700 19700' })],
  ['parallelogram', inset('$0 0 21600 0 ?f0 21600 0 21600', 5400)],
  ['trapezoid', inset('0 0 21600 0 ?f0 21600 $0 21600', 5400)],
  ['pentagon', polygon('10800 0 21600 8250 17400 21600 4200 21600 0 8250')],
  ['hexagon', inset('$0 0 ?f0 0 21600 10800 ?f0 21600 $0 21600 0 10800', 5400)],
  [
    'octagon',
    {
      ...inset('$0 0 ?f0 0 right $0 right ?f1 ?f0 bottom $0 bottom 0 ?f1 0 $0', 5000),
      stretches: true,
    },
  ],
  [
    'cross',
    {
      ...inset(
        '$0 0 ?f0 0 ?f0 $0 right $0 right ?f1 ?f0 ?f1 ?f0 bottom $0 bottom $0 ?f1 0 ?f1 0 $0 $0 $0',
        5400,
        '$0 $0 ?f0 ?f1',
      ),
      stretches: true,
    },
  ],
  [
    'star5',
    polygon(
      '10800 0 13350 8250 21600 8250 14925 13350 17475 21600 10800 16500 4125 21600 6675 13350 0 8250 8250 8250',
    ),
  ],
  ['pentagon-right', inset('0 0 $0 0 21600 10800 $0 21600 0 21600', 16200)],
  ['chevron', inset('0 0 $0 0 21600 10800 $0 21600 0 21600 ?f0 10800', 16200)],
  ['right-arrow', arrow('0 $1 $0 $1 $0 0 21600 10800 $0 21600 $0 ?f0 0 ?f0', 16200, '0 $1 $0 ?f0')],
  [
    'left-arrow',
    arrow('21600 $1 $0 $1 $0 0 0 10800 $0 21600 $0 ?f0 21600 ?f0', 5400, '$0 $1 21600 ?f0'),
  ],
  ['down-arrow', arrow('$1 0 $1 $0 0 $0 10800 21600 21600 $0 ?f0 $0 ?f0 0', 16200, '$1 0 ?f0 $0')],
  [
    'up-arrow',
    arrow('$1 21600 $1 $0 0 $0 10800 0 21600 $0 ?f0 $0 ?f0 21600', 5400, '$1 $0 ?f0 21600'),
  ],
  [
    'left-right-arrow',
    arrow(
      '0 10800 $0 0 $0 $1 ?f1 $1 ?f1 0 21600 10800 ?f1 21600 ?f1 ?f0 $0 ?f0 $0 21600',
      4300,
      '$0 $1 ?f1 ?f0',
    ),
  ],
]);

/** Types whose filled parts are shaded in turn, though their paths do not say so. */
export const IMPLIED_SHADES: ReadonlyMap<string, readonly number[]> = new Map([
  ['can', [0, 0.4]],
  ['cube', [0, 0.2, -0.2]],
  ['paper', [0, -0.2]],
  ['smiley', [0, -0.2]],
  ['quad-bevel', [0, 0.2, -0.4, -0.2, 0.4]],
  ['vertical-scroll', [0, -0.2, -0.2]],
  ['horizontal-scroll', [0, -0.2, -0.2]],
]);
