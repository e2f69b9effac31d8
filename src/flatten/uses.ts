/**
 * A `<use>` keeps its target when the flattened original serves it, and else gets a copy. Which it
 * is shows by lowering both the instance and the original, and comparing the two.
 */

import { declaredContainerOf } from '../cascade/conditions/container-use.js';
import { isBoxProperty } from '../cascade/properties/shorthands.js';
import { LONGHANDS } from '../cascade/properties/table.js';
import { obtain } from '../core/maps.js';
import { hrefOf } from '../svg/href.js';
import { canBeInstantiated, instanceOf } from '../svg/instances.js';
import { viewportOf } from '../svg/viewport.js';
import type { XmlElement } from '../xml/tree.js';
import { isSameElement, type Draft } from './draft.js';
import type { Job, SvgNode } from './job.js';
import { holdsLabel } from './labels/places.js';
import { OUTPUTS } from './outputs.js';
import { contextPaintsOf } from './paint.js';
import { isPlainLength } from './plain.js';
import { planOf, type Plan } from './plan.js';
import { findTarget, isOutOfReach, setHref } from './references.js';
import type { Scope } from './scope.js';
import { isClipping, isMeasured } from './text/stand-in.js';

/** The bytes that an instance, its copy and its setting hold until the end, at the least. */
const STATE_OF_AN_INSTANCE = 2000;

/** What a reference has become, for all uses with one setting and size. */
export interface LoweredUse {
  readonly href: string | undefined;
  readonly target: SvgNode | undefined;
  /** The first of those uses, whose instance looks as theirs would. */
  readonly model: SvgNode;
}

/** Gives a `<use>` that shows the same in its own user space, which may be this one. */
export function lowerUse(use: SvgNode, plan: Plan, draft: Draft, job: Job): SvgNode {
  const href = hrefOf(use);
  if (href === null) return use;
  const width = use.getAttribute('width');
  const height = use.getAttribute('height');
  const isBare = width === null && height === null && href.startsWith('#');
  const key = isBare ? href : ` ${width} ${height} ${href}`;
  const known = (plan.hrefs ??= obtain(
    job.hrefs,
    settingOf(use, plan.inner, job),
    () => new Map(),
  ));
  let lowered = known.get(key);
  if (lowered === undefined) {
    const { cycles } = job;
    const target = findTarget(href, use.tree);
    lowered = { href: hrefFor(use, href, target, plan.inner, job), target, model: use };
    // Where a cycle is cut depends on where it was entered.
    const isRepeatable = cycles === job.cycles && !use.tree.containerUse.readsElements;
    if (lowered.href !== undefined && isRepeatable) known.set(key, lowered);
  }
  setHref(draft, lowered.href, job);
  takeSizeOfSymbol(lowered.target, draft);
  return lowered.model;
}

/** In SVG 1.1 a symbol has no size of its own, so the `<use>` must give it. */
function takeSizeOfSymbol(target: SvgNode | undefined, draft: Draft): void {
  if (target?.localName !== 'symbol') return;
  for (const side of ['width', 'height']) {
    const length = target.getAttribute(side) ?? '';
    if (draft.get(side) === undefined && isPlainLength(length)) draft.set(side, length);
  }
}

/** An instance holds no HTML, so box properties make no difference to it. */
const SVG_LONGHANDS = LONGHANDS.filter((longhand) => !isBoxProperty(longhand));

/**
 * Stands for all that an instance can take from its `<use>`, but for the size. Uses with one setting
 * share a result without an instance each, which keeps nested uses from multiplying the work.
 */
function settingOf(use: SvgNode, scope: Scope, job: Job): string {
  const { tree, data } = use;
  const { width, height } = viewportOf(use);
  const computed: unknown[] = [];
  for (let index = 0; index < SVG_LONGHANDS.length; index++) {
    const longhand = SVG_LONGHANDS[index];
    const value = data.get(longhand);
    if (value !== longhand.initial) computed.push(longhand.id, value);
  }
  const written: unknown[] = [];
  for (let index = 0; index < OUTPUTS.length; index++) {
    if (scope.values[index] !== OUTPUTS[index].initial) written.push(index, scope.values[index]);
  }
  const serials = [
    tree,
    data.variables,
    data.localVariables,
    declaredContainerOf(data) ?? tree,
  ].map((part) => obtain(job.serials, part, () => job.serials.size));
  const place = job.lettering.writesOutlines && [isClipping(use), isMeasured(use)];
  return JSON.stringify([serials, width, height, computed, written, place, job.isForBrowsers]);
}

function hrefFor(
  use: SvgNode,
  href: string,
  target: SvgNode | undefined,
  outer: Scope,
  job: Job,
): string | undefined {
  const instance = instanceOf(use);
  if (instance === undefined) {
    if (target === undefined) return job.isExternal(use) ? undefined : href;
    if (canBeInstantiated(target)) job.cycles++;
    return undefined;
  }
  const context = contextPaintsOf({ node: use, style: use.style, scope: outer, job });
  const scope = outer.with({ context, isShared: true, isTemplate: true });
  const copy = job.lowerCopy(instance, scope);
  job.output.spend(STATE_OF_AN_INSTANCE);
  if (target !== undefined && canBeShared(target, job) && servesAs(copy, target, job)) {
    job.keptTargets.add(target);
    return href.startsWith('#') ? href : `#${target.id}`;
  }
  return `#${job.definitions.add(copy, instance.id ?? undefined)}`;
}

/** A browser leaves a label out of an instance, and would then show its twin there. */
function canBeShared(target: SvgNode, job: Job): boolean {
  return !isOutOfReach(target, job) && !(job.survey.hasLabels && holdsLabel(target));
}

function servesAs(copy: XmlElement, target: SvgNode, job: Job): boolean {
  let original = job.originals.get(target);
  if (original === undefined) {
    job.originals.set(target, null);
    original = job.lowerCopy(target, scopeAround(target, job));
    job.originals.set(target, original);
  }
  return original !== null && isSameElement(copy, original);
}

/** The scope that an element of the document is written into. */
export function scopeAround({ parent }: SvgNode, job: Job): Scope {
  if (parent === null) return job.outerScope;
  let scope = job.innerScopes.get(parent);
  if (scope === undefined) {
    scope = planOf(parent, scopeAround(parent, job), job).inner;
    job.innerScopes.set(parent, scope);
  }
  return scope;
}
