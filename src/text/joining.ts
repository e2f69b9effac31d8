/** Which letters of Arabic script are written with a connecting stroke. */

export const JOINER = '\u200d';

const CURSIVE = /^(?=\p{L})[\u0620\u0622-\u06d3\u06fa-\u06ff\u0750-\u077f]/u;
const JOINS_ONLY_BACKWARD =
  /^[\u0622-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0677\u0688-\u0699\u06c0\u06c3-\u06cb\u06cd\u06cf\u06d2\u06d3]/;

export function joins(before: string, after: string): boolean {
  if (before === JOINER) return CURSIVE.test(after);
  const reaches = after === JOINER || CURSIVE.test(after);
  return reaches && CURSIVE.test(before) && !JOINS_ONLY_BACKWARD.test(before);
}
