/** The pictures that a document shows, each read once, and measured without being decoded. */

import type { StyleNode } from '../cascade/tree/style-node.js';
import { Budget } from '../core/budget.js';
import { quote, type Reporter } from '../core/diagnostics.js';
import { SaccadeError } from '../core/errors.js';
import { LimitError } from '../core/limits.js';
import { obtain } from '../core/maps.js';
import { transformBox, type Box, type Size } from '../geometry/box.js';
import { multiply, translation } from '../geometry/matrix.js';
import { boxOutline } from '../geometry/outlines.js';
import { parseAspectRatio, viewBoxMatrix } from '../geometry/view-box.js';
import type { Resource, Resources } from '../input/resources.js';
import type { SvgDocument } from '../svg/document.js';
import { fragmentOf } from '../svg/href.js';
import { parseSvgImage, showFragment } from '../svg/image-document.js';
import type { StyledSource } from '../svg/styled-source.js';
import { naturalSide, viewBoxOf } from '../svg/viewport.js';
import type { Mark } from './html/marks.js';
import { bitmapSize, isMarkup, mediaTypeOf } from './images/bitmap-size.js';
import { liesOnItsSide } from './images/orientation.js';
import type { NaturalSize } from './images/tiling.js';

export interface BitmapPicture {
  readonly kind: 'bitmap';
  readonly bytes: Uint8Array;
  readonly mediaType: string;
  readonly natural: Required<NaturalSize>;
}

export interface SvgPicture {
  readonly kind: 'svg';
  readonly document: SvgDocument;
  readonly natural: NaturalSize;
}

export type Picture = BitmapPicture | SvgPicture;

export interface PictureContext {
  readonly source: StyledSource;
  readonly report: Reporter;
}

/** What the pictures of a document may take together, with those inside its SVG images. */
type Allowance = Readonly<Record<'resources' | 'documentBytes' | 'pixels' | 'elements', Budget>>;

interface Gallery {
  /** For each file, by the fragment of its URL. A string tells why a file is no picture. */
  readonly pictures: Map<Resource, Map<string, Picture | string>>;
  readonly allowance: Allowance;
  /** How many SVG images lie around the document. */
  readonly depth: number;
}

const DEEPEST_IMAGE = 8;

const galleries = new WeakMap<Resources, Gallery>();

/** Undefined, and reported, if the picture cannot be loaded. */
export function pictureOf(
  href: string,
  node: StyleNode,
  context: PictureContext,
): Picture | undefined {
  const { source, report } = context;
  const { tree } = node;
  const position = tree.locate(node);
  const resource = source.resources.bytesAtHand(href, { base: tree.uri, position }, report);
  if (resource === undefined) return undefined;
  const gallery = obtain(galleries, source.resources, () => newGallery(source));
  const { bytes } = resource;
  const views = obtain(gallery.pictures, resource, () => new Map<string, Picture | string>());
  const picture = obtain(views, isMarkup(bytes) ? fragmentOf(href) : '', (fragment) => {
    gallery.allowance.resources.spend(1, position);
    gallery.allowance.documentBytes.spend(bytes.length, position);
    return isMarkup(bytes) ? readSvg(bytes, fragment, source, gallery) : readBitmap(bytes, gallery);
  });
  if (typeof picture !== 'string') return picture;
  reportInvalidPicture(href, node, picture, report);
  return undefined;
}

export function reportInvalidPicture(
  href: string,
  node: StyleNode,
  reason: string,
  report: Reporter,
): void {
  const message = `${quote(href)} is not a picture that can be shown: ${reason}`;
  report({ code: 'invalid-image', message, ...node.tree.locate(node) });
}

export function pictureSizeOf(
  href: string,
  node: StyleNode,
  context: PictureContext,
): NaturalSize | undefined {
  return pictureOf(href, node, context)?.natural;
}

/** A picture that is given a box: a bitmap fills it, and an SVG file is fitted as it asks to be. */
export function pictureMark(
  href: string,
  box: Box,
  node: StyleNode,
  context: PictureContext,
): Mark {
  const picture = pictureOf(href, node, context);
  const root = picture?.kind === 'svg' ? picture.document.rootNode : undefined;
  const ratio = root && viewBoxOf(root) && picture?.natural.ratio;
  if (!root || !ratio) return { kind: 'picture', node, href, box };
  const aspectRatio = parseAspectRatio(root.getAttribute('preserveAspectRatio'));
  const shape = { x: 0, y: 0, width: ratio, height: 1 };
  const fit = multiply(translation(box.x, box.y), viewBoxMatrix(shape, aspectRatio, box));
  const mark: Mark = { kind: 'picture', node, href, box: transformBox(fit, shape) };
  if (aspectRatio.fit !== 'slice') return mark;
  return { kind: 'group', marks: [mark], clip: { outline: boxOutline(box) } };
}

function newGallery({ styledTree, uri }: StyledSource): Gallery {
  const [resources, documentBytes, pixels, elements] = (
    ['resources', 'documentBytes', 'pixels', 'elements'] as const
  ).map((limit) => new Budget(limit, styledTree.limits, uri));
  return {
    pictures: new Map(),
    allowance: { resources, documentBytes, pixels, elements },
    depth: 0,
  };
}

function readBitmap(bytes: Uint8Array, { allowance }: Gallery): Picture | string {
  const stored = bitmapSize(bytes);
  if (stored === undefined) return 'its format is not known';
  if (!(stored.width > 0 && stored.height > 0)) return 'it has no pixels';
  allowance.pixels.spend(stored.width * stored.height);
  const { width, height }: Size = liesOnItsSide(bytes)
    ? { width: stored.height, height: stored.width }
    : stored;
  const natural = { width, height, ratio: width / height };
  return { kind: 'bitmap', bytes, mediaType: mediaTypeOf(bytes), natural };
}

/** https://svgwg.org/svg2-draft/coords.html#SizingSVGInCSS */
function readSvg(
  bytes: Uint8Array,
  fragment: string,
  host: StyledSource,
  { allowance, depth }: Gallery,
): Picture | string {
  if (depth >= DEEPEST_IMAGE) throw new LimitError('elementDepth', host.styledTree.limits);
  try {
    const document = parseSvgImage(bytes, host);
    showFragment(document, fragment);
    const { root, nodes } = document.styledTree;
    allowance.elements.spend(nodes.length);
    galleries.set(document.resources, { pictures: new Map(), allowance, depth: depth + 1 });
    const [width, height] = [naturalSide(root, 'width'), naturalSide(root, 'height')];
    const shape = width && height ? { width, height } : viewBoxOf(root);
    return {
      kind: 'svg',
      document,
      natural: { width, height, ratio: shape && shape.width / shape.height },
    };
  } catch (error) {
    if (!(error instanceof SaccadeError) || error instanceof LimitError) throw error;
    return error.message;
  }
}
