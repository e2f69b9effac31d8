import { computedValue } from '../../src/cascade/computed/deferred.js';
import { LONGHANDS } from '../../src/cascade/properties/table.js';
import type { StyleNode } from '../../src/cascade/tree/style-node.js';
import { isSameData } from '../../src/core/equality.js';
import type { SvgDocument, SvgElement } from '../../src/svg/document.js';
import { instanceOf } from '../../src/svg/instances.js';
import { OBSERVED } from './declarations.js';

const VARIABLES = OBSERVED.filter((name) => name.startsWith('--'));
const NAMES = [...LONGHANDS.map(({ name }) => name), ...VARIABLES];

/** The computed values of an element, and then those of each element that it shows. */
export type Values = readonly (readonly unknown[])[];

function valuesOf(node: StyleNode): unknown[] {
  return [
    ...LONGHANDS.map((longhand) => computedValue(node, longhand)),
    ...VARIABLES.map((name) => node.data.variable(name)),
  ];
}

function valuesShown(node: StyleNode | undefined): Values {
  if (node === undefined) return [];
  return [valuesOf(node), ...[...node.children, instanceOf(node)].flatMap(valuesShown)];
}

export function snapshot(doc: SvgDocument): Map<SvgElement, Values> {
  const nodes = doc.elements.map((element) => doc.nodeOf(element));
  return new Map(
    nodes.map((node) => [node.element, [valuesOf(node), ...valuesShown(instanceOf(node))]]),
  );
}

/** Names the first thing that is not the same in both. */
export function difference(first: Values = [], second: Values = []): string | undefined {
  if (first.length !== second.length) return 'the shape of its instance';
  for (const [index, values] of first.entries()) {
    const name = NAMES.find((_, place) => !isSameData(values[place], second[index][place]));
    if (name !== undefined) return index === 0 ? name : `${name} of its instance`;
  }
  return undefined;
}
