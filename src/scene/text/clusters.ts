/** Which characters are drawn as one, and which of them change shape beside their neighbours. */

export const JOINER = '\u200d';

const FIRST_MARK = '\u0300';
const EXTENDS = /[\p{M}\p{Emoji_Modifier}\u{e0020}-\u{e007f}]|\u200c|\u200d/u;
const PICTOGRAPH = /\p{Extended_Pictographic}/u;
const FLAG_HALF = /^\p{Regional_Indicator}$/u;
/** Viramas that link consonants: https://unicode.org/reports/tr29/#GB9c */
const ENDS_IN_LINKER = /(?:\u094d|\u09cd|\u0acd|\u0b4d|\u0c4d|\u0d4d)\u200d?$/;
const LETTER = /\p{L}/u;
const LAM = '\u0644';
const ALEF = /[\u0622\u0623\u0625\u0627]/;

const CURSIVE = /^(?=\p{L})[\u0620\u0622-\u06d3\u06fa-\u06ff\u0750-\u077f]/u;
const JOINS_ONLY_BACKWARD =
  /^[\u0622-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0677\u0688-\u0699\u06c0\u06c3-\u06cb\u06cd\u06cf\u06d2\u06d3]|^\u0644[\u0622\u0623\u0625\u0627]|\u200c$/;

/** Roughly the classes U and Tu of https://unicode.org/reports/tr50/, without brackets and dashes. */
const UPRIGHT =
  /^[\u1100-\u11ff\u2460-\u24ff\u25a0-\u27bf\u2e80-\u3007\u3012\u3013\u3020-\u302f\u3031-\u30fb\u30fd-\ua4cf\uac00-\ud7ff\uf900-\ufaff\ufe10-\ufe1f\ufe30-\ufe48\uff01-\uff07\uff0a-\uff0c\uff0e-\uff19\uff1f-\uff3a\uff41-\uff5a\u{1f000}-\u{1faff}\u{20000}-\u{3ffff}]/u;

/** `Intl.Segmenter` would do, but takes quadratic time in some engines. */
export function continuesCluster(cluster: string, character: string): boolean {
  if (character < FIRST_MARK) return false;
  if (EXTENDS.test(character)) return true;
  if (cluster.endsWith(JOINER) && PICTOGRAPH.test(character)) return true;
  if (cluster === LAM) return ALEF.test(character);
  if (FLAG_HALF.test(character)) return FLAG_HALF.test(cluster);
  return ENDS_IN_LINKER.test(cluster.slice(-2)) && LETTER.test(character);
}

/** Whether two clusters of Arabic script are written with a connecting stroke. */
export function joins(before: string, after: string): boolean {
  if (before === JOINER) return CURSIVE.test(after);
  const reaches = after === JOINER || CURSIVE.test(after);
  return reaches && CURSIVE.test(before) && !JOINS_ONLY_BACKWARD.test(before);
}

export function standsUpright(cluster: string): boolean {
  return UPRIGHT.test(cluster);
}
