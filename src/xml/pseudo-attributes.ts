import { PREDEFINED_ENTITIES, referencedCharacter } from './references.js';

/** https://www.w3.org/TR/xml-stylesheet/#NT-PseudoAtts */
export function parsePseudoAttributes(data: string): Map<string, string> {
  const attributes = new Map<string, string>();
  let end = 0;
  for (const match of data.matchAll(/\s*([^\s=]+)\s*=\s*("[^"<]*"|'[^'<]*')/gy)) {
    const [whole, name, literal] = match;
    if (attributes.has(name)) return new Map();
    attributes.set(name, literal.slice(1, -1).replace(/&(#?\w+);/g, resolveReference));
    end += whole.length;
  }
  return data.slice(end).trim() === '' ? attributes : new Map<string, string>();
}

function resolveReference(whole: string, name: string): string {
  return PREDEFINED_ENTITIES.get(name) ?? referencedCharacter(name) ?? whole;
}
