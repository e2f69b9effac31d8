const PROTOCOLS = ['http:', 'https:', 'mailto:'];

/** Whether a deck or a PDF may send its viewer there. */
export function isSafeLink(url: string): boolean {
  return URL.canParse(url) && PROTOCOLS.includes(new URL(url).protocol);
}
