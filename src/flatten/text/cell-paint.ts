/**
 * A gradient or pattern in `objectBoundingBox` units measures the cells of a whole text, and on a path
 * it would measure the ink of one span. So the path gets a server that has the first as its template,
 * and is in user space.
 */

import { PROPERTIES } from '../../cascade/properties/table.js';
import { createGradient } from '../../drawing/paint/gradient.js';
import { tileOf } from '../../drawing/paint/pattern.js';
import { Templates, type TemplateFinder } from '../../drawing/templates.js';
import { boxMatrix, hasArea, transformBox, type Box } from '../../geometry/box.js';
import { linkingElement, type SvgAttributes } from '../draft.js';
import { boxAttributes, formatMatrix, formatNumber, formatNumbers } from '../format.js';
import { gradientAttributes } from '../ink.js';
import type { Job, SvgNode } from '../job.js';
import type { PaintName } from '../paint.js';
import { declaringTree, findTarget, localId, urlOfId } from '../references.js';

const [RELATIVE, ABSOLUTE] = ['objectBoundingBox', 'userSpaceOnUse'];

const IN_DOCUMENT: TemplateFinder = {
  follow(from, href, kinds) {
    const target = findTarget(href, from.tree);
    return target && kinds?.includes(target.localName) ? target : undefined;
  },
};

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
  const attributes = (server.localName === 'pattern' ? pinPattern : pinGradient)(server, cells);
  const id = attributes && localId(server, job);
  if (id === undefined) return undefined;
  job.hasXlink = true;
  return urlOfId(job.definitions.add(linkingElement(server.localName, `#${id}`, attributes), id));
}

/** It says even what is a default, so that nothing but the stops comes from the template. */
function pinGradient(server: SvgNode, cells: Box): SvgAttributes | undefined {
  const inkFor = createGradient(server, IN_DOCUMENT);
  const needsBox = inkFor(undefined) === undefined;
  const ink = needsBox ? inkFor(cells) : undefined;
  if (ink?.kind !== 'linear' && ink?.kind !== 'radial') return undefined;
  const focus = ink.kind === 'radial' && {
    fx: formatNumber(ink.focus.x),
    fy: formatNumber(ink.focus.y),
  };
  return { ...gradientAttributes(ink), gradientTransform: formatMatrix(ink.matrix), ...focus };
}

function pinPattern(server: SvgNode, cells: Box): SvgAttributes | undefined {
  const templates = new Templates(server, ['pattern'], IN_DOCUMENT);
  const { given, isRelative: isTileRelative } = tileOf(templates);
  const isContentRelative =
    templates.keyword('patternContentUnits', [ABSOLUTE, RELATIVE]) === RELATIVE &&
    !templates.find((node) => node.getAttribute('viewBox'));
  if (!isTileRelative && !isContentRelative) return undefined;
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
