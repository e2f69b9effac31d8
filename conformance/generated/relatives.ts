import { findProperty, isShorthand } from '../../src/cascade/sheets/declaration.js';
import { obtain } from '../../src/core/maps.js';
import { VALUES } from './values/table.js';

const RELATIVES = new Map<string, string[]>();

function longhandsSetBy(name: string): readonly unknown[] {
  const property = findProperty(name);
  return property !== undefined && isShorthand(property) ? property.longhands : [property];
}

/** The properties that share a longhand with this one, and so compete with it. It is one of them. */
export function relativesOf(name: string): string[] {
  return obtain(RELATIVES, name, () => {
    const own = longhandsSetBy(name);
    return [...VALUES.keys()].filter((other) => longhandsSetBy(other).some((x) => own.includes(x)));
  });
}
