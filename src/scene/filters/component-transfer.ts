/** https://drafts.fxtf.org/filter-effects-1/#feComponentTransferElement */

import type { StyleNode } from '../../cascade/tree/style-node.js';
import { recolor } from './color-matrix.js';
import type { Operation } from './operation.js';
import { readKeyword, readNumber, readNumbers, svgChildren, type Primitive } from './primitive.js';
import type { ColorSpace } from './raster.js';

/** From 0 to 1. */
type Transfer = (value: number) => number;

export const unchanged: Transfer = (value) => value;

export function readComponentTransfer({ node, space }: Primitive): Operation {
  const lastByName = new Map(svgChildren(node).map((child) => [child.localName, child]));
  return componentTransfer((channel) => {
    const child = lastByName.get(`feFunc${channel}`);
    return child === undefined ? unchanged : readTransfer(child);
  }, space);
}

function readTransfer(node: StyleNode): Transfer {
  const type = readKeyword(node, 'type', ['identity', 'table', 'discrete', 'linear', 'gamma']);
  if (type === 'linear') {
    const [slope, intercept] = [readNumber(node, 'slope', 1), readNumber(node, 'intercept', 0)];
    return (value) => slope * value + intercept;
  }
  if (type === 'gamma') {
    const amplitude = readNumber(node, 'amplitude', 1);
    const exponent = readNumber(node, 'exponent', 1);
    const offset = readNumber(node, 'offset', 0);
    return (value) => amplitude * value ** exponent + offset;
  }
  const table = readNumbers(node, 'tableValues');
  if (type === 'identity' || table.length === 0) return unchanged;
  const last = table.length - 1;
  if (type === 'discrete')
    return (value) => table[Math.min(last, Math.floor(value * table.length))];
  return (value) => {
    const index = Math.floor(value * last);
    const rise = table[Math.min(last, index + 1)] - table[index];
    return table[index] + (value * last - index) * rise;
  };
}

export function componentTransfer(
  transferOf: (channel: string) => Transfer,
  space: ColorSpace,
): Operation {
  const [red, green, blue, alpha] = [...'RGBA'].map((channel) => tabulate(transferOf(channel)));
  return recolor(space, alpha[0] > 0, (data) => {
    for (let at = 0; at < data.length; at += 4) {
      data[at] = red[data[at]];
      data[at + 1] = green[data[at + 1]];
      data[at + 2] = blue[data[at + 2]];
      data[at + 3] = alpha[data[at + 3]];
    }
  });
}

function tabulate(transfer: Transfer): Uint8ClampedArray {
  return new Uint8ClampedArray(256).map((_, value) => transfer(value / 255) * 255);
}
