import { quote, type Reporter } from '../core/diagnostics.js';
import { byteString, concatBytes, NO_BYTES } from './bytes.js';
import { createDecoder, encodingOfLabel, type ByteDecoder } from './encodings.js';
import { guessEncoding, isUtf8 } from './guess.js';
import {
  declaredLabel,
  findByteOrderMark,
  HEAD_BYTES,
  isHeadComplete,
  unmarkedUtf16,
  type InputKind,
} from './sniff.js';

export interface DecodeOptions {
  /** Which declaration of an encoding to look for: `@charset` or `<?xml encoding?>`. */
  readonly kind: InputKind;
  /** The label that the caller or the protocol gave. */
  readonly protocolEncoding?: string;
  /** The encoding of the document or sheet that refers to this one. */
  readonly referrerEncoding?: string;
  /** Whether to guess at undeclared bytes that are not UTF-8. The default is true. */
  readonly guessEncoding?: boolean;
  readonly uri?: string;
  readonly report?: Reporter;
}

/** A guess rests on this many bytes from the first above ASCII, however the chunks fall. */
const SAMPLE_BYTES = 64 * 1024;
/** The ASCII before that byte, which may begin its word. */
const CONTEXT_BYTES = 16;

const asciiDecoder = new TextDecoder();

/** Decodes whole bytes, and names the encoding that it chose. */
export function decodeBytes(
  bytes: Uint8Array,
  options: DecodeOptions,
): { text: string; encoding: string } {
  const decoder = new StreamDecoder(options);
  const text = decoder.write(bytes) + decoder.end();
  return { text, encoding: decoder.encoding };
}

/** https://www.w3.org/TR/css-syntax-3/#input-byte-stream, with a guess as the last resort. */
export class StreamDecoder implements ByteDecoder {
  /** UTF-8 until something says otherwise. */
  encoding = 'utf-8';
  hasByteOrderMark = false;
  readonly #options: DecodeOptions;
  #decoder: ByteDecoder | undefined;
  /** The first bytes, until they have been searched for a declaration. */
  #head: Uint8Array | undefined = NO_BYTES;
  #context = NO_BYTES;
  #sample: Uint8Array[] = [];
  #sampleLength = 0;
  #hasReportedFault = false;

  constructor(options: DecodeOptions) {
    this.#options = options;
  }

  write(chunk: Uint8Array): string {
    return this.#decode(this.#afterHead(chunk, false), false);
  }

  end(): string {
    return this.#decode(this.#afterHead(NO_BYTES, true), true) + (this.#decoder?.end() ?? '');
  }

  /** Holds bytes back until a declared encoding is known, and drops the byte-order mark. */
  #afterHead(chunk: Uint8Array, isLast: boolean): Uint8Array {
    if (this.#head === undefined) return chunk;
    const bytes = this.#head.length === 0 ? chunk : concatBytes([this.#head, chunk]);
    const head = byteString(bytes.subarray(0, HEAD_BYTES));
    if (!isLast && !isHeadComplete(head, this.#options.kind)) {
      this.#head = concatBytes([bytes]);
      return NO_BYTES;
    }
    this.#head = undefined;
    const bom = findByteOrderMark(head);
    this.hasByteOrderMark = bom !== undefined;
    const encoding = bom?.encoding ?? this.#declaredEncoding(head) ?? this.#fallbackEncoding();
    if (encoding !== undefined) this.#choose(encoding);
    return bytes.subarray(bom?.mark.length);
  }

  #declaredEncoding(head: string): string | undefined {
    const { kind, protocolEncoding } = this.#options;
    const given =
      this.#lookUp(protocolEncoding) ?? (kind === 'xml' ? unmarkedUtf16(head) : undefined);
    if (given !== undefined) return given;
    const declared = this.#lookUp(declaredLabel(head, kind));
    // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
    return declared?.startsWith('utf-16') ? 'utf-8' : declared;
  }

  /** A referrer in UTF-8 is mostly so by default, which is no reason not to guess. */
  #fallbackEncoding(): string | undefined {
    const { kind, referrerEncoding, guessEncoding = true } = this.#options;
    const inherited = kind === 'css' ? this.#lookUp(referrerEncoding) : undefined;
    if (inherited !== undefined && inherited !== 'utf-8') return inherited;
    return guessEncoding ? undefined : 'utf-8';
  }

  #lookUp(label: string | undefined): string | undefined {
    if (label === undefined) return undefined;
    const encoding = encodingOfLabel(label);
    if (encoding === undefined) {
      this.#warn('unknown-encoding', `the encoding ${quote(label)} is unknown, and is ignored`);
    }
    return encoding;
  }

  #choose(encoding: string): void {
    this.encoding = encoding;
    this.#decoder = createDecoder(encoding);
  }

  #decode(bytes: Uint8Array, isLast: boolean): string {
    if (this.#decoder === undefined) return this.#decodeUndeclared(bytes, isLast);
    const text = this.#decoder.write(bytes);
    if (this.#options.kind === 'xml' && !this.#hasReportedFault && text.includes('\uFFFD')) {
      this.#hasReportedFault = true;
      const message = `the text has U+FFFD, which stands for bytes that are not ${this.encoding}`;
      this.#warn('invalid-bytes', message);
    }
    return text;
  }

  /** ASCII is the same in every encoding that might be guessed, so it passes at once. */
  #decodeUndeclared(bytes: Uint8Array, isLast: boolean): string {
    const ascii = bytes.subarray(0, this.#sampleLength === 0 ? asciiLength(bytes) : 0);
    const text = asciiDecoder.decode(ascii);
    const context = concatBytes([this.#context, ascii.subarray(-CONTEXT_BYTES)]);
    this.#context = context.subarray(-CONTEXT_BYTES);
    if (ascii.length < bytes.length) {
      this.#sample.push(concatBytes([bytes.subarray(ascii.length)]));
      this.#sampleLength += bytes.length - ascii.length;
    }
    if (this.#sampleLength <= (isLast ? 0 : SAMPLE_BYTES)) return text;
    const held = concatBytes(this.#sample);
    this.#sample = [];
    this.#chooseBySample(held.subarray(0, SAMPLE_BYTES), isLast);
    return text + this.#decode(held, isLast);
  }

  #chooseBySample(sample: Uint8Array, isLast: boolean): void {
    if (isUtf8(sample, isLast)) return this.#choose('utf-8');
    this.#choose(guessEncoding(concatBytes([this.#context, sample])));
    const message = `no encoding is declared and the bytes are not valid UTF-8; guessed ${this.encoding}`;
    this.#warn('guessed-encoding', message);
  }

  #warn(code: string, message: string): void {
    this.#options.report?.({ code, message, uri: this.#options.uri });
  }
}

function asciiLength(bytes: Uint8Array): number {
  let length = 0;
  while (length < bytes.length && bytes[length] < 0x80) length++;
  return length;
}
