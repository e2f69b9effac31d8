/** Declarations that are passed on as they were written, for a browser to read again. */

import type { AuthoredDeclaration } from '../cascade/computed/authored.js';
import { isBoxProperty } from '../cascade/properties/shorthands.js';
import type { Job, SvgNode } from './job.js';

export interface Declared {
  readonly name: string;
  readonly text: string;
}

/** The result has neither `@keyframes` nor states. */
const DROPPED = /^(?:-webkit-)?(?:animation|transition)(?:-|$)/;

/** Lowest priority first. */
export function authoredDeclarations(
  node: SvgNode,
  job: Job,
  accepts: (declaration: AuthoredDeclaration) => boolean,
): Declared[] {
  return passedOn(node.style.authoredDeclarations().filter(accepts), job);
}

/** Leaves out those that a later one surely overrides, and moves URLs to the result's base. */
export function passedOn(declarations: readonly AuthoredDeclaration[], job: Job): Declared[] {
  const latest = new Map<string, Declared>();
  for (const { name, text, property, baseUrl } of declarations) {
    if (DROPPED.test(name)) continue;
    // The value of a property that is not computed may be invalid, and then the earlier one counts.
    const key = property === null ? `${name}:${text}` : name;
    latest.delete(key);
    latest.set(key, { name, text: job.relocateUrls(text, baseUrl) });
  }
  return [...latest.values()];
}

/** What is not computed leaves a style shared, even if it reads attributes or counts siblings. */
export function carriesTemplate({ data }: SvgNode): boolean {
  return data.blocks.some(({ block }) =>
    block.declarations.some((each) => each.template !== null && isCarried(each)),
  );
}

/** True for a box property, and for one that the cascade does not compute. */
export function isCarried({
  name,
  property,
}: Pick<AuthoredDeclaration, 'name' | 'property'>): boolean {
  return property === null ? !name.startsWith('--') : isBoxProperty(property);
}
