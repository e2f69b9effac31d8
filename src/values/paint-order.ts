import type { ValueReader } from './value-reader.js';
import type { ValueType } from './value-type.js';

export type PaintStep = 'fill' | 'stroke' | 'markers';

/** All three steps, the first painted first. */
export type PaintOrder = readonly [PaintStep, PaintStep, PaintStep];

const NORMAL_ORDER: PaintOrder = ['fill', 'stroke', 'markers'];

/** https://svgwg.org/svg2-draft/painting.html#PaintOrder */
export const PAINT_ORDER: ValueType<'normal' | PaintOrder, 'normal' | PaintOrder, PaintOrder> = {
  parse: (reader) => reader.keyword('normal') ?? reader.attempt(readOrder),
  compute: (specified) => specified,
  print(order) {
    if (order === 'normal') return order;
    const [first, second] = order;
    return complete([first])[1] === second ? first : `${first} ${second}`;
  },
  use: (order) => (order === 'normal' ? NORMAL_ORDER : order),
};

function readOrder(reader: ValueReader): PaintOrder | undefined {
  const steps = reader.spaceList(() => reader.keywordOf(NORMAL_ORDER), NORMAL_ORDER.length);
  return steps !== undefined && new Set(steps).size === steps.length ? complete(steps) : undefined;
}

function complete(steps: readonly PaintStep[]): PaintOrder {
  const [first, second, third] = new Set([...steps, ...NORMAL_ORDER]);
  return [first, second, third];
}
