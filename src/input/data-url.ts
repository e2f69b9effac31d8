import { SaccadeError } from '../core/errors.js';
import { bytesOfByteString, percentDecode } from './bytes.js';

export interface DataUrlContent {
  readonly contentType: string;
  readonly bytes: Uint8Array;
}

/** https://fetch.spec.whatwg.org/#data-url-processor, for a URL that has been parsed. */
export function readDataUrl(url: string): DataUrlContent {
  const [content] = url.slice('data:'.length).split('#', 1);
  const comma = content.indexOf(',');
  if (comma < 0) throw new SaccadeError('invalid-url', 'the data: URL has no comma', { uri: url });
  const contentType = content.slice(0, comma).trim();
  const bytes = percentDecode(content.slice(comma + 1));
  if (!/; *base64$/i.test(contentType)) return { contentType, bytes };
  try {
    return { contentType, bytes: bytesOfByteString(atob(new TextDecoder().decode(bytes))) };
  } catch (cause) {
    throw new SaccadeError('invalid-url', 'the data: URL is not valid base64', { uri: url, cause });
  }
}
