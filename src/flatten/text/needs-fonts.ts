import { SVG_NAMESPACE } from '../../core/namespaces.js';
import { referenceBox } from '../../svg/bounding-box.js';
import type { SvgDocument } from '../../svg/document.js';
import { hrefOf } from '../../svg/href.js';
import { isClipShape } from '../../values/shape/clip-path.js';
import { hasTransforms } from '../../values/transform/transform.js';
import { isSvgDataUrl } from '../data-images.js';
import type { SvgNode } from '../job.js';
import { hasMaskLayers } from '../mask.js';
import type { FlattenOptions } from '../options.js';
import { survey } from '../survey.js';

/** Whether fonts would give a document outlines, measured labels, or the size of some text. */
export function needsFonts(
  doc: SvgDocument,
  { text, portable }: Pick<FlattenOptions, 'text' | 'portable'>,
): boolean {
  const measuresAll = text === 'outlines' || portable === true;
  const nodes = doc.styledTree.nodes.filter((node) => node.namespaceURI === SVG_NAMESPACE);
  if (nodes.some(isLabel)) return true;
  const showsSvg = (node: SvgNode): boolean => isSvgDataUrl(hrefOf(node) ?? '');
  if (measuresAll && nodes.some(showsSvg)) return true;
  return survey(doc.rootNode).hasText && (measuresAll || nodes.some(needsSizeOfText));
}

function isLabel(node: SvgNode): boolean {
  const { localName, children, tree } = node;
  return localName === 'foreignObject' && (children.length > 0 || tree.textOf(node).trim() !== '');
}

function needsSizeOfText(node: SvgNode): boolean {
  const { style } = node;
  const asksForBox =
    (style.get('transform-box') !== 'view-box' && hasTransforms(style.transforms)) ||
    isClipShape(style.get('clip-path')) ||
    hasMaskLayers(style);
  return asksForBox && referenceBox(node, 'fill-box') === undefined;
}
