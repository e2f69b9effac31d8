/** The marks of a laid-out label as SVG elements. */

import { PROPERTIES } from '../../cascade/properties/table.js';
import { printPath } from '../../geometry/path.js';
import { layOutLabel } from '../../layout/html/label.js';
import type { GroupMark, Mark } from '../../layout/html/marks.js';
import { placedBox } from '../../svg/shapes.js';
import type { XmlElement } from '../../xml/tree.js';
import { defineClip } from '../clip-path.js';
import { lowerImageUrl } from '../data-images.js';
import { grouped, linkingElement, svgElement } from '../draft.js';
import { defineBlur } from '../filter.js';
import { boxAttributes, formatNumber, matrixText } from '../format.js';
import { inkAttributes, opacityText } from '../ink.js';
import type { Job, SvgNode } from '../job.js';
import { defineMask } from '../mask.js';
import type { Scope } from '../scope.js';
import { extentRect, isMeasured, SHAPE_RESETS } from '../text/stand-in.js';
import { inlineSvgOf } from './inline-svg.js';
import { lineOf } from './lines.js';
import { linked, linkedLine } from './links.js';
import { boundsOfMarks, cutsAnything } from './mark-bounds.js';

/** HTML takes no notice of these, or has already had its use of them. */
const RESETS = {
  ...SHAPE_RESETS,
  'fill-opacity': '1',
  stroke: 'none',
  visibility: 'visible',
  'text-anchor': 'start',
  'dominant-baseline': 'auto',
  direction: 'ltr',
  'writing-mode': 'lr-tb',
};

/** What applies to a label as a whole, and so must to its twin. */
const SHARED_ATTRIBUTES = ['transform', 'opacity', 'filter', 'clip-path', 'mask', 'systemLanguage'];

/** Undefined for a label that paints nothing. `label` is the lowered `<foreignObject>`. */
export function twinOf(
  node: SvgNode,
  label: XmlElement,
  outer: Scope,
  job: Job,
): XmlElement | undefined {
  const context = { fonts: job.lettering.fonts, source: job.doc, report: job.report };
  const resets = outer.changes(RESETS);
  const content = elementsOfMarks(layOutLabel(node, context), outer.under(resets), job);
  if (content.length === 0) return undefined;
  const shared = SHARED_ATTRIBUTES.map(
    (name) => [name, label.getAttribute(name) ?? undefined] as const,
  );
  const blend = node.style.computed(PROPERTIES['mix-blend-mode']);
  const style = blend === 'normal' ? undefined : `mix-blend-mode:${blend}`;
  if (style !== undefined) job.reportNotLowered(node, 'mix-blend-mode');
  const extent = isMeasured(node) ? [extentRect(placedBox(node.style))] : [];
  const attributes = { ...Object.fromEntries(shared), ...resets, style };
  return svgElement('g', attributes, [...extent, ...content]);
}

function elementsOfMarks(marks: readonly Mark[], scope: Scope, job: Job): XmlElement[] {
  return marks.flatMap((mark) => elementsOfMark(mark, scope, job));
}

function elementsOfMark(mark: Mark, scope: Scope, job: Job): XmlElement[] {
  switch (mark.kind) {
    case 'shape': {
      const d = printPath(mark.outline, formatNumber);
      const rule = mark.fillRule === 'evenodd' ? mark.fillRule : undefined;
      const paint = inkAttributes(mark.ink, job.definitions);
      job.output.spend(d.length);
      return d === '' ? [] : [svgElement('path', { d, ...paint, 'fill-rule': rule })];
    }
    case 'text':
      return linkedLine(mark.spans, lineOf(mark, scope, job), job);
    case 'picture': {
      const attributes = { ...boxAttributes(mark.box), preserveAspectRatio: 'none' };
      const { href } = lowerImageUrl(job.relocate(mark.href), mark.node, job);
      job.hasXlink = true;
      job.output.spend(href.length);
      return linked(mark.node, [linkingElement('image', href, attributes)], job);
    }
    case 'svg':
      return linked(mark.node, [inlineSvgOf(mark, scope, job)], job);
    case 'group':
      return groupOf(mark, scope, job);
  }
}

/** A clip that cuts nothing is left out, so that it cannot cut text that is drawn in a wider font. */
function groupOf(group: GroupMark, scope: Scope, job: Job): XmlElement[] {
  const { marks, matrix, blur = 0, clip, mask, opacity = 1 } = group;
  const content = elementsOfMarks(marks, scope, job);
  const bounds = boundsOfMarks(marks);
  if (content.length === 0 || bounds === undefined) return [];
  const outline = clip && (blur > 0 || cutsAnything(clip.outline, bounds)) ? clip : undefined;
  const attributes = {
    transform: matrix && matrixText(matrix),
    filter: defineBlur(blur, bounds, job),
    'clip-path':
      outline &&
      defineClip({ segments: outline.outline, fillRule: outline.fillRule ?? 'nonzero' }, job),
    mask: mask && defineMask(maskContentOf(mask, scope, job), bounds, job),
    opacity: opacityText(opacity),
    'aria-hidden': group.isDecoration ? 'true' : undefined,
  };
  return grouped(attributes, content);
}

/** A mask lies among the definitions, where it inherits from the root. */
function maskContentOf(marks: readonly Mark[], scope: Scope, job: Job): XmlElement[] {
  return grouped(job.overRoot(RESETS), elementsOfMarks(marks, scope, job));
}
