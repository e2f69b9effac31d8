import { readFileSync } from 'node:fs';
import { LONGHANDS } from '../src/cascade/properties/table.js';
import { flatten, parseSvg, type SvgDocument } from '../src/index.js';
import { rasterize } from '../src/render.js';
import { loadPresentation } from '../src/slides.js';
import { parseXml } from '../src/xml/reader.js';
import { writeXml } from '../src/xml/writer.js';
import { ensureSame, readBack, textOf } from './checks.js';

/** A mutated reference must reach no file and no host, and a bomb must be refused soon. */
export const CONFINED = {
  allow: false,
  limits: { elements: 20_000, intervals: 20_000, pixels: 1_000_000, paintOperations: 5000 },
} as const;
const TIMES = [0.4, 1000, 2];
const THEME = readFileSync(new URL('../corpus/slides/harbour.css', import.meta.url), 'utf8');

export async function checkXml(bytes: Uint8Array): Promise<void> {
  const written = writeXml(parseXml(textOf(bytes)));
  const again = await readBack('written XML', () => parseXml(written));
  ensureSame(writeXml(again), written, 'written XML reads back changed');
}

/** What JavaScript prints for a value that went wrong must not appear unless it was given. */
export function ensureNoStrayValue(output: string, input: Uint8Array, what: string): void {
  const stray = /(?<![a-z])(NaN|Infinity|undefined|\[object )/.exec(output);
  if (stray === null || textOf(input).includes(stray[1])) return;
  throw new Error(`${what} holds ${stray[1]}`, {
    cause: output.slice(Math.max(0, stray.index - 80), stray.index + 40),
  });
}

function readStyles(doc: SvgDocument): void {
  for (const element of doc.elements) {
    const style = doc.styleOf(element);
    for (const { name } of LONGHANDS) style.getPropertyValue(name);
  }
  doc.explain(doc.elements[doc.elements.length - 1], 'fill');
}

export async function checkSvg(bytes: Uint8Array): Promise<void> {
  const doc = parseSvg(bytes, CONFINED);
  for (const time of TIMES) doc.setTime(time);
  readStyles(doc);
  const flat = flatten(doc);
  ensureNoStrayValue(flat, bytes, 'flattened SVG');
  await readBack('flattened SVG', () => parseSvg(flat, CONFINED));
}

export async function checkRaster(bytes: Uint8Array): Promise<void> {
  await rasterize(parseSvg(bytes, CONFINED), { width: 24, height: 24, time: TIMES[0] });
}

/** A flat deck may bring its own theme, as `<?theme CSS?>`. */
export async function checkDeck(bytes: Uint8Array): Promise<void> {
  const css = [/<\?theme ([^]*?)\?>/.exec(textOf(bytes))?.[1] ?? THEME];
  const presentation = await loadPresentation(bytes, { ...CONFINED, css });
  const saved = await presentation.save();
  await readBack('a saved deck', () => loadPresentation(saved, CONFINED));
  for (const slide of presentation.slides) {
    const { svg } = await slide.toScript();
    ensureNoStrayValue(svg, bytes, 'the SVG of a slide');
    await readBack('the SVG of a slide', () => parseXml(svg));
  }
}
