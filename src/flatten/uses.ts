/**
 * A `<use>` keeps its target when the flattened original serves it, and else gets a copy. Which it
 * is shows by lowering both the instance and the original, and comparing their markup.
 */

import { hrefOf } from '../svg/href.js';
import { canBeInstantiated, instanceOf } from '../svg/instances.js';
import { markupOf, type Draft } from './draft.js';
import { lowerElement } from './elements.js';
import type { Job, SvgNode } from './job.js';
import { contextPaintsOf } from './paint.js';
import { planOf, type Plan } from './plan.js';
import { findTarget, setHref } from './references.js';
import type { Scope } from './scope.js';

export function lowerUse(use: SvgNode, plan: Plan, draft: Draft, job: Job): void {
  const href = hrefOf(use);
  if (href === null) return;
  // Uses that share a plan give their instances the same styles, but the size is their own.
  const key = `${use.getAttribute('width')} ${use.getAttribute('height')} ${href}`;
  const known = (plan.hrefs ??= new Map<string, string>());
  let lowered = known.get(key);
  if (lowered === undefined) {
    const { cycles } = job;
    lowered = hrefFor(use, href, plan.inner, job);
    // Where a cycle is cut depends on where it was entered.
    if (lowered !== undefined && cycles === job.cycles) known.set(key, lowered);
  }
  setHref(draft, lowered, job);
}

function hrefFor(use: SvgNode, href: string, outer: Scope, job: Job): string | undefined {
  const target = findTarget(href, use.tree);
  const instance = instanceOf(use);
  if (instance === undefined) {
    if (target === undefined) return job.isExternal(use) ? undefined : href;
    if (canBeInstantiated(target)) job.cycles++;
    return undefined;
  }
  const context = contextPaintsOf({ node: use, style: use.style, scope: outer, job });
  const scope = outer.with({ context, isShared: true, isTemplate: true });
  const copy = lowerElement(instance, scope, 'copy', job);
  const markup = markupOf(copy);
  if (target !== undefined && !job.isExternal(target) && markup === originalMarkup(target, job)) {
    return href.startsWith('#') ? href : `#${target.id}`;
  }
  return `#${job.definitions.add(copy, instance.id ?? undefined, markup)}`;
}

function originalMarkup(target: SvgNode, job: Job): string {
  let markup = job.originals.get(target);
  if (markup === undefined) {
    job.originals.set(target, '');
    markup = markupOf(lowerElement(target, scopeAround(target, job), 'copy', job));
    job.originals.set(target, markup);
  }
  return markup;
}

/** The scope that an element of the document is written into. */
function scopeAround({ parent }: SvgNode, job: Job): Scope {
  if (parent === null) return job.outerScope;
  let scope = job.innerScopes.get(parent);
  if (scope === undefined) {
    scope = planOf(parent, scopeAround(parent, job), job).inner;
    job.innerScopes.set(parent, scope);
  }
  return scope;
}
