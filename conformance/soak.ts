/**
 * Handles thousands of small uploads in a plain loop, as a service does, and fails if resident
 * memory grows. It forces no collection, and never waits for the event loop by itself.
 */
import { readFileSync } from 'node:fs';
import { LimitError, SaccadeError, UPLOAD_LIMITS } from '../src/index.js';
import { flatDeck, textBox } from '../test/slides/support.js';
import { svg } from './hostile-inputs.js';
import { UPLOAD_USES, type UseName } from './upload-uses.js';

const UPLOADS = Number(process.argv[2] ?? 5000);
const WARM_UP = 100;
const MOST_GROWTH = 150;
const SIDE = 300;
const FONT = readFileSync(new URL('../corpus/fonts/blocks.ttf', import.meta.url));

type Ending = 'result' | 'limit' | 'error';

interface UploadKind {
  readonly make: (index: number) => string;
  readonly uses: readonly UseName[];
  readonly ending?: Ending;
}

const draw = (body: string, css = ''): string => svg(body, css, SIDE);

/** Bytes after its last table make each font a different file. */
function withOwnFont(index: number): string {
  const data = Buffer.concat([FONT, Buffer.from(String(index).padEnd(20_000))]).toString('base64');
  const face = `@font-face { font-family: f${index}; src: url(data:font/ttf;base64,${data}) }`;
  return draw(`<text y="99" font-size="60" font-family="f${index}">AVx</text>`, face);
}

function filtered(index: number): string {
  const primitives = `<feOffset dx="${index % 9}"/><feGaussianBlur stdDeviation="2"/>`;
  return draw(`<filter id="f">${primitives}</filter><circle r="120" filter="url(#f)"/>`);
}

function patterned(index: number): string {
  const tile = `<pattern id="p" width="1" height="1"><circle r="${index % 99}"/></pattern>`;
  const mask = '<mask id="m"><circle r="200" fill="gray"/></mask>';
  return draw(`${tile}${mask}<rect width="300" height="300" fill="url(#p)" mask="url(#m)"/>`);
}

function labelled(index: number): string {
  const label = `<p xmlns="http://www.w3.org/1999/xhtml">Label <b>number ${index}</b> wraps</p>`;
  return draw(`<foreignObject width="99" height="99">${label}</foreignObject>`);
}

/** It fails with a layer open, after some drawing. */
function tooManyDashes(): string {
  const dashes = '<path d="M0 0H300" stroke="red" stroke-dasharray=".0001"/>';
  return draw(`<g opacity=".5"><circle r="300"/>${dashes}</g>`);
}

const KINDS: readonly UploadKind[] = [
  { make: withOwnFont, uses: ['png', 'pdf', 'outlines'] },
  { make: filtered, uses: ['png', 'png', 'png', 'portable', 'pdf'] },
  { make: patterned, uses: ['png', 'png', 'png', 'jpeg', 'pdf'] },
  { make: labelled, uses: ['png', 'pdf', 'flatten'] },
  { make: (index) => svg(`<circle r="${index % 800}"/>`, '', 800), uses: ['png'] },
  { make: withOwnFont, uses: ['pdf', 'png'] },
  { make: (index) => draw(`<g id="${index}"><a></g>`), uses: ['png', 'style'], ending: 'error' },
  { make: tooManyDashes, uses: ['png', 'pdf'], ending: 'limit' },
  { make: () => draw('<g>'.repeat(300)), uses: ['flatten'], ending: 'limit' },
  {
    make: (index) => flatDeck({ shapes: textBox(`<text:p>Slide ${index}</text:p>`) }),
    uses: ['slides-svg', 'save', 'slides-png'],
  },
];

async function endingOf(use: UseName, text: string): Promise<Ending> {
  try {
    await UPLOAD_USES[use](Buffer.from(text), UPLOAD_LIMITS);
    return 'result';
  } catch (error) {
    if (!(error instanceof SaccadeError)) throw error;
    return error instanceof LimitError ? 'limit' : 'error';
  }
}

const residentMegabytes = (): number => Math.round(process.memoryUsage.rss() / 1e6);

let baseline = 0;
for (let index = 1; index <= UPLOADS; index++) {
  const { make, uses, ending = 'result' } = KINDS[index % KINDS.length];
  const use = uses[Math.floor(index / KINDS.length) % uses.length];
  const actual = await endingOf(use, make(index));
  if (actual !== ending) throw new Error(`upload ${index} (${use}): ${actual}, not ${ending}`);
  if (index === WARM_UP) baseline = residentMegabytes();
  if (index === WARM_UP || index % 500 === 0) console.log(`${index}: ${residentMegabytes()} MB`);
}
const growth = residentMegabytes() - baseline;
console.log(`Resident memory grew by ${growth} MB. It may grow by ${MOST_GROWTH} MB.`);
process.exitCode = growth <= MOST_GROWTH ? 0 : 1;
