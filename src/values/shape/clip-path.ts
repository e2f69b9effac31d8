import { blendable, blendAs } from '../blend.js';
import { printUrl, readUrl, type UrlReference } from '../url.js';
import type { ValueReader } from '../value-reader.js';
import type { ValueType } from '../value-type.js';
import { BASIC_SHAPE, type BasicShape } from './basic-shape.js';

const GEOMETRY_BOXES = [
  'border-box',
  'padding-box',
  'content-box',
  'margin-box',
  'fill-box',
  'stroke-box',
  'view-box',
] as const;

export type GeometryBox = (typeof GEOMETRY_BOXES)[number];

export interface ClipShape {
  /** Null if the box itself clips. */
  readonly shape: BasicShape | null;
  readonly box: GeometryBox;
}

export type ClipPath = 'none' | UrlReference | ClipShape;

/** https://drafts.fxtf.org/css-masking-1/#the-clip-path */
export const CLIP_PATH: ValueType<ClipPath> = {
  parse: (reader) => readUrl(reader) ?? reader.keyword('none') ?? readClipShape(reader),
  compute(clip, context) {
    if (!isClipShape(clip) || clip.shape === null) return clip;
    return { shape: BASIC_SHAPE.compute(clip.shape, context), box: clip.box };
  },
  print(clip) {
    if (clip === 'none') return clip;
    if (!isClipShape(clip)) return printUrl(clip);
    if (clip.shape === null) return clip.box;
    const shape = BASIC_SHAPE.print(clip.shape);
    return clip.box === 'border-box' ? shape : `${shape} ${clip.box}`;
  },
  use: (clip) => clip,
  ...blendable<ClipPath>((from, to, how, context) => {
    if (!isClipShape(from) || !isClipShape(to) || from.box !== to.box) return undefined;
    const shape =
      from.shape && to.shape && blendAs(BASIC_SHAPE, from.shape, to.shape, how, context);
    return shape ? { shape, box: from.box } : undefined;
  }),
};

export function isClipShape(clip: ClipPath): clip is ClipShape {
  return clip !== 'none' && 'box' in clip;
}

/** What a box means to an SVG element: https://drafts.fxtf.org/css-masking-1/#typedef-geometry-box */
export function svgReferenceBox(box: GeometryBox): 'fill-box' | 'stroke-box' | 'view-box' {
  if (box === 'content-box' || box === 'padding-box') return 'fill-box';
  return box === 'border-box' || box === 'margin-box' ? 'stroke-box' : box;
}

function readClipShape(reader: ValueReader): ClipShape | undefined {
  const boxBefore = reader.keywordOf(GEOMETRY_BOXES);
  const shape = BASIC_SHAPE.parse(reader);
  if (shape === undefined) return boxBefore && { shape: null, box: boxBefore };
  return { shape, box: boxBefore ?? reader.keywordOf(GEOMETRY_BOXES) ?? 'border-box' };
}
