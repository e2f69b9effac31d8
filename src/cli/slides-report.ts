import type { RestylingReport } from '../slides.js';

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Such as `slides 1, 4-6`. */
function listed(numbers: readonly number[]): string {
  const runs: number[][] = [];
  for (const number of numbers) {
    const run = runs.at(-1);
    if (run?.at(-1) === number - 1) run[1] = number;
    else runs.push([number]);
  }
  return `slide${numbers.length === 1 ? '' : 's'} ${runs.map((run) => run.join('-')).join(', ')}`;
}

export function reportLines(report: RestylingReport): string[] {
  const warnings = [
    ['text became hard to read on', report.unreadableText],
    ['artwork hides the new background on', report.hiddenBackgrounds],
    ['the new background replaced a picture on', report.replacedPictures],
  ] as const;
  return [
    ...report.rules.map(({ selector, slides, hiddenOn }) => {
      const hidden =
        hiddenOn.length > 0 ? `; some text keeps its own formatting on ${hiddenOn.length}` : '';
      return `  ${selector}: changed ${counted(slides.length, 'slide')}${hidden}`;
    }),
    ...report.replacements.map(
      ({ from, to, slides }) => `  ${from} to ${to}: changed ${counted(slides.length, 'slide')}`,
    ),
    ...warnings.flatMap(([words, slides]) =>
      slides.length > 0 ? `  ${words} ${listed(slides)}` : [],
    ),
  ];
}
