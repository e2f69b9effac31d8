/** The arguments and help of `saccade slides`. The code of a command is loaded only when it runs. */
import type { Command } from 'commander';
import type { Perform } from './commands.js';
import { addStyleFlags } from './flags.js';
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

export function defineSlides(program: Command, perform: Perform): void {
  const slides = program
    .command('slides')
    .summary('style a presentation with CSS')
    .description('Work with OpenDocument presentations. No office suite is needed.');
  defineTree(slides, perform);
}
