/** The natural sizes of pictures, which layout needs before anything is decoded. */

import type { StyleNode } from '../cascade/tree/style-node.js';
import { Budget } from '../core/budget.js';
import { quote } from '../core/diagnostics.js';
import { SaccadeError } from '../core/errors.js';
import { LimitError } from '../core/limits.js';
import { obtain } from '../core/maps.js';
import { transformBox, type Box } from '../geometry/box.js';
import { multiply, translation } from '../geometry/matrix.js';
import { parseAspectRatio, viewBoxMatrix, type AspectRatio } from '../geometry/view-box.js';
import type { Resource, Resources } from '../input/resources.js';
import { parseSvg } from '../svg/load.js';
import { absoluteSide, viewBoxOf } from '../svg/viewport.js';
import { outlineOfBox } from './html/decor/rounded-box.js';
import type { LabelContext } from './html/label.js';
import type { Mark } from './html/marks.js';
import { bitmapSize, isMarkup } from './images/bitmap-size.js';
import type { NaturalSize } from './images/tiling.js';

interface MeasuredPicture {
  readonly size: NaturalSize;
  /** How an SVG file with a `viewBox` keeps its shape in a box of another. */
  readonly aspectRatio?: AspectRatio;
}

type PictureContext = Pick<LabelContext, 'source' | 'report'>;

interface MeasuredPictures {
  /** A string tells why a file is no picture. */
  readonly sizes: Map<Resource, MeasuredPicture | string>;
  readonly elements: Budget;
}

const measured = new WeakMap<Resources, MeasuredPictures>();

/** Undefined, and reported, if the picture cannot be loaded. */
export function pictureSizeOf(
  href: string,
  node: StyleNode,
  context: PictureContext,
): NaturalSize | undefined {
  return measure(href, node, context)?.size;
}

/** A picture that is given a box: a bitmap fills it, and an SVG file is fitted as it asks to be. */
export function pictureMark(
  href: string,
  box: Box,
  node: StyleNode,
  context: PictureContext,
): Mark {
  const { size, aspectRatio } = measure(href, node, context) ?? {};
  if (!size?.ratio || aspectRatio === undefined) return { kind: 'picture', node, href, box };
  const shape = { x: 0, y: 0, width: size.ratio, height: 1 };
  const fit = multiply(translation(box.x, box.y), viewBoxMatrix(shape, aspectRatio, box));
  const mark: Mark = { kind: 'picture', node, href, box: transformBox(fit, shape) };
  if (aspectRatio.fit !== 'slice') return mark;
  return { kind: 'group', marks: [mark], clip: { outline: outlineOfBox(box) } };
}

function measure(
  href: string,
  node: StyleNode,
  { source, report }: PictureContext,
): MeasuredPicture | undefined {
  const { tree } = node;
  const position = tree.locate(node);
  const resource = source.resources.bytesAtHand(href, { base: tree.uri, position }, report);
  if (resource === undefined) return undefined;
  const { sizes, elements } = obtain(measured, source.resources, () => ({
    sizes: new Map(),
    elements: new Budget('elements', tree.limits, source.uri),
  }));
  const size = obtain(sizes, resource, ({ bytes }) =>
    isMarkup(bytes) ? measureSvg(bytes, node, elements) : measureBitmap(bytes),
  );
  if (typeof size !== 'string') return size;
  const message = `${quote(href)} is not a picture that can be shown: ${size}`;
  report({ code: 'invalid-image', message, ...position });
  return undefined;
}

function measureBitmap(bytes: Uint8Array): MeasuredPicture | string {
  const size = bitmapSize(bytes);
  if (size === undefined) return 'its format is not known';
  const { width, height } = size;
  return width > 0 && height > 0
    ? { size: { width, height, ratio: width / height } }
    : 'it has no pixels';
}

/** https://svgwg.org/svg2-draft/coords.html#SizingSVGInCSS */
function measureSvg(
  bytes: Uint8Array,
  { tree }: StyleNode,
  budget: Budget,
): MeasuredPicture | string {
  try {
    const { root, nodes } = parseSvg(bytes, { limits: tree.limits, allow: false }).styledTree;
    budget.spend(nodes.length);
    const [width, height] = [absoluteSide(root, 'width'), absoluteSide(root, 'height')];
    const viewBox = viewBoxOf(root);
    const shape = width && height ? { width, height } : viewBox;
    return {
      size: { width, height, ratio: shape && shape.width / shape.height },
      aspectRatio:
        viewBox && parseAspectRatio(root.getAttribute('preserveAspectRatio') ?? undefined),
    };
  } catch (error) {
    if (!(error instanceof SaccadeError) || error instanceof LimitError) throw error;
    return error.message;
  }
}
