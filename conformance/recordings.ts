/** The files in corpus/ whose expected results come from Chromium, and the form of those results. */
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { LONGHANDS } from '../src/cascade/properties/table.js';
import type { Values } from './samples.js';

export const CORPUS = fileURLToPath(new URL('../corpus', import.meta.url));
export const INITIAL_VALUES = path.join(CORPUS, 'initial.json');
export const PICTURE_SIZE = { width: 100, height: 100 } as const;

const STYLE_TOPICS = [
  'animation',
  'at-rules',
  'attributes',
  'cascade',
  'colors',
  'samples',
  'selectors',
  'values',
  'variables',
];
/** A page cannot ask for the styles inside a `use` instance, so only a picture shows them. */
const PICTURE_TOPICS = ['rendering', 'use'];

const INHERITED = new Set(LONGHANDS.filter((each) => each.inherited).map(({ name }) => name));

export interface Setting {
  readonly label: string;
  readonly colorScheme: 'light' | 'dark';
  readonly seconds: number;
}

/** By the label of a setting and then of an element, the values that differ from the defaults. */
export type Recording = Record<string, Record<string, Values>>;

function inputsOf(topic: string): string[] {
  const files = readdirSync(path.join(CORPUS, topic)).filter((file) => file.endsWith('.svg'));
  return files.sort().map((file) => `${topic}/${file}`);
}

export const STYLE_INPUTS = STYLE_TOPICS.flatMap(inputsOf);
export const PICTURE_INPUTS = PICTURE_TOPICS.flatMap(inputsOf);

export function recordingOf(input: string): string {
  const extension = PICTURE_INPUTS.includes(input) ? '.png' : '.json';
  return path.join(CORPUS, input.replace(/\.svg$/, extension));
}

/** An input names its settings in `data-color-schemes` and `data-moments`. */
export function settingsOf(input: string): Setting[] {
  const text = readFileSync(path.join(CORPUS, input), 'utf8');
  const listed = (name: string): string[] | undefined =>
    new RegExp(` data-${name}="([^"]+)"`).exec(text)?.[1].split(' ');
  return (listed('color-schemes') ?? ['light']).flatMap((scheme) =>
    (listed('moments') ?? ['0']).map((moment) => ({
      label: `${scheme}, ${moment} s`,
      colorScheme: scheme === 'dark' ? 'dark' : 'light',
      seconds: Number(moment),
    })),
  );
}

/** The index is the element's place in document order. */
export function labelOf(index: number, localName: string, id: string | null): string {
  return `${index} ${localName}${id ? `#${id}` : ''}`;
}

/** The values of an element that nothing styles, which a recording leaves out. */
export function defaultsOf(initial: Values, parent: Values = initial): Values {
  const names = Object.keys(initial);
  return Object.fromEntries(
    names.map((name) => [name, (INHERITED.has(name) ? parent : initial)[name]]),
  );
}
