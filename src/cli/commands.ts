/** The arguments and help of each command. The code of a command is loaded only when it runs. */
import { Option, type Command } from 'commander';
import { addInputFlags, addStyleFlags, collect, parsePositive } from './flags.js';
import type { FlattenFlags } from './flatten.js';
import type { InspectFlags } from './inspect.js';
import type { ParseFlags } from './parse.js';
import { addRasterFlags, type RasterizeFlags } from './raster-flags.js';
import type { StylesFlags } from './styles.js';
import type { Streams } from './terminal.js';

/** Runs an action, which resolves to whether every input succeeded. */
export type Perform = (action: (streams: Streams) => Promise<boolean>) => Promise<void>;

const FLATTEN_EXAMPLES = `
Examples:
  saccade flatten chart.svg -o flat.svg
  saccade flatten chart.svg --color-scheme dark --var accent=teal > dark.svg
  saccade flatten diagram.svg --text outlines -o for-print.svg
  saccade flatten diagram.svg --portable --text outlines -o anywhere.svg
  saccade flatten icons -o flat-icons --keep-current-color
  saccade flatten logo.svg --time end -o still.svg
  saccade flatten spinner.svg --frames 25 -o frames/spinner.svg
  saccade flatten - --allow-none < upload.svg`;

const STYLES_EXAMPLES = `
Examples:
  saccade styles chart.svg
  saccade styles chart.svg .bar --property fill,stroke --json
  saccade styles chart.svg '#legend text' --explain fill`;

const INSPECT_EXAMPLES = `
Examples:
  saccade inspect chart.svg -o page.html
  saccade inspect spinner.svg --css theme.css --color-scheme dark --time 1.5`;

const PARSE_EXAMPLES = `
Examples:
  saccade parse site.css | grep '"type":"property"'
  saccade parse old.css.gz --encoding shift_jis --css > new.css
  saccade parse - --strict < site.css > /dev/null`;

const RASTERIZE_EXAMPLES = `
Batik's flags work too:
  -d -m -w -h -maxw -maxh -a -bg -cssMedia -cssAlternate -cssUser -lang -q -dpi
  -font-family -indexed -snapshotTime -validate
  -onload, -scripts, -anyScriptOrigin and -scriptSecurityOff only warn

Examples:
  saccade rasterize chart.svg
  saccade rasterize chart.svg -w 1200 --background white -o chart.webp
  saccade rasterize icons -o png --scale 2 --exclude 'draft-*'
  saccade rasterize spinner.svg --frames 25 -o frames/spinner.png
  saccade rasterize -d out -m image/jpeg -q 0.9 -maxw 800 samples/*.svg`;

export function defineRasterize(program: Command, perform: Perform): void {
  const command = program
    .command('rasterize')
    .summary('draw an SVG as PNG, JPEG, WebP, TIFF, PDF, GIF or APNG')
    .description('Draw SVG files. This needs the package @napi-rs/canvas.')
    .argument('<input...>', 'SVG files, folders of them, a URL, or - for standard input')
    .helpOption('--help');
  addStyleFlags(addRasterFlags(command))
    .addHelpText('after', RASTERIZE_EXAMPLES)
    .action(async (inputs: string[], flags: RasterizeFlags) => {
      const { runRasterize } = await import('./rasterize.js');
      await perform((streams) => runRasterize(inputs, flags, streams));
    });
}

export function defineFlatten(program: Command, perform: Perform): void {
  const command = program
    .command('flatten')
    .summary('turn the CSS of an SVG into plain attributes')
    .description('Write an SVG that has the same look and needs no CSS support.')
    .argument('<input...>', 'SVG files, folders of them, a URL, or - for standard input')
    .optionsGroup('Output:')
    .option('-o, --output <path>', 'a file (.svgz is gzipped) or a folder, not standard output')
    .option('--overwrite', 'let an output replace an input')
    .option('--frames <fps>', 'write numbered frames, from 0 to --time or the end', parsePositive)
    .option('--keep-current-color', 'leave currentColor for the embedding page to decide')
    .addOption(
      new Option('--portable', 'write only what every renderer knows').conflicts(
        'keepCurrentColor',
      ),
    )
    .addOption(
      new Option('--text <form>', 'keep text, or write it as paths').choices(['keep', 'outlines']),
    )
    .option('--font <file|folder>', "add fonts to the system's (repeatable)", collect);
  addStyleFlags(command)
    .addHelpText('after', FLATTEN_EXAMPLES)
    .action(async (inputs: string[], flags: FlattenFlags) => {
      const { runFlatten } = await import('./flatten.js');
      await perform((streams) => runFlatten(inputs, flags, streams));
    });
}

export function defineStyles(program: Command, perform: Perform): void {
  const command = program
    .command('styles')
    .summary('show the computed styles of an SVG, and why')
    .description('Show the computed values that differ from the initial ones.')
    .argument('<input>', 'an SVG file, a URL, or - for standard input')
    .argument('[selector]', 'the elements to show, if not all')
    .optionsGroup('Output:')
    .option('-p, --property <names>', 'show these, initial or not (repeatable)', collect)
    .addOption(
      new Option('--explain <property>', 'show which declaration won').conflicts('property'),
    )
    .option('--json', 'write JSON');
  addStyleFlags(command)
    .addHelpText('after', STYLES_EXAMPLES)
    .action(async (input: string, selector: string | undefined, flags: StylesFlags) => {
      const { runStyles } = await import('./styles.js');
      await perform((streams) => runStyles(input, selector, flags, streams));
    });
}

export function defineInspect(program: Command, perform: Perform): void {
  const command = program
    .command('inspect')
    .summary('write a web page that shows why an SVG looks as it does')
    .description('Write one self-contained page with the pictures, problems and styles of an SVG.')
    .argument('<input>', 'an SVG file, a URL, or - for standard input')
    .optionsGroup('Output:')
    .option('-o, --output <path>', 'a file, a folder or -, if not beside the input')
    .option('--overwrite', 'let the page replace an input');
  addStyleFlags(command)
    .addHelpText('after', INSPECT_EXAMPLES)
    .action(async (input: string, flags: InspectFlags) => {
      const { runInspect } = await import('./inspect.js');
      await perform((streams) => runInspect(input, flags, streams));
    });
}

export function defineParse(program: Command, perform: Perform): void {
  const command = program
    .command('parse')
    .summary('stream a style sheet as events, or as CSS')
    .description('Parse a style sheet of any size, and write one line of JSON for each event.')
    .argument('<input>', 'a CSS file, a URL, or - for standard input')
    .optionsGroup('Output:')
    .addOption(new Option('--format <format>', 'what to write').choices(['json', 'css']))
    .addOption(new Option('--css', 'short for --format css').conflicts('format'))
    .option('--verbatim', 'write the CSS byte for byte as it was read, invalid parts too');
  addInputFlags(command)
    .option('--encoding <label>', "the input's encoding, unless it has a byte-order mark")
    .addHelpText('after', PARSE_EXAMPLES)
    .action(async (input: string, flags: ParseFlags) => {
      const { runParse } = await import('./parse.js');
      await perform((streams) => runParse(input, flags, streams));
    });
}
