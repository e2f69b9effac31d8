import { parseClockValue, parseTimeList } from '../src/animation/timing/parse.js';
import { parseSvg } from '../src/index.js';
import {
  CSSWriter,
  type CSSWriterOptions,
  InputSource,
  Parser,
  Scanner,
  TokenType,
} from '../src/sac.js';
import { eventHandler, type SACEvent } from '../src/sac/events.js';
import { chunksOf, ensure, ensureSame, textOf, unlessRefused } from './checks.js';

const CHUNK_SIZES = [1, 7];
const POSITIONS = new Set(['line', 'column']);
const MATH_PROPERTIES = ['width', 'opacity', 'rotate', 'font-size', 'animation-delay'];
const SMALL_SVG = `<svg xmlns="http://www.w3.org/2000/svg" id="p" class="a" lang="en">
  <g class="b"><rect id="q"/><a href="#q"><text class="a c">x</text></a></g><use href="#q"/></svg>`;

function tokensOf(chunks: Iterable<string>): string[] {
  const scanner = new Scanner();
  const tokens: string[] = [];
  let end = 0;
  const drain = (): void => {
    while (scanner.next() !== TokenType.EOF && scanner.getType() !== TokenType.INCOMPLETE) {
      ensure(scanner.getStart() === end, 'tokens leave a gap or overlap');
      end = scanner.getEnd();
      const place = `${end} ${scanner.getLine()}:${scanner.getColumn()}`;
      tokens.push(`${scanner.getType()} ${place} ${scanner.getStringValue()}`);
    }
  };
  for (const chunk of chunks) {
    scanner.write(chunk);
    drain();
  }
  scanner.close();
  drain();
  return tokens;
}

export function checkScanner(bytes: Uint8Array): void {
  const css = textOf(bytes);
  const whole = tokensOf([css]).join('\n');
  for (const size of CHUNK_SIZES) {
    ensureSame(tokensOf(chunksOf(css, size)).join('\n'), whole, 'chunking changes the tokens');
  }
}

function eventsOf(source: InputSource): SACEvent[] {
  const events: SACEvent[] = [];
  const parser = new Parser({ guessEncoding: false });
  parser.setDocumentHandler(eventHandler((event) => events.push(event)));
  parser.parseStyleSheetSync(source);
  return events;
}

function transcript(events: readonly SACEvent[]): string {
  const hidden = (key: string): boolean =>
    key === 'previous' || key === 'source' || POSITIONS.has(key);
  return JSON.stringify(events, (key, value: unknown) => (hidden(key) ? undefined : value));
}

function ensureBalance(events: readonly SACEvent[]): void {
  const open: string[] = [];
  for (const { type } of events) {
    if (type.startsWith('start')) open.push(type.replace('start', 'end'));
    else if (type.startsWith('end')) ensure(open.pop() === type, 'an end event has no start');
  }
  ensure(open.length === 0, 'a start event has no end');
}

function rewrite(source: InputSource, options?: CSSWriterOptions): string {
  const writer = new CSSWriter(undefined, options);
  const parser = new Parser({ guessEncoding: false });
  parser.setDocumentHandler(writer);
  parser.parseStyleSheetSync(source);
  return writer.toString();
}

function checkVerbatim(css: string): void {
  for (const size of [...CHUNK_SIZES, Infinity]) {
    const copy = rewrite(InputSource.fromText(chunksOf(css, size)), { verbatim: true });
    ensureSame(copy, css, 'verbatim output is not the input');
  }
}

export function checkParser(bytes: Uint8Array): void {
  const events = eventsOf(InputSource.fromBytes(bytes));
  ensureBalance(events);
  const whole = transcript(events);
  for (const size of CHUNK_SIZES) {
    const chunked = eventsOf(InputSource.fromBytes(chunksOf(bytes, size)));
    ensureSame(transcript(chunked), whole, 'chunking changes the events');
  }
  const written = rewrite(InputSource.fromBytes(bytes));
  ensureSame(rewrite(InputSource.fromText(written)), written, 'written CSS reads back changed');
  checkVerbatim(textOf(bytes));
  const parser = new Parser();
  unlessRefused(() => parser.parseStyleDeclarationSync(InputSource.fromBytes(bytes)));
  unlessRefused(() => parser.parseRuleSync(InputSource.fromBytes(bytes)));
}

function applySheet(css: string, properties: readonly string[]): void {
  const doc = parseSvg(SMALL_SVG, { css: [css] });
  for (const element of doc.elements) {
    for (const name of properties) doc.styleOf(element).getPropertyValue(name);
  }
}

export function checkSelectors(bytes: Uint8Array): void {
  const text = textOf(bytes);
  applySheet(`${text} { fill: red } g { ${text} { fill: blue } }`, ['fill']);
  const written = new Parser().parseSelectorsSync(text).toString();
  const again = unlessRefused(() => new Parser().parseSelectorsSync(written).toString());
  ensureSame(again, written, 'a written selector reads back changed');
  parseSvg(SMALL_SVG).querySelectorAll(text);
}

export function checkConditions(bytes: Uint8Array): void {
  for (const rule of ['@media', '@supports', '@container']) {
    applySheet(`${rule} ${textOf(bytes)} { g { fill: red } }`, ['fill']);
  }
}

export function checkMath(bytes: Uint8Array): void {
  const text = textOf(bytes);
  const declarations = MATH_PROPERTIES.map((name) => `${name}: ${text};`).join('');
  applySheet(`rect { ${declarations} fill: oklch(${text} ${text} ${text}) }`, [
    ...MATH_PROPERTIES,
    'fill',
  ]);
  const written = new Parser().parsePropertyValueSync(text).toString();
  const again = unlessRefused(() => new Parser().parsePropertyValueSync(written).toString());
  ensureSame(again, written, 'a written value reads back changed');
}

export function checkTiming(bytes: Uint8Array): void {
  const text = textOf(bytes);
  ensure(!Number.isNaN(parseClockValue(text)), 'a clock value is NaN');
  ensure(!parseTimeList(text).conditions.some(Number.isNaN), 'a time is NaN');
}
