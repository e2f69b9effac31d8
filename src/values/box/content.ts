/** Generated text: https://drafts.csswg.org/css-content-3/ and https://drafts.csswg.org/css-lists-3/ */

import { asciiLowerCase } from '../../core/text.js';
import { IMAGE, type ComputedImage, type SpecifiedImage } from '../image.js';
import { keywordOr, plainType, readCustomIdent } from '../keyword.js';
import type { PartType } from '../list.js';
import { INTEGER } from '../numeric.js';
import { printIdent, printString } from '../print.js';
import type { Read, ValueReader } from '../value-reader.js';

const QUOTE_KEYWORDS = ['open-quote', 'close-quote', 'no-open-quote', 'no-close-quote'] as const;

/** https://drafts.csswg.org/css-counter-styles-3/#predefined-counters */
const PREDEFINED_STYLE =
  /^(?:none|dis(?:c|closure-\w+)|circle|square|decimal(?:-leading-zero)?|(?:lower|upper|cjk|japanese|korean|simp|trad|ethiopic)-[\w-]+|(?:hiragana|katakana)(?:-iroha)?|arabic-indic|armenian|bengali|cambodian|devanagari|georgian|gujarati|gurmukhi|hebrew|kannada|khmer|lao|malayalam|mongolian|myanmar|oriya|persian|tamil|telugu|thai|tibetan)$/i;

/** `attr()` has become text by the time that a value is computed. */
export type ContentPart =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: (typeof QUOTE_KEYWORDS)[number] }
  | {
      readonly kind: 'counter';
      readonly name: string;
      readonly style: string;
      /** What `counters()` puts between the levels; null for `counter()`. */
      readonly separator: string | null;
    };

export interface GeneratedContent<Picture> {
  readonly parts: readonly (ContentPart | { readonly kind: 'image'; readonly image: Picture })[];
  /** What is read aloud instead, as it is printed. */
  readonly alternative: string;
}

/** Layout gets the text, without any image. */
const CONTENT_LIST: PartType<
  GeneratedContent<SpecifiedImage>,
  GeneratedContent<ComputedImage>,
  readonly ContentPart[]
> = {
  parse: (reader) => reader.attempt(readContent),
  compute: ({ parts, alternative }, context) => ({
    parts: parts.map((part) =>
      part.kind === 'image' ? { ...part, image: IMAGE.compute(part.image, context) } : part,
    ),
    alternative,
  }),
  print: ({ parts, alternative }, context) =>
    parts
      .map((part) => (part.kind === 'image' ? IMAGE.print(part.image, context) : printPart(part)))
      .join(' ') + alternative,
  use: ({ parts }) => parts.filter((part) => part.kind !== 'image'),
};

const CONTENT_OR_KEYWORD = keywordOr(['normal', 'none'], CONTENT_LIST);

export const CONTENT: typeof CONTENT_OR_KEYWORD = {
  ...CONTENT_OR_KEYWORD,
  isLostInUse: (content) =>
    typeof content === 'object' && content.parts.some(({ kind }) => kind === 'image'),
};

/** Layout draws the marker of `list-style-type` in its place. */
export const LIST_STYLE_IMAGE: typeof IMAGE = {
  ...IMAGE,
  isLostInUse: ({ kind }) => kind !== 'none',
};

/** The name of a counter style, such as `disc` or `none`, or the marker's own text. */
export type ListStyleType = string | { readonly text: string };

export const LIST_STYLE_TYPE = plainType<ListStyleType>(
  (reader) => {
    const text = reader.string();
    return text === undefined ? readCounterStyle(reader) : { text };
  },
  (type) => (typeof type === 'string' ? printIdent(type) : printString(type.text)),
);

/** An opening and a closing mark for each level. */
export const QUOTES = keywordOr(
  ['auto', 'none'],
  wordListType(readQuotePair, (pair) => pair.map(printString).join(' ')),
);

export interface CounterChange {
  readonly name: string;
  readonly value: number;
}

export const COUNTER_RESET = keywordOr(['none'], wordListType(changeReader(0), printChange));
export const COUNTER_INCREMENT = keywordOr(['none'], wordListType(changeReader(1), printChange));

function wordListType<Word>(
  read: Read<Word>,
  print: (word: Word) => string,
): PartType<readonly Word[]> {
  return plainType<readonly Word[]>(
    (reader) => reader.spaceList(read),
    (words) => words.map(print).join(' '),
  );
}

function changeReader(usual: number): Read<CounterChange> {
  return (reader) => {
    const name = reader.keyword('none') ? undefined : readCustomIdent(reader);
    const value = INTEGER.parse(reader) ?? usual;
    return name === undefined || typeof value !== 'number' ? undefined : { name, value };
  };
}

function printChange({ name, value }: CounterChange): string {
  return `${printIdent(name)} ${value}`;
}

function readQuotePair(reader: ValueReader): readonly string[] | undefined {
  const marks = reader.spaceList(() => reader.string(), 2);
  return marks?.length === 2 ? marks : undefined;
}

/** The predefined names ignore case. */
function readCounterStyle(reader: ValueReader): string | undefined {
  const name = readCustomIdent(reader);
  return name && PREDEFINED_STYLE.test(name) ? asciiLowerCase(name) : name;
}

function readContent(reader: ValueReader): GeneratedContent<SpecifiedImage> | undefined {
  const parts = reader.spaceList(() => {
    const image = IMAGE.parse(reader);
    if (image === undefined) return readPart(reader);
    return image.kind === 'none' ? undefined : { kind: 'image' as const, image };
  });
  if (!reader.slash()) return parts && { parts, alternative: '' };
  const words = reader.spaceList(() => {
    const text = reader.string();
    const part = text === undefined ? readPart(reader) : { kind: 'text' as const, text };
    return part?.kind.endsWith('quote') === false ? printPart(part) : undefined;
  });
  return parts && words && { parts, alternative: ` / ${words.join(' ')}` };
}

function readPart(reader: ValueReader): ContentPart | undefined {
  const text = reader.spaceList(() => reader.string())?.join('');
  if (text !== undefined) return { kind: 'text', text };
  const kind = reader.keywordOf(QUOTE_KEYWORDS);
  if (kind !== undefined) return { kind };
  return (
    reader.inFunction('counter', (inside) => readCounter(inside, false)) ??
    reader.inFunction('counters', (inside) => readCounter(inside, true))
  );
}

function readCounter(reader: ValueReader, isNested: boolean): ContentPart | undefined {
  const name = readCustomIdent(reader);
  if (isNested && !reader.comma()) return undefined;
  const separator = isNested ? reader.string() : null;
  const style = reader.comma() ? readCounterStyle(reader) : 'decimal';
  if (name === undefined || separator === undefined || style === undefined) return undefined;
  return { kind: 'counter', name, style, separator };
}

function printPart(part: ContentPart): string {
  if (part.kind === 'text') return printString(part.text);
  if (part.kind !== 'counter') return part.kind;
  const { name, separator, style } = part;
  const rest = style === 'decimal' ? '' : `, ${printIdent(style)}`;
  return separator === null
    ? `counter(${printIdent(name)}${rest})`
    : `counters(${printIdent(name)}, ${printString(separator)}${rest})`;
}
