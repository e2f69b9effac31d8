import type { XmlElement } from '../../../xml/tree.js';
import type { EffectRequest, LinkDestination } from '../../deck/effects.js';
import type { DeckElement } from '../../deck/element.js';
import { relationshipIdOf } from '../names.js';
import type { PackagePart } from '../package.js';

/** The `href` of a shape or a span. */
export function hrefOf(hlinkClick: XmlElement | undefined, part: PackagePart): string | undefined {
  const relationship = hlinkClick && part.relationships.get(relationshipIdOf(hlinkClick));
  return relationship?.isExternal ? relationship.target : undefined;
}

export function readPptxLinks(_request: EffectRequest): Map<DeckElement, LinkDestination> {
  return new Map();
}
