import { InvalidArgumentError, Option, type Command } from 'commander';
import { DEFAULT_LIMITS, UPLOAD_LIMITS, type Limits } from '../core/limits.js';
import type { Wording } from '../files/failures.js';

export const COMMAND_WORDING: Wording = {
  outputFolder: '-o FOLDER',
  nameless: 'give it alone, with -o FILE',
  overwrite: '--overwrite',
  strict: '--strict',
  time: '--time',
};

/** The flags of the commands that write files. */
export interface OutputFlags {
  readonly output?: string;
  readonly overwrite?: boolean;
  readonly frames?: number;
}

/** The flags of every command. */
export interface InputFlags {
  readonly guessEncoding: boolean;
  readonly limit?: Partial<Limits>;
  readonly uploadLimits?: boolean;
  readonly strict?: boolean;
  readonly quiet?: boolean;
  readonly verbose?: boolean;
}

/** The flags of the commands that style a document. */
export interface StyleFlags extends InputFlags {
  readonly css?: readonly string[];
  readonly userCss?: readonly string[];
  readonly var?: Readonly<Record<string, string>>;
  readonly color?: string;
  readonly colorScheme?: 'light' | 'dark';
  readonly media?: 'screen' | 'print';
  readonly lang?: string;
  readonly alternate?: string;
  readonly viewport?: { readonly width: number; readonly height: number };
  readonly time?: number | 'end';
  readonly allow?: readonly string[];
  readonly allowNone?: boolean;
  /** Only for decks, as is `replaceFont`. */
  readonly replaceColor?: Readonly<Record<string, string>>;
  readonly replaceFont?: Readonly<Record<string, string>>;
}

export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

function splitAssignment(text: string): [name: string, value: string] {
  const equals = text.indexOf('=');
  if (equals < 1) throw new InvalidArgumentError('Write it as name=value.');
  return [text.slice(0, equals), text.slice(equals + 1)];
}

export function collectAssignment(text: string, earlier: StyleFlags['var']): StyleFlags['var'] {
  const [name, value] = splitAssignment(text);
  return { ...earlier, [name]: value };
}

export function limitsFrom({ uploadLimits, limit }: InputFlags): Partial<Limits> | undefined {
  return uploadLimits ? { ...UPLOAD_LIMITS, ...limit } : limit;
}

function collectLimit(text: string, earlier: InputFlags['limit']): InputFlags['limit'] {
  const [name, value] = splitAssignment(text);
  if (!Object.hasOwn(DEFAULT_LIMITS, name)) {
    throw new InvalidArgumentError(`The limits are ${Object.keys(DEFAULT_LIMITS).join(', ')}.`);
  }
  if (value.trim() === '' || !(Number(value) >= 0)) {
    throw new InvalidArgumentError('A limit is a number, 0 or more.');
  }
  return { ...earlier, [name]: Number(value) };
}

function parseViewport(text: string): StyleFlags['viewport'] {
  const sides = text.split(/x/i).map(Number);
  if (sides.length !== 2 || !sides.every((side) => side > 0 && Number.isFinite(side))) {
    throw new InvalidArgumentError('Write it as WIDTHxHEIGHT in pixels, such as 800x600.');
  }
  return { width: sides[0], height: sides[1] };
}

export function parseTime(text: string): StyleFlags['time'] {
  if (text === 'end') return text;
  if (/^(?:\d+\.?\d*|\.\d+)(?:e\d)?s?$/.test(text)) return parseFloat(text);
  throw new InvalidArgumentError('A time is a number of seconds, or "end".');
}

export function parsePositive(text: string): number {
  const value = Number(text);
  if (value > 0 && Number.isFinite(value)) return value;
  throw new InvalidArgumentError('It must be a number above 0.');
}

export function addInputFlags(command: Command): Command {
  const isShortTaken = command.options.some(({ short }) => short === '-q');
  return command
    .optionsGroup('Input and problems:')
    .option('--no-guess-encoding', 'read undeclared bytes as UTF-8, whatever they look like')
    .option('--upload-limits', 'use the tighter limits for files from strangers')
    .option('--limit <name=value>', 'change a limit on the input (repeatable)', collectLimit)
    .option('--strict', 'fail on anything that is dropped, guessed or not loaded')
    .option('--verbose', 'report every problem at its own place, harmless ones too')
    .option(isShortTaken ? '--quiet' : '-q, --quiet', 'report failures only');
}

export function addStyleFlags(command: Command): Command {
  command
    .optionsGroup('Styling:')
    .option('--css <file>', "add a sheet after the document's own (repeatable)", collect)
    .option('--user-css <file>', 'add a sheet of user origin (repeatable)', collect)
    .option('--var <name=value>', 'give the root a custom property (repeatable)', collectAssignment)
    .option('--color <color>', 'give the root a currentColor')
    .addOption(new Option('--color-scheme <scheme>', 'preference').choices(['light', 'dark']))
    .addOption(new Option('--media <type>', 'media type').choices(['screen', 'print']))
    .option('--lang <tag>', "the user's language, for systemLanguage")
    .option('--alternate <title>', 'use the alternate sheet that has this title')
    .option('--viewport <WxH>', "window size, if not the document's own", parseViewport)
    .option('--time <seconds|end>', 'the moment of any animations, if not the first', parseTime)
    .optionsGroup('References:')
    .option('--allow <folder|url>', 'let references reach here too (repeatable)', collect)
    .addOption(new Option('--allow-none', 'follow only data: references').conflicts('allow'));
  return addInputFlags(command);
}
