import { loadPresentation, type PaletteEntry } from '../slides.js';
import { channelsOf } from '../slides/deck/css-text.js';
import type { InputFlags } from './flags.js';
import { sourceOf } from './inputs.js';
import { Report } from './report.js';
import { counted } from './slides-report.js';
import { optionsFrom } from './style-options.js';
import { print, printable, printableJson, type Streams } from './terminal.js';

export interface PaletteFlags extends InputFlags {
  readonly json?: boolean;
}

function linesOf(entries: readonly PaletteEntry[], hasSwatches: boolean): string[] {
  const width = entries.reduce((most, { value }) => Math.max(most, Math.min(40, value.length)), 0);
  return entries.map(({ value, uses, slides, mentions, slots, shadeOf }) => {
    const swatch = hasSwatches ? `\x1b[48;2;${channelsOf(value).join(';')}m    \x1b[0m ` : '';
    const notes = [
      uses > 0
        ? `${counted(uses, 'use')} on ${counted(slides.length, 'slide')}`
        : `${counted(mentions, 'mention')} elsewhere`,
      ...slots,
      ...shadeOf.map((slot) => `shade of ${slot}`),
      ...(mentions === 0 ? ['derived, so not replaceable'] : []),
    ];
    return `  ${swatch}${printable(`${value.padEnd(width)}  ${notes.join(', ')}`)}`;
  });
}

export function runPalette(input: string, flags: PaletteFlags, streams: Streams): Promise<boolean> {
  const report = new Report(input, flags, streams);
  return report.attempt(async () => {
    const deck = await loadPresentation(sourceOf(input, streams), optionsFrom(flags));
    const palette = deck.palette();
    for (const diagnostic of deck.diagnostics) report.problem(diagnostic);
    report.enforceStrictness();
    const hasSwatches =
      streams.stdout.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
    const lines = flags.json
      ? [printableJson(JSON.stringify(palette, null, 2))]
      : [
          'Colours',
          ...linesOf(palette.colors, hasSwatches),
          'Fonts',
          ...linesOf(palette.fonts, false),
        ];
    await print(streams, `${lines.join('\n')}\n`);
  });
}
