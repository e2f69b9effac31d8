/** Inputs are held as Latin-1 strings, a character to a byte, so that patterns work on any bytes. */
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { DocumentWriter } from '../conformance/generated/documents.js';
import { Random } from '../conformance/generated/random.js';
import { SubstitutionWriter } from '../conformance/generated/substitutions.js';
import { elementSpans } from './spans.js';

const GENERATED_DOCUMENTS = 30;

/** The files of one language, and pieces of it to put into them. */
export interface Material {
  readonly seeds: readonly string[];
  readonly elements: readonly string[];
  readonly attributes: readonly string[];
  readonly words: readonly string[];
}

export function filesOf(folder: string, extension: string): string[] {
  const root = path.join(import.meta.dirname, '..', folder);
  return readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(extension))
    .sort()
    .map((name) => readFileSync(path.join(root, name), 'latin1'));
}

/** The different matches of a pattern, or of its group if it has one. */
export function harvest(texts: readonly string[], pattern: RegExp): string[] {
  const matches = texts.flatMap((text) => [...text.matchAll(pattern)]);
  return [...new Set(matches.map((match) => match[1] ?? match[0]))];
}

/** A deck of one slide is many times as quick to try as a whole one. */
function singleSlides(deck: string): string[] {
  const slides = deck.match(/<draw:page\s[^]*?<\/draw:page>/g) ?? [];
  const keepOnly = (kept: string): string =>
    slides.reduce((rest, slide) => (slide === kept ? rest : rest.replace(slide, '')), deck);
  return slides.length > 0 ? slides.map(keepOnly) : [deck];
}

/** Declares every prefix of the texts on the root of a deck, so that their pieces fit into it. */
function withPrefixesOf(texts: readonly string[]): (deck: string) => string {
  const declarations = harvest(texts, /xmlns:\w+="[^"$]+"/g);
  return (deck) =>
    declarations.reduce(
      (text, each) =>
        text.includes(each.slice(0, each.indexOf('"')))
          ? text
          : text.replace(/<office:document(?=\s)/, `$& ${each}`),
      deck,
    );
}

/** The tests hold a sample of nearly every feature, and the source holds every keyword. */
export function markup(seeds: string[], tests: string[], sources: string[]): Material {
  const texts = [...seeds, ...tests];
  const elements = texts
    .flatMap((text) =>
      elementSpans(`<root>${text}`).map((span) => text.slice(span[0] - 6, span[1] - 6)),
    )
    .filter((element) => element.length < 1500 && !/[`$]/.test(element));
  return {
    seeds,
    elements: [...new Set(elements)],
    attributes: harvest(texts, / (?!xmlns)[\w:-]+="[^"<$`]{0,200}"/g),
    words: harvest(sources, /'([a-z][\w:-]{1,40})'/gi),
  };
}

export function loadMaterials(): Record<'svg' | 'deck' | 'css', Material> {
  const generated = Array.from({ length: GENERATED_DOCUMENTS }, (_, seed) =>
    new (seed % 6 === 5 ? SubstitutionWriter : DocumentWriter)(new Random(seed)).document(),
  );
  const documents = [...filesOf('corpus', '.svg'), ...generated];
  const decks = filesOf('corpus', '.fodp');
  const testsOf = (...folders: string[]): string[] =>
    folders.flatMap((folder) => filesOf(`test/${folder}`, '.ts'));
  const sourcesOf = (...folders: string[]): string[] =>
    folders.flatMap((folder) => filesOf(`src/${folder}`, '.ts'));
  const cssTests = testsOf('values', 'cascade', 'sac', 'flatten', 'animation');
  const embedded = harvest(documents, /<style[^>]*>(?:<!\[CDATA\[)?([^]*?)(?:\]\]>)?<\/style>/g);
  return {
    svg: markup(
      documents,
      testsOf('svg', 'scene', 'drawing', 'flatten', 'xml'),
      sourcesOf('svg', 'scene', 'drawing', 'values'),
    ),
    deck: markup(
      decks.map(withPrefixesOf(decks)).flatMap(singleSlides),
      testsOf('slides').filter((text) => !/<[acp]:/.test(text)),
      sourcesOf('slides/odf'),
    ),
    css: {
      seeds: [...filesOf('corpus', '.css'), ...embedded],
      elements: harvest(cssTests, /['`"]([@.:*a-z][^'`$\n<]*\{[^'`$\n<]*\})['`"]/g),
      attributes: harvest([...embedded, ...cssTests], /[{;'"] ?([a-z-]+: ?[^;{}'"`$<\n]+)/g),
      words: [
        ...harvest(sourcesOf('values', 'cascade', 'sac'), /'([a-z-]{2,40})'/g),
        ...harvest(cssTests, /'([^'<$\n]{1,120}\))'/g),
      ],
    },
  };
}
