import { Levels } from '../rules/levels.js';
import type { Property } from '../sheets/declaration.js';
import type { StyleNode } from '../tree/style-node.js';
import { substitute } from '../variables/substitute.js';
import { isCustomProperty } from '../variables/template.js';
import { rollBack, sortDeclarations, type Candidate } from './candidates.js';

export interface AuthoredDeclaration {
  readonly name: string;
  /** With `var()` substituted. */
  readonly text: string;
  /** Null for a property that browsers know but saccade does not compute. */
  readonly property: Property | null;
  readonly baseUrl: string | undefined;
}

/**
 * What sheets and `style=""` declare for a node, the weakest first and without custom properties.
 * Written in this order in one `style=""`, they have the same effect.
 */
export function authoredDeclarations(node: StyleNode): AuthoredDeclaration[] {
  const { data } = node;
  const { variableText } = data.environment.limits;
  const blocks = (node.blocks?.blocks() ?? []).filter(
    ({ level }) => level !== Levels.USER_AGENT && level !== Levels.PRESENTATION_ATTRIBUTES,
  );
  const candidates = sortDeclarations(blocks).filter(
    ({ declaration }) => !isCustomProperty(declaration.name),
  );
  return candidates.toReversed().map((candidate) => {
    const { declaration, placed } = revertLayers(candidate, candidates);
    const { name, property, template } = declaration;
    const text = template
      ? substitute(template, variableText, (variable) => data.variable(variable))?.trim() || 'unset'
      : declaration.text;
    return { name, text, property, baseUrl: placed.block.context.baseUrl };
  });
}

/** One `style=""` has no layers, so `revert-layer` gives way to what it would roll back to. */
function revertLayers(candidate: Candidate, all: readonly Candidate[]): Candidate {
  if (candidate.declaration.keyword !== 'revert-layer') return candidate;
  const rivals = all.filter(({ declaration }) => declaration.name === candidate.declaration.name);
  let index = rivals.indexOf(candidate);
  while (rivals[index]?.declaration.keyword === 'revert-layer') {
    index = rollBack(rivals, index, rivals.length, 'revert-layer');
  }
  return rivals.at(index) ?? candidate;
}
