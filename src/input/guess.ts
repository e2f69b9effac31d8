import { loadPackage } from '../core/platform.js';
import { concatBytes } from './bytes.js';

/** jschardet does far better with a short list. Its names are on the left, the standard's on the right. */
const LIKELY_ENCODINGS: ReadonlyMap<string, string> = new Map([
  ['cp1252', 'windows-1252'],
  ['cp1250', 'windows-1250'],
  ['cp1251', 'windows-1251'],
  ['cp1253', 'windows-1253'],
  ['cp1255', 'windows-1255'],
  ['cp1256', 'windows-1256'],
  ['koi8-r', 'koi8-r'],
  ['cp932', 'shift_jis'],
  ['euc_jis_2004', 'euc-jp'],
  ['cp949', 'euc-kr'],
  ['gb18030', 'gb18030'],
  ['big5hkscs', 'big5'],
]);

const COMMONEST_ENCODING = 'windows-1252';
/** Text in other encodings also forms a UTF-8 character now and then, by chance. */
const GOOD_CHARACTERS_PER_FAULT = 4;
const SPACE = Uint8Array.of(0x20);

/** Whether bytes are UTF-8. Unless they are the last, their final character may be cut short. */
export function isUtf8(bytes: Uint8Array, areLast: boolean): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: !areLast });
    return true;
  } catch {
    return false;
  }
}

/** The likeliest encoding of bytes that are not valid UTF-8. */
export function guessEncoding(sample: Uint8Array): string {
  if (isDamagedUtf8(sample)) return 'utf-8';
  const words = nonAsciiWords(sample);
  const guess = loadPackage('jschardet')?.chardet.detect(words, {
    includeEncodings: LIKELY_ENCODINGS.keys(),
    noMatchEncoding: 'cp1252',
    emptyInputEncoding: 'cp1252',
    compatNames: false,
  });
  return LIKELY_ENCODINGS.get(guess?.encoding ?? '') ?? COMMONEST_ENCODING;
}

function isDamagedUtf8(sample: Uint8Array): boolean {
  const text = new TextDecoder().decode(sample);
  const faults = text.split('\uFFFD').length - 1;
  const good = text.replace(/[\p{ASCII}\uFFFD]+/gu, '').length;
  return good >= faults * GOOD_CHARACTERS_PER_FAULT;
}

/** The words that have a byte above ASCII: the code around them would pass for English. */
function nonAsciiWords(sample: Uint8Array): Uint8Array {
  const words: Uint8Array[] = [];
  let start = 0;
  let isAscii = true;
  for (let index = 0; index <= sample.length; index++) {
    const byte = sample[index];
    if (byte >= 0x80) isAscii = false;
    else if (!isLetter(byte) && !(byte >= 0x40 && sample[index - 1] >= 0x80)) {
      if (!isAscii) words.push(sample.subarray(start, index), SPACE);
      start = index + 1;
      isAscii = true;
    }
  }
  return concatBytes(words);
}

function isLetter(byte: number): boolean {
  const lowerCase = byte | 0x20;
  return lowerCase >= 0x61 && lowerCase <= 0x7a;
}
