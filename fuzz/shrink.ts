import { elementSpans, type Span, spansOf } from './spans.js';

type Test = (candidate: string) => Promise<boolean>;

const SECONDS_TO_SHRINK = 20;

function slices(text: string, size: number): Span[] {
  const count = Math.ceil(text.length / size);
  return Array.from({ length: count }, (_, index) => [index * size, (index + 1) * size]);
}

/** Large pieces first: elements, attributes, rules, declarations, and then any run of bytes. */
const PASSES: readonly ((text: string) => Span[])[] = [
  (text) => elementSpans(text).filter(([start, end]) => end - start > 500),
  elementSpans,
  (text) => spansOf(text, /\s+[\w:-]+="[^"]*"/g),
  (text) => spansOf(text, /[^{}<>]*\{[^{}]*\}/g),
  (text) => spansOf(text, /[\w-]+\s*:[^;{}"<>]*;?/g),
  ...[64, 16, 4, 2, 1, 1].map((size) => (text: string) => slices(text, size)),
];

/** Takes pieces out of an input for as long as it still fails. */
export async function shrink(input: string, stillFails: Test): Promise<string> {
  const deadline = performance.now() + SECONDS_TO_SHRINK * 1000;
  let smallest = input;
  for (const pass of PASSES) {
    // From the end, so that a cut moves none of the spans that are still to be tried.
    let untouched = Infinity;
    for (const [start, end] of pass(smallest).reverse()) {
      if (performance.now() > deadline) return smallest;
      if (end > untouched) continue;
      const candidate = smallest.slice(0, start) + smallest.slice(end);
      if (await stillFails(candidate)) [smallest, untouched] = [candidate, start];
    }
  }
  return smallest;
}
