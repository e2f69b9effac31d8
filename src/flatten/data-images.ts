/** Pictures in `data:` URLs, as renderers need them: with the right media type, and SVG flattened. */

import { SaccadeError } from '../core/errors.js';
import { LimitError } from '../core/limits.js';
import { obtain } from '../core/maps.js';
import { byteString } from '../input/bytes.js';
import { readDataUrl } from '../input/data-url.js';
import { isMarkup } from '../layout/images/bitmap-size.js';
import { hrefOf } from '../svg/href.js';
import { parseSvgImage, stretchesAsImage } from '../svg/image-document.js';
import type { Draft } from './draft.js';
import { formatNumber } from './format.js';
import { writeFlattened } from './in-place.js';
import { Job, type SvgNode } from './job.js';
import { setHref } from './references.js';

export interface LoweredImage {
  readonly href: string;
  readonly stretches: boolean;
}

const SVG_URL = /^\s*data:image\/svg\+xml[;,]/i;
const BASE64_HEADER = /^\s*data:[^,]{0,200};base64,\s*/i;

/** How the bytes of each format start, in base64. Browsers go by these, and not by the label. */
const SIGNATURES = { 'image/png': 'iVBORw0KGg', 'image/jpeg': '/9j/', 'image/gif': 'R0lGOD' };

/** Each level is parsed again by the next, so the work grows with the square of the depth. */
const DEEPEST_IMAGE = 4;

export function lowerDataImage(node: SvgNode, draft: Draft, job: Job): void {
  const href = hrefOf(node) ?? '';
  const image = lowerImageUrl(href, node, job);
  if (image.href !== href) setHref(draft, image.href, job);
  if (node.localName === 'image' && !hasBox(draft)) completeBox(href, node, draft, job);
  if (image.stretches && hasBox(draft)) draft.set('preserveAspectRatio', 'none');
}

function hasBox(draft: Draft): boolean {
  return draft.get('width') !== undefined && draft.get('height') !== undefined;
}

/** In SVG 1.1 an image does not take the size of its picture. */
function completeBox(href: string, node: SvgNode, draft: Draft, job: Job): void {
  if (!href.startsWith('data:')) return;
  const { imageBox, pictureSizeOf } = job.layoutSteps();
  const context = { source: job.doc, report: (): void => undefined };
  const { width, height } = pictureSizeOf(href, node, context) ?? {};
  if (!width || !height) return;
  const box = imageBox(node.style, { width, height, ratio: width / height });
  for (const side of ['width', 'height'] as const) {
    if (draft.get(side) === undefined) draft.set(side, formatNumber(box[side]));
  }
}

export function isSvgDataUrl(href: string): boolean {
  return SVG_URL.test(href);
}

/** `node` is the element that shows the picture. Any URL but a `data:` one stays as it is. */
export function lowerImageUrl(href: string, node: SvgNode, job: Job): LoweredImage {
  if (!isSvgDataUrl(href)) return { href: withTrueMediaType(href), stretches: false };
  return obtain(job.images, href, () => flattenImage(href, node, job));
}

function withTrueMediaType(href: string): string {
  const start = BASE64_HEADER.exec(href)?.[0].length;
  if (start === undefined) return href;
  const known = Object.entries(SIGNATURES).find(([, bytes]) => href.startsWith(bytes, start));
  const header = known && `data:${known[0]};base64,`;
  return header === undefined || href.startsWith(header) ? href : header + href.slice(start);
}

function flattenImage(href: string, node: SvgNode, job: Job): LoweredImage {
  const leave = (reason: string): LoweredImage => {
    job.reportNotLowered(node, 'the style of an SVG image', reason);
    return { href, stretches: false };
  };
  if (job.imageDepth >= DEEPEST_IMAGE) return leave('lies inside too many other images');
  try {
    const source = readDataUrl(href.trim()).bytes;
    // Browsers do not unpack a compressed image, so writing it out would change their picture.
    if (!isMarkup(source)) return leave('is not plain XML');
    const image = parseSvgImage(source, job.doc);
    image.setTime(job.doc.time);
    const bytes = new TextEncoder().encode(writeFlattened(Job.forImage(image, node, job)));
    const fragment = /#.*/s.exec(href)?.[0] ?? '';
    return {
      href: `data:image/svg+xml;base64,${btoa(byteString(bytes))}${fragment}`,
      stretches: stretchesAsImage(image.rootNode),
    };
  } catch (error) {
    if (error instanceof LimitError || !(error instanceof SaccadeError)) throw error;
    return leave('cannot be read');
  }
}
