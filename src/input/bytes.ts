export const NO_BYTES: Uint8Array = new Uint8Array(0);

/** Always a copy, because the producer of a chunk may fill its buffer again. */
export function concatBytes(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

export function* slices(bytes: Uint8Array, size: number): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += size)
    yield bytes.subarray(start, start + size);
}

const ARGUMENTS_AT_ONCE = 8192;

/** One character for each byte: https://infra.spec.whatwg.org/#isomorphic-decode */
export function byteString(bytes: Uint8Array): string {
  let text = '';
  for (const slice of slices(bytes, ARGUMENTS_AT_ONCE)) {
    text += Reflect.apply(String.fromCharCode, undefined, slice) as string;
  }
  return text;
}

export function bytesOfByteString(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

const PERCENT = 0x25;

/** https://url.spec.whatwg.org/#string-percent-decode */
export function percentDecode(text: string): Uint8Array {
  const bytes = new TextEncoder().encode(text);
  let length = 0;
  for (let index = 0; index < bytes.length; index++) {
    const escaped =
      bytes[index] === PERCENT ? hexValue(bytes[index + 1]) * 16 + hexValue(bytes[index + 2]) : NaN;
    if (Number.isNaN(escaped)) bytes[length++] = bytes[index];
    else {
      bytes[length++] = escaped;
      index += 2;
    }
  }
  return bytes.subarray(0, length);
}

function hexValue(code: number): number {
  return parseInt(String.fromCharCode(code), 16);
}
