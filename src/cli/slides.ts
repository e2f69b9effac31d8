/** The arguments and help of `saccade slides`. The code of a command is loaded only when it runs. */
import type { Command } from 'commander';
import type { Perform } from './commands.js';
import { addInputFlags, addStyleFlags, collectAssignment } from './flags.js';
import { addExportFlags, type ExportFlags } from './slides-export-flags.js';
import type { PaletteFlags } from './slides-palette.js';
import type { PlayFlags } from './slides-play.js';
import type { RestyleFlags } from './slides-restyle.js';
import type { TreeFlags } from './slides-tree.js';

const DECK = 'an .odp, .otp or .fodp file, a URL, or - for standard input';

const TREE_EXAMPLES = `
Examples:
  saccade slides tree talk.odp
  saccade slides tree talk.odp 'slide:nth-of-type(2)' --json
  saccade slides tree talk.odp 'shape[role=title]' --css theme.css --explain color`;

function defineTree(slides: Command, perform: Perform): void {
  const command = slides
    .command('tree')
    .summary('show what there is to select')
    .description('Show the elements of a deck, each as a selector that matches it.')
    .argument('<deck>', DECK)
    .argument('[selector]', 'the elements to show with all inside them, if not the whole deck')
    .optionsGroup('Output:')
    .option('--explain <property>', 'show which declaration won, for each element')
    .option('--json', 'write JSON');
  addStyleFlags(command)
    .addHelpText('after', TREE_EXAMPLES)
    .action(async (input: string, selector: string | undefined, flags: TreeFlags) => {
      const { runTree } = await import('./slides-tree.js');
      await perform((streams) => runTree(input, selector, flags, streams));
    });
}

function definePalette(slides: Command, perform: Perform): void {
  const command = slides
    .command('palette')
    .summary('list the colours and fonts in use')
    .description('List the colours and fonts of a deck, for --replace-color and --replace-font.')
    .argument('<deck>', DECK)
    .optionsGroup('Output:')
    .option('--json', 'write JSON');
  addInputFlags(command)
    .addHelpText('after', '\nExamples:\n  saccade slides palette talk.odp')
    .action(async (input: string, flags: PaletteFlags) => {
      const { runPalette } = await import('./slides-palette.js');
      await perform((streams) => runPalette(input, flags, streams));
    });
}

function addRebrandingFlags(command: Command): Command {
  command
    .optionsGroup('Replacing:')
    .option(
      '--replace-color <old=new>',
      'change a colour everywhere (repeatable)',
      collectAssignment,
    )
    .option('--replace-font <old=new>', 'change a font everywhere (repeatable)', collectAssignment);
  return addStyleFlags(command);
}

const RESTYLE_EXAMPLES = `
Examples:
  saccade slides restyle talk.odp --css theme.css -o rebranded.odp
  saccade slides restyle talk.odp --css theme.css --var accent=teal --overwrite`;

function defineRestyle(slides: Command, perform: Perform): void {
  const command = slides
    .command('restyle')
    .summary('save the deck with a CSS theme applied')
    .description("Write what CSS changes into the deck's own styles, and keep everything else.")
    .argument('<deck>', DECK)
    .optionsGroup('Output:')
    .option('-o, --output <path>', 'a file, a folder or -')
    .option('--overwrite', 'let the output replace the deck');
  addRebrandingFlags(command)
    .addHelpText('after', RESTYLE_EXAMPLES)
    .action(async (input: string, flags: RestyleFlags) => {
      const { runRestyle } = await import('./slides-restyle.js');
      await perform((streams) => runRestyle(input, flags, streams));
    });
}

const EXPORT_EXAMPLES = `
Examples:
  saccade slides export talk.odp -o talk.pdf
  saccade slides export talk.odp -o slides --css theme.css
  saccade slides export talk.odp -o pictures --format png --width 1920 --slides 1,4-6`;

function defineExport(slides: Command, perform: Perform): void {
  const command = slides
    .command('export')
    .summary('draw the slides as SVG, PNG or one PDF')
    .description('Draw the slides of a deck. PNG and PDF need the package @napi-rs/canvas.')
    .argument('<deck>', DECK);
  addRebrandingFlags(addExportFlags(command))
    .addHelpText('after', EXPORT_EXAMPLES)
    .action(async (input: string, flags: ExportFlags) => {
      const { runExport } = await import('./slides-export.js');
      await perform((streams) => runExport(input, flags, streams));
    });
}

const PLAY_EXAMPLES = `
Examples:
  saccade slides play talk.odp -o show.html
  saccade slides play talk.odp --css theme.css --title 'Our year'`;

function definePlay(slides: Command, perform: Perform): void {
  const command = slides
    .command('play')
    .summary('write a web page that plays the deck')
    .description('Write one self-contained page that plays the deck with keys and clicks.')
    .argument('<deck>', DECK)
    .optionsGroup('Output:')
    .option('-o, --output <path>', 'a file, a folder or -, if not beside the deck')
    .option('--title <text>', "the page's title, if not that of the first slide")
    .option('--no-notes', 'leave the speaker notes out of the page');
  addRebrandingFlags(command)
    .addHelpText('after', PLAY_EXAMPLES)
    .action(async (input: string, flags: PlayFlags) => {
      const { runPlay } = await import('./slides-play.js');
      await perform((streams) => runPlay(input, flags, streams));
    });
}

export function defineSlides(program: Command, perform: Perform): void {
  const slides = program
    .command('slides')
    .summary('style a presentation with CSS')
    .description('Work with OpenDocument presentations. No office suite is needed.');
  defineTree(slides, perform);
  definePalette(slides, perform);
  defineRestyle(slides, perform);
  defineExport(slides, perform);
  definePlay(slides, perform);
}
