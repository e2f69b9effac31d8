import type { Longhand } from '../properties/property.js';
import { LONGHANDS } from '../properties/table.js';
import type { ComputedStyle } from './computed-style.js';

function isChanged(style: ComputedStyle, longhand: Longhand): boolean {
  const { name, type, initial } = longhand;
  if (style.computed(longhand) === initial) return false;
  const value = style.getPropertyValue(name);
  // The browser's own sheet gives this to nearly every SVG element, so it is no news.
  if (name === 'transform-origin' && value === '0px 0px') return false;
  return value !== type.print(initial, style.useContext);
}

/** The longhands whose values differ from the initial ones, in order of name. */
export function changedProperties(style: ComputedStyle): string[] {
  const changed = LONGHANDS.filter((longhand) => isChanged(style, longhand));
  return changed.map(({ name }) => name).sort();
}
