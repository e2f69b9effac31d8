/** Generated text: https://drafts.csswg.org/css-content-3/ and https://drafts.csswg.org/css-lists-3/ */

import { asciiLowerCase } from '../../core/text.js';
import { keywordOr, plainType, readCustomIdent } from '../keyword.js';
import type { PartType } from '../list.js';
import { INTEGER } from '../numeric.js';
import { printIdent, printString } from '../print.js';
import type { Read, ValueReader } from '../value-reader.js';

const QUOTE_KEYWORDS = ['open-quote', 'close-quote', 'no-open-quote', 'no-close-quote'] as const;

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

export const CONTENT = keywordOr(['normal', 'none'], wordListType(readPart, printPart));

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
    const name = readCustomIdent(reader);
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

/** The predefined names ignore case, and no others are looked up. */
function readCounterStyle(reader: ValueReader): string | undefined {
  const name = readCustomIdent(reader);
  return name && asciiLowerCase(name);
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
