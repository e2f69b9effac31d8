/** https://svgwg.org/svg2-draft/pservers.html#Patterns */

import type { StyleNode } from '../../cascade/tree/style-node.js';
import { boxMatrix, hasArea, transformBox, type Box } from '../../geometry/box.js';
import { IDENTITY, invert, multiply, scaling, translation } from '../../geometry/matrix.js';
import type { Matrix } from '../../geometry/matrix.js';
import { parseAspectRatio, parseViewBox, viewBoxMatrix } from '../../geometry/view-box.js';
import { viewportOf } from '../../svg/viewport.js';
import type { Resolver } from '../resolver.js';
import { Templates, UNIT_SIZE } from '../templates.js';
import { TRANSPARENT, type PaintServer } from './server.js';

const [RELATIVE, ABSOLUTE] = ['objectBoundingBox', 'userSpaceOnUse'];

/** Undefined if it has no content, so that a fallback colour is used. */
export function createPattern(node: StyleNode, resolver: Resolver): PaintServer | undefined {
  const templates = new Templates(node, ['pattern'], resolver);
  const parent = templates.nodes.find(({ children }) => children.length > 0);
  if (parent === undefined) return undefined;
  const content = resolver.drawChildren(parent);
  const { given, isRelative } = tileOf(templates);
  const transform = templates.matrix('patternTransform');
  const fitOf = contentFitter(templates);
  return (box) => {
    if (box === undefined || !hasArea(given)) return undefined;
    const tile = isRelative ? transformBox(boxMatrix(box), given) : given;
    const fit = fitOf(tile, box);
    if (!hasArea(tile) || fit === undefined) return undefined;
    if (invert(transform) === undefined) return TRANSPARENT;
    const { x, y, width, height } = tile;
    const matrix = multiply(transform, translation(x, y));
    return { kind: 'pattern', width, height, matrix, content: { ...content, matrix: fit } };
  };
}

/** The tile as it is given, and whether that is in shares of a bounding box. */
export function tileOf(templates: Templates): { given: Box; isRelative: boolean } {
  const isRelative = templates.keyword('patternUnits', [RELATIVE, ABSOLUTE]) === RELATIVE;
  const basis = isRelative ? UNIT_SIZE : viewportOf(templates.nodes[0]);
  const given = {
    x: templates.length('x', 'x', basis) ?? 0,
    y: templates.length('y', 'y', basis) ?? 0,
    width: templates.length('width', 'x', basis) ?? 0,
    height: templates.length('height', 'y', basis) ?? 0,
  };
  return { given, isRelative };
}

/** Gives the matrix from the space of the content to that of a tile. */
function contentFitter(templates: Templates): (tile: Box, box: Box) => Matrix | undefined {
  const viewBox = templates.find((node) => parseViewBox(node.getAttribute('viewBox') ?? ''));
  if (viewBox === undefined) {
    const isRelative = templates.keyword('patternContentUnits', [ABSOLUTE, RELATIVE]) === RELATIVE;
    return (_tile, box) => (isRelative ? scaling(box.width, box.height) : IDENTITY);
  }
  const ratio = parseAspectRatio(
    templates.find((node) => node.getAttribute('preserveAspectRatio')),
  );
  return (tile) => (hasArea(viewBox) ? viewBoxMatrix(viewBox, ratio, tile) : undefined);
}
