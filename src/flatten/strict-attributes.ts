/**
 * Browsers put a default in place of an attribute that is missing or invalid, where Batik refuses the
 * whole file. So the result says what a browser makes of it.
 */

import { XLINK_NAMESPACE } from '../core/namespaces.js';
import { printPath } from '../geometry/path.js';
import { parseViewBox } from '../geometry/view-box.js';
import { hrefOf } from '../svg/href.js';
import { offsetOf, orientOf } from '../svg/plain-attributes.js';
import { viewBoxOf } from '../svg/viewport.js';
import type { Draft } from './draft.js';
import { formatNumber } from './format.js';
import type { Job, SvgNode } from './job.js';
import { isPlainLength } from './plain.js';
import { findTarget } from './references.js';

type Mending = (draft: Draft, node: SvgNode, job: Job) => void;

/**
 * Programs write words such as `NaN` and `undefined`. Looking for those spares parsing every path. V8
 * is many times slower on a class of more than 16 ranges, so the small letters have one of their own.
 */
const NOT_OF_A_PATH = /[^\t-\r +-.\dACEHLMQSTVZa-z]|[bdfgi-kn-pruw-y]/;
const NOT_OF_POINTS = /[^\d\s,.+\-eE]/;

const MENDINGS = new Map<string, Mending>([
  ['path', cutPathAtError],
  ['polygon', dropInvalidPoints],
  ['polyline', dropInvalidPoints],
  ['stop', completeOffset],
  ['linearGradient', dropBrokenTemplate],
  ['radialGradient', dropBrokenTemplate],
  ['pattern', dropBrokenTemplate],
  ['marker', writeAngleInDegrees],
  ['svg', dropInvalidViewBox],
  ['symbol', dropInvalidViewBox],
  ['use', hideWithoutLink],
  ['image', hideWithoutLink],
  ...[...'RGBA'].map((channel) => [`feFunc${channel}`, completeTransferType] as const),
]);

export function mendAttributes(node: SvgNode, draft: Draft, job: Job): void {
  MENDINGS.get(node.localName)?.(draft, node, job);
}

function cutPathAtError(draft: Draft, { style }: SvgNode): void {
  if (NOT_OF_A_PATH.test(draft.get('d') ?? '')) {
    draft.set('d', printPath(style.get('d'), formatNumber));
  }
}

function dropInvalidPoints(draft: Draft): void {
  if (NOT_OF_POINTS.test(draft.get('points') ?? '')) draft.remove('points');
}

function completeOffset(draft: Draft, stop: SvgNode): void {
  const text = draft.get('offset') ?? '';
  if (!isPlainLength(text) || text.endsWith('px'))
    draft.set('offset', formatNumber(offsetOf(stop)));
}

function dropBrokenTemplate(draft: Draft, node: SvgNode): void {
  const href = hrefOf(node);
  if (href?.startsWith('#') && findTarget(href, node.tree) === undefined) {
    draft.remove('href', XLINK_NAMESPACE);
  }
}

/** The start of a path gets a copy of a marker that turns round there. */
function writeAngleInDegrees(draft: Draft): void {
  const text = draft.get('orient');
  if (text === undefined) return;
  const orient = orientOf(text);
  if (typeof orient === 'string') draft.set('orient', 'auto');
  else if (Number(text) !== orient || text === '') draft.set('orient', formatNumber(orient));
}

function dropInvalidViewBox(draft: Draft, node: SvgNode): void {
  const text = draft.get('viewBox');
  if (text === undefined || viewBoxOf(node) !== undefined) return;
  if (parseViewBox(text) === undefined) draft.remove('viewBox');
}

/** A script may give it a link later. */
function hideWithoutLink(draft: Draft, _node: SvgNode, { survey }: Job): void {
  if (!draft.get('href', XLINK_NAMESPACE) && !survey.hasScript) draft.set('display', 'none');
}

function completeTransferType(draft: Draft): void {
  if (!draft.get('type')) draft.set('type', 'identity');
}
