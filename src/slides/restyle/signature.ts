import type { Diagnostic } from '../../core/diagnostics.js';

export function brokenSignature(uri: string | undefined): Diagnostic {
  const message = 'the deck is signed, and its signature no longer holds once it is restyled';
  return { code: 'broken-signature', message, uri };
}
