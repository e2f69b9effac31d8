import { Levels } from '../rules/levels.js';
import type { Declaration, Property, WideKeyword } from '../sheets/declaration.js';
import type { StyleNode } from '../tree/style-node.js';
import { resolverFor } from '../variables/resolver.js';
import { isCustomProperty } from '../variables/template.js';
import { rollBack, sortDeclarations, type Candidate } from './candidates.js';
import { Precomputed } from './specified.js';

export interface AuthoredDeclaration {
  readonly name: string;
  /** With `var()` substituted, and siblings counted. */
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
  const blocks = node.data.blocks.filter(
    ({ level }) => level !== Levels.USER_AGENT && level !== Levels.PRESENTATION_ATTRIBUTES,
  );
  if (blocks.length === 0) return [];
  const candidates = sortDeclarations(blocks).filter(
    ({ declaration }) => !isCustomProperty(declaration.name),
  );
  return candidates.toReversed().map((candidate) => {
    const { declaration, placed } = revertLayers(candidate, candidates);
    const { name, property, template } = declaration;
    const resolver = template && resolverFor(property, node);
    const text = resolver
      ? resolver.withSiblingsCounted(resolver.substitute(template) ?? '').trim() || 'unset'
      : textOf(declaration, node);
    return { name, text, property, baseUrl: placed.block.context.baseUrl };
  });
}

/** An animated value was never written, so it is printed. */
export function textOf({ name, text, specified }: Declaration, node: StyleNode): string {
  return specified instanceof Precomputed ? node.style.getPropertyValue(name) : text;
}

/** One `style=""` has no layers or rules, so reverting one gives way to what it would roll back to. */
function revertLayers(candidate: Candidate, all: readonly Candidate[]): Candidate {
  if (!revertsLocally(candidate.declaration.keyword)) return candidate;
  const rivals = all.filter(({ declaration }) => declaration.name === candidate.declaration.name);
  let index = rivals.indexOf(candidate);
  let keyword: WideKeyword | null | undefined = candidate.declaration.keyword;
  while (revertsLocally(keyword)) {
    index = rollBack(rivals, index, rivals.length, keyword);
    keyword = rivals.at(index)?.declaration.keyword;
  }
  return rivals.at(index) ?? candidate;
}

function revertsLocally(keyword?: WideKeyword | null): keyword is 'revert-layer' | 'revert-rule' {
  return keyword === 'revert-layer' || keyword === 'revert-rule';
}
