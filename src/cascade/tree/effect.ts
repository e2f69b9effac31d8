import { parseValue } from '../../sac/parse-value.js';
import { nextSerial } from '../../core/serial.js';
import { Computation } from '../computed/compute.js';
import { Precomputed } from '../computed/specified.js';
import type { StyleData } from '../computed/style-data.js';
import type { Longhand } from '../properties/property.js';
import type { Level } from '../rules/levels.js';
import { declare, isProblem, parseDeclaration, type Declaration } from '../sheets/declaration.js';
import type { StyleNode } from './style-node.js';
import type { StyleTree } from './style-tree.js';

/** Gives the style that a node would have with some more declarations. */
export type Overlay = (
  style: StyleData,
  level: Level,
  declarations: readonly Declaration[],
) => StyleData;

/** A kind of animation. It acts on each node after the cascade, and before the node's children. */
export interface StyleEffect<E> {
  apply(node: StyleNode<E>, style: StyleData, overlay: Overlay): StyleData;
}

export function overlayFor(node: StyleNode): Overlay {
  const context = { mode: 'standard', baseUrl: node.tree.uri } as const;
  return (style, level, declarations) => {
    const { parent, adjustment } = style;
    if (parent === null || declarations.length === 0) return style;
    const placed = { block: { declarations, context }, level, serial: nextSerial() };
    return new Computation({ blocks: [placed, ...style.blocks], parent, adjustment }, node).run();
  };
}

const NOWHERE = { important: false, line: 1, column: 1 };

/** The text is read as that of a presentation attribute. Undefined if it is invalid. */
export function textDeclaration(
  name: string,
  text: string,
  tree: StyleTree<unknown>,
): Declaration | undefined {
  const units = parseValue(text, tree.limits);
  const context = { mode: 'attribute', baseUrl: tree.uri } as const;
  const result = units && parseDeclaration({ name, text: text.trim(), ...NOWHERE }, units, context);
  return result === undefined || isProblem(result) ? undefined : result;
}

export function computedDeclaration(longhand: Longhand, computed: unknown): Declaration {
  const specified = new Precomputed(computed);
  return declare({ name: longhand.name, text: '', ...NOWHERE }, longhand, { specified });
}

export function customDeclaration(name: string, text: string | undefined): Declaration {
  return declare({ name, text: text ?? '', ...NOWHERE }, null, {
    keyword: text === undefined ? 'initial' : null,
  });
}
