/** The flags of Batik's rasterizer, in terms of ours. */
import { Option, type Command } from 'commander';

/** Those that have no flag of ours to stand for. */
export interface BatikFlags {
  readonly destination?: string;
  readonly cssMedia?: string;
  readonly cssAlternate?: string;
  readonly snapshotTime?: string;
  readonly onload?: boolean;
  readonly scripts?: string;
  readonly anyScriptOrigin?: boolean;
  readonly scriptSecurityOff?: boolean;
  readonly scriptSecurityOn?: boolean;
}

const TRANSLATIONS = new Map([
  ['-d', '--destination'],
  ['-maxw', '--max-width'],
  ['-maxh', '--max-height'],
  ['-bg', '--background'],
  ['-cssMedia', '--css-media'],
  ['-cssAlternate', '--css-alternate'],
  ['-cssUser', '--user-css'],
  ['-font-family', '--font-family'],
  ['-lang', '--lang'],
  ['-indexed', '--indexed'],
  ['-dpi', '--dpi'],
  ['-snapshotTime', '--snapshot-time'],
  ['-validate', '--strict'],
  ['-onload', '--onload'],
  ['-scripts', '--scripts'],
  ['-anyScriptOrigin', '--any-script-origin'],
  ['-scriptSecurityOff', '--script-security-off'],
  // Debian's launcher adds this one.
  ['-scriptSecurityOn', '--script-security-on'],
  ['-help', '--help'],
]);

/** Batik writes long flags with one dash, which Commander would read as several short ones. */
export function translateBatikFlags(args: readonly string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return args.map((arg, index) => (index < end ? (TRANSLATIONS.get(arg) ?? arg) : arg));
}

export function addBatikFlags(command: Command): Command {
  const options = [
    '--destination <path>',
    '--css-media <type>',
    '--css-alternate <sheet>',
    '--snapshot-time <time>',
    '--onload',
    '--scripts <types>',
    '--any-script-origin',
    '--script-security-off',
    '--script-security-on',
  ];
  for (const flags of options) command.addOption(new Option(flags).hideHelp());
  // Of two flags that say the same thing, the later one holds.
  return command
    .on('option:output', () => command.setOptionValue('destination', undefined))
    .on('option:time', () => command.setOptionValue('snapshotTime', undefined));
}
