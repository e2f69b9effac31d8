/** Which characters stand upright in vertical text: https://unicode.org/reports/tr50/ */

/** Roughly the classes U, Tu and Tr. A font turns the brackets and dashes among them by itself. */
const UPRIGHT = new RegExp(
  '^[' +
    '\u00a7\u00a9\u00ae\u00b1\u00bc-\u00be\u00d7\u00f7\u1100-\u11ff\u2460-\u24ff\u25a0-\u27bf' +
    '\u2e80-\ua4cf\uac00-\ud7ff\ue000-\ufaff\ufe10-\ufe1f\ufe30-\ufe48' +
    '\uff01-\uff0c\uff0e-\uff1b\uff1f-\uff60\u{1f000}-\u{1faff}\u{20000}-\u{3ffff}' +
    ']',
  'u',
);

export function standsUpright(cluster: string): boolean {
  return UPRIGHT.test(cluster);
}
