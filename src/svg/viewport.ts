/** https://svgwg.org/svg2-draft/coords.html#EstablishingANewSVGViewport */

import { PROPERTIES } from '../cascade/properties/table.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import type { Box, Size } from '../geometry/box.js';
import { IDENTITY, multiply, translation, type Matrix } from '../geometry/matrix.js';
import { parseAspectRatio, parseViewBox, viewBoxMatrix } from '../geometry/view-box.js';
import { resolveLengthPercentage } from '../values/length.js';
import { SVG_NAMESPACE } from '../core/namespaces.js';
import { lengthAttribute } from './length-attributes.js';

type Side = keyof Size;

/** Before styling, the font is taken to be the default one. */
const PIXELS_PER_UNIT = new Map([
  ['', 1],
  ['px', 1],
  ['in', 96],
  ['cm', 96 / 2.54],
  ['mm', 96 / 25.4],
  ['q', 96 / 101.6],
  ['pt', 96 / 72],
  ['pc', 16],
  ['em', 16],
  ['rem', 16],
  ['ex', 8],
]);

/** https://drafts.csswg.org/css-images-3/#default-object-size */
export const DEFAULT_OBJECT_SIZE: Size = { width: 300, height: 150 };

const ROUNDING_ERROR = 1e-3;

export const PHYSICAL_UNIT = /(?:in|cm|mm|q|pt|pc)\s*$/i;

const DIMENSION = /^\+?((?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)([a-z]*)$/i;

export function establishesViewport({ localName, namespaceURI }: StyleNode): boolean {
  return (localName === 'svg' || localName === 'symbol') && namespaceURI === SVG_NAMESPACE;
}

/** Whether it is an `<svg>` that is laid out as a CSS box: the root, or one inside HTML. */
export function isOutermost(node: StyleNode): boolean {
  if (node.localName !== 'svg') return false;
  const parent = node.styleParent;
  return parent?.namespaceURI !== SVG_NAMESPACE || parent.localName === 'foreignObject';
}

/** The size in user units that the node's percentages measure. For the root, that is the window. */
export function viewportOf(node: StyleNode): Size {
  const owner = viewportOwner(node);
  if (owner === null) return node.style.units.window;
  const { width, height } = viewBoxOf(owner) ?? viewportBox(owner);
  return { width, height };
}

/** The nearest `<svg>` or `<symbol>` around a node. */
function viewportOwner(node: StyleNode): StyleNode | null {
  let owner = node.styleParent;
  while (owner !== null && !establishesViewport(owner)) owner = owner.styleParent;
  return owner;
}

/** Every percentage inside an element asks for its `viewBox`. */
const viewBoxes = new WeakMap<StyleNode, { text: string; box: Box | undefined }>();

/** The element's own `viewBox`, unless it is missing, invalid or empty. */
export function viewBoxOf(node: StyleNode): Box | undefined {
  const text = node.getAttribute('viewBox');
  if (text === null) return undefined;
  let known = viewBoxes.get(node);
  if (known?.text !== text) viewBoxes.set(node, (known = { text, box: parseViewBox(text) }));
  const { box } = known;
  return box !== undefined && box.width > 0 && box.height > 0 ? box : undefined;
}

/** Where an `<svg>` or `<symbol>` lies in the user space around it. */
export function viewportBox(node: StyleNode): Box {
  const outer = viewportOf(node);
  if (node.isRoot) return { x: 0, y: 0, ...rootSize(node, outer) };
  if (isOutermost(node)) {
    const width = cssSide(node, 'width', outer);
    return { x: 0, y: 0, width, height: cssSide(node, 'height', outer) };
  }
  return {
    x: lengthAttribute(node, 'x', outer.width) ?? 0,
    y: lengthAttribute(node, 'y', outer.height) ?? 0,
    width: nestedSide(node, 'width', outer),
    height: nestedSide(node, 'height', outer),
  };
}

/** From the user space inside an `<svg>` or `<symbol>` to the one around it, before `transform`. */
export function viewportMatrix(node: StyleNode): Matrix {
  const box = viewportBox(node);
  const viewBox = viewBoxOf(node);
  const aspectRatio = parseAspectRatio(node.getAttribute('preserveAspectRatio') ?? undefined);
  const fit = viewBox === undefined ? IDENTITY : viewBoxMatrix(viewBox, aspectRatio, box);
  return multiply(translation(box.x, box.y), fit);
}

/** In a window that the caller gives, the root is a CSS box. Else it is sized as a picture is. */
function rootSize(root: StyleNode, window: Size): Size {
  const viewBox = viewBoxOf(root);
  if (root.tree.hasGivenWindow || viewBox === undefined) {
    const measure = root.tree.hasGivenWindow ? limitedSide : cssSide;
    return { width: measure(root, 'width', window), height: measure(root, 'height', window) };
  }
  const [width, height] = [styledSide(root, 'width'), styledSide(root, 'height')];
  const size = { width: width ?? window.width, height: height ?? window.height };
  // The window has the size that the attributes give, which holds until a style changes a side.
  const change = Math.abs(size.width - window.width) + Math.abs(size.height - window.height);
  return change < ROUNDING_ERROR ? size : completeSize({ width, height }, viewBox);
}

function limitedSide(root: StyleNode, side: Side, window: Size): number {
  // Chromium sets no limits to a height that is a percentage of the window.
  if (side === 'height' && typeof root.style.computed(PROPERTIES.height) === 'object')
    return cssSide(root, side, window);
  const [least = 0, most = Infinity] = (['min', 'max'] as const).map((end) => {
    const length = root.style.get(`${end}-${side}`);
    return typeof length === 'string' ? undefined : resolveLengthPercentage(length, window[side]);
  });
  return Math.max(least, Math.min(cssSide(root, side, window), most));
}

/** Undefined for a side that is open, as `auto` and percentages are. */
function styledSide(root: StyleNode, side: Side): number | undefined {
  const length = root.style.computed(PROPERTIES[side]);
  return typeof length === 'number' ? length : undefined;
}

/** The side of a file that is shown as an image. Its attribute alone counts, in the root's font. */
export function naturalSide(root: StyleNode, side: Side): number | undefined {
  const isOverridden = root.style.isOverridden(PROPERTIES[side]);
  return isOverridden ? absoluteSide(root, side) : styledSide(root, side);
}

function cssSide(node: StyleNode, side: Side, outer: Size): number {
  const length = node.style.computed(PROPERTIES[side]);
  return typeof length === 'string' ? outer[side] : resolveLengthPercentage(length, outer[side]);
}

/** The size that a `<use>` gives replaces that of its target. */
function nestedSide(node: StyleNode, side: Side, outer: Size): number {
  const basis = outer[side];
  const given = node.host === null ? undefined : lengthAttribute(node.host, side, basis);
  return Math.max(0, given ?? lengthAttribute(node, side, basis) ?? basis);
}

/**
 * The size in pixels that the root's attributes give it, which needs no styles. The `viewBox`
 * supplies what they leave open; without one, such a side is undefined.
 */
export function intrinsicSize(root: StyleNode): Partial<Size> {
  const width = absoluteSide(root, 'width');
  const height = absoluteSide(root, 'height');
  const viewBox = viewBoxOf(root);
  return viewBox === undefined ? { width, height } : completeSize({ width, height }, viewBox);
}

/** An open side follows the other in the proportions of the `viewBox`. */
function completeSize({ width, height }: Partial<Size>, viewBox: Size): Size {
  const ratio = viewBox.width / viewBox.height;
  return {
    width: width ?? (height === undefined ? viewBox.width : height * ratio),
    height: height ?? (width === undefined ? viewBox.height : width / ratio),
  };
}

function absoluteSide(root: StyleNode, side: Side): number | undefined {
  const match = DIMENSION.exec(root.getAttribute(side)?.trim() ?? '');
  if (match === null) return undefined;
  const factor = PIXELS_PER_UNIT.get(match[2].toLowerCase());
  return factor === undefined ? undefined : Number(match[1]) * factor;
}
