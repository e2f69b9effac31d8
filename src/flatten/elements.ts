/** The walk over the styled tree, which gives each element to the steps that it needs. */

import { acceptsLanguage } from '../svg/conditions.js';
import { isAnimationElement } from '../svg/smil/smil.js';
import { SVG_NAMESPACE } from '../core/namespaces.js';
import { isLeaf } from '../xml/nodes.js';
import type { XmlElement, XmlNode } from '../xml/tree.js';
import { lowerClipShape } from './clip-path.js';
import { lowerPathLength } from './dashes.js';
import { lowerDataImage } from './data-images.js';
import { Draft } from './draft.js';
import { lowerFilterFunctions } from './filter.js';
import { copyAttributes, inlineStyles, isHtml, isStyledSvg, isStyleSheet } from './foreign.js';
import { lowerGeometry } from './geometry.js';
import { smoothHairline } from './hairlines.js';
import type { Job, SvgNode } from './job.js';
import { isForeignObject } from './labels/places.js';
import {
  isNoticeOfMissingText,
  isSuperseded,
  keepFamiliesInStyle,
  onlyTwin,
  withTwin,
} from './labels/switches.js';
import { turnMarkerInHtml } from './markers.js';
import { lowerMaskLayers } from './mask.js';
import { hideIfOutOfSight } from './out-of-sight.js';
import { planOf, type Plan } from './plan.js';
import { writePresentation } from './presentation.js';
import { lowerPrimitives } from './primitives.js';
import { withPseudoRules } from './pseudo-rules.js';
import { dropShadowedId, lowerHref, RESOURCES } from './references.js';
import type { Scope } from './scope.js';
import { mendAttributes } from './strict-attributes.js';
import { isTextContent, lowerCharacters, lowerWhiteSpace } from './text/characters.js';
import { lowerTextShadow } from './text/shadow-filter.js';
import { hasInvalidTransform, lowerTransform } from './transform.js';
import { lowerUse, scopeAround } from './uses.js';
import { takeWrappers, wrap } from './wrappers.js';

/**
 * A `copy` has no ids, and leaves out what is only referred to, since references reach originals. So
 * does SVG that is copied out of HTML for a `twin`, where labels give way to their own twins.
 */
export type Mode = 'original' | 'copy' | 'twin' | 'in-html';

const NOT_COPIED = new Set([...RESOURCES, 'defs', 'symbol', 'script']);

const NO_CHILDREN: readonly XmlNode[] = [];

export function lowerElement(node: SvgNode, scope: Scope, mode: Mode, job: Job): XmlElement {
  job.enter(node);
  const isText = node.localName === 'text' && node.namespaceURI === SVG_NAMESPACE;
  const layout = isText && mode !== 'in-html' ? job.lettering.layoutToOutline(node) : undefined;
  if (isText && layout === undefined) job.lettering.keep(node);
  const element = layout
    ? job.layoutSteps().outlineText(layout, scope, mode, job)
    : lowerInPlace(node, scope, mode, job);
  job.leave();
  return element;
}

function lowerInPlace(node: SvgNode, scope: Scope, mode: Mode, job: Job): XmlElement {
  const draft = new Draft();
  let children = NO_CHILDREN;
  let needsGroups = false;
  const hasChildren = job.doc.childNodesOf(node).length > 0;
  if (mode !== 'in-html' && isStyledSvg(node)) {
    const plan = planOf(node, scope, job);
    lowerStartTag(node, plan, draft, job);
    needsGroups = plan.hasCssEffects || node.localName === 'svg';
    if (hasChildren) children = lowerChildren(node, plan.inner, mode, job);
  } else {
    const inner = scope.isDetached ? scope : scope.with({ isDetached: true });
    const innerMode = mode !== 'copy' && isHtml(node) ? 'in-html' : mode;
    lowerOtherStartTag(node, inner, draft, job);
    if (hasChildren) children = lowerChildren(node, inner, innerMode, job);
  }
  if (isHtml(node) || node.localName === 'foreignObject')
    children = withPseudoRules(node, draft, children, job);
  if (isCopy(mode)) draft.remove('id');
  else dropShadowedId(node, draft, job);
  job.output.spend(draft.length);
  if (!needsGroups) return draft.finish(job.doc.nameOf(node), children);
  const groups = takeWrappers(node, draft, job);
  return wrap(draft.finish(job.doc.nameOf(node), children), groups);
}

/** `isOutlined` is for text that becomes shapes, which need nothing that only characters heed. */
export function lowerStartTag(
  node: SvgNode,
  plan: Plan,
  draft: Draft,
  job: Job,
  isOutlined = false,
): void {
  writePresentation(node, plan, draft, job, isOutlined);
  lowerGeometry(node, plan.hasCssGeometry, draft);
  if (plan.isBoxless) draft.remove('transform');
  const moves = node.tree.animated.motionOf(node) !== undefined;
  const needsMatrix = plan.hasCssTransform || moves || hasInvalidTransform(node);
  if (needsMatrix && !plan.isBoxless) lowerTransform(node, draft, job);
  else draft.remove('transform-origin');
  if (plan.hasCssEffects && !plan.isBoxless) {
    lowerFilterFunctions(node, draft, job);
    lowerClipShape(node, draft, job);
    lowerMaskLayers(node, draft, job);
  }
  let model = node;
  if (node.localName === 'use') model = lowerUse(node, plan, draft, job);
  else lowerHref(node, draft, job);
  if (node.localName === 'image' || node.localName === 'feImage') lowerDataImage(node, draft, job);
  mendAttributes(node, draft, job);
  if (plan.hasCrispStroke && plan.isDrawnInPlace) smoothHairline(node, draft);
  hideIfOutOfSight(node, model, plan, draft, job);
  if (node.localName === 'text') job.precedingText = '';
  else if (node.localName === 'foreignObject') job.lettering.keep(node);
  if (isTextContent(node) && !isOutlined) {
    lowerWhiteSpace(node, draft);
    lowerTextShadow(node, draft, job);
    if (job.survey.hasLabels) keepFamiliesInStyle(node, draft);
  } else lowerPathLength(node, draft);
  if (job.doc.options.lang !== undefined) settleLanguage(node, draft, job.doc.options.lang);
}

/** A language that the caller chose must hold in any renderer. An empty list matches none. */
function settleLanguage(node: SvgNode, draft: Draft, language: string): void {
  if (acceptsLanguage(node, language)) draft.remove('systemLanguage');
  else draft.set('systemLanguage', '');
}

function lowerOtherStartTag(node: SvgNode, scope: Scope, draft: Draft, job: Job): void {
  copyAttributes(node, draft);
  if (isHtml(node) || isStyledSvg(node)) inlineStyles(node, draft, job);
  else if (node.namespaceURI !== SVG_NAMESPACE) draft.keepStyle();
  if (!isStyledSvg(node)) return;
  turnMarkerInHtml(node, draft, job);
  if (node.localName !== 'use') return;
  job.isForBrowsers = true;
  lowerUse(node, planOf(node, scope, job), draft, job);
  job.isForBrowsers = false;
}

export function lowerChildren(node: SvgNode, scope: Scope, mode: Mode, job: Job): XmlNode[] {
  const isText = isTextContent(node);
  const isSpaceIgnored = !isText && mode !== 'in-html' && isStyledSvg(node);
  const lowered: XmlNode[] = [];
  let index = 0;
  let label: SvgNode | undefined;
  for (const item of job.doc.childNodesOf(node)) {
    if (isLeaf(item)) {
      job.output.spend(item.data.length);
      const isCharacters = isText && (item.kind === 'text' || item.kind === 'cdata');
      lowered.push(isCharacters && mode !== 'in-html' ? lowerCharacters(item, node, job) : item);
      continue;
    }
    // An instance lacks some children, such as unknown elements, which a copy takes from the original.
    const isMirrored = node.children[index]?.element === item;
    const child = isMirrored ? node.children[index++] : node.tree.nodeOf(item);
    if (
      child === undefined ||
      isLeftOut(child, mode, job) ||
      (label && isSuperseded(child, label, job))
    ) {
      if (isSpaceIgnored && isWhiteSpace(lowered.at(-1))) lowered.pop();
    } else if (isForeignObject(child)) {
      lowered.push(...lowerLabel(child, scope, mode, job));
      label = child;
    } else {
      lowered.push(lowerElement(child, isMirrored ? scope : scopeAround(child, job), mode, job));
    }
  }
  return node.localName === 'filter' ? lowerPrimitives(lowered) : lowered;
}

function lowerLabel(node: SvgNode, scope: Scope, mode: Mode, job: Job): XmlElement[] {
  const element = lowerElement(node, scope, mode, job);
  if (mode === 'twin') return onlyTwin(node, element, scope, job);
  return mode === 'original' ? withTwin(node, element, scope, job) : [element];
}

export function isCopy(mode: Mode): boolean {
  return mode === 'copy' || mode === 'twin';
}

export function isLeftOut(node: SvgNode, mode: Mode, job: Job): boolean {
  if (isStyleSheet(node) || isAnimationElement(node) || isNoticeOfMissingText(node, job))
    return true;
  if (isForeignObject(node)) return mode === 'copy';
  return isCopy(mode) && NOT_COPIED.has(node.localName);
}

export function isWhiteSpace(node: XmlNode | undefined): boolean {
  return node?.kind === 'text' && /^[ \t\r\n]*$/.test(node.data);
}
