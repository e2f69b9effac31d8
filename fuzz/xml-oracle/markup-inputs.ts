import type { Random } from '../../conformance/generated/random.js';

/** Small, so that a change mostly hits syntax, and between them they use all of it. */
const DOCUMENTS = [
  `<a b="1" c='2'>t<d e = "3" /><d e="4" f="5"></d ><d e="6"/>\n</a>`,
  `<?xml version="1.0" encoding="UTF-8" standalone='no' ?>\r\n<a/>\n`,
  `<?xml version='1.1'?><a b="\\u0085\\u2028">\\u0085\r\\u2028&#x85;\\u007f</a>`,
  `\\ufeff<!--a-b--><?p q?r??> <a><!----><?p?><![CDATA[]a]]b\r\n]]]></a><!-- c -->`,
  `<a b="&lt;&#10;&#x1F600;\t\r\n\r">&amp;&nbsp;]] >]\r\n&#65;\\ud83d\\ude00</a>`,
  `<svg><use xlink:href="#a"/><foreignObject><p><svg/></p></foreignObject></svg>`,
  `<a xmlns="u" xmlns:p="v"><p:b p:c="" xml:d=""/><b xmlns:p="w"><p:b p:c="" xml:d=""/></b></a>`,
  `<\\u00e9\\u0300 \\ud800\\udc00\\u00b7="1">\n <b/>\n <b/>\n</\\u00e9\\u0300>`,
  `<!DOCTYPE a PUBLIC "p>" 'q[' [<!-- ']' --><?p "?><!ELEMENT a (b|c)>]>\n<a/>`,
  `<!DOCTYPE a [<!ENTITY x "1&y;"><!ENTITY y '&#38;#60;'>]><a b="&x;">&x;&y;</a>`,
  `<!DOCTYPE a [<!ENTITY x "t<b c='&y;'>&y;</b>]]"><!ENTITY y "">]><a>1&x; &x;&y;</a>`,
  `<!DOCTYPE a [<!ENTITY x "<!--c--><?p?><![CDATA[d]]>&y;"><!ENTITY y "<b/>">]><a>&x;</a>`,
  `<!DOCTYPE a [<!ENTITY % p "<!ENTITY x SYSTEM 's'>">%p;]><a>&x;</a>`,
  `<!DOCTYPE a [<!ATTLIST b c CDATA "1" xmlns CDATA #FIXED "u">]><a><b/><b c="2"/><b/></a>`,
  `<a><path d="M0 0L10 10L20 20z"/><a><a><a/></a></a></a>`,
];

const FRAGMENTS = [
  ...`<>/=&;#"'![]-?:%. \t\n\rabx1\0\v\x1f`,
  ...`\r\n|]]>|--|<!--|-->|<?|?>|<?xml |<?XML |<![CDATA[|<!DOCTYPE a>|<a>|</a>|<b/>|</>|&x;|&y;|&lt;
|&#0;|&#13;|&#xD800;|&#X41;|&#x110000;|&#60;| b="1"| c='2'| xmlns=""| xmlns:p="v"|p:|xml|__proto__
| version="1.0"| encoding="a"| standalone="yes"`.split(/\n?\|/),
  ...`0085 00a0 00b7 00d7 0300 037e 200c 2028 203f 3000 d800 d83d dbff dc00 e000 feff fffd fffe ffff`
    .split(' ')
    .map((unit) => `\\u${unit}`),
  '\\ud83d\\ude00',
  '\\udb80\\udc00',
];

/** Inputs are kept as bytes, in which a lone surrogate can only stand as an escape. */
export function unescapeUnits(text: string): string {
  return text.replace(/\\u([\da-f]{4})/g, (_, unit: string) =>
    String.fromCharCode(parseInt(unit, 16)),
  );
}

export function mutatedMarkup(random: Random): string {
  let text = random.pick(DOCUMENTS);
  for (let left = random.pick([1, 1, 1, 2, 2, 4]); left > 0; left--) {
    const start = random.below(text.length + 1);
    const from = random.below(text.length);
    const fragment = random.weighted(
      [6, () => random.pick(FRAGMENTS)],
      [1, () => ''],
      [1, () => text.slice(from, from + random.below(20))],
    );
    const rest = random.percent(4) ? '' : text.slice(start + random.pick([0, 0, 0, 1, 1, 2, 6]));
    text = text.slice(0, start) + fragment + rest;
  }
  return text;
}
