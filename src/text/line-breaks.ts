/** https://www.unicode.org/reports/tr14/ */

import { linebreak } from './libraries.cjs';

/** Stands for a picture or the like in text. */
export const OBJECT = '\ufffc';

const PLAIN = /^[\t\n -~\ufffc]*$/;
const PRINTABLE = /[!-~]/;
const LETTER_OR_DIGIT = /[a-z\d]/i;
/** No line begins with one of these, even after a hyphen or a question mark. */
const CLINGS_BACKWARD = /[!"'),./:;?\]}]/;
const OPENS = /[(<[{]/;
const MAY_PRECEDE_OPENING = /[!"#%&)*+,.:;=>\\\]|}~]/;

/** The offsets at which a line may begin, in rising order and without either end of the text. */
export function breakOpportunities(text: string): number[] {
  const standard = PLAIN.test(text) ? undefined : standardBreaks(text);
  const offsets: number[] = [];
  for (let at = 1; at < text.length; at++) {
    if (breaksInBrowsers(text, at) ?? standard?.has(at)) offsets.push(at);
  }
  return offsets;
}

/**
 * Browsers always break after spaces and around objects, and have their own rules between ASCII characters, so that a
 * slash does not part a URL. Undefined where the standard decides.
 */
function breaksInBrowsers(text: string, at: number): boolean | undefined {
  const [before, after] = [text[at - 1], text[at]];
  if (before === '\n') return true;
  if (after === '\n' || after === ' ' || after === '\t') return false;
  if (before === ' ' || before === '\t') return true;
  if (before === OBJECT || after === OBJECT) return true;
  if (!PRINTABLE.test(before) || !PRINTABLE.test(after)) return undefined;
  if (before === '-' && /\d/.test(after)) return LETTER_OR_DIGIT.test(text.charAt(at - 2));
  if (before === '-' || before === '?') return !CLINGS_BACKWARD.test(after);
  return OPENS.test(after) && MAY_PRECEDE_OPENING.test(before);
}

function standardBreaks(text: string): Set<number> {
  const { LineBreaker } = linebreak();
  return new Set(Array.from(new LineBreaker(text), ({ position }) => position));
}
