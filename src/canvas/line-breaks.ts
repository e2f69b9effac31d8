/** The common cases of https://www.unicode.org/reports/tr14/ */

/** A character with its marks, its skin tone and whatever a zero-width joiner ties to it. */
const CLUSTER = /[^](?:[\p{M}\p{Emoji_Modifier}]|\u200d\p{Extended_Pictographic}?)*/gu;

const SPACE = /^[ \t\u200b\u3000]/;
const GLUE = /^[\u00a0\u2007\u2011\u202f\u2060\ufeff]/;
const DASH = /^[-\u2010\u2012\u2013\u2014]/;
const OPENING = /^[\p{Ps}\p{Pi}]/u;
const CLOSING = /^[\p{Pe}\p{Pf}!,./:;?%…、。，．：；！？・々ゝゞヽヾ]/u;
const DIGIT = /^\d/;
const LETTER_OR_DIGIT = /^[\p{L}\p{N}]/u;
/** These are written without spaces, and a line may end at either side of any of them. */
const STANDS_ALONE =
  /^[\p{sc=Han}\p{sc=Hangul}\p{Emoji_Presentation}\u3001-\u30ff\uff01-\uff9f\ufffc]/u;

/** The pieces of a text that are never parted. */
export function clustersOf(text: string): string[] {
  return text.match(CLUSTER) ?? [];
}

/** The offsets at which a line may begin, in rising order and without either end of the text. */
export function breakOpportunities(text: string): number[] {
  const clusters = clustersOf(text);
  const offsets: number[] = [];
  let offset = 0;
  for (let index = 1; index < clusters.length; index++) {
    offset += clusters[index - 1].length;
    const earlier = index > 1 ? clusters[index - 2] : '';
    if (mayBreak(earlier, clusters[index - 1], clusters[index])) offsets.push(offset);
  }
  return offsets;
}

function mayBreak(earlier: string, before: string, after: string): boolean {
  if (before === '\n') return true;
  if (after === '\n' || SPACE.test(after)) return false;
  if (SPACE.test(before)) return true;
  if (GLUE.test(before) || GLUE.test(after)) return false;
  if (OPENING.test(before) || CLOSING.test(after) || DASH.test(after)) return false;
  const isMinusSign = before === '-' && DIGIT.test(after) && !LETTER_OR_DIGIT.test(earlier);
  if (DASH.test(before)) return !isMinusSign;
  return before === '?' || STANDS_ALONE.test(before) || STANDS_ALONE.test(after);
}
