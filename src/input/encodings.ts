import { loadPackage } from '../core/packages.js';
import { asciiLowerCase } from '../core/text.js';

/** Turns bytes into text, keeping a character that a chunk leaves unfinished for the next. */
export interface ByteDecoder {
  write(bytes: Uint8Array): string;
  end(): string;
}

/** The labels of the Encoding standard that `TextDecoder` refuses, in Node or everywhere. */
const OTHER_LABELS: ReadonlyMap<string, string> = new Map([
  ['iso-8859-16', 'iso-8859-16'],
  ['x-user-defined', 'x-user-defined'],
  ['csiso2022kr', 'replacement'],
  ['hz-gb-2312', 'replacement'],
  ['iso-2022-cn', 'replacement'],
  ['iso-2022-cn-ext', 'replacement'],
  ['iso-2022-kr', 'replacement'],
  ['replacement', 'replacement'],
]);

/** https://encoding.spec.whatwg.org/#concept-encoding-get */
export function encodingOfLabel(label: string): string | undefined {
  const name = asciiLowerCase(label.trim());
  if (name === 'utf-8') return name;
  try {
    return OTHER_LABELS.get(name) ?? new TextDecoder(name).encoding;
  } catch {
    return undefined;
  }
}

const ICONV_NAMES: ReadonlyMap<string, string> = new Map([
  ['iso-8859-8-i', 'iso-8859-8'],
  ['koi8-u', 'koi8-ru'],
  ['x-mac-cyrillic', 'macukraine'],
]);

export function iconvName(encoding: string): string {
  return ICONV_NAMES.get(encoding) ?? encoding;
}

/** Takes a name from {@link encodingOfLabel}. A byte-order mark is decoded like any character. */
export function createDecoder(encoding: string): ByteDecoder {
  switch (encoding) {
    case 'utf-8':
    case 'utf-16le':
    case 'utf-16be':
    case 'iso-2022-jp':
      return builtInDecoder(encoding);
    // iconv-lite has these as they were before the euro.
    case 'macintosh':
    case 'x-mac-cyrillic':
      return builtInDecoder(encoding);
    // iconv-lite loses a four-byte character that straddles two chunks.
    case 'gbk':
    case 'gb18030':
      return builtInDecoder('gb18030');
    case 'big5':
    case 'euc-jp':
    case 'euc-kr':
    case 'shift_jis':
      return multiByteDecoder(encoding);
    case 'replacement':
      return replacementDecoder();
    case 'x-user-defined':
      return tableDecoder((byte) => 0xf700 + byte);
    default:
      return singleByteDecoder(encoding);
  }
}

function builtInDecoder(encoding: string): ByteDecoder {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  return { write: (bytes) => decoder.decode(bytes, { stream: true }), end: () => decoder.decode() };
}

function multiByteDecoder(encoding: string): ByteDecoder {
  const decoder = loadPackage('iconv-lite')?.getDecoder(encoding);
  if (decoder === undefined) return builtInDecoder(encoding);
  return { write: (bytes) => decoder.write(Buffer.from(bytes)), end: () => decoder.end() ?? '' };
}

const REPLACEMENT_CHARACTER = 0xfffd;

/** Where a code page leaves a gap among the C1 controls, the standard has the control. */
function singleByteDecoder(encoding: string): ByteDecoder {
  const iconv = loadPackage('iconv-lite');
  if (iconv === undefined) return builtInDecoder(encoding);
  const everyByte = new Uint8Array(256).map((_, byte) => byte);
  const characters = iconv.decode(everyByte, iconvName(encoding));
  return tableDecoder((byte) => {
    const code = characters.charCodeAt(byte);
    return code === REPLACEMENT_CHARACTER && byte < 0xa0 ? byte : code;
  });
}

function tableDecoder(codeOfHighByte: (byte: number) => number): ByteDecoder {
  const table = new Uint16Array(256).map((_, byte) => (byte < 0x80 ? byte : codeOfHighByte(byte)));
  const utf16 = new TextDecoder('utf-16le');
  const write = (bytes: Uint8Array): string => {
    const units = new DataView(new ArrayBuffer(2 * bytes.length));
    bytes.forEach((byte, index) => units.setUint16(2 * index, table[byte], true));
    return utf16.decode(units);
  };
  return { write, end: () => '' };
}

/** https://encoding.spec.whatwg.org/#replacement: any input is one error. */
function replacementDecoder(): ByteDecoder {
  let hasInput = false;
  const write = (bytes: Uint8Array): string => {
    hasInput ||= bytes.length > 0;
    return '';
  };
  return { write, end: () => (hasInput ? '\uFFFD' : '') };
}
