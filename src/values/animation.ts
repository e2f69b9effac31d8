/** One animation's part of each `animation-*` list: https://drafts.csswg.org/css-animations-2/ */

import { asciiLowerCase } from '../core/text.js';
import {
  isReservedIdent,
  keywordOr,
  keywordType,
  plainType,
  readCustomIdent,
  withNamedValues,
} from './keyword.js';
import { LENGTH_PERCENTAGE } from './length.js';
import { readAnyOrder, type PartType } from './list.js';
import { NON_NEGATIVE, NON_NEGATIVE_NUMBER, timeType, type SpecifiedNumeric } from './numeric.js';
import { printIdent, printNumber, printString } from './print.js';
import type { ValueReader } from './value-reader.js';

/** `none` is null. */
export const ANIMATION_NAME = plainType(readName, printName);

/** Seconds. On the document's timeline, `auto` is none at all. */
export const ANIMATION_DURATION: PartType<SpecifiedNumeric | 'auto', number | 'auto', number> = {
  ...keywordOr(['auto'], timeType(NON_NEGATIVE)),
  use: (duration) => (duration === 'auto' ? 0 : duration),
};

export const ITERATION_COUNT: PartType<SpecifiedNumeric, number> = {
  ...withNamedValues(NON_NEGATIVE_NUMBER, { infinite: Infinity }),
  print: (count) => (count === Infinity ? 'infinite' : printNumber(count)),
};

export const ANIMATION_DIRECTION = keywordType([
  'normal',
  'reverse',
  'alternate',
  'alternate-reverse',
]);
export const FILL_MODE = keywordType(['none', 'forwards', 'backwards', 'both']);
export const PLAY_STATE = keywordType(['running', 'paused']);

interface ViewTimeline {
  readonly axis: string;
  readonly insets: readonly (SpecifiedNumeric | 'auto')[];
}

/** `auto`, `none`, a name, `scroll()` or `view()`. Nothing scrolls, so it computes to its text. */
export const ANIMATION_TIMELINE: PartType<string | ViewTimeline, string> = {
  parse: readTimeline,
  compute(timeline, context) {
    if (typeof timeline === 'string') return timeline;
    const insets = timeline.insets.map((inset) =>
      inset === 'auto' ? inset : LENGTH_PERCENTAGE.print(LENGTH_PERCENTAGE.compute(inset, context)),
    );
    return printTimeline('view', [timeline.axis, [...new Set(insets)].join(' ')]);
  },
  print: (text) => text,
  use: (text) => text,
};

function readName(reader: ValueReader): string | null | undefined {
  if (reader.keyword('none') !== undefined) return null;
  return readCustomIdent(reader) ?? reader.attempt(() => reader.string() || undefined);
}

function printName(name: string | null): string {
  if (name === null) return 'none';
  const isKeyword = isReservedIdent(name) || asciiLowerCase(name) === 'none';
  return isKeyword ? printString(name) : printIdent(name);
}

function readTimeline(reader: ValueReader): string | ViewTimeline | undefined {
  return (
    reader.keyword('auto', 'none') ??
    reader.attempt(readTimelineName) ??
    reader.inFunction('scroll', (inside) =>
      printTimeline('scroll', readAnyOrder(inside, [readScroller, readAxis]) ?? []),
    ) ??
    reader.inFunction('view', (inside) => {
      const [axis = 'block', insets = []] = readAnyOrder(inside, [readAxis, readInsets]) ?? [];
      return { axis, insets };
    })
  );
}

function printTimeline(name: string, words: readonly (string | undefined)[]): string {
  const given = words.filter((word) => word && !['nearest', 'block', 'auto'].includes(word));
  return `${name}(${given.join(' ')})`;
}

function readTimelineName(reader: ValueReader): string | undefined {
  const name = reader.ident();
  return name?.startsWith('--') ? printIdent(name) : undefined;
}

function readAxis(reader: ValueReader): string | undefined {
  return reader.keyword('block', 'inline', 'x', 'y');
}

function readScroller(reader: ValueReader): string | undefined {
  return reader.keyword('root', 'nearest', 'self');
}

function readInsets(reader: ValueReader): ViewTimeline['insets'] | undefined {
  return reader.spaceList(() => reader.keyword('auto') ?? LENGTH_PERCENTAGE.parse(reader), 2);
}
