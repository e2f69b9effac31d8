import type { Box } from '../../geometry/box.js';
import { translation } from '../../geometry/matrix.js';
import { transformPath, type PathSegment } from '../../geometry/path.js';
import { blendable } from '../blend.js';
import type { Read, ValueReader } from '../value-reader.js';
import type { ComputeContext, ValueType } from '../value-type.js';
import { COMMAND_SHAPE, readCommandShape, type CommandShape } from './command-shape.js';
import { ELLIPSE, readEllipse, type Ellipse } from './ellipse.js';
import { INSET, readInset, readRect, readXywh, type Inset } from './inset.js';
import { toCommandShape } from './path-commands.js';
import { PATH, readPath, type Path } from './path.js';
import { POLYGON, readPolygon, type Polygon } from './polygon.js';
import type { FillRule, ShapeKind } from './shape-kind.js';

export type BasicShape = Inset | Ellipse | Polygon | Path | CommandShape;

export interface Outline {
  readonly segments: readonly PathSegment[];
  readonly fillRule: FillRule;
}

const READERS = new Map<string, Read<BasicShape>>([
  ['inset', readInset],
  ['rect', readRect],
  ['xywh', readXywh],
  ['circle', (reader) => readEllipse(reader, 'circle')],
  ['ellipse', (reader) => readEllipse(reader, 'ellipse')],
  ['polygon', readPolygon],
  ['path', readPath],
  ['shape', readCommandShape],
]);

const KINDS: Readonly<Record<BasicShape['kind'], ShapeKind<BasicShape>>> = {
  inset: INSET,
  circle: ELLIPSE,
  ellipse: ELLIPSE,
  polygon: POLYGON,
  path: PATH,
  shape: COMMAND_SHAPE,
};

/** https://drafts.csswg.org/css-shapes-1/#basic-shape-functions */
export const BASIC_SHAPE = {
  parse(reader: ValueReader): BasicShape | undefined {
    const read = READERS.get(reader.functionName ?? '');
    return read && reader.enter(read);
  },
  compute: (shape: BasicShape, context: ComputeContext): BasicShape =>
    KINDS[shape.kind].compute(shape, context),
  print: (shape: BasicShape): string => `${shape.kind}(${KINDS[shape.kind].print(shape)})`,
  use: (shape: BasicShape): BasicShape => shape,
  ...blendable<BasicShape>((first, second, how) => {
    const [from, to] = [matchedTo(second, first), matchedTo(first, second)];
    return from.kind === to.kind && fillRuleOf(from) === fillRuleOf(to)
      ? KINDS[from.kind].blend(from, to, how)
      : undefined;
  }),
} satisfies ValueType<BasicShape>;

/** A computed shape laid out in its reference box. With no shape, the box itself. */
export function shapeOutline(shape: BasicShape | null, box: Box): Outline {
  const { x, y, width, height } = box;
  const segments: readonly PathSegment[] =
    shape === null
      ? [['M', 0, 0], ['H', width], ['V', height], ['H', 0], ['Z']]
      : KINDS[shape.kind].outline(shape, box);
  return {
    segments: transformPath(segments, translation(x, y)),
    fillRule: fillRuleOf(shape),
  };
}

function matchedTo(other: BasicShape, shape: BasicShape): BasicShape {
  return shape.kind === 'path' && other.kind === 'shape' ? toCommandShape(shape) : shape;
}

function fillRuleOf(shape: BasicShape | null): FillRule {
  return shape !== null && 'fillRule' in shape ? shape.fillRule : 'nonzero';
}
