/** Declarations that are passed on as they were written, for a browser to read again. */

import type { AuthoredDeclaration } from '../cascade/computed/authored.js';
import { isBoxProperty } from '../cascade/properties/shorthands.js';
import type { Job, SvgNode } from './job.js';
import type { Subject } from './outputs.js';
import { mapUrls } from './urls.js';

export interface Declared {
  readonly name: string;
  readonly text: string;
}

const NONE: readonly Declared[] = [];

/** The result has neither `@keyframes` nor states. */
const DROPPED = /^(?:-webkit-)?(?:animation|transition)(?:-|$)/;

/** Lowest priority first, without those that a later one surely overrides. */
export function authoredDeclarations(
  node: SvgNode,
  job: Job,
  accepts: (declaration: AuthoredDeclaration) => boolean,
): Declared[] {
  const latest = new Map<string, Declared>();
  for (const declaration of node.style.authoredDeclarations()) {
    const { name, text, property, baseUrl } = declaration;
    if (!accepts(declaration) || DROPPED.test(name)) continue;
    // The value of a property that is not computed may be invalid, and then the earlier one counts.
    const key = property === null ? `${name}:${text}` : name;
    latest.delete(key);
    latest.set(key, { name, text: mapUrls(text, (href) => job.relocate(href, baseUrl)) });
  }
  return [...latest.values()];
}

/** The declarations of box properties, and of those that the cascade does not compute. */
export function carriedDeclarations({ node, job }: Subject): readonly Declared[] {
  const hasAny = node.data.blocks.some(({ block }) => block.declarations.some(isCarried));
  return hasAny ? authoredDeclarations(node, job, isCarried) : NONE;
}

function isCarried({ name, property }: Pick<AuthoredDeclaration, 'name' | 'property'>): boolean {
  return property === null ? !name.startsWith('--') : isBoxProperty(property);
}
