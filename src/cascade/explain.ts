import { quote } from '../core/diagnostics.js';
import { SaccadeError, type SourcePosition } from '../core/errors.js';
import { asciiLowerCase } from '../core/text.js';
import { textOf } from './computed/authored.js';
import { byLonghand, sortDeclarations, type Candidate } from './computed/candidates.js';
import { blocksApplyingTo, locateDeclaration, type AppliedBlock } from './provenance.js';
import { flowOf } from './properties/flow.js';
import type { Longhand } from './properties/property.js';
import { isAnimationLevel, Levels, type Origin } from './rules/levels.js';
import { splitSpecificity } from './selectors/compiled.js';
import { findProperty, isShorthand } from './sheets/declaration.js';
import type { StyleNode } from './tree/style-node.js';
import { isCustomProperty } from './variables/template.js';

export interface ExplainedDeclaration extends SourcePosition {
  /** As written, so it may be a shorthand. */
  readonly property: string;
  /** As written. */
  readonly value: string;
  readonly important: boolean;
  readonly origin: Origin;
  readonly source: 'rule' | 'style-attribute' | 'presentation-attribute' | 'default' | 'animation';
  /** For a rule: the selector that matched, its ids, classes and types, and any layer. */
  readonly selector?: string;
  readonly specificity?: readonly [number, number, number];
  readonly layer?: string;
}

/** The first step of the cascade at which the winner was ahead. */
export type DefeatReason =
  | 'importance'
  | 'origin'
  | 'animation'
  | 'style-attribute'
  | 'presentation-attribute'
  | 'layer'
  | 'specificity'
  | 'proximity'
  | 'order';

export interface BeatenDeclaration extends ExplainedDeclaration {
  readonly reason: DefeatReason;
}

export interface Explanation<E> {
  readonly property: string;
  /** The computed value, as `getPropertyValue` gives it. */
  readonly value: string;
  /** The ancestor that `winner` and `beaten` apply to, if the element declares nothing itself. */
  readonly inheritedFrom: E | null;
  /** Null when the value is the initial one, or comes from an option. */
  readonly winner: ExplainedDeclaration | null;
  /** The strongest first. */
  readonly beaten: readonly BeatenDeclaration[];
}

type Contender = Candidate<AppliedBlock>;

export function explain<E>(start: StyleNode<E>, name: string): Explanation<E> {
  const longhand = isCustomProperty(name) ? undefined : longhandNamed(name);
  const property = longhand?.name ?? name;
  const value = start.style.getPropertyValue(property);
  const inherits =
    longhand?.inherited ?? start.data.environment.registry.get(name)?.inherits ?? true;
  for (let node: StyleNode<E> | null = start; node; node = inherits ? node.styleParent : null) {
    const [winner, ...losers] = contenders(node, longhand ?? name);
    if (winner === undefined) continue;
    const at = node;
    return {
      property,
      value,
      inheritedFrom: node === start ? null : node.element,
      winner: describe(winner, at),
      beaten: losers.map((each) => ({ ...describe(each, at), reason: defeat(each, winner) })),
    };
  }
  return { property, value, inheritedFrom: null, winner: null, beaten: [] };
}

function longhandNamed(name: string): Longhand {
  const property = findProperty(asciiLowerCase(name));
  if (property !== undefined && !isShorthand(property)) return property;
  if (property?.longhands.length === 1 && !property.isLogical) return property.longhands[0];
  const message = property
    ? `${name} is a shorthand: ask for one of its longhands, such as ${property.longhands[0].name}`
    : `${quote(name)} is not a property that saccade computes`;
  throw new SaccadeError('unknown-property', message);
}

function contenders(node: StyleNode, property: Longhand | string): Contender[] {
  const blocks = blocksApplyingTo(node);
  return typeof property === 'string'
    ? sortDeclarations(blocks).filter(({ declaration }) => declaration.name === property)
    : byLonghand(blocks, flowOf(node.data)).filter(({ longhand }) => longhand === property);
}

function describe({ declaration, placed }: Contender, node: StyleNode): ExplainedDeclaration {
  const { level, entry } = placed;
  return {
    property: declaration.name,
    value: textOf(declaration, node),
    important: declaration.important,
    origin: level.origin,
    source: sourceOf(placed),
    ...(entry && {
      selector: entry.selector.source.toString(),
      specificity: splitSpecificity(entry.selector.specificity),
    }),
    ...(level.layer !== undefined && { layer: level.layer }),
    ...locateDeclaration(declaration, placed, node),
  };
}

function sourceOf({ level }: AppliedBlock): ExplainedDeclaration['source'] {
  if (isAnimationLevel(level)) return 'animation';
  if (level === Levels.USER_AGENT) return 'default';
  if (level === Levels.STYLE_ATTRIBUTE) return 'style-attribute';
  return level === Levels.PRESENTATION_ATTRIBUTES ? 'presentation-attribute' : 'rule';
}

function defeat(loser: Contender, winner: Contender): DefeatReason {
  const [lost, won] = [loser.placed, winner.placed];
  if (loser.declaration.important !== winner.declaration.important) return 'importance';
  if (isAnimationLevel(won.level)) return 'animation';
  if (lost.level.origin !== won.level.origin) return 'origin';
  if (lost.level.rank !== won.level.rank) {
    if (lost.level === Levels.PRESENTATION_ATTRIBUTES) return 'presentation-attribute';
    return won.level === Levels.STYLE_ATTRIBUTE ? 'style-attribute' : 'layer';
  }
  if (lost.entry?.selector.specificity !== won.entry?.selector.specificity) return 'specificity';
  return lost.entry?.proximity === won.entry?.proximity ? 'order' : 'proximity';
}
