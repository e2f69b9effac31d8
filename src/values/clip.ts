import { blendable, blendNumbers, blendPairs } from './blend.js';
import { lengthType } from './length.js';
import type { SpecifiedNumeric } from './numeric.js';
import type { ValueReader } from './value-reader.js';
import type { ValueType } from './value-type.js';

/** `auto`, or the top, right, bottom and left edges, measured from the top left corner. */
export type Clip<Length = number> = 'auto' | readonly (Length | 'auto')[];

const EDGE = lengthType({ unitless: 'quirk' });

/** https://drafts.fxtf.org/css-masking-1/#clip-property */
export const CLIP: ValueType<Clip<SpecifiedNumeric>, Clip> = {
  parse: (reader) => reader.keyword('auto') ?? reader.inFunction('rect', readEdges),
  compute(clip, context) {
    if (clip === 'auto') return clip;
    return clip.map((edge) => (edge === 'auto' ? edge : EDGE.compute(edge, context)));
  },
  print(clip) {
    if (clip === 'auto') return clip;
    return `rect(${clip.map((edge) => (edge === 'auto' ? edge : EDGE.print(edge))).join(', ')})`;
  },
  use: (clip) => clip,
  ...blendable<Clip>((from, to, how) => {
    if (from === 'auto' || to === 'auto') return undefined;
    return blendPairs(from, to, (start, end) => {
      if (start !== 'auto' && end !== 'auto') return blendNumbers(start, end, how);
      return start === end ? start : undefined;
    });
  }),
};

function readEdges(reader: ValueReader): Clip<SpecifiedNumeric> | undefined {
  const edges = reader.parseAll(() => reader.commaList(readEdge)) ?? reader.spaceList(readEdge);
  return edges?.length === 4 ? edges : undefined;
}

function readEdge(reader: ValueReader): SpecifiedNumeric | 'auto' | undefined {
  return reader.keyword('auto') ?? EDGE.parse(reader);
}
