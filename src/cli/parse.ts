import { quote, type Diagnostic } from '../core/diagnostics.js';
import { resolveLimits } from '../core/limits.js';
import { encodingOfLabel } from '../input/encodings.js';
import { InputSource } from '../input/input-source.js';
import { CSSWriter } from '../sac/css-writer.js';
import { eventHandler, sendEvent, type SACEvent } from '../sac/events.js';
import { LexicalUnit } from '../sac/lexical-unit.js';
import { Parser } from '../sac/parser.js';
import { SACMediaList } from '../sac/queries.js';
import { SelectorList } from '../sac/selectors.js';
import { BatchedOutput } from './batched-output.js';
import { copiedToOutput } from './copied-source.js';
import { UsageError } from './failures.js';
import { limitsFrom, type InputFlags } from './flags.js';
import { sourceOf } from './inputs.js';
import { Report } from './report.js';
import { printableJson, type Streams } from './terminal.js';

export interface ParseFlags extends InputFlags {
  readonly format?: 'json' | 'css';
  readonly css?: boolean;
  readonly verbatim?: boolean;
  readonly encoding?: string;
}

/** In JSON, the values, selectors and conditions inside an event are their CSS. */
function asCss(key: string, value: unknown): unknown {
  if (key === '' || typeof value !== 'object' || value === null) return value;
  if (value instanceof LexicalUnit) return value.toString();
  if (value instanceof SelectorList || value instanceof SACMediaList) return [...value].map(String);
  if (value instanceof InputSource) return undefined;
  return 'text' in value ? value.text : value;
}

function eventWriter(flags: ParseFlags, output: BatchedOutput): (event: SACEvent) => void {
  if (flags.css || flags.format === 'css') {
    const writer = new CSSWriter((css) => output.add(css));
    return (event) => sendEvent(event, writer);
  }
  return (event) => output.add(`${printableJson(JSON.stringify(event, asCss))}\n`);
}

async function writeEvents(
  events: AsyncIterable<SACEvent>,
  flags: ParseFlags,
  streams: Streams,
): Promise<void> {
  const output = new BatchedOutput(streams);
  const write = eventWriter(flags, output);
  try {
    for await (const event of events) {
      write(event);
      if (output.needsFlush) await output.flush();
    }
  } finally {
    await output.flush();
  }
}

export function runParse(input: string, flags: ParseFlags, streams: Streams): Promise<boolean> {
  if (flags.encoding !== undefined && encodingOfLabel(flags.encoding) === undefined) {
    throw new UsageError(`${quote(flags.encoding)} is not the label of an encoding`);
  }
  if (flags.verbatim && flags.format === 'json')
    throw new UsageError('--verbatim writes CSS, and cannot be used with --format json');
  const report = new Report(input, flags, streams);
  const onProblem = (problem: Diagnostic): void => report.problem(problem);
  const limits = resolveLimits(limitsFrom(flags));
  const parser = new Parser({ limits, guessEncoding: flags.guessEncoding });
  parser.setErrorHandler({ warning: onProblem, error: onProblem });

  return report.attempt(async () => {
    const source = sourceOf(input, streams);
    source.setEncoding(flags.encoding ?? null);
    if (flags.verbatim) {
      // This finds the faults that `--css` does, and need not hold a comment.
      parser.setDocumentHandler({ ...eventHandler(() => undefined), comment: undefined });
      await parser.parseStyleSheet(await copiedToOutput(source, { limits }, streams));
    } else await writeEvents(parser.events(source), flags, streams);
    report.enforceStrictness();
  });
}
