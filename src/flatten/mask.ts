import type { ComputedStyle } from '../cascade/computed/computed-style.js';
import { PROPERTIES } from '../cascade/properties/table.js';
import type { Box } from '../geometry/box.js';
import { isInitial, soleGradient } from '../layout/images/layers.js';
import { PORTER_DUFF_OPERATORS } from '../values/layer.js';
import type { UrlReference } from '../values/url.js';
import type { XmlElement } from '../xml/tree.js';
import { filledRect } from './background.js';
import { svgElement, type Draft } from './draft.js';
import { boxAttributes } from './format.js';
import { gradientElement } from './gradient.js';
import type { Job, SvgNode } from './job.js';
import type { Subject } from './outputs.js';
import { lowerReference, urlOfId } from './references.js';

// prettier-ignore
const LAYER_PROPERTIES = [
  'mask-image', 'mask-position', 'mask-size', 'mask-repeat', 'mask-origin', 'mask-clip',
  'mask-composite', 'mask-mode',
] as const;

const BOX_AND_MODE = ['mask-origin', 'mask-clip', 'mask-mode'] as const;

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

export function lowerMaskLayers(node: SvgNode, draft: Draft, job: Job): void {
  const { style } = node;
  if (!hasMaskLayers(style)) return;
  const mask = gradientMask(node, job);
  if (mask !== undefined) return draft.set('mask', mask);
  for (const name of LAYER_PROPERTIES.filter((each) => !isInitial(style, PROPERTIES[each]))) {
    const text = job.relocateUrls(style.getPropertyValue(name));
    draft.declare(needsPrefix(name, text) ? `-webkit-${name}` : name, text);
  }
  job.reportNotLowered(node, 'mask', 'is neither one <mask> element nor one plain gradient');
}

/** Whether a value is one that only the older name of its property takes. */
function needsPrefix(name: string, text: string): boolean {
  if (name === 'mask-clip') return text.includes('text');
  return name === 'mask-composite' && text.split(',')[0] in PORTER_DUFF_OPERATORS;
}

function gradientMask(node: SvgNode, job: Job): string | undefined {
  const { style } = node;
  const gradient = soleGradient(style, 'mask');
  const isPlain = BOX_AND_MODE.every((name) => isInitial(style, PROPERTIES[name]));
  const box = gradient && isPlain ? unstrokedBox(node, job) : undefined;
  const server = gradient && box && gradientElement(gradient, { box, style, alphaOnly: true });
  if (box === undefined || server === undefined) return undefined;
  const fill = urlOfId(job.definitions.add(server, 'gradient'));
  return defineMask([filledRect(boxAttributes(box), fill, 1, job)], box, job);
}

/** Gives the reference to a luminance mask over an area of user space. */
export function defineMask(content: XmlElement[], area: Box, job: Job): string {
  const mask = svgElement('mask', { maskUnits: 'userSpaceOnUse', ...boxAttributes(area) }, content);
  return urlOfId(job.definitions.add(mask));
}

/** Chromium lays a gradient out on the fill's box, and repeats it under a stroke that is wider. */
function unstrokedBox(node: SvgNode, { lettering: { ruler } }: Job): Box | undefined {
  const fill = ruler.referenceBox(node, 'fill-box');
  const stroke = ruler.referenceBox(node, 'stroke-box');
  return fill?.width === stroke?.width && fill?.height === stroke?.height ? fill : undefined;
}
