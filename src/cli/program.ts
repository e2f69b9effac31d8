import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { reasonFor } from '../files/failures.js';
import { translateBatikFlags } from './batik-flags.js';
import {
  defineFlatten,
  defineInspect,
  defineParse,
  defineRasterize,
  defineStyles,
} from './commands.js';
import { isWrongUsage, OutputClosed } from './failures.js';
import { defineSlides } from './slides.js';
import { print, tell, type Streams } from './terminal.js';

const DONE = 0;
const INPUT_FAILED = 1;
const WRONG_USAGE = 2;

const COMMANDS = [
  defineFlatten,
  defineStyles,
  defineInspect,
  defineParse,
  defineRasterize,
  defineSlides,
];

const HELP = `
Examples:
  saccade flatten chart.svg -o flat.svg    make an SVG that needs no CSS support
  saccade styles chart.svg .bar            show the computed styles of some elements
  saccade inspect chart.svg                write chart.html, which shows why it looks so
  saccade parse site.css                   stream a style sheet as events
  saccade rasterize chart.svg -w 800       draw chart.png
  saccade slides tree talk.odp             show what CSS can select in a deck

Problems go to standard error as file:line:column: message.
Exit codes: 0 done, 1 an input failed, 2 wrong usage.`;

/** Resolves to whether every input succeeded. */
async function dispatch(args: readonly string[], streams: Streams): Promise<boolean> {
  let succeeded = true;
  let help = '';
  const program = new Command('saccade')
    .description("A browser's style engine without the browser.")
    .version(manifest.version)
    .addHelpText('after', HELP)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => (help += text),
      writeErr: (text) => streams.stderr.write(text),
      outputError: (text, write) => write(text.replace(/^error/, 'saccade')),
    });
  for (const define of COMMANDS) {
    define(program, async (action) => {
      succeeded = await action(streams);
    });
  }
  try {
    await program.parseAsync(args[0] === 'rasterize' ? translateBatikFlags(args) : args, {
      from: 'user',
    });
  } catch (error) {
    if (!(error instanceof CommanderError) || error.exitCode !== DONE) throw error;
    await print(streams, help);
  }
  return succeeded;
}

/** Runs the command with the arguments that follow its name, and resolves to its exit code. */
export async function run(args: readonly string[], streams: Streams): Promise<number> {
  try {
    return (await dispatch(args, streams)) ? DONE : INPUT_FAILED;
  } catch (error) {
    if (error instanceof OutputClosed) return DONE;
    if (error instanceof CommanderError) return WRONG_USAGE;
    tell(streams, `saccade: ${reasonFor(error)}`);
    return isWrongUsage(error) ? WRONG_USAGE : INPUT_FAILED;
  }
}
