import type { StyleNode } from '../../cascade/tree/style-node.js';
import { SVG_NAMESPACE } from '../../core/namespaces.js';
import { parseNumberList } from '../../geometry/attribute-scanner.js';
import type { Box } from '../../geometry/box.js';
import type { Matrix } from '../../geometry/matrix.js';
import type { PaintState } from '../paint-state.js';
import type { ImageContent } from './image.js';
import type { ColorSpace } from './raster.js';

/** One painting of a filtered element. */
export interface Setting {
  /** From its user space to pixels. It only scales and moves. */
  readonly user: Matrix;
  /** Its bounding box. */
  readonly box: Box;
  readonly state: PaintState;
}

/** The element of a primitive, and all else that it is read by. */
export interface Primitive extends Setting {
  readonly node: StyleNode;
  readonly space: ColorSpace;
  /** What each `<feImage>` of the filter shows. */
  readonly images: ReadonlyMap<StyleNode, ImageContent | undefined>;
  /** From `primitiveUnits` to pixels. */
  readonly units: Matrix;
  /** In user units. */
  readonly subregion: Box;
  /** The pixels of the subregion that lie in the filter region. */
  readonly clip: Box;
  /** The same for each of its inputs. */
  readonly inputClips: readonly Box[];
}

export function svgChildren(node: StyleNode): StyleNode[] {
  return node.children.filter((child) => child.namespaceURI === SVG_NAMESPACE);
}

/** Empty if the attribute is missing or invalid. */
export function readNumbers(node: StyleNode, name: string): number[] {
  const text = node.getAttribute(name);
  return text === null ? [] : (parseNumberList(text) ?? []);
}

export function readNumber(node: StyleNode, name: string, initial: number): number {
  const numbers = readNumbers(node, name);
  return numbers.length === 1 ? numbers[0] : initial;
}

/** A `<number-optional-number>`. */
export function readPair(node: StyleNode, name: string, initial: number): [number, number] {
  const numbers = readNumbers(node, name);
  if (numbers.length === 0 || numbers.length > 2) return [initial, initial];
  return [numbers[0], numbers[numbers.length - 1]];
}

/** The first of `keywords` is the initial value. */
export function readKeyword<const Keyword extends string>(
  node: StyleNode,
  name: string,
  keywords: readonly Keyword[],
): Keyword {
  const text = node.getAttribute(name);
  return keywords.find((keyword) => keyword === text) ?? keywords[0];
}
