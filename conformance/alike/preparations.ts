/** The ways of preparing a file before it is drawn. */
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { needsFonts } from '../../src/flatten/text/needs-fonts.js';
import { loadFonts, type Fonts } from '../../src/fonts.js';
import {
  flatten,
  InputSource,
  loadSvg,
  type FlattenOptions,
  type SvgDocument,
} from '../../src/index.js';
import { once } from '../screenshots.js';
import { MOMENT } from './reference.js';

/** Gives the rewritten text, or nothing to leave the file as it is. */
type Preparation = (file: string) => Promise<string | undefined>;

/** Loads a file, or other text in its place, as the command would. */
export async function loadAtMoment(file: string, text?: string): Promise<SvgDocument> {
  const source =
    text === undefined
      ? file
      : InputSource.fromBytes(Buffer.from(text), { uri: pathToFileURL(file) });
  const doc = await loadSvg(source, { allow: [path.dirname(file)] });
  doc.setTime(MOMENT);
  return doc;
}

let systemFonts: Promise<Fonts> | undefined;

/** Flattens as the command does, which loads fonts only for a file that needs them. */
function flattenWith(options: FlattenOptions): (file: string) => Promise<string> {
  return async (file) => {
    const doc = await loadAtMoment(file);
    const isPlain = Object.keys(options).length === 0;
    if (isPlain && !needsFonts(doc, 'keep')) return flatten(doc);
    await doc.loadMedia();
    return flatten(doc, { ...options, fonts: await (systemFonts ??= loadFonts()) });
  };
}

export const PREPARATIONS = {
  none: () => Promise.resolve(undefined),
  flatten: flattenWith({}),
  outlines: flattenWith({ text: 'outlines' }),
  portable: flattenWith({ portable: true }),
  'portable-outlines': flattenWith({ portable: true, text: 'outlines' }),
} satisfies Record<string, Preparation>;

export type PreparationName = keyof typeof PREPARATIONS;

const prepared = new Map<string, Promise<string | undefined>>();

/** Several renderers draw the same text, so it is written once. */
export function prepare(file: string, name: PreparationName): Promise<string | undefined> {
  return once(prepared, `${name} ${file}`, () => PREPARATIONS[name](file));
}

const MOST_BYTES = { rewritten: 8_000_000, portable: 2_000_000 };

/** Says how large a rewritten file is, if it is too large for its kind. */
export function excessOf(rewritten: string | undefined, name: PreparationName): string | undefined {
  const kind = name.startsWith('portable') ? 'portable' : 'rewritten';
  const bytes = Buffer.byteLength(rewritten ?? '');
  return bytes > MOST_BYTES[kind] ? `the ${kind} file has ${bytes} bytes` : undefined;
}
