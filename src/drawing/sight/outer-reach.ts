/** Boxes that are sure to hold what an element paints, and are known before any text is shaped. */

import { walk, type StyleNode } from '../../cascade/tree/style-node.js';
import { inflateBox, transformBox, type Box } from '../../geometry/box.js';
import { multiply, type Matrix } from '../../geometry/matrix.js';
import { pathBounds } from '../../geometry/path-bounds.js';
import { contentMatrix, include } from '../../svg/bounding-box.js';
import { strokeReach, textReach } from '../../svg/reach.js';
import { outlineOf } from '../../svg/shapes.js';
import { hasTransforms } from '../../values/transform/transform.js';
import { attributeMatrixOf } from '../effects/attribute-matrix.js';

/** A box, or that the element paints nothing, or that only drawing it can tell. */
export type Reach = Box | 'nowhere' | 'anywhere';

/** In ems. The widest ligatures and the longest swashes of real fonts stay within it. */
const FARTHEST_GLYPH = 4;
/** Marks pile up without end, and these few characters stand for whole phrases or long dashes. */
const OUTSIZED = /\p{M}{3}|[\u2e3b\ufdfa-\ufdfd\u{12000}-\u{1254f}]/u;
const GROUPS = ['g', 'a', 'switch', 'svg', 'symbol'];
const UNSEEN = ['title', 'desc', 'metadata'];
const MARKERS = ['marker-start', 'marker-mid', 'marker-end'] as const;

/** In the space around the element. What a `<use>` inside of it shows is not followed. */
export function outerReachOf(node: StyleNode): Reach {
  if (node.style.get('display') === 'none' || UNSEEN.includes(node.localName)) return 'nowhere';
  const matrix = placementOf(node);
  if (matrix === undefined) return 'anywhere';
  return moveReach(multiply(matrix, contentMatrix(node)), innerReachOf(node));
}

export function moveReach(matrix: Matrix, reach: Reach): Reach {
  return typeof reach === 'string' ? reach : transformBox(matrix, reach);
}

/** An element's transform. Undefined if a filter may move its content, or the content decides it. */
export function placementOf(node: StyleNode): Matrix | undefined {
  const { style } = node;
  if (style.get('filter').length > 0 || style.get('display') === 'contents') return undefined;
  const plain = attributeMatrixOf(node);
  if (plain !== undefined) return plain;
  const isMeasured = style.get('transform-box') !== 'view-box' && hasTransforms(style.transforms);
  return isMeasured ? undefined : style.matrix;
}

function innerReachOf(node: StyleNode): Reach {
  if (node.localName === 'text') return reachOfText(node);
  if (!GROUPS.includes(node.localName)) return reachOfShape(node);
  let whole: Box | undefined;
  for (const child of node.children) {
    const reach = outerReachOf(child);
    if (reach === 'anywhere') return reach;
    if (reach !== 'nowhere') whole = include(whole, reach);
  }
  return whole ?? 'nowhere';
}

function reachOfShape(node: StyleNode): Reach {
  const { style } = node;
  const outline = outlineOf(node);
  const isMarked = MARKERS.some((name) => style.get(name) !== 'none');
  if (outline === undefined || isMarked || style.get('vector-effect') !== 'none') return 'anywhere';
  const box = pathBounds(outline);
  return box === undefined ? 'nowhere' : inflateBox(box, strokeReach(node));
}

function reachOfText(text: StyleNode): Reach {
  const characters = text.tree.adapter.getText(text.element);
  let isPlain = text.style.get('writing-mode') === 'horizontal-tb' && !OUTSIZED.test(characters);
  walk(text, (span) => void (isPlain &&= staysOnItsLine(span)));
  return (isPlain && textReach(text, characters.length, FARTHEST_GLYPH)) || 'anywhere';
}

function staysOnItsLine(span: StyleNode): boolean {
  const { localName, style } = span;
  return (
    localName !== 'textPath' &&
    localName !== 'altGlyph' &&
    span.getAttribute('lengthAdjust') !== 'spacingAndGlyphs' &&
    style.get('baseline-shift') === 0 &&
    style.get('vector-effect') === 'none' &&
    style.get('filter').length === 0 &&
    style.get('text-shadow').length === 0 &&
    style.get('text-decoration-thickness') === 'auto' &&
    style.get('text-underline-offset') === 'auto'
  );
}
