/** What the style of any element does to its content: its transform, compositing and effects. */

import type { Longhand } from '../../cascade/properties/property.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import { SVG_NAMESPACE } from '../../core/namespaces.js';
import { EMPTY_BOX, type Box } from '../../geometry/box.js';
import { IDENTITY, multiply, type Matrix } from '../../geometry/matrix.js';
import { transformBoxOf } from '../../svg/bounding-box.js';
import { hrefOf } from '../../svg/href.js';
import { contentOf } from '../../svg/text-content.js';
import { isOutermost } from '../../svg/viewport.js';
import { composeTransforms, hasTransforms } from '../../values/transform/transform.js';
import { SHAPES } from '../elements/shape.js';
import { resolveFilter } from '../filters/filter.js';
import { createGroup, hasEffects, measureContent, NO_EFFECTS } from '../groups.js';
import type { GroupContent } from '../groups.js';
import type { DrawingGroup, DrawingNode, GroupEffects } from '../nodes.js';
import type { Resolver } from '../resolver.js';
import { attributeMatrixOf } from './attribute-matrix.js';
import { resolveClip } from './clip.js';
import { resolveMask } from './mask.js';

type Labels = Pick<DrawingGroup, 'id' | 'title' | 'description' | 'link'>;

// prettier-ignore
const EFFECTS = new Set([
  'transform', 'translate', 'rotate', 'scale', 'offset-path', 'opacity', 'mix-blend-mode',
  'isolation', 'clip-path', 'mask-image', 'filter',
]);

/** `own` is what the content has already, such as the offset of a `<use>`. It has no mask or filter. */
export function styleEffects(
  node: StyleNode,
  own: GroupEffects,
  content: Omit<GroupContent, 'blends'>,
  resolver: Resolver,
): GroupEffects {
  const { style } = node;
  // Such an element has no box for effects to apply to.
  if (style.get('display') === 'contents') return own;
  const { boundingBox } = content;
  const matrix = matrixOf(node, boundingBox, resolver);
  return {
    matrix: own.matrix === IDENTITY ? matrix : multiply(matrix, own.matrix),
    opacity: own.opacity * style.get('opacity'),
    blendMode: style.get('mix-blend-mode'),
    isIsolated: own.isIsolated || style.get('isolation') === 'isolate',
    clip: resolveClip(node, boundingBox, resolver) ?? own.clip,
    mask: resolveMask(node, content, resolver),
    filter: resolveFilter(node, content, resolver),
  };
}

/** Gives new content its element's style and labels. Only what needs a group gets one. */
export function applyStyle(content: DrawingNode, node: StyleNode, resolver: Resolver): DrawingNode {
  const isOpen = content.kind === 'group' && !(content.clip ?? content.mask ?? content.filter);
  const own = isOpen ? content : NO_EFFECTS;
  const labels = resolver.isImage ? undefined : labelsOf(node);
  if (!hasEffects(own) && !mayHaveEffects(node)) return withLabels(content, labels);
  const children = isOpen ? content.children : [content];
  const measured = measureContent(children);
  const given = isOpen ? content : measured;
  const effects = styleEffects(node, own, given, resolver);
  if (effects.matrix === own.matrix && !hasEffects(effects)) return withLabels(content, labels);
  const whole = {
    boundingBox: given.boundingBox,
    bounds: measured.bounds,
    blends: measured.blends,
  };
  return withLabels(createGroup(resolver.originOf(node), children, effects, whole), labels);
}

/** Most elements set none of the properties that `styleEffects` reads, and none of those inherits. */
function mayHaveEffects(node: StyleNode): boolean {
  return (
    node.data.declared.some(isEffect) ||
    node.data.inheritsDeferred !== 0 ||
    node.getAttribute('transform') !== null ||
    node.style.moved(IDENTITY) !== IDENTITY
  );
}

function isEffect({ name }: Longhand): boolean {
  return EFFECTS.has(name);
}

function withLabels(content: DrawingNode, labels: Labels | undefined): DrawingNode {
  return labels ? Object.assign(content, labels) : content;
}

/** The cascade cannot measure text or pictures, but their nodes can. */
function matrixOf(node: StyleNode, boundingBox: Box | undefined, resolver: Resolver): Matrix {
  const { style } = node;
  // No transform applies inside a text.
  if (isInText(node)) return IDENTITY;
  const plain = node.localName === 'svg' ? undefined : attributeMatrixOf(node);
  if (plain !== undefined) return plain;
  const { transforms } = style;
  if (!hasTransforms(transforms)) return style.moved(IDENTITY);
  // Layout moves an `<svg>` in HTML together with its box.
  if (!node.isRoot && isOutermost(node)) return IDENTITY;
  const path = transforms.offset?.path.shape;
  // The cascade has found the shape. This reports a missing one, and watches it for edits.
  if (path?.kind === 'url') resolver.follow(node, path.url, SHAPES);
  return style.moved(
    composeTransforms(transforms, transformBoxOf(node) ?? boundingBox ?? EMPTY_BOX),
  );
}

function isInText({ localName, parent }: StyleNode): boolean {
  if (localName === 'tspan' || localName === 'textPath' || localName === 'altGlyph') return true;
  return localName === 'a' && parent !== null && (parent.localName === 'text' || isInText(parent));
}

/** Undefined if it has none. */
export function labelsOf(node: StyleNode): Labels | undefined {
  const href = node.localName === 'a' ? hrefOf(node) : null;
  if (node.id === null && node.children.length === 0 && href === null) return undefined;
  const isOriginal = node.id !== null && node.tree.nodeById(node.id) === node;
  const title = textOfChild(node, 'title');
  const description = textOfChild(node, 'desc');
  if (!isOriginal && !title && !description && href === null) return undefined;
  const labels: { -readonly [Name in keyof Labels]: Labels[Name] } = {};
  if (isOriginal && node.id) labels.id = node.id;
  if (title) labels.title = title;
  if (description) labels.description = description;
  if (href !== null) labels.link = { href, target: node.getAttribute('target') ?? undefined };
  return labels;
}

function textOfChild({ children }: StyleNode, name: string): string | undefined {
  const child = children.find(
    (each) => each.localName === name && each.namespaceURI === SVG_NAMESPACE,
  );
  return (
    child &&
    contentOf(child)
      .filter((part) => typeof part === 'string')
      .join('')
      .trim()
  );
}
