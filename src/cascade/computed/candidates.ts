import { obtain } from '../../core/maps.js';
import type { Longhand } from '../properties/property.js';
import type { Origin, PlacedBlock } from '../rules/levels.js';
import { isShorthand, type Declaration, type Rollback } from '../sheets/declaration.js';
import { isCustomProperty } from '../variables/template.js';

/** A declaration that applies to an element. */
export interface Candidate<Placed extends PlacedBlock = PlacedBlock> {
  readonly declaration: Declaration;
  readonly placed: Placed;
}

export interface LonghandCandidate<
  Placed extends PlacedBlock = PlacedBlock,
> extends Candidate<Placed> {
  readonly longhand: Longhand;
  /** The longhand's place in the shorthand that was declared, or -1. */
  readonly part: number;
}

/**
 * All declarations in cascade order, the strongest first. Blocks of the same level must be given
 * the strongest first: https://drafts.csswg.org/css-cascade-5/#cascade-sort
 */
export function sortDeclarations<Placed extends PlacedBlock>(
  blocks: readonly Placed[],
): Candidate<Placed>[] {
  const candidates: Candidate<Placed>[] = [];
  for (const placed of blocks) {
    const { declarations } = placed.block;
    for (let index = declarations.length - 1; index >= 0; index--) {
      candidates.push({ declaration: declarations[index], placed });
    }
  }
  return candidates.sort((a, b) => strengthOf(b) - strengthOf(a));
}

const IMPORTANT = 2 ** 28;

function strengthOf({ declaration, placed: { level } }: Candidate): number {
  return declaration.important ? IMPORTANT + level.importantRank : level.rank;
}

/** Expands shorthands, and puts the candidates of each longhand together, in the order of ids. */
export function byLonghand<Placed extends PlacedBlock>(
  candidates: readonly Candidate<Placed>[],
): LonghandCandidate<Placed>[] {
  const expanded: LonghandCandidate<Placed>[] = [];
  for (const { declaration, placed } of candidates) {
    const { property } = declaration;
    if (property === null) continue;
    if (isShorthand(property)) {
      property.longhands.forEach((longhand, part) => {
        expanded.push({ declaration, placed, longhand, part });
      });
    } else expanded.push({ declaration, placed, longhand: property, part: -1 });
  }
  return expanded.sort((a, b) => a.longhand.id - b.longhand.id);
}

export function byCustomProperty<Placed extends PlacedBlock>(
  candidates: readonly Candidate<Placed>[],
): Map<string, Candidate<Placed>[]> | undefined {
  let byName: Map<string, Candidate<Placed>[]> | undefined;
  for (const candidate of candidates) {
    const { property, name } = candidate.declaration;
    if (property !== null || !isCustomProperty(name)) continue;
    obtain((byName ??= new Map<string, Candidate<Placed>[]>()), name, () => []).push(candidate);
  }
  return byName;
}

const ORIGINS: readonly Origin[] = ['user-agent', 'user', 'author'];

/**
 * The index of the candidate that takes over when the one at `index` reverts, or `end`:
 * https://drafts.csswg.org/css-cascade-5/#default
 */
export function rollBack(
  candidates: readonly Candidate[],
  index: number,
  end: number,
  keyword: Rollback,
): number {
  const { placed } = candidates[index];
  const height = ({ level }: PlacedBlock): number =>
    keyword === 'revert' ? ORIGINS.indexOf(level.origin) : level.rank;
  const isUndone = (other: PlacedBlock): boolean =>
    keyword === 'revert-rule' ? other === placed : height(other) >= height(placed);
  let next = index + 1;
  while (next < end && isUndone(candidates[next].placed)) next++;
  return next;
}
