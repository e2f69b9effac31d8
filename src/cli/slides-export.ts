import path from 'node:path';
import { namesFolder } from '../files/jobs.js';
import { identityOf, STANDARD_STREAM } from '../files/locations.js';
import { formatNumber } from '../flatten/format.js';
import type { Size } from '../geometry/box.js';
import { rasterize } from '../raster/rasterize.js';
import type { RasterizeOptions } from '../raster/options.js';
import { loadPresentation, type Slide } from '../slides.js';
import { writeSlidesAsPdf } from '../slides/svg/pdf.js';
import type { SvgDocument } from '../svg/document.js';
import { UsageError } from './failures.js';
import { displayName, sourceOf } from './inputs.js';
import { Report } from './report.js';
import { saveFile } from './save.js';
import { EXPORT_FORMATS, type ExportFlags, type ExportFormat } from './slides-export-flags.js';
import { reportUnlessAboutSaving } from './slides-problems.js';
import { deckOptionsFrom } from './style-options.js';
import { print, type Streams } from './terminal.js';

type Content = string | Uint8Array;

interface Output {
  readonly file: string;
  readonly content: () => Content | Promise<Content>;
}

/** All slides are drawn before any is written. Those past this many bytes are then drawn again. */
const MOST_HELD = 128 * 1024 * 1024;

/** The format that the output's name stands for, if it names one file. */
function formatOfName(output: string): ExportFormat | undefined {
  const extension = path.extname(output).slice(1).toLowerCase();
  return namesFolder(output) ? undefined : EXPORT_FORMATS.find((name) => name === extension);
}

function chooseFormat({ format, output }: ExportFlags, streams: Streams): ExportFormat {
  if (output === '') throw new UsageError('-o needs the name of a file or a folder');
  const named = formatOfName(output);
  if (format !== undefined && named !== undefined && format !== named) {
    throw new UsageError(`--format ${format} does not agree with the name ${output}`);
  }
  const chosen = format ?? named ?? 'svg';
  if (output === STANDARD_STREAM && chosen !== 'svg' && streams.stdout.isTTY) {
    throw new UsageError('a terminal cannot show the picture; redirect it, or give -o FILE');
  }
  return chosen;
}

/** Numbers count hidden slides too. A hidden slide that is named on its own is taken. */
function chooseNumbers(
  slides: readonly Slide[],
  { slides: ranges, hidden }: ExportFlags,
): number[] {
  const numbers = (ranges ?? [{ first: 1 }]).flatMap(({ first, last }) => {
    const highest = last ?? first;
    if (ranges !== undefined && highest > slides.length) {
      throw new UsageError(`there is no slide ${highest}; the deck has ${slides.length}`);
    }
    return slides
      .slice(first - 1, last)
      .flatMap((slide, index) =>
        hidden || !slide.hidden || first === last ? [first + index] : [],
      );
  });
  if (numbers.length === 0)
    throw new UsageError('there is no slide to export; --hidden takes hidden ones too');
  return [...new Set(numbers)];
}

function resize(doc: SvgDocument, size: Size, { width, height }: ExportFlags): SvgDocument {
  const ratio = size.width / size.height;
  const newWidth = width ?? (height && height * ratio);
  if (newWidth === undefined) return doc;
  doc.root.setAttribute('width', formatNumber(newWidth));
  doc.root.setAttribute('height', formatNumber(height ?? newWidth / ratio));
  return doc;
}

async function exportDeck(
  input: string,
  flags: ExportFlags,
  streams: Streams,
  report: Report,
): Promise<Output[]> {
  const format = chooseFormat(flags, streams);
  const { output, width, height, font: fonts } = flags;
  const deck = await loadPresentation(sourceOf(input, streams), {
    ...deckOptionsFrom(flags),
    fonts,
  });
  const numbers = chooseNumbers(deck.slides, flags);
  const isOneFile = output === STANDARD_STREAM || formatOfName(output) !== undefined;
  if (isOneFile && format !== 'pdf' && numbers.length > 1) {
    throw new UsageError(
      `one ${format} file holds one slide; give -o a folder, or choose with --slides`,
    );
  }
  const options: RasterizeOptions = {
    width,
    height,
    fonts,
    onDiagnostic: (each) => report.problem(each),
  };
  const fileFor = (name: string): string =>
    isOneFile ? output : path.join(output, `${name}.${format}`);
  async function draw(slide: Slide): Promise<Content> {
    const doc = await slide.toSvg();
    return format === 'png' ? rasterize(doc, options) : resize(doc, slide.size, flags).toString();
  }
  const outputs: Output[] = [];
  if (format === 'pdf') {
    const name = input === STANDARD_STREAM ? 'slides' : path.parse(input).name;
    const slides = numbers.map((number) => deck.slides[number - 1]);
    const pdf = await writeSlidesAsPdf(deck, slides, options);
    outputs.push({ file: fileFor(name), content: () => pdf });
  } else {
    const digits = String(deck.slides.length).length;
    let held = 0;
    for (const number of deck.stopwatch.lap(numbers)) {
      const slide = deck.slides[number - 1];
      const file = fileFor(`slide-${String(number).padStart(digits, '0')}`);
      const content = await draw(slide);
      held += content.length;
      outputs.push({
        file,
        content: held > MOST_HELD ? draw.bind(undefined, slide) : () => content,
      });
    }
  }
  reportUnlessAboutSaving(deck, report);
  return outputs;
}

export function runExport(input: string, flags: ExportFlags, streams: Streams): Promise<boolean> {
  const report = new Report(input, flags, streams);
  return report.attempt(async () => {
    const outputs = await exportDeck(input, flags, streams, report);
    report.enforceStrictness();
    if (flags.output === STANDARD_STREAM) return print(streams, await outputs[0].content());
    const files = outputs.map(({ file }) => file);
    const deck = identityOf(input);
    if (deck !== undefined && files.some((file) => identityOf(file) === deck)) {
      throw new UsageError(`the output would replace ${input}`);
    }
    for (const { file, content } of outputs) await saveFile(file, await content());
    const written = files.length === 1 ? files[0] : `${files.length} slides to ${flags.output}`;
    report.note(`wrote ${written} from ${displayName(input)}`);
  });
}
