import fc from 'fast-check';
import {
  CSSWriter,
  type DocumentHandler,
  InputSource,
  Parser,
  type ParserOptions,
} from '../../src/sac.js';
import { eventHandler } from '../../src/sac/events.js';

export function* chunksOf(text: string, size: number): Generator<string> {
  for (let index = 0; index < text.length; index += size) yield text.slice(index, index + size);
}

/** Parses a sheet, and gives its errors and warnings as `code line:column`. */
export function parse(
  css: string | Iterable<string>,
  handler: DocumentHandler,
  options?: ParserOptions,
): string[] {
  const problems: string[] = [];
  const parser = new Parser(options);
  parser.setDocumentHandler(handler);
  parser.setErrorHandler({
    error: ({ code, line, column }) => problems.push(`${code} ${line}:${column}`),
    warning: ({ code, line, column }) => problems.push(`${code} ${line}:${column}`),
  });
  parser.parseStyleSheetSync(InputSource.fromText(css));
  return problems;
}

export function rewrite(css: string): string {
  const writer = new CSSWriter();
  parse(css, writer);
  return writer.toString();
}

export function verbatimWriter(): CSSWriter {
  return new CSSWriter(undefined, { verbatim: true });
}

export function oneLine(css: string): string {
  return css.replace(/\n */g, ' ').trim();
}

/** Every event, with all the fields of its units and selectors, one to a line. */
export function transcript(css: string | Iterable<string>, withPositions: boolean): string {
  const hidden = new Set(withPositions ? ['previous'] : ['previous', 'line', 'column']);
  const lines: string[] = [];
  const problems = parse(
    css,
    eventHandler((event) => {
      lines.push(
        JSON.stringify(event, (key, value: unknown) => (hidden.has(key) ? undefined : value)),
      );
    }),
  );
  return (withPositions ? lines.concat(problems) : lines).join('\n');
}

const PIECES = [
  ...'{}{}()[];;::,,.#@!"\'\\/*-+<>=&|~%  \n\r\f\0aeEu15é😀',
  '/*',
  '*/',
  '<!--',
  '-->',
  'url(',
  '\\41 ',
  '\r\n',
  '--x:',
  'a{',
  'b:c',
  '@media ',
  '@x ',
  '@layer ',
  ':is(',
  ':not(',
  ':nth-child(',
  'important',
  'px',
];

/** Text that is dense in the characters which matter to the scanner and the parser. */
export const tangledCss = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 30, size: 'max' })
  .map((pieces) => pieces.join(''));
