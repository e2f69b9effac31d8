/** One animation's part of each `animation-*` list: https://drafts.csswg.org/css-animations-2/ */

import { asciiLowerCase } from '../core/text.js';
import {
  isReservedIdent,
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
export const ANIMATION_DURATION = withNamedValues(timeType(NON_NEGATIVE), { auto: 0 });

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

/** `auto`, `none`, a name, `scroll()` or `view()`. Nothing scrolls, so arguments are not kept. */
export const ANIMATION_TIMELINE = plainType(readTimeline, (timeline) => timeline);

function readName(reader: ValueReader): string | null | undefined {
  if (reader.keyword('none') !== undefined) return null;
  return readCustomIdent(reader) ?? reader.attempt(() => reader.string() || undefined);
}

function printName(name: string | null): string {
  if (name === null) return 'none';
  const isKeyword = isReservedIdent(name) || asciiLowerCase(name) === 'none';
  return isKeyword ? printString(name) : printIdent(name);
}

function readTimeline(reader: ValueReader): string | undefined {
  const name = reader.functionName;
  if (name !== 'scroll' && name !== 'view') {
    return reader.keyword('auto', 'none') ?? reader.attempt(readTimelineName);
  }
  const parts = [readAxis, name === 'scroll' ? readScroller : readInsets];
  return reader.enter((inside) => (inside.atEnd ? [] : readAnyOrder(inside, parts))) && `${name}()`;
}

function readTimelineName(reader: ValueReader): string | undefined {
  const name = reader.ident();
  return name?.startsWith('--') ? printIdent(name) : undefined;
}

function readAxis(reader: ValueReader): unknown {
  return reader.keyword('block', 'inline', 'x', 'y');
}

function readScroller(reader: ValueReader): unknown {
  return reader.keyword('root', 'nearest', 'self');
}

function readInsets(reader: ValueReader): unknown {
  return reader.spaceList(() => reader.keyword('auto') ?? LENGTH_PERCENTAGE.parse(reader), 2);
}
