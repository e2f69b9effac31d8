/** Which characters are never parted: https://unicode.org/reports/tr29/#Grapheme_Cluster_Boundaries */

const JOINER = '\u200d';
const FIRST_MARK = '\u0300';
const BEYOND_LATIN = /[^\0-\u02ff]/;
const EXTENDS = /[\p{M}\p{Emoji_Modifier}\u{e0020}-\u{e007f}]|\u200c|\u200d|[\u0e33\u0eb3]/u;
/** The vowels and final consonants of a Hangul syllable that is spelled out. */
const ENDS_SYLLABLE = /[\u1160-\u11ff]/;
const PICTOGRAPH = /\p{Extended_Pictographic}/u;
const FLAG_HALF = /^\p{Regional_Indicator}$/u;
/** Viramas that link consonants: https://unicode.org/reports/tr29/#GB9c */
const ENDS_IN_LINKER = /(?:\u094d|\u09cd|\u0acd|\u0b4d|\u0c4d|\u0d4d|\u1039|\u17d2)\u200d?$/;
const LETTER = /\p{L}/u;
/** No writing piles up so many marks: https://unicode.org/reports/tr15/#Stream_Safe_Text_Format */
const LONGEST_CLUSTER = 64;

/** `Intl.Segmenter` would do, but takes quadratic time in some engines. */
export function clustersOf(text: string): string[] {
  if (!BEYOND_LATIN.test(text)) return text.split('');
  const clusters: string[] = [];
  for (const character of text) {
    const last = clusters.length - 1;
    if (last >= 0 && continuesCluster(clusters[last], character)) clusters[last] += character;
    else clusters.push(character);
  }
  return clusters;
}

export function continuesCluster(cluster: string, character: string): boolean {
  if (character < FIRST_MARK || cluster.length >= LONGEST_CLUSTER) return false;
  if (EXTENDS.test(character) || ENDS_SYLLABLE.test(character)) return true;
  if (cluster.endsWith(JOINER) && PICTOGRAPH.test(character)) return true;
  if (FLAG_HALF.test(character)) return FLAG_HALF.test(cluster);
  return ENDS_IN_LINKER.test(cluster.slice(-2)) && LETTER.test(character);
}
