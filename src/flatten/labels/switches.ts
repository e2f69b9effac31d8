/**
 * A `<foreignObject>` stands in a `<switch>` before its twin of SVG text and shapes. It requires XHTML,
 * which only browsers claim, so that they show the original and all other renderers the twin.
 */

import { SVG_NAMESPACE, XHTML_NAMESPACE } from '../../core/namespaces.js';
import { isGraphic, passesConditions } from '../../svg/conditions.js';
import { elementsOf, type XmlElement } from '../../xml/tree.js';
import { hashOf } from '../definitions.js';
import { markupOf, svgElement, type Draft } from '../draft.js';
import type { Job, SvgNode } from '../job.js';
import { RESOURCES } from '../references.js';
import type { Scope } from '../scope.js';
import { familyListAttributes } from '../text/family-list.js';
import { isDrawn, isInTwin, isTwin, TWIN_MARK } from './places.js';

const EXTENSIBILITY = 'http://www.w3.org/TR/SVG11/feature#Extensibility';

/** What to write for a lowered `<foreignObject>`, which may lie in groups that carry its effects. */
export function withTwin(node: SvgNode, lowered: XmlElement, scope: Scope, job: Job): XmlElement[] {
  const label = elementsOf(lowered).find(({ localName }) => localName === 'foreignObject');
  if (label === undefined || !isDrawn(node)) return [lowered];
  const required = label.getAttribute('requiredExtensions');
  label.setAttribute('requiredExtensions', required ?? XHTML_NAMESPACE);
  const hash = hashOf(markupOf(label));
  if (hasCurrentTwin(node, hash, job)) return [lowered];
  const twin = job.layoutSteps().twinOf(node, label, scope, job);
  const isInSwitch = node.parent?.localName === 'switch';
  if (isInSwitch && (twin !== undefined || isTwin(node.nextSibling))) job.twinned.add(node);
  if (twin === undefined) {
    if (required === null) label.removeAttribute('requiredExtensions');
    return [lowered];
  }
  twin.setAttribute(TWIN_MARK, hash);
  if (isInSwitch) return [label, twin];
  const wrapper = label.parentElement;
  const pair = svgElement('switch', {}, [label, twin]);
  wrapper?.appendChild(pair);
  return [wrapper === null ? pair : lowered];
}

/** For a label inside another, whose own twin no browser will show. */
export function onlyTwin(node: SvgNode, label: XmlElement, scope: Scope, job: Job): XmlElement[] {
  const twin = isDrawn(node) ? job.layoutSteps().twinOf(node, label, scope, job) : undefined;
  return twin === undefined ? [] : [twin];
}

/** Text in a twin that is flattened again keeps its list of families in the style. */
export function keepFamiliesInStyle(node: SvgNode, draft: Draft): void {
  const list = draft.get('font-family');
  if (list === undefined || node.getAttribute('style') === null || !isInTwin(node)) return;
  const { 'font-family': first, style } = familyListAttributes(list);
  draft.set('font-family', first);
  if (style !== undefined) draft.declare('font-family', list);
}

/** An earlier twin stays, unless the HTML has been edited since, or its text is to be outlined. */
function hasCurrentTwin({ nextSibling: twin }: SvgNode, hash: string, job: Job): boolean {
  if (twin?.getAttribute(TWIN_MARK) !== hash) return false;
  return !job.lettering.writesOutlines || !holdsText(twin);
}

function holdsText({ localName, children }: SvgNode): boolean {
  return localName === 'text' || children.some(holdsText);
}

/**
 * Whether a later child of a `<switch>` is a stand-in for a label that has just got its twin. After a
 * label for one language, only an earlier twin is.
 */
export function isSuperseded(child: SvgNode, label: SvgNode, job: Job): boolean {
  if (!job.twinned.has(label) || !isGraphic(child)) return false;
  if (label.getAttribute('systemLanguage') !== null) {
    return child === label.nextSibling && isTwin(child);
  }
  return !isReferredTo(child, job);
}

/** Whether it is or holds something that the rest of the file may draw with. */
function isReferredTo(node: SvgNode, job: Job): boolean {
  const isResource = node.id !== null && RESOURCES.has(node.localName);
  if (isResource || job.survey.useTargets.has(node)) return true;
  return node.children.some((child) => isReferredTo(child, job));
}

/** draw.io's "Text is not SVG": a `<switch>` that shows nothing where `<foreignObject>` is known. */
export function isNoticeOfMissingText(node: SvgNode, job: Job): boolean {
  if (node.localName !== 'switch' || node.namespaceURI !== SVG_NAMESPACE) return false;
  const [first] = node.children;
  return (
    node.children.length === 2 &&
    first.localName === 'g' &&
    first.children.length === 0 &&
    first.getAttribute('requiredFeatures') === EXTENSIBILITY &&
    passesConditions(first, node.tree.language) &&
    job.survey.hasLabels
  );
}
