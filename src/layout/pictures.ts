/** The natural sizes of pictures, which layout needs before anything is decoded. */

import type { StyleNode } from '../cascade/tree/style-node.js';
import { Budget } from '../core/budget.js';
import { quote } from '../core/diagnostics.js';
import { SaccadeError } from '../core/errors.js';
import { LimitError } from '../core/limits.js';
import { obtain } from '../core/maps.js';
import type { Resource, Resources } from '../input/resources.js';
import { parseSvg } from '../svg/load.js';
import { absoluteSide, viewBoxOf } from '../svg/viewport.js';
import type { LabelContext } from './html/label.js';
import { bitmapSize, isMarkup } from './images/bitmap-size.js';
import type { NaturalSize } from './images/tiling.js';

interface MeasuredPictures {
  /** A string tells why a file is no picture. */
  readonly sizes: Map<Resource, NaturalSize | string>;
  readonly elements: Budget;
}

const measured = new WeakMap<Resources, MeasuredPictures>();

/** Undefined, and reported, if the picture cannot be loaded. */
export function pictureSizeOf(
  href: string,
  node: StyleNode,
  { source, report }: Pick<LabelContext, 'source' | 'report'>,
): NaturalSize | undefined {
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

function measureBitmap(bytes: Uint8Array): NaturalSize | string {
  const size = bitmapSize(bytes);
  if (size === undefined) return 'its format is not known';
  const { width, height } = size;
  return width > 0 && height > 0 ? { width, height, ratio: width / height } : 'it has no pixels';
}

/** https://svgwg.org/svg2-draft/coords.html#SizingSVGInCSS */
function measureSvg(bytes: Uint8Array, { tree }: StyleNode, budget: Budget): NaturalSize | string {
  try {
    const { root, nodes } = parseSvg(bytes, { limits: tree.limits, allow: false }).styledTree;
    budget.spend(nodes.length);
    const [width, height] = [absoluteSide(root, 'width'), absoluteSide(root, 'height')];
    const shape = width && height ? { width, height } : viewBoxOf(root);
    return { width, height, ratio: shape && shape.width / shape.height };
  } catch (error) {
    if (!(error instanceof SaccadeError) || error instanceof LimitError) throw error;
    return error.message;
  }
}
