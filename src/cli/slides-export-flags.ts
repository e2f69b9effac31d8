import { InvalidArgumentError, Option, type Command } from 'commander';
import { collect, parsePositive, type StyleFlags } from './flags.js';

export const EXPORT_FORMATS = ['svg', 'png', 'pdf'] as const;

export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** Slides count from 1. A range without a last slide runs to the end. */
interface SlideRange {
  readonly first: number;
  readonly last?: number;
}

export interface ExportFlags extends StyleFlags {
  readonly output: string;
  readonly format?: ExportFormat;
  readonly slides?: readonly SlideRange[];
  readonly hidden?: boolean;
  readonly width?: number;
  readonly height?: number;
  readonly font?: readonly string[];
}

function parseRange(text: string): SlideRange {
  const [, start, dash, end] = /^(\d+)(?:(-)(\d*))?$/.exec(text.trim()) ?? [];
  const first = Number(start);
  const last = dash && !end ? undefined : Number(end ?? start);
  if (first >= 1 && (last === undefined || last >= first)) return { first, last };
  throw new InvalidArgumentError('Write numbers and ranges that count from 1, such as 1,4-6,9-.');
}

export function addExportFlags(command: Command): Command {
  return command
    .optionsGroup('Output:')
    .requiredOption(
      '-o, --output <path>',
      'a folder, a .pdf file, or for one slide a .svg or .png file or -',
    )
    .addOption(
      new Option('--format <format>', 'else by the extension, or svg').choices(EXPORT_FORMATS),
    )
    .option('--slides <ranges>', 'only these, such as 1,4-6,9-', (text) =>
      text.split(',').map(parseRange),
    )
    .option('--hidden', 'take hidden slides too')
    .option('-w, --width <pixels>', 'width', parsePositive)
    .option('--height <pixels>', 'height', parsePositive)
    .option('--font <file|folder>', 'add fonts (repeatable)', collect);
}
