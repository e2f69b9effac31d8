/** The root's background as a rectangle, for renderers that paint no CSS boxes. */

import { PROPERTIES } from '../cascade/properties/table.js';
import { transformBox, type Box } from '../geometry/box.js';
import { IDENTITY, invert } from '../geometry/matrix.js';
import { soleGradient } from '../layout/images/layers.js';
import { viewBoxOf, viewportBox, viewportMatrix } from '../svg/viewport.js';
import { toHex } from '../values/color/color.js';
import { XHTML_NAMESPACE } from '../core/namespaces.js';
import type { XmlElement, XmlNode } from '../xml/tree.js';
import { NO_MARKERS, svgElement } from './draft.js';
import { boxAttributes, formatNumber } from './format.js';
import { gradientElement } from './gradient.js';
import type { Job, SvgNode } from './job.js';
import { gainsViewBox } from './placement.js';
import { urlOfId } from './references.js';

export const BACKGROUND_MARK = 'data-root-background';

export function isBackground(node: XmlNode): boolean {
  return node.kind === 'element' && node.hasAttribute(BACKGROUND_MARK);
}

/**
 * The style stays on the root too, since a browser paints the whole window with it. `isUnderEffects`
 * tells that the root keeps effects, which a browser would apply to the rectangle and not to that.
 */
export function backgroundOf(
  root: SvgNode,
  job: Job,
  isUnderEffects: boolean,
): XmlElement | undefined {
  const color = root.style.get('background-color');
  const gradient = gradientOf(root, job);
  if (color.alpha === 0 && gradient === undefined) return undefined;
  const area = coveringBox(root);
  const layers = [
    ...(color.alpha > 0 ? [filledRect(area, toHex(color), color.alpha, job)] : []),
    ...(gradient === undefined ? [] : gradientLayer(gradient, area, job)),
  ];
  const painting = layers.length === 1 ? layers[0] : svgElement('g', {}, layers);
  const isWhole = color.alpha === 1 && !hasImage(root) && !isUnderEffects;
  const background = isWhole ? painting : hiddenFromBrowsers(painting);
  background.setAttribute(BACKGROUND_MARK, '');
  return background;
}

/** The gradient lies inside the background, so that flattening again replaces both. */
function gradientLayer(gradient: XmlElement, area: Record<string, string>, job: Job): XmlElement[] {
  const id = job.definitions.name(gradient, 'background');
  return [gradient, filledRect(area, urlOfId(id), 1, job)];
}

/** A rectangle that takes nothing from the root's styles. */
export function filledRect(
  area: Record<string, string>,
  fill: string,
  opacity: number,
  job: Job,
): XmlElement {
  const resets = { 'fill-opacity': formatNumber(opacity), stroke: 'none', visibility: 'visible' };
  return svgElement('rect', { ...area, fill, ...job.overRoot({ ...resets, ...NO_MARKERS }) });
}

function hasImage({ style }: SvgNode): boolean {
  return style.computed(PROPERTIES['background-image']).some(({ kind }) => kind !== 'none');
}

function gradientOf(root: SvgNode, job: Job): XmlElement | undefined {
  if (!hasImage(root)) return undefined;
  const { style } = root;
  const gradient = soleGradient(style, 'background');
  const server = gradient && gradientElement(gradient, { box: visibleBox(root), style });
  if (server === undefined)
    job.reportNotLowered(root, 'background-image', 'is not one plain gradient');
  return server;
}

/** For what must not be painted over a browser's own background. Only browsers claim XHTML. */
function hiddenFromBrowsers(element: XmlElement): XmlElement {
  return svgElement('switch', {}, [
    svgElement('g', { requiredExtensions: XHTML_NAMESPACE }),
    element,
  ]);
}

/** The whole viewport in user units, which may be more than the `viewBox`. */
function visibleBox(root: SvgNode): Box {
  return transformBox(invert(viewportMatrix(root)) ?? IDENTITY, viewportBox(root));
}

function coveringBox(root: SvgNode): Record<string, string> {
  if (viewBoxOf(root) === undefined && !gainsViewBox(root))
    return { width: '100%', height: '100%' };
  return boxAttributes(visibleBox(root));
}
