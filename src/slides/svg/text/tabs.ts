import type { Fragment, Line } from '../../../text/paragraph.js';
import type { ParagraphFormat, TabStop } from '../../deck/text.js';
import type { RunStyle } from './content.js';

/** A tab is a run of its own, whose width depends on where it comes to lie. */
export interface TabbedStyle extends RunStyle {
  tabWidth?: number;
}

const SLACK = 0.01;

/** Makes each tab of some left-aligned lines reach its stop. */
export function sizeTabs(lines: readonly Line<TabbedStyle>[], format: ParagraphFormat): void {
  for (const { fragments } of lines) {
    let x = fragments.at(0)?.x ?? 0;
    fragments.forEach(({ run: { style }, width }, index) => {
      if (style.tabWidth !== undefined) {
        const { position, align } = stopAfter(x, format);
        style.tabWidth = Math.max(0, position - x - lead(columnAfter(fragments, index), align));
      }
      x += style.tabWidth ?? width;
    });
  }
}

function stopAfter(x: number, { tabStops, tabInterval }: ParagraphFormat): TabStop {
  const stop = tabStops.find(({ position }) => position > x + SLACK);
  if (stop !== undefined) return stop;
  // A hanging first line stops at the margin.
  const count = Math.max(0, Math.floor((x + SLACK) / tabInterval) + 1);
  return { position: count * tabInterval, align: 'start' };
}

function columnAfter(
  fragments: readonly Fragment<TabbedStyle>[],
  tab: number,
): Fragment<TabbedStyle>[] {
  let end = tab + 1;
  while (end < fragments.length && fragments[end].run.style.tabWidth === undefined) end++;
  return fragments.slice(tab + 1, end);
}

/** How much of a column's text comes before its stop. */
function lead(column: readonly Fragment<TabbedStyle>[], align: TabStop['align']): number {
  if (align === 'start') return 0;
  let before = 0;
  for (const { text, run, width } of column) {
    const index = typeof align === 'object' ? text.indexOf(align.character) : -1;
    if (index >= 0) return before + run.style.typeface.measure(text.slice(0, index));
    before += width;
  }
  return align === 'middle' ? before / 2 : before;
}
