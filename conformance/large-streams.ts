/** Runs one check of streaming, in a process with a small heap. It prints only why it failed. */
import { createHash } from 'node:crypto';
import { CSSWriter, InputSource, Parser, sendEvent } from '../src/sac.js';
import type { Failure } from './suite.js';

const MB = 1_000_000;
const RULE =
  '.chart>.bar:hover{fill:#1a2b3c;stroke-width:calc(1px + 2%);font-family:"Fira Sans",serif}';
const DECLARATIONS_PER_RULE = 3;

function* repeated(head: string, piece: string, count: number, tail: string): Generator<string> {
  yield head;
  for (let index = 0; index < count; index++) yield piece;
  yield tail;
}

function* encoded(chunks: Iterable<string>): Generator<Uint8Array> {
  for (const chunk of chunks) yield Buffer.from(chunk);
}

async function countDeclarations(source: InputSource): Promise<number> {
  const parser = new Parser();
  let count = 0;
  parser.setDocumentHandler({ property: () => void count++ });
  await parser.parseStyleSheet(source);
  return count;
}

async function manyRules(head: string, separator: string, tail: string): Promise<Failure> {
  const rulesPerChunk = 700;
  const piece = (RULE + separator).repeat(rulesPerChunk);
  const chunks = Math.ceil((300 * MB) / piece.length);
  const count = await countDeclarations(
    InputSource.fromBytes(encoded(repeated(head, piece, chunks, tail))),
  );
  const expected = chunks * rulesPerChunk * DECLARATIONS_PER_RULE;
  return count === expected ? undefined : `${count} declarations instead of ${expected}`;
}

/** The semicolons make every chunk look as if it might complete the declaration. */
async function timeToken(length: number): Promise<number> {
  const piece = 'abcdefg;'.repeat(8);
  const start = process.cpuUsage();
  const count = await countDeclarations(
    InputSource.fromText(repeated('a{b:"', piece, length / piece.length, '"}')),
  );
  if (count !== 1) throw new Error('the declaration was lost');
  return process.cpuUsage(start).user;
}

/** Four times the length takes about four times as long if time is linear, and 16 if it is quadratic. */
async function hugeToken(): Promise<Failure> {
  const short = await timeToken(5 * MB);
  const ratio = (await timeToken(20 * MB)) / short;
  return ratio < 8 ? undefined : `four times the length took ${ratio.toFixed(1)} times as long`;
}

async function writeDirectly(source: InputSource, writer: CSSWriter): Promise<void> {
  const parser = new Parser();
  parser.setDocumentHandler(writer);
  await parser.parseStyleSheet(source);
}

async function writeAsEvents(source: InputSource, writer: CSSWriter): Promise<void> {
  for await (const event of new Parser().events(source)) sendEvent(event, writer);
}

/** The sheet is larger than the heap, so the two sides are compared by their hashes. */
async function copyVerbatim(
  head: string,
  unit: string,
  tail: string,
  write = writeDirectly,
): Promise<Failure> {
  const piece = unit.repeat(Math.ceil(60_000 / unit.length));
  const chunks = (): Generator<string> => repeated(head, piece, (150 * MB) / piece.length, tail);
  const [input, output] = [createHash('sha1'), createHash('sha1')];
  for (const chunk of chunks()) input.update(chunk);
  const writer = new CSSWriter((css) => output.update(css), { verbatim: true });
  await write(InputSource.fromBytes(encoded(chunks())), writer);
  return input.digest().equals(output.digest()) ? undefined : 'the output is not the input';
}

const CHECKS: Record<string, () => Promise<Failure>> = {
  '300-mb-of-rules': () => manyRules('', '\n', ''),
  '300-mb-in-one-media-line': () => manyRules('@media screen{', '', '}'),
  '20-mb-token': hugeToken,
  'verbatim-rules': () => copyVerbatim('@media screen{', `${RULE}/* ${RULE} */!{}\r\n`, '}'),
  'verbatim-events': () =>
    copyVerbatim('', `a{*zoom:1}/* ${RULE.repeat(9)} */\n`, '', writeAsEvents),
  'verbatim-comment': () => copyVerbatim('a{}/*', `${RULE}*😀\r\n`, '*/b{}'),
  'verbatim-invalid-block': () => copyVerbatim('a..b{', RULE, '}b{}'),
  'verbatim-invalid-declarations': () => copyVerbatim('a{', `*b:"${'c'.repeat(99)}";`, '}'),
  'verbatim-white-space': () => copyVerbatim('a{}', ' \r\n', 'b{}'),
};

console.log((await CHECKS[process.argv[2]]()) ?? '');
