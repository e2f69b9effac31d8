import type { TextWork } from '../../text/work.js';
import type { Ink } from '../../values/color/ink.js';
import type { Mark } from './marks.js';

/** Counts marks as their readers will meet them: what several share counts each time. */
export function spendOnMarks<Marks extends readonly Mark[]>(marks: Marks, work: TextWork): Marks {
  work.spend(marks.length);
  for (const mark of marks) {
    if (mark.kind === 'shape') {
      work.spend(mark.outline.length + stopsIn(mark.ink), 'segment');
    } else if (mark.kind === 'text') {
      for (const { text, ink } of mark.spans) work.spend(text.length + stopsIn(ink), 'character');
    } else if (mark.kind === 'group') {
      work.spend(mark.clip?.outline.length ?? 0, 'segment');
      spendOnMarks(mark.marks, work);
      spendOnMarks(mark.mask ?? [], work);
    }
  }
  return marks;
}

export function stopsIn(ink: Ink | undefined): number {
  return ink === undefined || ink.kind === 'solid' ? 0 : ink.stops.length;
}
