import type { ComputedStyle } from '../cascade/computed/computed-style.js';
import { PROPERTIES } from '../cascade/properties/table.js';
import type { UrlReference } from '../values/url.js';
import type { Draft } from './draft.js';
import type { Job, SvgNode } from './job.js';
import type { Subject } from './outputs.js';
import { lowerReference } from './references.js';
import { mapUrls } from './urls.js';

// prettier-ignore
const LAYER_PROPERTIES = [
  'mask-image', 'mask-position', 'mask-size', 'mask-repeat', 'mask-origin', 'mask-clip',
  'mask-composite', 'mask-mode',
] as const;

/** The reference, if the mask is what SVG 1.1 has: one `<mask>` element, taken as it is. */
function maskElementOf(style: ComputedStyle): UrlReference | undefined {
  const images = style.computed(PROPERTIES['mask-image']);
  const [image] = images;
  const isElement = images.length === 1 && image.kind === 'url' && image.url.includes('#');
  return isElement && style.get('mask-mode')[0] === 'match-source' ? image : undefined;
}

export function hasMaskLayers(style: ComputedStyle): boolean {
  const images = style.computed(PROPERTIES['mask-image']);
  return images.some(({ kind }) => kind !== 'none') && maskElementOf(style) === undefined;
}

export function lowerMaskReference({ node, style, job }: Subject): string {
  const reference = maskElementOf(style);
  return (reference && lowerReference(reference, ['mask'], node.tree, job)) ?? 'none';
}

export function keepMaskLayers(node: SvgNode, draft: Draft, job: Job): void {
  const { style } = node;
  if (!hasMaskLayers(style)) return;
  for (const name of LAYER_PROPERTIES) {
    const longhand = PROPERTIES[name];
    if (JSON.stringify(style.computed<unknown>(longhand)) === JSON.stringify(longhand.initial))
      continue;
    draft.declare(
      name,
      mapUrls(style.getPropertyValue(name), (url) => job.relocate(url)),
    );
  }
  job.reportNotLowered(node, 'mask', 'is more than one <mask> element');
}
