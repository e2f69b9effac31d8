/** From the element of a primitive to what it does. */

import type { StyleNode } from '../../cascade/tree/style-node.js';
import type { Box, Point } from '../../geometry/box.js';
import type { Matrix } from '../../geometry/matrix.js';
import type { Rgba } from '../../values/color/color.js';
import {
  hueRotationMatrix,
  LUMINANCE_TO_ALPHA,
  saturationMatrix,
} from '../../values/color/matrices.js';
import { TRANSPARENT } from '../paint/server.js';
import { readKeyword, readNumber, readNumbers, readPair, svgChildren } from './attributes.js';
import { readLighting } from './lighting.js';
import type { ColorChannel, FilterOperation, TransferFunction } from './primitives.js';

/** Where a primitive works. */
export interface PrimitiveSpace {
  /** From `primitiveUnits` to user space. It only scales and moves. */
  readonly units: Matrix;
  readonly subregion: Box;
}

/** Undefined for a primitive in error, whose result is transparent. */
type OperationReader = (node: StyleNode, space: PrimitiveSpace) => FilterOperation | undefined;

export const CLEAR: FilterOperation = { kind: 'flood', color: TRANSPARENT.color };

// prettier-ignore
const BLEND_MODES = [
  'normal', 'multiply', 'screen', 'overlay', 'darken', 'lighten', 'color-dodge', 'color-burn',
  'hard-light', 'soft-light', 'difference', 'exclusion', 'hue', 'saturation', 'color', 'luminosity',
] as const;
const CHANNELS = { R: 'red', G: 'green', B: 'blue', A: 'alpha' } as const;

/** All but `<feImage>`, with how many of `in` and `in2` each reads. */
export const OPERATIONS = new Map<string, readonly [inputs: number, read: OperationReader]>([
  ['feBlend', [2, (node) => ({ kind: 'blend', mode: readKeyword(node, 'mode', BLEND_MODES) })]],
  ['feColorMatrix', [1, (node) => ({ kind: 'color-matrix', values: readColorMatrix(node) })]],
  ['feComponentTransfer', [1, readComponentTransfer]],
  ['feComposite', [2, readComposite]],
  ['feConvolveMatrix', [1, readConvolution]],
  ['feDiffuseLighting', [1, readLighting]],
  ['feDisplacementMap', [2, readDisplacementMap]],
  ['feDropShadow', [1, readDropShadow]],
  ['feFlood', [0, (node) => ({ kind: 'flood', color: floodColor(node) })]],
  ['feGaussianBlur', [1, readGaussianBlur]],
  ['feMerge', [0, () => ({ kind: 'merge' })]],
  ['feMorphology', [1, readMorphology]],
  ['feOffset', [1, (node, space) => ({ kind: 'offset', offset: readOffset(node, space, 0) })]],
  ['feSpecularLighting', [1, readLighting]],
  ['feTile', [1, () => ({ kind: 'tile' })]],
  ['feTurbulence', [0, readTurbulence]],
]);

/** A negative deviation or radius has no effect, like one of 0. */
function readExtent(
  node: StyleNode,
  name: string,
  { units }: PrimitiveSpace,
  initial: number,
): Point {
  const { x, y } = readPair(node, name, initial);
  return { x: Math.max(0, x * units.a), y: Math.max(0, y * units.d) };
}

function readOffset(node: StyleNode, { units }: PrimitiveSpace, initial: number): Point {
  return {
    x: readNumber(node, 'dx', initial) * units.a,
    y: readNumber(node, 'dy', initial) * units.d,
  };
}

function floodColor({ style }: StyleNode): Rgba {
  const color = style.get('flood-color');
  return { ...color, alpha: color.alpha * style.get('flood-opacity') };
}

function readGaussianBlur(node: StyleNode, space: PrimitiveSpace): FilterOperation {
  return { kind: 'gaussian-blur', deviation: readExtent(node, 'stdDeviation', space, 0) };
}

function readDropShadow(node: StyleNode, space: PrimitiveSpace): FilterOperation {
  const deviation = readExtent(node, 'stdDeviation', space, 2);
  return {
    kind: 'drop-shadow',
    offset: readOffset(node, space, 2),
    deviation,
    color: floodColor(node),
  };
}

function readMorphology(node: StyleNode, space: PrimitiveSpace): FilterOperation {
  const operator = readKeyword(node, 'operator', ['erode', 'dilate']);
  return { kind: 'morphology', operator, radius: readExtent(node, 'radius', space, 0) };
}

function readColorMatrix(node: StyleNode): readonly number[] {
  switch (readKeyword(node, 'type', ['matrix', 'saturate', 'hueRotate', 'luminanceToAlpha'])) {
    case 'matrix': {
      const values = readNumbers(node, 'values');
      return values.length === 20 ? values : saturationMatrix(1);
    }
    case 'saturate':
      return saturationMatrix(readNumber(node, 'values', 1));
    case 'hueRotate':
      return hueRotationMatrix(readNumber(node, 'values', 0));
    case 'luminanceToAlpha':
      return LUMINANCE_TO_ALPHA;
  }
}

function readComponentTransfer(node: StyleNode): FilterOperation {
  const lastByName = new Map(svgChildren(node).map((child) => [child.localName, child]));
  const [red, green, blue, alpha] = [...'RGBA'].map((letter) =>
    readTransfer(lastByName.get(`feFunc${letter}`)),
  );
  return { kind: 'component-transfer', red, green, blue, alpha };
}

function readTransfer(node: StyleNode | undefined): TransferFunction {
  if (node === undefined) return { type: 'identity' };
  const type = readKeyword(node, 'type', ['identity', 'table', 'discrete', 'linear', 'gamma']);
  const read = (name: string, initial: number): number => readNumber(node, name, initial);
  if (type === 'linear') return { type, slope: read('slope', 1), intercept: read('intercept', 0) };
  if (type === 'gamma') {
    return {
      type,
      amplitude: read('amplitude', 1),
      exponent: read('exponent', 1),
      offset: read('offset', 0),
    };
  }
  const values = readNumbers(node, 'tableValues');
  return type === 'identity' || values.length === 0 ? { type: 'identity' } : { type, values };
}

function readComposite(node: StyleNode): FilterOperation {
  const operators = ['over', 'in', 'out', 'atop', 'xor', 'lighter', 'arithmetic'] as const;
  const operator = readKeyword(node, 'operator', operators);
  if (operator !== 'arithmetic') return { kind: 'composite', operator };
  return {
    kind: operator,
    factors: ['k1', 'k2', 'k3', 'k4'].map((name) => readNumber(node, name, 0)),
  };
}

function readConvolution(node: StyleNode): FilterOperation | undefined {
  const order = readPair(node, 'order', 3);
  const [columns, rows] = [Math.trunc(order.x), Math.trunc(order.y)];
  const kernel = readNumbers(node, 'kernelMatrix');
  if (columns < 1 || rows < 1 || kernel.length !== columns * rows) return undefined;
  const x = Math.trunc(readNumber(node, 'targetX', columns >> 1));
  const y = Math.trunc(readNumber(node, 'targetY', rows >> 1));
  if (x < 0 || x >= columns || y < 0 || y >= rows) return undefined;
  const total = kernel.reduce((sum, cell) => sum + cell);
  return {
    kind: 'convolve-matrix',
    columns,
    rows,
    kernel,
    divisor: readNumber(node, 'divisor', 0) || (Math.abs(total) > 1e-9 ? total : 1),
    bias: readNumber(node, 'bias', 0),
    target: { x, y },
    edgeMode: readKeyword(node, 'edgeMode', ['duplicate', 'wrap', 'none']),
    preservesAlpha: node.getAttribute('preserveAlpha') === 'true',
  };
}

function readDisplacementMap(node: StyleNode, { units }: PrimitiveSpace): FilterOperation {
  const scale = readNumber(node, 'scale', 0);
  const channel = (name: string): ColorChannel =>
    CHANNELS[readKeyword(node, name, ['A', 'R', 'G', 'B'])];
  return {
    kind: 'displacement-map',
    scale: { x: scale * units.a, y: scale * units.d },
    xChannel: channel('xChannelSelector'),
    yChannel: channel('yChannelSelector'),
  };
}

function readTurbulence(node: StyleNode, { subregion }: PrimitiveSpace): FilterOperation {
  const frequency = readPair(node, 'baseFrequency', 0);
  return {
    kind: 'turbulence',
    type: readKeyword(node, 'type', ['turbulence', 'fractalNoise']),
    frequency: frequency.x < 0 || frequency.y < 0 ? { x: 0, y: 0 } : frequency,
    octaves: Math.max(0, Math.trunc(readNumber(node, 'numOctaves', 1))),
    seed: Math.trunc(readNumber(node, 'seed', 0)),
    tile: node.getAttribute('stitchTiles') === 'stitch' ? subregion : undefined,
  };
}
