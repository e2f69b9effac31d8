import { obtain } from '../../core/maps.js';
import { sortShort } from '../../core/sort.js';
import { longhandsOf, USUAL_FLOW } from '../properties/flow.js';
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
  /** Of two candidates for a longhand, the stronger wins. */
  readonly strength: number;
  /** The specified value, unless it takes a keyword or a substitution to find it. */
  readonly plain: unknown;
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
  return sortShort(candidates, compareByStrength);
}

const IMPORTANT = 2 ** 28;

function strengthOf({ important }: Declaration, { level }: PlacedBlock): number {
  return important ? IMPORTANT + level.importantRank : level.rank;
}

function compareByStrength(a: Candidate, b: Candidate): number {
  return strengthOf(b.declaration, b.placed) - strengthOf(a.declaration, a.placed);
}

/** Like {@link sortDeclarations}, with shorthands expanded and each longhand's together, by id. */
export function byLonghand<Placed extends PlacedBlock>(
  blocks: readonly Placed[],
  flow = USUAL_FLOW,
): LonghandCandidate<Placed>[] {
  const candidates: LonghandCandidate<Placed>[] = [];
  for (const placed of blocks) {
    const { declarations } = placed.block;
    for (let index = declarations.length - 1; index >= 0; index--) {
      const declaration = declarations[index];
      const { property } = declaration;
      if (property === null) continue;
      const strength = strengthOf(declaration, placed);
      const { specified } = declaration;
      if (!isShorthand(property)) {
        const longhand = property;
        candidates.push({ declaration, placed, longhand, part: -1, strength, plain: specified });
        continue;
      }
      const longhands = longhandsOf(property, flow);
      for (let part = 0; part < longhands.length; part++) {
        const plain = (specified as readonly unknown[] | undefined)?.[part];
        candidates.push({ declaration, placed, longhand: longhands[part], part, strength, plain });
      }
    }
  }
  return sortShort(candidates, compareByLonghand);
}

/** How many longhands there are among candidates from {@link byLonghand}. */
export function countLonghands(candidates: readonly LonghandCandidate[]): number {
  let count = 0;
  for (let index = 0; index < candidates.length; index++) {
    if (index === 0 || candidates[index].longhand !== candidates[index - 1].longhand) count++;
  }
  return count;
}

export function compareByLonghand(a: LonghandCandidate, b: LonghandCandidate): number {
  return a.longhand.id - b.longhand.id || b.strength - a.strength;
}

/** The candidates of each custom property, the strongest first. */
export function byCustomProperty(blocks: readonly PlacedBlock[]): Map<string, Candidate[]> {
  const byName = new Map<string, Candidate[]>();
  for (const candidate of sortDeclarations(blocks)) {
    const { declaration } = candidate;
    if (isCustom(declaration)) obtain(byName, declaration.name, () => []).push(candidate);
  }
  return byName;
}

export function declaresCustomProperty({ block }: PlacedBlock): boolean {
  return block.declarations.some(isCustom);
}

function isCustom({ property, name }: Declaration): boolean {
  return property === null && isCustomProperty(name);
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
