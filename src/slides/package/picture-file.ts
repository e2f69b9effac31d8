import type { Reporter } from '../../core/diagnostics.js';
import { SaccadeError } from '../../core/errors.js';
import { LimitError } from '../../core/limits.js';
import { byteString } from '../../input/bytes.js';
import type { PictureFile } from '../deck/paints.js';

const SNIFFED_LENGTH = 4096;

/** The formats that browsers draw, and those that are converted for them. */
const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^\x89PNG/, 'image/png'],
  [/^\xff\xd8/, 'image/jpeg'],
  [/^GIF8/, 'image/gif'],
  [/^RIFF.{4}WEBP/s, 'image/webp'],
  [/^BM/, 'image/bmp'],
  [/^(?:II\*\0|MM\0\*)/, 'image/tiff'],
  [/^[^\0]\0{3}.{36} EMF/s, 'image/emf'],
  [/^(?:\xd7\xcd\xc6\x9a|[^\0]\0\t\0\0)/, 'image/wmf'],
  [/^(?:\xef\xbb\xbf)?\s*<(?:.*<)?(?:\w+:)?svg[\s>]/s, 'image/svg+xml'],
];

/** The rest of a deck is still worth drawing when one of its pictures is damaged. */
export function readPictureFile(
  read: () => Uint8Array | undefined,
  { uri, report }: { readonly uri: string | undefined; readonly report: Reporter },
): PictureFile | undefined {
  try {
    const bytes = read();
    return bytes && identify(bytes);
  } catch (error) {
    if (!(error instanceof SaccadeError) || error instanceof LimitError) throw error;
    report({ code: error.code, message: error.message, uri });
    return undefined;
  }
}

function identify(bytes: Uint8Array): PictureFile | undefined {
  const start = byteString(bytes.subarray(0, SNIFFED_LENGTH));
  const mediaType = SIGNATURES.find(([signature]) => signature.test(start))?.[1];
  return mediaType === undefined ? undefined : { bytes, mediaType };
}
