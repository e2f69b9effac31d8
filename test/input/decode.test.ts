import iconv from 'iconv-lite';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import type { Diagnostic } from '../../src/core/diagnostics.js';
import { decodeBytes, StreamDecoder, type DecodeOptions } from '../../src/input/decode.js';
import { bytesOf, chunksOf } from './support.js';

/** Decodes whole and a byte at a time, which must agree. */
function decode(bytes: Uint8Array, changes: Partial<DecodeOptions> = {}) {
  const options = { kind: 'css', ...changes } as const;
  const diagnostics: Diagnostic[] = [];
  const whole = decodeBytes(bytes, { ...options, report: (found) => diagnostics.push(found) });
  const decoder = new StreamDecoder(options);
  const text =
    [...chunksOf(bytes, 1)].map((chunk) => decoder.write(chunk)).join('') + decoder.end();
  assert.equal({ text, encoding: decoder.encoding }, whole);
  return { ...whole, diagnostics };
}

const XML = { kind: 'xml' } as const;
const CHOICES: [string, Partial<DecodeOptions>, encoding: string, ending: string][] = [
  ['', {}, 'utf-8', ''],
  ['a\xc3\xa9', {}, 'utf-8', 'aé'],
  ['\xef\xbb\xbf\xc3\xa9', { protocolEncoding: 'latin2' }, 'utf-8', 'é'],
  ['\xff\xfe\xe9\0', {}, 'utf-16le', 'é'],
  ['\xfe\xff\0\xe9', {}, 'utf-16be', 'é'],
  ['@charset "koi8-r";\xe9', { protocolEncoding: ' ISO-8859-5 ' }, 'iso-8859-5', 'щ'],
  ['@charset "cyrillic";\xe9', { referrerEncoding: 'latin2' }, 'iso-8859-5', 'щ'],
  ['@charset "cyrillic";\xe9', { protocolEncoding: 'nonsense' }, 'iso-8859-5', 'щ'],
  ['@charset "utf-16";\xc3\xa9', {}, 'utf-8', 'é'],
  ["@charset 'cyrillic';\xe9", { guessEncoding: false }, 'utf-8', '\uFFFD'],
  ['\xe9', { referrerEncoding: 'iso-8859-5' }, 'iso-8859-5', 'щ'],
  ['<?xml version="1.0" encoding="ISO-8859-1"?>\x80', XML, 'windows-1252', '€'],
  ["\n<?xml version='1.0' encoding = 'koi8-r'?>\xc1", XML, 'koi8-r', 'а'],
  ['<?xml version="1.0" encoding="UTF-16"?>\xc3\xa9', XML, 'utf-8', 'é'],
  ['<\0a\0>\0', XML, 'utf-16le', '<a>'],
  ['\0<\0a\0>', XML, 'utf-16be', '<a>'],
];

for (const [input, options, encoding, ending] of CHOICES) {
  test(`${JSON.stringify([input, options])} is ${encoding}`, () => {
    const result = decode(bytesOf(input), options);
    assert.is(result.encoding, encoding);
    assert.ok(result.text.endsWith(ending) && !result.text.startsWith('\uFEFF'), result.text);
  });
}

const LABELS: [label: string, bytes: string, text: string][] = [
  ['ascii', '\x80\x81\x9f', '€\x81Ÿ'],
  ['iso-8859-16', '\xaa', 'Ș'],
  ['logical', '\xe0', 'א'],
  ['x-mac-cyrillic', '\x80\xff', 'А€'],
  ['x-user-defined', 'a\x80', 'a\uF780'],
  ['iso-2022-kr', 'abc', '\uFFFD'],
  ['iso-2022-jp', '\x1b$BF|\x1b(B', '日'],
  ['sjis', '\x93\xfa\x95\x5c', '日表'],
  ['gb2312', '\xd6\xd0\x94\x39\xfc\x36', '中😀'],
  ['big5', '\xa4\xa4', '中'],
  ['korean', '\xc7\xd1', '한'],
];

for (const [label, bytes, text] of LABELS) {
  test(`decodes ${label}`, () => {
    assert.is(decode(bytesOf(bytes), { protocolEncoding: label }).text, text);
  });
}

const GUESSES = [
  ['windows-1252', 'Café crème à volonté'],
  ['windows-1252', 'Größe'],
  ['windows-1252', '© 2020'],
  ['windows-1251', 'Основной цвет заголовка'],
  ['shift_jis', 'ＭＳ ゴシックの見出しです'],
  ['gb18030', '微软雅黑 这是标题的颜色'],
  ['euc-kr', '맑은 고딕 제목의 색상'],
];

for (const [encoding, words] of GUESSES) {
  test(`guesses ${encoding} from "${words}", and says so`, () => {
    const text = `h1::before { color: red; content: "${words}" }`;
    const result = decode(iconv.encode(text, encoding), { referrerEncoding: 'utf-8' });
    assert.is(result.text, text);
    assert.is(result.diagnostics[0].code, 'guessed-encoding');
    assert.match(result.diagnostics[0].message, encoding);
  });
}

test('one stray byte does not turn UTF-8 into something else', () => {
  const bytes = Buffer.concat([Buffer.from('заголовок'), bytesOf('\xff')]);
  assert.is(decode(bytes).text, 'заголовок\uFFFD');
});

test('ASCII passes before the decision, which does not wait for the end', () => {
  const decoder = new StreamDecoder({ kind: 'css' });
  assert.is(decoder.write(bytesOf('a{b:"caf\xe9')), 'a{b:"caf');
  assert.is(decoder.write(bytesOf(' '.repeat(70_000)))[0], 'é');
});

test('warns of an unknown label, and of XML that is not what it declares', () => {
  assert.is(decode(bytesOf('@charset "klingon";')).diagnostics[0].code, 'unknown-encoding');
  const xml = bytesOf('<?xml version="1.0" encoding="UTF-8"?><a>\xe9</a>');
  assert.is(decode(xml, XML).diagnostics[0].code, 'invalid-bytes');
});

test.run();
