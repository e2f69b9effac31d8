import { readFileSync } from 'node:fs';
import { drawingOf } from '../src/drawing.js';
import { loadFonts, type Fonts } from '../src/fonts.js';
import { flatten, parseSvg, type FlattenOptions, type SvgDocument } from '../src/index.js';
import { rasterize } from '../src/render.js';
import { parseXml } from '../src/xml/reader.js';
import { ignoreRefusal, readBack, unlessRefused } from './checks.js';
import { CONFINED, ensureNoStrayValue } from './document-targets.js';

const BLOCKS = readFileSync(new URL('../corpus/fonts/blocks.ttf', import.meta.url));
const OWN_FONTS = await loadFonts([BLOCKS], { system: false });

const SPECIMEN = `<text y="20">AVx xA \u05d0\u05d1 \u4e00 A\u0301\u00ad?</text>
<text y="40" font-weight="700" font-style="italic" font-variant="small-caps" stroke="red"
  text-decoration="underline">AxV</text><text x="80" writing-mode="tb">\u4e00A</text>
<foreignObject width="60" height="60"><p xmlns="http://www.w3.org/1999/xhtml"><u>AV x<sub>x</sub></u>
<math xmlns="http://www.w3.org/1998/Math/MathML" style="font-family:inherit"><mo stretchy="true">x</mo>
<mfrac><msqrt><mn>A</mn></msqrt><mspace height="50px"/></mfrac></math></p></foreignObject>`;

/** Reads all of a drawing, with the parts that are worked out only when they are read. */
function ensureFinite(value: unknown, path: string, seen: Set<unknown>): void {
  if (typeof value === 'number' && !Number.isFinite(value)) {
    const place = path.split('.').slice(-2).join('.');
    throw new Error(`the drawing holds a number that is not finite in ${place}`, { cause: path });
  }
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return;
  if (seen.has(value)) return;
  seen.add(value);
  for (const [key, inner] of Object.entries(value)) {
    if (key !== 'element')
      ensureFinite(inner, Array.isArray(value) ? path : `${path}.${key}`, seen);
  }
}

async function checkOutputs(doc: SvgDocument, fonts: Fonts, input: Uint8Array): Promise<void> {
  ensureFinite(
    unlessRefused(() => drawingOf(doc, { fonts })),
    'drawing',
    new Set(),
  );
  const kinds: Record<string, FlattenOptions> = {
    'flattened SVG': {},
    'outlined SVG': { fonts, text: 'outlines' },
    'portable SVG': { portable: true },
    'outlined portable SVG': { fonts, portable: true, text: 'outlines' },
  };
  for (const [what, options] of Object.entries(kinds)) {
    const output = unlessRefused(() => flatten(doc, options));
    if (output === undefined) continue;
    ensureNoStrayValue(output.replace(/base64,[\w+/]+/g, ''), input, what);
    await readBack(what, () => parseXml(output));
  }
}

async function checkPictures(doc: SvgDocument, fonts: Fonts): Promise<void> {
  for (const format of ['png', 'pdf'] as const) {
    await rasterize(doc, { fonts, format, width: 24, height: 24 }).catch(ignoreRefusal);
  }
}

export async function checkDrawing(bytes: Uint8Array): Promise<void> {
  await checkOutputs(parseSvg(bytes, CONFINED), OWN_FONTS, bytes);
}

export async function checkLettering(bytes: Uint8Array): Promise<void> {
  const doc = parseSvg(bytes, CONFINED);
  await checkOutputs(doc, OWN_FONTS, bytes);
  await checkPictures(doc, OWN_FONTS);
}

/** The font is the document's own for the specimen, and one of the caller's for other text. */
export async function checkFont(bytes: Uint8Array): Promise<void> {
  const fonts = (await loadFonts([bytes], { system: false }).catch(ignoreRefusal)) ?? OWN_FONTS;
  ensureFinite(fonts.faces(), 'faces', new Set());
  const url = `data:font/ttf;base64,${Buffer.from(bytes).toString('base64')}`;
  const doc = parseSvg(
    `<svg xmlns="http://www.w3.org/2000/svg" width="99" height="99">
    <style>@font-face { font-family: Own; src: url(${url}) }</style>
    <g font-family="Own">${SPECIMEN}</g><text y="9" font-family="Blocks">AVx \u05d0?</text></svg>`,
    CONFINED,
  );
  await checkOutputs(doc, fonts, new Uint8Array());
  await checkPictures(doc, fonts);
}
