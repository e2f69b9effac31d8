import type { Suite } from './suite.js';

export interface Score {
  readonly suite: Suite;
  readonly passed: number;
  readonly total: number;
  readonly seconds: number;
}

/** A suite that found no case is below any floor: its files are missing. */
export function isBelowFloor({ suite, passed, total }: Score): boolean {
  return total === 0 || passed * 100 < (suite.floor ?? 0) * total;
}

function cellsOf(score: Score): string[] {
  const { suite, passed, total, seconds } = score;
  const tenthsOfPercent = total === 0 ? 0 : Math.floor((passed * 1000) / total);
  return [
    suite.name,
    `${passed} / ${total}`,
    `${(tenthsOfPercent / 10).toFixed(1)}%`,
    suite.floor === undefined ? '-' : `${suite.floor}%`,
    `${seconds.toFixed(1)} s`,
    isBelowFloor(score) ? 'BELOW FLOOR' : '',
  ];
}

export function formatScores(scores: readonly Score[]): string {
  const heading = ['Suite', 'Passed', 'Share', 'Floor', 'Time', ''];
  return formatTable([heading, ...scores.map(cellsOf)]);
}

export function formatTable(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const align = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => row.map(align).join('  ').trimEnd()).join('\n');
}
