export type Span = readonly [start: number, end: number];

export function spansOf(text: string, pattern: RegExp): Span[] {
  return [...text.matchAll(pattern)].map(({ index, 0: match }) => [index, index + match.length]);
}

/** The elements below the root, in the order of their ends. The text need not be well formed. */
export function elementSpans(text: string): Span[] {
  const spans: Span[] = [];
  const starts: number[] = [];
  for (const [start, end] of spansOf(text, /<\/?[a-z][^<>]*>/gi)) {
    const isEndTag = text[start + 1] === '/';
    if (!isEndTag) starts.push(start);
    if (!isEndTag && text[end - 2] !== '/') continue;
    const opening = starts.pop();
    if (opening !== undefined && starts.length > 0) spans.push([opening, end]);
  }
  return spans;
}
