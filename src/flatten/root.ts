/**
 * The root is a CSS box. Its transform, filter, clip and mask work in pixels and spare its
 * background, where other renderers apply them in user units or not at all. So they move to a group.
 */

import { PROPERTIES } from '../cascade/properties/table.js';
import { IDENTITY, invert } from '../geometry/matrix.js';
import { viewportBox, viewportMatrix } from '../svg/viewport.js';
import { shapeOutline } from '../values/shape/basic-shape.js';
import { XLINK_NAMESPACE, XMLNS_NAMESPACE } from '../core/namespaces.js';
import { createName } from '../xml/names.js';
import type { XmlElement, XmlNode } from '../xml/tree.js';
import { backgroundOf, filledRect, isBackground } from './background.js';
import { defineClip } from './clip-path.js';
import { Draft, svgElement } from './draft.js';
import { isWhiteSpace, lowerChildren, lowerStartTag } from './elements.js';
import { dropUnusedFonts, fontFaceSheet } from './text/font-faces.js';
import { boxAttributes, formatLength, formatNumbers, matrixText } from './format.js';
import type { Job, SvgNode } from './job.js';
import { gainsViewBox } from './placement.js';
import { planOf } from './plan.js';
import { hasEffectsOnFrame, keepEffectsOnRoot } from './root-frame.js';
import { EFFECTS, wrap } from './wrappers.js';

const XMLNS_XLINK = createName(XMLNS_NAMESPACE, 'xmlns:xlink');

/** Physical units say how large to print, so they stay. */
const PLAIN_SIZE = /^(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?(?:px|%|in|cm|mm|pt|pc)?$/;

/** These describe their parent, so they stay with the root. */
const ABOUT_PARENT = /^(?:title|desc|metadata)$/;

export function lowerRoot(root: SvgNode, job: Job): XmlElement {
  const draft = new Draft();
  const plan = planOf(root, job.outerScope, job);
  job.rootScope = plan.inner;
  job.innerScopes.set(root, plan.inner);
  lowerStartTag(root, plan, draft, job);
  lowerSize(root, draft);
  const children = lowerChildren(root, plan.inner, 'original', job);
  const trailing = isWhiteSpace(children.at(-1)) ? children.splice(-1) : [];
  const glyphs = job.lettering.takeGlyphs();
  if (glyphs.length > 0) children.splice(startOf(children), 0, svgElement('defs', {}, glyphs));
  const content = arrange(root, children, draft, job);
  const { elements } = job.definitions;
  const additions = [
    elements.length > 0 ? svgElement('defs', {}, elements) : undefined,
    fontFaceSheet(job),
  ];
  if ((job.hasXlink || glyphs.length > 0) && draft.get('xlink', XMLNS_NAMESPACE) === undefined) {
    draft.add(XMLNS_XLINK, XLINK_NAMESPACE);
  }
  const added = additions.filter((element) => element !== undefined);
  const lowered = draft.finish(job.doc.nameOf(root), [...content, ...added, ...trailing]);
  dropUnusedFonts(lowered, job);
  return lowered;
}

function lowerSize(root: SvgNode, draft: Draft): void {
  const { style } = root;
  for (const side of ['width', 'height'] as const) {
    const text = root.getAttribute(side);
    if (!style.isOverridden(PROPERTIES[side]) && (text === null || PLAIN_SIZE.test(text))) continue;
    const computed = style.computed(PROPERTIES[side]);
    if (typeof computed === 'string') draft.remove(side);
    else draft.set(side, formatLength(computed, viewportBox(root)[side]));
  }
  // Without a height the root fills the window, whatever its limits are. One of `auto` heeds them.
  const height = style.computed(PROPERTIES.height);
  const isLimited = style.get('min-height') !== 'auto' || style.get('max-height') !== 'none';
  if (isLimited && typeof height === 'string') draft.declare('height', height);
  if (gainsViewBox(root)) {
    const { width, height } = viewportBox(root);
    draft.set('viewBox', formatNumbers([0, 0, width, height]));
  }
}

/** Puts the background first, and the drawing in a group if anything must apply to it alone. */
function arrange(root: SvgNode, children: XmlNode[], draft: Draft, job: Job): XmlNode[] {
  const keepsEffects = hasEffectsOnFrame(root, draft, job);
  const background = backgroundOf(root, job, keepsEffects);
  const wasArranged = children.some(isBackground);
  const rest = children.filter((child) => !isBackground(child));
  const hasEffects = EFFECTS.some((name) => (draft.get(name) ?? 'none') !== 'none');
  const isFaded = root.style.get('opacity') < 1;
  // Blending stops at the root, and so never reaches the background.
  const mustIsolate = background !== undefined && job.hasBlending && !wasArranged;
  const staysOutside = (child: XmlNode): boolean =>
    child.kind === 'element' && ABOUT_PARENT.test(child.localName);
  if (keepsEffects) keepEffectsOnRoot(root, draft, job);
  const content =
    !keepsEffects && (hasEffects || mustIsolate || (background !== undefined && isFaded))
      ? [
          ...rest.filter(staysOutside),
          group(
            root,
            rest.filter((child) => !staysOutside(child)),
            draft,
            job,
          ),
        ]
      : rest;
  if (background === undefined) return content;
  return content.toSpliced(startOf(content), 0, background);
}

/** The first place for a new child. A title stays the first element. */
function startOf(children: readonly XmlNode[]): number {
  const first = children.findIndex((child) => child.kind === 'element');
  return first >= 0 && isTitle(children[first]) ? first + 1 : 0;
}

function isTitle(node: XmlNode): boolean {
  return node.kind === 'element' && node.localName === 'title';
}

function group(root: SvgNode, content: XmlNode[], draft: Draft, job: Job): XmlElement {
  const opacity = draft.remove('opacity');
  const [transform, filter, clip, mask] = EFFECTS.map((name) => draft.remove(name));
  const style = job.hasBlending ? 'isolation:isolate' : undefined;
  if ((transform ?? filter ?? clip ?? mask) === undefined) {
    return svgElement('g', { opacity, style }, content);
  }
  const box = viewportBox(root);
  const toPixels = viewportMatrix(root);
  // The root clips before it moves, and is itself the box that `objectBoundingBox` units measure.
  const edge = transform && defineClip(shapeOutline(null, box), job);
  const extent = filledRect(boxAttributes(box), 'none', 1, job);
  const drawing = svgElement('g', { transform: matrixText(toPixels) }, content);
  const effects = { transform, filter, 'clip-path': clip, mask, opacity, style };
  const inPixels = svgElement('g', effects, [extent, wrap(drawing, [{ 'clip-path': edge }])]);
  return wrap(inPixels, [{ transform: matrixText(invert(toPixels) ?? IDENTITY) }]);
}
