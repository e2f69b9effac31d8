import { blendable, blendAs, type Blend } from '../blend.js';
import { CSS_BOXES, SVG_BOXES } from '../box-keywords.js';
import { readAnyOrder } from '../list.js';
import { BASIC_SHAPE, type BasicShape } from '../shape/basic-shape.js';
import { readFillRule } from '../shape/shape-kind.js';
import { printUrl, readUrl, type UrlReference } from '../url.js';
import { ValueReader } from '../value-reader.js';
import type { UseContext, ValueType } from '../value-type.js';
import { blendRays, computeRay, printRay, readRay, type Ray } from './ray.js';

const COORD_BOXES = [...CSS_BOXES, ...SVG_BOXES] as const;

/** An `offset-path` other than `none`. */
export interface MotionPath {
  /** Null if the path is the edge of the box. */
  readonly shape: BasicShape | Ray | (UrlReference & { readonly kind: 'url' }) | null;
  /** The box of the containing block that the shape is laid out in. */
  readonly box: (typeof COORD_BOXES)[number];
}

type MotionShape = NonNullable<MotionPath['shape']>;

/** https://drafts.csswg.org/motion-1/#offset-path-property */
export const OFFSET_PATH: ValueType<MotionPath | 'none'> = {
  parse(reader) {
    if (reader.keyword('none')) return 'none';
    const parts = readAnyOrder(reader, [readShape, () => reader.keywordOf(COORD_BOXES)]);
    return parts && { shape: parts[0] ?? null, box: parts[1] ?? 'border-box' };
  },
  compute(path, context) {
    if (path === 'none' || path.shape === null || path.shape.kind === 'url') return path;
    const { shape, box } = path;
    if (shape.kind === 'ray') return { shape: computeRay(shape, context), box };
    return { shape: BASIC_SHAPE.compute(shape, context), box };
  },
  print(path) {
    if (path === 'none') return path;
    if (path.shape === null) return path.box;
    const shape = printShape(path.shape);
    return path.box === 'border-box' ? shape : `${shape} ${path.box}`;
  },
  use: (path) => path,
  ...blendable<MotionPath | 'none'>((from, to, how, context) => {
    if (from === 'none' || to === 'none' || from.box !== to.box) return undefined;
    const shape = from.shape && to.shape && blendShapes(from.shape, to.shape, how, context);
    return shape ? { shape, box: from.box } : undefined;
  }),
};

function readShape(reader: ValueReader): MotionShape | undefined {
  const reference = readUrl(reader);
  if (reference !== undefined) return { kind: 'url', ...reference };
  // Here Chromium takes a fill rule in the other shapes, but not in `path()`.
  if (reader.functionName === 'path' && startsWithFillRule(reader)) return undefined;
  return reader.inFunction('ray', readRay) ?? BASIC_SHAPE.parse(reader);
}

function startsWithFillRule({ peek, context }: ValueReader): boolean {
  return readFillRule(new ValueReader(peek?.parameters ?? null, context)) !== undefined;
}

function printShape(shape: MotionShape): string {
  if (shape.kind === 'url') return printUrl(shape);
  return shape.kind === 'ray' ? printRay(shape) : BASIC_SHAPE.print(shape);
}

function blendShapes(
  from: MotionShape,
  to: MotionShape,
  how: Blend,
  context: UseContext,
): MotionShape | undefined {
  if (from.kind === 'url' || to.kind === 'url') return undefined;
  if (from.kind === 'ray') return to.kind === 'ray' ? blendRays(from, to, how) : undefined;
  return to.kind === 'ray' ? undefined : blendAs(BASIC_SHAPE, from, to, how, context);
}
