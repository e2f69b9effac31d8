/** Filter functions as `<filter>` elements: https://drafts.fxtf.org/filter-effects-1/#ShorthandEquivalents */

import type { ComputedStyle } from '../cascade/computed/computed-style.js';
import { PROPERTIES } from '../cascade/properties/table.js';
import { inflateBox, type Box } from '../geometry/box.js';
import { toHex } from '../values/color/color.js';
import { colorEquivalent, type LinearTransfer } from '../values/filter-equivalents.js';
import type { Filter } from '../values/filter.js';
import type { Shadow } from '../values/shadow.js';
import type { XmlElement } from '../xml/tree.js';
import { svgElement, type Draft } from './draft.js';
import { boxAttributes, formatNumber, formatNumbers } from './format.js';
import type { Job, SvgNode } from './job.js';
import type { Subject } from './outputs.js';
import { BLUR_REACH, filteredBox } from './painted-box.js';
import { findTarget, lowerReference, urlOfId } from './references.js';
import { canWrap } from './wrappers.js';

type FilterFunction = Exclude<Filter, { kind: 'url' }>;
type ColorSpace = 'sRGB' | 'linearRGB';

export function hasFilterFunctions(style: ComputedStyle): boolean {
  const filters = style.computed(PROPERTIES.filter);
  return filters.length > 1 || (filters.length === 1 && filters[0].kind !== 'url');
}

export function lowerFilterReference({ node, style, job }: Subject): string {
  const filters = style.get('filter');
  if (filters.length !== 1 || filters[0].kind !== 'url') return 'none';
  return lowerReference(filters[0], ['filter'], node.tree, job) ?? 'none';
}

/** Whether a `url()` stands in a list, which takes one element for each step. */
export function isFilterChain(style: ComputedStyle): boolean {
  const filters = style.computed(PROPERTIES.filter);
  return filters.length > 1 && filters.some(({ kind }) => kind === 'url');
}

export function lowerFilterFunctions(node: SvgNode, draft: Draft, job: Job): void {
  const { style } = node;
  if (!hasFilterFunctions(style)) return;
  if (!isFilterChain(style)) {
    const url = defineFunctions(
      style.get('filter').filter((each) => each.kind !== 'url'),
      node,
      'sRGB',
      job,
    );
    if (url !== undefined) draft.set('filter', url);
  } else if (!canWrap(node)) {
    draft.declare('filter', job.relocateUrls(style.getPropertyValue('filter')));
    job.reportNotLowered(node, 'filter', 'chains a url() with other filters');
  }
}

/** The `url()` of each step of a chain; undefined for one that does nothing. */
export function filterSteps(node: SvgNode, job: Job): (string | undefined)[] {
  let space: ColorSpace = 'sRGB';
  return node.style.get('filter').map((filter) => {
    if (filter.kind !== 'url') return defineFunctions([filter], node, space, job);
    // Chromium goes on in the colour space in which a referenced filter ends.
    const last = findTarget(filter.url, node.tree)?.children.at(-1)?.style;
    if (last !== undefined) {
      space = last.get('color-interpolation-filters') === 'linearrgb' ? 'linearRGB' : 'sRGB';
    }
    return lowerReference(filter, ['filter'], node.tree, job);
  });
}

function defineFunctions(
  filters: readonly FilterFunction[],
  node: SvgNode,
  space: ColorSpace,
  job: Job,
): string | undefined {
  const region = filteredBox(node);
  return region && defineFilter(chainOf(filters), region, space, job);
}

/** The `url()` of a blur of what lies in a box. Undefined if there is nothing to do. */
export function defineBlur(deviation: number, content: Box, job: Job): string | undefined {
  if (deviation <= 0) return undefined;
  const region = inflateBox(content, BLUR_REACH * deviation);
  return defineFilter([primitiveOf('blur', deviation)], region, 'sRGB', job);
}

/** Gives the `url()` of a filter with these primitives. */
export function defineFilter(
  primitives: readonly XmlElement[],
  region: Box,
  space: ColorSpace,
  job: Job,
): string {
  const attributes = {
    filterUnits: 'userSpaceOnUse',
    ...boxAttributes(region),
    'color-interpolation-filters': space,
  };
  return urlOfId(job.definitions.add(svgElement('filter', attributes, primitives)));
}

/** Each primitive takes the result of the one before it; only a shadow needs that by name. */
function chainOf(filters: readonly FilterFunction[]): XmlElement[] {
  const chain: XmlElement[] = [];
  for (const filter of filters) {
    if (filter.kind !== 'drop-shadow') {
      chain.push(primitiveOf(filter.kind, filter.amount));
      continue;
    }
    const source = chain.length === 0 ? 'SourceGraphic' : `step${chain.length}`;
    chain.at(-1)?.setAttribute('result', source);
    const layers = [svgElement('feMergeNode'), svgElement('feMergeNode', { in: source })];
    chain.push(...shadowLayer(filter, source), svgElement('feMerge', {}, layers));
  }
  return chain;
}

function primitiveOf(
  kind: Exclude<FilterFunction['kind'], 'drop-shadow'>,
  amount: number,
): XmlElement {
  const text = formatNumber(amount);
  if (kind === 'blur') return svgElement('feGaussianBlur', { stdDeviation: text });
  if (kind === 'hue-rotate')
    return svgElement('feColorMatrix', { type: 'hueRotate', values: text });
  const equivalent = colorEquivalent(kind, amount);
  if ('slope' in equivalent) return transfer(equivalent);
  // Even for `saturate()`, since SVG 1.1 has no `type="saturate"` above 1.
  return svgElement('feColorMatrix', { type: 'matrix', values: formatNumbers(equivalent) });
}

function transfer({ channels, slope, intercept }: LinearTransfer): XmlElement {
  const line = { type: 'linear', slope: formatNumber(slope), intercept: formatNumber(intercept) };
  const functions = [...channels].map((channel) => svgElement(`feFunc${channel}`, line));
  return svgElement('feComponentTransfer', {}, functions);
}

/**
 * CairoSVG moves the whole element by each `<feOffset>` of its filter. This one, whose result nothing
 * takes, moves it back.
 */
export function counterOffset(x: number, y: number): XmlElement[] {
  if (x === 0 && y === 0) return [];
  return [svgElement('feOffset', { dx: formatNumber(-x), dy: formatNumber(-y) })];
}

/** A shadow without what casts it. `<feDropShadow>` is newer than SVG 1.1. */
export function shadowLayer(
  { color, x, y, blur }: Shadow,
  source: string,
  result?: string,
): XmlElement[] {
  const offset = { dx: formatNumber(x), dy: formatNumber(y), result: 'shape' };
  return [
    ...counterOffset(x, y),
    ...(blur > 0
      ? [svgElement('feGaussianBlur', { in: source, stdDeviation: formatNumber(blur) })]
      : []),
    svgElement('feOffset', { in: blur > 0 ? undefined : source, ...offset }),
    svgElement('feFlood', {
      'flood-color': toHex(color),
      'flood-opacity': formatNumber(color.alpha),
    }),
    svgElement('feComposite', { in2: 'shape', operator: 'in', result }),
  ];
}
