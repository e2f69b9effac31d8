import { loadPackage } from '../core/packages.js';
import { byteString, concatBytes } from './bytes.js';

interface Candidate {
  readonly encoding: string;
  /** How likely it is beforehand. jschardet's scores for a few words are close together. */
  readonly weight: number;
  /** Whether all its letters are above ASCII, so that they come in runs and not as accents do. */
  readonly needsRuns?: boolean;
}

/** By jschardet's names. It does far better with a short list than with all that it knows. */
const CANDIDATES: ReadonlyMap<string, Candidate> = new Map([
  ['cp1252', { encoding: 'windows-1252', weight: 1.5 }],
  ['cp1250', { encoding: 'windows-1250', weight: 1 }],
  ['cp1251', { encoding: 'windows-1251', weight: 1, needsRuns: true }],
  ['koi8-r', { encoding: 'koi8-r', weight: 1, needsRuns: true }],
  ['cp1253', { encoding: 'windows-1253', weight: 0.7, needsRuns: true }],
  ['cp1255', { encoding: 'windows-1255', weight: 0.7, needsRuns: true }],
  ['cp1256', { encoding: 'windows-1256', weight: 0.7, needsRuns: true }],
  ['cp932', { encoding: 'shift_jis', weight: 2 }],
  ['gb18030', { encoding: 'gb18030', weight: 2 }],
  ['cp949', { encoding: 'euc-kr', weight: 2 }],
  ['euc_jis_2004', { encoding: 'euc-jp', weight: 1 }],
  ['big5hkscs', { encoding: 'big5', weight: 1 }],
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
  const hasRuns = /[\x80-\xff]{3}/.test(byteString(words));
  const results = loadPackage('jschardet')?.chardet.detectAll(words, {
    includeEncodings: [...CANDIDATES.keys()],
    noMatchEncoding: 'cp1252',
    emptyInputEncoding: 'cp1252',
    compatNames: false,
    ignoreThreshold: true,
  });
  let best = { encoding: COMMONEST_ENCODING, score: 0 };
  for (const { encoding, confidence } of results ?? []) {
    const candidate = CANDIDATES.get(encoding ?? '');
    if (candidate === undefined || (candidate.needsRuns && !hasRuns)) continue;
    const score = confidence * candidate.weight;
    if (score > best.score) best = { encoding: candidate.encoding, score };
  }
  return best.encoding;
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
