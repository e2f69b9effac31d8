/** What a document draws, in a form that does not depend on how its markup says it. */

import { isBoxProperty } from '../../src/cascade/properties/shorthands.js';
import { LONGHANDS } from '../../src/cascade/properties/table.js';
import type { StyleNode } from '../../src/cascade/tree/style-node.js';
import { drawingOf } from '../../src/drawing/drawing-of.js';
import {
  ADDED,
  SOURCE,
  type DrawingFill,
  type DrawingGroup,
  type DrawingNode,
  type DrawingStroke,
  type DrawingTextRun,
} from '../../src/drawing/nodes.js';
import { isBackground } from '../../src/flatten/background.js';
import { inflateBox, intersectBoxes, transformBox, type Box } from '../../src/geometry/box.js';
import { IDENTITY, multiply, type Matrix } from '../../src/geometry/matrix.js';
import type { SvgDocument, SvgElement } from '../../src/svg/document.js';
import { valuesAgree } from '../agreement.js';
import type { Failure } from '../suite.js';

/** One shape, text or image of a drawing: its aspects by name, as text. */
type LeafLook = ReadonlyMap<string, string>;

/** What the groups around a node do to it. Flattening may add groups, so they are summed up. */
interface OuterEffects {
  readonly matrix: Matrix;
  readonly opacity: number;
  readonly blendModes: readonly string[];
  /** The part of the picture that the clips let through. */
  readonly sight: Box | undefined;
  readonly isMasked: boolean;
  readonly isFiltered: boolean;
}

const NO_EFFECTS: Omit<OuterEffects, 'sight'> = {
  matrix: IDENTITY,
  opacity: 1,
  blendModes: [],
  isMasked: false,
  isFiltered: false,
};

/** Rounding alone may bring so much of a leaf into sight, in pixels. */
const SLIVER = 0.001;

/** Flattening gives these another form, so only the drawing tells whether they are kept. */
const REWRITTEN =
  /^(?:fill$|fill-opacity|stroke|marker|color$|color-scheme|shape-rendering|font-(?:family|size|weight|style)$|letter-|word-sp|white-space|text-(?:transform|shadow))/;

/** SVG text does not heed these. */
const FOR_BOXES = /^(?:line-height|text-align|text-wrap|tab-size)/;

/** A browser heeds more than our drawing holds, such as the cursor and the features of a font. */
const KEPT_AS_COMPUTED = LONGHANDS.filter((each) => each.inherited && !isBoxProperty(each))
  .map(({ name }) => name)
  .filter((name) => !REWRITTEN.test(name) && !FOR_BOXES.test(name));

/** Names the first thing that the second document draws in another way than the first. */
export function changeOfLook(first: SvgDocument, second: SvgDocument): Failure {
  const [before, after] = [first, second].map(looksOf);
  for (const [index, look] of before.slice(0, after.length).entries()) {
    for (const [aspect, was] of look) {
      const is = after[index].get(aspect) ?? '';
      if (!valuesAgree(is, was)) return `${aspect} of leaf ${index} was ${was}, and is ${is}`;
    }
  }
  if (before.length === after.length) return undefined;
  return `the drawing had ${before.length} leaves, and has ${after.length}`;
}

function looksOf(doc: SvgDocument): LeafLook[] {
  const { root, width, height } = drawingOf(doc);
  return looksIn(root, { ...NO_EFFECTS, sight: { x: 0, y: 0, width, height } });
}

function looksIn(node: DrawingNode<SvgElement>, outer: OuterEffects): LeafLook[] {
  // That rectangle repeats the root's background for renderers that lack it.
  if (isBackground(node.element)) return [];
  // A shadow of text may become a filter, so either counts as one.
  const hasShadow = hasTextShadow(node[SOURCE]);
  if (hasShadow && node[ADDED]) return [];
  if (node.kind === 'group') {
    const inner = effectsInside(node, outer);
    return node.children.flatMap((child) => looksIn(child, inner));
  }
  const sight = partInSight(reachOf(node), outer);
  if (sight === undefined || Math.min(sight.width, sight.height) < SLIVER) return [];
  const aspects = {
    kind: node.kind,
    ...outer,
    isFiltered: outer.isFiltered || hasShadow,
    sight,
    ...(node.kind !== 'image' && { fill: inkOf(node.fill), stroke: inkOf(node.stroke) }),
    ...(node.kind === 'image' && { box: node.box }),
    ...(node.kind === 'path' && { outline: node.segments }),
    ...(node.kind === 'text' && { runs: node.runs.map(lookOfRun) }),
  };
  const texts = Object.entries(aspects).map(
    ([name, value]) => [name, JSON.stringify(value)] as const,
  );
  return [new Map([...texts, ...computedValuesOf(node[SOURCE])])];
}

function hasTextShadow(node: StyleNode | undefined): boolean {
  return node?.localName === 'text' && node.style.get('text-shadow').length > 0;
}

function effectsInside(group: DrawingGroup, outer: OuterEffects): OuterEffects {
  const matrix = multiply(outer.matrix, group.matrix);
  const { clip, blendMode } = group;
  const { sight } = outer;
  return {
    matrix,
    opacity: outer.opacity * group.opacity,
    blendModes: blendMode === 'normal' ? outer.blendModes : [...outer.blendModes, blendMode],
    sight: clip ? partInSight(clip.bounds, { matrix, sight }) : sight,
    isMasked: outer.isMasked || group.mask !== undefined,
    isFiltered: outer.isFiltered || group.filter !== undefined,
  };
}

/** Undefined for a leaf that paints nothing. */
function reachOf(leaf: Exclude<DrawingNode, DrawingGroup>): Box | undefined {
  if (leaf.kind === 'image') return leaf.box;
  const { boundingBox, fill, stroke } = leaf;
  if (boundingBox === undefined || !(shows(fill) || shows(stroke))) return undefined;
  return inflateBox(boundingBox, shows(stroke) ? (stroke?.width ?? 0) : 0);
}

function partInSight(
  box: Box | undefined,
  { matrix, sight }: Pick<OuterEffects, 'matrix' | 'sight'>,
): Box | undefined {
  return box && sight && intersectBoxes(transformBox(matrix, box), sight);
}

/** A transparent paint counts as none, which flattening writes where context paint has no context. */
function shows(painting: DrawingFill | DrawingStroke | undefined): boolean {
  if (painting === undefined) return false;
  const { paint, opacity } = painting;
  return opacity > 0 && (paint.kind !== 'solid' || paint.color.alpha > 0);
}

/** In SVG 1.1, the alpha of a colour is part of its opacity. */
function inkOf(painting: DrawingFill | DrawingStroke | undefined): unknown {
  if (painting === undefined || !shows(painting)) return null;
  const { paint } = painting;
  if (paint.kind === 'pattern') return { ...painting, paint: paint.matrix };
  if (paint.kind !== 'solid') return painting;
  const { red, green, blue, alpha } = paint.color;
  return {
    ...painting,
    paint: `rgb(${red}, ${green}, ${blue})`,
    opacity: painting.opacity * alpha,
  };
}

function lookOfRun({ text, direction, matrix, width, font }: DrawingTextRun): unknown {
  const { family, size, weight, style } = font;
  return { text, direction, matrix, width, family, size, weight, style };
}

function computedValuesOf(node: StyleNode | undefined): [name: string, value: string][] {
  return node ? KEPT_AS_COMPUTED.map((name) => [name, node.style.getPropertyValue(name)]) : [];
}
