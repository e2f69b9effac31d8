import { flatten } from '../../src/flatten/flatten.js';
import { parseSvg } from '../../src/svg/load.js';
import { VIEWPORT } from '../chromium.js';
import type { Failure } from '../suite.js';
import { changeOfLook } from './looks.js';

const EXCERPT = 100;

/** Flattening must keep what a document draws, and must leave its own result as it is. */
export function checkFlattened(text: string): Failure {
  const original = parseSvg(text, { viewport: VIEWPORT });
  const once = flatten(original);
  const flat = parseSvg(once, { viewport: VIEWPORT });
  return changeOfText(once, flatten(flat)) ?? changeOfLook(original, flat);
}

/** Most generated shapes have no size, and so draw nothing. This gives them one. */
export function withSizedShapes(text: string): string {
  return text
    .replace(/<rect(?![^>]* (?:width|height)=)/g, '<rect width="9" height="5"')
    .replace(/<circle(?![^>]* r=)/g, '<circle r="4"');
}

function changeOfText(once: string, twice: string): Failure {
  if (once === twice) return undefined;
  let index = 0;
  while (once[index] === twice[index]) index++;
  const [before, after] = [once, twice].map((text) =>
    text.slice(Math.max(0, index - EXCERPT), index + EXCERPT),
  );
  return `flattening again changes\n${before}\nto\n${after}`;
}
