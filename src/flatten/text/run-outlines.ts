/** Consecutive fragments of one span as shapes, with their shadows and decoration lines. */

import { inflateBox, transformBox, unionBoxes, type Box } from '../../geometry/box.js';
import { translation } from '../../geometry/matrix.js';
import { printPath } from '../../geometry/path.js';
import { decorationOutline, type Decoration } from '../../layout/text/decoration.js';
import type { PlacedFragment } from '../../layout/text/layout.js';
import { spendOnShadows } from '../../layout/text/span-parts.js';
import { inkBoundsOf } from '../../text/shaped-text.js';
import { toHex } from '../../values/color/color.js';
import type { Shadow } from '../../values/shadow.js';
import type { XmlElement } from '../../xml/tree.js';
import { grouped, svgElement, type SvgAttributes } from '../draft.js';
import { defineBlur } from '../filter.js';
import { formatNumber, matrixText } from '../format.js';
import { opacityText } from '../ink.js';
import type { Job, SvgNode } from '../job.js';
import { OUTPUTS } from '../outputs.js';
import type { PaintName } from '../paint.js';
import type { Scope } from '../scope.js';
import { paintOnCells } from './cell-paint.js';
import type { PlacedText } from './glyphs.js';

export interface OutlinedRun {
  /** The element that holds the characters. */
  readonly node: SvgNode;
  /** What that element's group hands down. */
  readonly scope: Scope;
  readonly fragments: readonly PlacedFragment[];
  readonly decorations: readonly Decoration[];
  /** Around the cells of the whole text. */
  readonly cells: Box;
}

const PAINT_OUTPUT = /^(?:fill$|fill-opacity$|stroke|paint-order$)/;

export function placedTextOf({ fragment, glyphMatrix }: PlacedFragment): PlacedText {
  return { shaped: fragment.shaped, matrix: glyphMatrix };
}

export function runOutlines(run: OutlinedRun, job: Job): XmlElement[] {
  const lines = (areAbove: boolean): XmlElement[] =>
    run.decorations
      .filter(({ line }) => (line === 'line-through') === areAbove)
      .map((decoration) => decorationPath(decoration, run, job));
  const shadows = run.node.style.get('text-shadow').toReversed();
  spendOnShadows(shadows.length, run.fragments, job.lettering.fonts.work);
  return [
    ...shadows.flatMap((shadow) => shadowOf(shadow, run, job)),
    ...lines(false),
    ...paintedGlyphs(run, job),
    ...lines(true),
  ];
}

/** The whole run is filled before any of it is stroked, or the other way round. */
function paintedGlyphs(run: OutlinedRun, job: Job): XmlElement[] {
  const { style } = run.node;
  const isStroked = hasPaint(run, 'stroke');
  const fill = hasPaint(run, 'fill') ? layerOf('fill', isStroked, run, job) : [];
  if (!isStroked) return fill;
  const stroke = layerOf('stroke', true, run, job);
  const order = style.get('paint-order');
  const isStrokeFirst = order.indexOf('stroke') < order.indexOf('fill');
  return isStrokeFirst ? [...stroke, ...fill] : [...fill, ...stroke];
}

function hasPaint({ node }: OutlinedRun, name: PaintName): boolean {
  return node.style.get(name).kind !== 'none';
}

function layerOf(name: PaintName, isOneOfTwo: boolean, run: OutlinedRun, job: Job): XmlElement[] {
  const { node, cells } = run;
  const { glyphs } = job.lettering;
  const texts = run.fragments.map(placedTextOf);
  const alone = isOneOfTwo ? { [name === 'fill' ? 'stroke' : 'fill']: 'none' } : {};
  const isUnscaled = name === 'stroke' && node.style.get('vector-effect') !== 'none';
  if (!/^(?:url\(|context-)/.test(run.scope.textOf(name)) && !isUnscaled) {
    return grouped(alone, glyphs.uses(texts, name === 'fill' ? 'all' : 'plain'));
  }
  const paint = { ...alone, [name]: paintOnCells(node, name, cells, job) };
  if (name === 'fill') return grouped(paint, glyphs.unmoved(texts));
  const d = glyphs.pathData(texts, 'plain');
  const effect = isUnscaled ? 'non-scaling-stroke' : undefined;
  return d === '' ? [] : [svgElement('path', { d, ...paint, 'vector-effect': effect })];
}

/** A line has the paint of the element that declares it. */
function decorationPath(decoration: Decoration, run: OutlinedRun, job: Job): XmlElement {
  const { scope, cells } = run;
  const { node } = decoration;
  const paints = OUTPUTS.filter(({ name }) => PAINT_OUTPUT.test(name)).map((output) => {
    const { name } = output;
    const pinned = (name === 'fill' || name === 'stroke') && paintOnCells(node, name, cells, job);
    return [name, pinned || output.lower({ node, style: node.style, scope, job })] as const;
  });
  const d = printPath(
    decorationOutline(decoration, run.fragments, job.lettering.fonts.work),
    formatNumber,
  );
  job.output.spend(d.length);
  return svgElement('path', { d, ...scope.changes(Object.fromEntries(paints)) });
}

function shadowOf({ color, x, y, blur }: Shadow, run: OutlinedRun, job: Job): XmlElement[] {
  const { glyphs } = job.lettering;
  const texts = run.fragments.map(placedTextOf);
  const inks = texts.flatMap(({ shaped, matrix }) => {
    const ink = inkBoundsOf(shaped);
    return ink === undefined ? [] : transformBox(matrix, ink);
  });
  if (inks.length === 0) return [];
  const { style } = run.node;
  const paintOf = (name: PaintName): Record<string, string> =>
    hasPaint(run, name) ? { [name]: toHex(color), [`${name}-opacity`]: '1' } : {};
  const reach = hasPaint(run, 'stroke') ? style.get('stroke-width') * 2 : 0;
  // The blur of a text shadow is twice the standard deviation.
  const attributes: SvgAttributes = {
    transform: matrixText(translation(x, y)),
    ...run.scope.changes({ ...paintOf('fill'), ...paintOf('stroke') }),
    opacity: opacityText(color.alpha),
    filter: defineBlur(blur / 2, inflateBox(inks.reduce(unionBoxes), reach), job),
  };
  const d = glyphs.pathData(texts, 'colored');
  const silhouettes = d === '' ? [] : [svgElement('path', { d })];
  return grouped(attributes, [...glyphs.uses(texts, 'plain'), ...silhouettes]);
}
