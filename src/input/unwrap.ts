import type { Gunzip, Unzlib } from 'fflate';
import { SaccadeError } from '../core/errors.js';
import { byteString, concatBytes, NO_BYTES, slices } from './bytes.js';
import { GzipChecksum, ZlibChecksum, type Checksum } from './checksums.js';
import { loadInflaters } from './load-inflaters.cjs';

const GZIP_MAGIC = '\x1f\x8b';
const CPX_MAGIC = 'CPX\0';

/** Deflate expands about a thousand times at most, so one step makes no more than 8 MB. */
const STEP_BYTES = 8192;
/** fflate keeps and copies again whatever gives no output, which would take quadratic time. */
const MOST_BYTES_WITHOUT_OUTPUT = 1024 * 1024;

/** Decompresses gzip and CPX, known by their magic numbers, and passes anything else through. */
export class Unwrapper {
  readonly #uri: string | undefined;
  /** The first bytes, until they show the format. */
  #head: Uint8Array | undefined = NO_BYTES;
  #inflater: Inflater | undefined;

  constructor(uri: string | undefined) {
    this.#uri = uri;
  }

  /** Decompresses only as fast as the results are taken. */
  *push(chunk: Uint8Array): Generator<Uint8Array> {
    const bytes = this.#head === undefined ? chunk : this.#recognize(this.#head, chunk);
    if (this.#inflater === undefined) yield bytes;
    else for (const step of slices(bytes, STEP_BYTES)) yield* this.#inflater.push(step);
  }

  end(): Uint8Array[] {
    return this.#inflater?.end() ?? [this.#head ?? NO_BYTES];
  }

  #recognize(head: Uint8Array, chunk: Uint8Array): Uint8Array {
    const bytes = head.length === 0 ? chunk : concatBytes([head, chunk]);
    const magic = byteString(bytes.subarray(0, CPX_MAGIC.length));
    this.#head = undefined;
    if (magic.startsWith(GZIP_MAGIC)) this.#inflater = new Inflater('gzip', this.#uri);
    else if (magic === CPX_MAGIC) {
      this.#inflater = new Inflater('CPX', this.#uri);
      return bytes.subarray(CPX_MAGIC.length);
    } else if (GZIP_MAGIC.startsWith(magic) || CPX_MAGIC.startsWith(magic)) {
      this.#head = concatBytes([bytes]);
      return NO_BYTES;
    }
    return bytes;
  }
}

type Format = 'gzip' | 'CPX';

/** fflate's stream, with the checks that tell a whole file from a damaged or truncated one. */
class Inflater {
  readonly #format: Format;
  readonly #uri: string | undefined;
  readonly #stream: Gunzip | Unzlib;
  #checksum: Checksum;
  #output: Uint8Array[] = [];
  /** The latest input, where a trailer is looked for: fflate does not say where the data ended. */
  #recent = NO_BYTES;
  #bytesRead = 0;
  #bytesWithoutOutput = 0;
  #isComplete = false;

  constructor(format: Format, uri: string | undefined) {
    const { Gunzip, Unzlib } = loadInflaters();
    this.#format = format;
    this.#uri = uri;
    this.#checksum = format === 'gzip' ? new GzipChecksum() : new ZlibChecksum();
    this.#stream = format === 'gzip' ? new Gunzip() : new Unzlib();
    this.#stream.ondata = (bytes) => this.#onData(bytes);
    if (this.#stream instanceof Gunzip) this.#stream.onmember = (at) => this.#onNextMember(at);
  }

  push(bytes: Uint8Array): Uint8Array[] {
    this.#recent = concatBytes([this.#recent.subarray(-STEP_BYTES), bytes]);
    this.#bytesRead += bytes.length;
    this.#bytesWithoutOutput += bytes.length;
    if (!this.#isComplete && this.#bytesWithoutOutput > MOST_BYTES_WITHOUT_OUTPUT) {
      throw this.#damaged();
    }
    return this.#inflate(this.#recent.subarray(-bytes.length), false);
  }

  end(): Uint8Array[] {
    const output = this.#inflate(NO_BYTES, true);
    if (!this.#isComplete && !this.#hasTrailer(this.#recent)) throw this.#damaged();
    return output;
  }

  #inflate(bytes: Uint8Array, isLast: boolean): Uint8Array[] {
    this.#output = [];
    try {
      if (!this.#isComplete) this.#stream.push(bytes, isLast);
    } catch (cause) {
      // Like gzip itself, ignore padding after a stream that is whole.
      if (!this.#hasTrailer(this.#recent)) throw this.#damaged(cause);
      this.#isComplete = true;
    }
    return this.#output;
  }

  #onData(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    this.#bytesWithoutOutput = 0;
    this.#checksum.update(bytes);
    this.#output.push(bytes);
  }

  #onNextMember(offset: number): void {
    const end = this.#recent.length - (this.#bytesRead - offset);
    const start = end - this.#checksum.trailer().length;
    if (start >= 0 && !this.#hasTrailer(this.#recent.subarray(start, end))) throw this.#damaged();
    this.#checksum = new GzipChecksum();
  }

  #hasTrailer(bytes: Uint8Array): boolean {
    return byteString(bytes).includes(byteString(this.#checksum.trailer()));
  }

  #damaged(cause?: unknown): SaccadeError {
    const message = `the ${this.#format} data is damaged or truncated`;
    return new SaccadeError('damaged-compression', message, { uri: this.#uri, cause });
  }
}
