import { InvalidArgumentError, type Command } from 'commander';
import type { Box } from '../geometry/box.js';
import { FORMAT_NAMES, formatNamed, type RasterFormat } from '../raster/formats.js';
import type { RasterizeOptions } from '../raster/options.js';
import { addBatikFlags, type BatikFlags } from './batik-flags.js';
import { collect, parsePositive, type OutputFlags, type StyleFlags } from './flags.js';

/** The flags that have the name and the type of an option. */
type PictureFlags = Omit<RasterizeOptions, 'fonts' | 'antialias' | 'time' | 'onDiagnostic'>;

export interface RasterizeFlags extends StyleFlags, OutputFlags, PictureFlags, BatikFlags {
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  readonly threads?: number;
  readonly font?: readonly string[];
  readonly antialias: boolean;
  readonly fontFamily?: string;
}

function parseFormat(text: string): RasterFormat {
  const format = formatNamed(text);
  if (format !== undefined) return format;
  throw new InvalidArgumentError(
    `The formats are ${FORMAT_NAMES.join(', ')}, or their media types.`,
  );
}

function parseArea(text: string): Box {
  const numbers = text
    .trim()
    .split(/\s*,\s*|\s+/)
    .map((part) => (part === '' ? NaN : Number(part)));
  const [x, y, width, height] = numbers;
  if (numbers.length === 4 && numbers.every(Number.isFinite) && width > 0 && height > 0) {
    return { x, y, width, height };
  }
  throw new InvalidArgumentError('Write it as X,Y,WIDTH,HEIGHT, with a size above 0.');
}

/** Turns Batik's `alpha.red.green.blue` into a CSS colour. Anything else is taken to be one. */
function parseBackground(text: string): string {
  if (!/^\d+(?:[.,]\d+)+$/.test(text)) return text;
  const channels = text.split(/[.,]/).map(Number);
  const [alpha, ...color] = channels.length === 3 ? [255, ...channels] : channels;
  if (color.length === 3 && channels.every((channel) => channel <= 255)) {
    return `rgb(${color.join(' ')} / ${alpha / 255})`;
  }
  throw new InvalidArgumentError('Write a CSS colour, or ALPHA.RED.GREEN.BLUE from 0 to 255.');
}

function parseQuality(text: string): number {
  const quality = Number(text);
  if (quality > 0 && quality <= 1) return quality;
  throw new InvalidArgumentError('A quality is above 0 and at most 1, such as 0.9.');
}

function parseIndexed(text: string): number {
  if (/^[1248]$/.test(text)) return Number(text);
  throw new InvalidArgumentError('A pixel has 1, 2, 4 or 8 bits.');
}

function parseCount(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number above 0.');
}

function collectPattern(text: string, earlier?: readonly string[]): string[] {
  if (text === '') throw new InvalidArgumentError('A pattern cannot be empty.');
  return collect(text, earlier);
}

export function addRasterFlags(command: Command): Command {
  command
    .optionsGroup('Output:')
    .option('-o, --output <path>', 'a file, a folder or -, if not beside the input')
    .option(
      '-m, --format <format>',
      `${FORMAT_NAMES.join(', ')}; else by the extension, or png`,
      parseFormat,
    )
    .option('--overwrite', 'let an output replace an input')
    .option(
      '--frames <fps>',
      'write numbered frames, or set the rate of GIF and APNG',
      parsePositive,
    )
    .optionsGroup('Picture:')
    .option('-w, --width <pixels>', 'width', parsePositive)
    .option('-h, --height <pixels>', 'height', parsePositive)
    .option('--max-width <pixels>', 'scale a wider picture down', parsePositive)
    .option('--max-height <pixels>', 'scale a higher picture down', parsePositive)
    .option('--scale <factor>', 'multiply the size', parsePositive)
    .option('-a, --area <x,y,w,h>', 'the part to show, in user units', parseArea)
    .option('--background <color>', 'a CSS colour, or alpha.red.green.blue', parseBackground)
    .option('-q, --quality <0..1>', 'for JPEG and WebP', parseQuality)
    .option('--indexed <bits>', 'for PNG: a palette, at 1, 2, 4 or 8 bits a pixel', parseIndexed)
    .option('--dpi <number>', 'pixels to the inch, if not 96', parsePositive)
    .option('--font <file|folder>', 'add fonts (repeatable)', collect)
    .option('--font-family <families>', 'for text that names none')
    .option('--no-antialias', 'leave edges hard')
    .optionsGroup('Batches:')
    .option('--include <glob>', 'take only these files of a folder (repeatable)', collectPattern)
    .option('--exclude <glob>', 'leave these out (repeatable)', collectPattern)
    .option('--threads <count>', 'the most to use, if not one for each core', parseCount);
  return addBatikFlags(command);
}
