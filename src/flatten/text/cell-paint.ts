/**
 * A gradient or pattern in `objectBoundingBox` units measures the cells of a whole text, and on a path
 * it would measure the ink of one span. So the path gets a server that has the first as its template,
 * and is in user space.
 */

import { PROPERTIES } from '../../cascade/properties/table.js';
import { boxMatrix, EMPTY_BOX, hasArea, transformBox, type Box } from '../../geometry/box.js';
import { multiply } from '../../geometry/matrix.js';
import { hrefOf } from '../../svg/href.js';
import { lengthAttribute } from '../../svg/length-attributes.js';
import { composeTransforms } from '../../values/transform/transform.js';
import { linkingElement, type SvgAttributes } from '../draft.js';
import { boxAttributes, formatMatrix, formatNumber, formatNumbers } from '../format.js';
import type { Job, SvgNode } from '../job.js';
import type { PaintName } from '../paint.js';
import { declaringTree, findTarget, localId, urlOfId } from '../references.js';

const [RELATIVE, ABSOLUTE] = ['objectBoundingBox', 'userSpaceOnUse'];

/** The paint to write in place of the node's own. Undefined if that serves as it is. */
export function paintOnCells(
  node: SvgNode,
  name: PaintName,
  cells: Box,
  job: Job,
): string | undefined {
  const paint = node.style.get(name);
  if (paint.kind !== 'url' || !hasArea(cells)) return undefined;
  const server = findTarget(paint.url, declaringTree(node, PROPERTIES[name], job));
  if (server === undefined || !/Gradient$|^pattern$/.test(server.localName)) return undefined;
  const chain = templateChain(server);
  const attributes = (server.localName === 'pattern' ? pinPattern : pinGradient)(chain, cells);
  const id = attributes && localId(server, job);
  if (id === undefined) return undefined;
  job.hasXlink = true;
  return urlOfId(job.definitions.add(linkingElement(server.localName, `#${id}`, attributes), id));
}

function templateChain(server: SvgNode): SvgNode[] {
  const chain = new Set<SvgNode>();
  let node: SvgNode | undefined = server;
  while (node !== undefined && !chain.has(node) && chain.size < server.tree.limits.elementDepth) {
    chain.add(node);
    node = findTarget(hrefOf(node) ?? '#', node.tree);
  }
  return [...chain];
}

function attributeIn(chain: readonly SvgNode[], name: string): string | undefined {
  return chain.map((node) => node.getAttribute(name)).find((text) => text !== null) ?? undefined;
}

/** A length as a share of the box. Only templates of the same kind have a say. */
function shareIn(chain: readonly SvgNode[], name: string, initial: number): number {
  const shares = chain
    .filter(({ localName }) => localName === chain[0].localName)
    .map((node) => lengthAttribute(node, name, 1));
  return shares.find((share) => share !== undefined) ?? initial;
}

function pinGradient(chain: readonly SvgNode[], cells: Box): SvgAttributes | undefined {
  if (attributeIn(chain, 'gradientUnits') === ABSOLUTE) return undefined;
  const [cx, cy] = [shareIn(chain, 'cx', 0.5), shareIn(chain, 'cy', 0.5)];
  const initials: Record<string, number> =
    chain[0].localName === 'linearGradient'
      ? { x1: 0, y1: 0, x2: 1, y2: 0 }
      : { cx, cy, r: 0.5, fx: cx, fy: cy, ...(attributeIn(chain, 'fr') && { fr: 0 }) };
  const shares = Object.entries(initials).map(
    ([name, initial]) => [name, formatNumber(shareIn(chain, name, initial))] as const,
  );
  const { style } =
    chain.find(
      (node) =>
        node.getAttribute('gradientTransform') !== null ||
        node.style.isOverridden(PROPERTIES.transform),
    ) ?? chain[0];
  const matrix = multiply(boxMatrix(cells), composeTransforms(style.transforms, EMPTY_BOX));
  return {
    gradientUnits: ABSOLUTE,
    gradientTransform: formatMatrix(matrix),
    ...Object.fromEntries(shares),
  };
}

function pinPattern(chain: readonly SvgNode[], cells: Box): SvgAttributes | undefined {
  const isTileRelative = attributeIn(chain, 'patternUnits') !== ABSOLUTE;
  const isContentRelative =
    attributeIn(chain, 'patternContentUnits') === RELATIVE && !attributeIn(chain, 'viewBox');
  if (!isTileRelative && !isContentRelative) return undefined;
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) =>
    shareIn(chain, name, 0),
  );
  const given = { x, y, width, height };
  const tile = isTileRelative ? transformBox(boxMatrix(cells), given) : given;
  return {
    ...(isTileRelative && { patternUnits: ABSOLUTE, ...boxAttributes(tile) }),
    ...(isContentRelative && {
      patternContentUnits: ABSOLUTE,
      viewBox: formatNumbers([0, 0, tile.width / cells.width, tile.height / cells.height]),
      preserveAspectRatio: 'none',
    }),
  };
}
