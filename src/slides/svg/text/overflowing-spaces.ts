import { layOutParagraph, type ParagraphOptions, type Run } from '../../../text/paragraph.js';
import type { TabbedStyle } from './tabs.js';

type TextRun = Run<TabbedStyle>;

/** Whether the spaces that end some runs reach past the end of their last line. */
function overflows(runs: readonly TextRun[], options: ParagraphOptions<TabbedStyle>): boolean {
  let spaces = 0;
  for (const { text, style } of runs.toReversed()) {
    const kept = text.trimEnd();
    if (kept !== text) spaces += style.typeface.measure(text.slice(kept.length));
    if (kept !== '') break;
  }
  if (spaces === 0) return false;
  const last = layOutParagraph(runs, options).lines.at(-1);
  return last !== undefined && last.width + spaces > options.width;
}

/** In LibreOffice, spaces that run past the end of a line push a line break onto a line of its own. */
export function withPushedBreaks(
  runs: readonly TextRun[],
  options: ParagraphOptions<TabbedStyle>,
): TextRun[] {
  let start = 0;
  return runs.flatMap((run, index) => {
    if (run.text !== '\n') return run;
    const indent = start === 0 ? options.indent : 0;
    const isPushed = overflows(runs.slice(start, index), { ...options, indent });
    start = index + 1;
    return isPushed ? [run, run] : run;
  });
}
