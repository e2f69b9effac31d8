/** CSS transforms and motion paths, with their origin and box, as one attribute. */

import { deferredBit } from '../cascade/computed/deferred.js';
import { presentationAttribute } from '../cascade/properties/attributes.js';
import { PROPERTIES } from '../cascade/properties/table.js';
import { EMPTY_BOX, type Box } from '../geometry/box.js';
import { IDENTITY, isIdentity, type Matrix } from '../geometry/matrix.js';
import { parseTransformAttribute } from '../values/transform/attribute.js';
import { composeTransforms, flatMatrixOf, hasTransforms } from '../values/transform/transform.js';
import { authoredDeclarations } from './authored.js';
import type { Draft } from './draft.js';
import { formatMatrix } from './format.js';
import type { Job, SvgNode } from './job.js';

const ATTRIBUTES = new Map([
  ['linearGradient', 'gradientTransform'],
  ['radialGradient', 'gradientTransform'],
  ['pattern', 'patternTransform'],
]);

const TRANSFORM_PROPERTY =
  /^(?:(?:-webkit-)?transform(?:-origin|-box)?|translate|rotate|scale|offset(?:-.*)?)$/;
const NOT_OF_A_TRANSFORM = /none|NaN|undefined|null|Infinity|px|deg|%|\(\s*\)/;
const SOME_BOX: Box = { x: 3, y: 5, width: 7, height: 11 };

/** Whether the `transform` attribute alone could give another matrix than the style does. */
export function hasCssTransform({ data }: SvgNode): boolean {
  const { x, y } = data.get(PROPERTIES['transform-origin']);
  return (
    x !== 0 ||
    y !== 0 ||
    (data.overridden & deferredBit(PROPERTIES.transform)) !== 0 ||
    data.get(PROPERTIES['transform-box']) !== 'view-box' ||
    data.get(PROPERTIES.translate).length > 0 ||
    data.get(PROPERTIES.rotate).length > 0 ||
    data.get(PROPERTIES.scale).length > 0 ||
    data.get(PROPERTIES['offset-path']) !== 'none'
  );
}

/** The same as the style's `matrix`, but quick where the attribute alone gives it. */
export function ownMatrixOf(node: SvgNode): Matrix {
  if (hasCssTransform(node) || node.tree.animated.motionOf(node)) return node.style.matrix;
  const isTransformable = presentationAttribute('transform', node.localName) !== undefined;
  const text = isTransformable ? node.getAttribute('transform') : null;
  const list = text === null ? undefined : parseTransformAttribute(text);
  return list === undefined ? IDENTITY : flatMatrixOf(list, EMPTY_BOX);
}

/** Browsers ignore such an attribute, and Batik refuses the file. Only a suspect one is parsed. */
export function hasInvalidTransform(node: SvgNode): boolean {
  const text = node.getAttribute(ATTRIBUTES.get(node.localName) ?? 'transform');
  return text !== null && NOT_OF_A_TRANSFORM.test(text) && !parseTransformAttribute(text);
}

export function lowerTransform(node: SvgNode, draft: Draft, job: Job): void {
  const own = matrixOf(node, job);
  if (own === undefined) return keepAsStyle(node, draft, job);
  const matrix = node.style.moved(own);
  const attribute = ATTRIBUTES.get(node.localName) ?? 'transform';
  draft.remove('transform-origin');
  // A gradient or pattern without the attribute would take that of its template.
  const mustOverride = attribute !== 'transform' && node.style.isOverridden(PROPERTIES.transform);
  if (isIdentity(matrix) && !mustOverride) draft.remove(attribute);
  else draft.set(attribute, formatMatrix(matrix));
}

/** Undefined if it depends on a box that cannot be measured. */
function matrixOf(node: SvgNode, job: Job): Matrix | undefined {
  const transforms = node.style.transforms;
  if (!hasTransforms(transforms)) return IDENTITY;
  const anywhere = composeTransforms(transforms, EMPTY_BOX);
  if (formatMatrix(anywhere) === formatMatrix(composeTransforms(transforms, SOME_BOX))) {
    return anywhere;
  }
  const box = job.lettering.ruler.referenceBox(node, node.style.get('transform-box'));
  return box && composeTransforms(transforms, box);
}

function keepAsStyle(node: SvgNode, draft: Draft, job: Job): void {
  const declarations = authoredDeclarations(node, job, ({ name }) => TRANSFORM_PROPERTY.test(name));
  for (const { name, text } of declarations) draft.declare(name, text);
  job.reportNotLowered(node, 'transform-box', 'needs the size of text or of an image');
}
