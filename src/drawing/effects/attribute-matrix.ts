/** Nearly every transform is an attribute, about the origin of user space, which needs no box. */

import { presentationAttribute } from '../../cascade/properties/attributes.js';
import type { Longhand } from '../../cascade/properties/property.js';
import { PROPERTIES } from '../../cascade/properties/table.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import { EMPTY_BOX } from '../../geometry/box.js';
import { IDENTITY, type Matrix } from '../../geometry/matrix.js';
import { parseTransformAttribute } from '../../values/transform/attribute.js';
import { flatMatrixOf } from '../../values/transform/transform.js';

const PLACING = new Set([
  'transform',
  'transform-box',
  'translate',
  'rotate',
  'scale',
  'offset-path',
]);

/** The same as `style.matrix`. Undefined if more than the attribute has a say, or it is invalid. */
export function attributeMatrixOf(node: StyleNode): Matrix | undefined {
  const { data, style } = node;
  if (data.inheritsDeferred !== 0 || data.declared.some(isPlacing)) return undefined;
  const text = node.getAttribute('transform');
  if (text === null) return style.moved(IDENTITY);
  if (presentationAttribute('transform', node.localName) === undefined) return undefined;
  const { x, y, z } = data.get(PROPERTIES['transform-origin']);
  if (x !== 0 || y !== 0 || z !== 0 || style.isOverridden(PROPERTIES.transform)) return undefined;
  const list = parseTransformAttribute(text);
  return list && style.moved(list.length === 0 ? IDENTITY : flatMatrixOf(list, EMPTY_BOX));
}

function isPlacing({ name }: Longhand): boolean {
  return PLACING.has(name);
}
