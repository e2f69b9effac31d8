import { loadGrammars } from '../../../grammar/load.js';
import type { TimingSyntax, TimingToken } from '../../../grammar/timing.js';
import type { TimeCondition } from './options.js';

export interface ParsedTimeList {
  /** The valid items. Browsers drop a bad item and keep the rest. */
  readonly conditions: TimeCondition[];
  /** For each bad item, a plain sentence that says what is wrong. */
  readonly problems: string[];
}

const TIMECOUNT = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)(h|min|s|ms)?$/;
const CLOCK = /^(?:(\d+):)?([0-5]\d):([0-5]\d(?:\.\d+)?)$/;
const REPEAT = /^repeat\((\d+)\)$/;
const ACCESS_KEY = /^access[kK]ey\((.)\)/u;

const SECONDS = new Map([
  ['h', 3600],
  ['min', 60],
]);

/** Seconds, which may be negative; `Infinity` for `indefinite`; `undefined` for any other text. */
export function parseClockValue(text: string): number | undefined {
  const value = text.trim();
  if (value === 'indefinite') return Infinity;
  const clock = CLOCK.exec(value);
  if (clock === null) return parseTimecount(value);
  const [, hours = 0, minutes, seconds] = clock;
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
}

function parseTimecount(text: string): number | undefined {
  const match = TIMECOUNT.exec(text);
  if (match === null) return undefined;
  const [, count, unit] = match;
  const seconds = unit === 'ms' ? Number(count) / 1000 : Number(count) * (SECONDS.get(unit) ?? 1);
  return Number.isFinite(seconds) ? seconds : undefined;
}

/** Reads the text of a `begin` or `end` attribute. */
export function parseTimeList(text: string): ParsedTimeList {
  // Most lists are a single time, which is no reason to build the grammar.
  const time = parseClockValue(text);
  if (time !== undefined) return { conditions: [time], problems: [] };
  const items = text.split(';').map((item) => item.trim());
  const tokens = items.filter(Boolean).flatMap((item) => [SEMICOLON, ...tokenize(item)]);
  const list: ParsedTimeList = { conditions: [], problems: [] };
  for (const syntax of loadGrammars().parseTimingSyntax(tokens.slice(1))) {
    const condition = buildCondition(syntax);
    if (typeof condition === 'string') list.problems.push(condition);
    else list.conditions.push(condition);
  }
  return list;
}

const SEMICOLON: TimingToken = { name: 'semicolon', text: ';' };
const DOT: TimingToken = { name: 'dot', text: '.' };

/**
 * Chromium cuts an item at its first `+`, or else at its first `-`, escaped or not, so an id can
 * hold a hyphen only if a `+` follows. The id then ends at the first dot that has no backslash.
 */
function tokenize(item: string): TimingToken[] {
  if (item === 'indefinite') return [{ name: 'indefinite', text: item }];
  if (parseClockValue(item) !== undefined) return [{ name: 'clock', text: item }];
  const sign = item.indexOf(item.includes('+') ? '+' : '-');
  const head = sign < 0 ? item : item.slice(0, sign).trimEnd();
  const dot = endOfId(head);
  const name = nameToken(head.slice(dot + 1));
  if (name === undefined) return [{ name: 'invalid', text: item }];
  const id = head.slice(0, Math.max(0, dot)).replace(/\\(.)/g, '$1');
  const tokens: TimingToken[] = id === '' ? [] : [{ name: 'id', text: id }, DOT];
  tokens.push(name);
  if (sign < 0) return tokens;
  const offset = item.slice(sign + 1).trimStart();
  if (parseTimecount(offset) === undefined) return [{ name: 'invalid', text: item }];
  return [...tokens, { name: 'sign', text: item[sign] }, { name: 'offset', text: offset }];
}

function endOfId(text: string): number {
  for (let index = 0; index < text.length; index += text[index] === '\\' ? 2 : 1) {
    if (text[index] === '.') return index;
  }
  return -1;
}

function nameToken(text: string): TimingToken | undefined {
  if (text === 'begin' || text === 'end') return { name: 'edge', text };
  const repeat = REPEAT.exec(text);
  if (repeat !== null) return { name: 'repeat', text: repeat[1] };
  const key = ACCESS_KEY.exec(text);
  if (key !== null) return { name: 'accessKey', text: key[1] };
  return /^(?:$|\d|repeat\()/.test(text) ? undefined : { name: 'event', text };
}

/** The condition, or the reason that there is none. */
function buildCondition(syntax: TimingSyntax): TimeCondition | string {
  const { name, text } = syntax.value;
  const id = syntax.id?.text;
  const size = (syntax.offset && parseTimecount(syntax.offset.text)) ?? 0;
  const offset = syntax.sign?.text === '-' ? 0 - size : size;
  switch (name) {
    case 'edge':
      if (id === undefined) return `"${text}" needs an id before it, as in "intro.${text}"`;
      return { type: text === 'begin' ? 'begin' : 'end', base: id, offset };
    case 'repeat':
      return { type: 'repeat', base: id, iteration: Number(text), offset };
    case 'accessKey':
      return { type: 'accessKey', key: text, offset };
    case 'event':
      return { type: 'event', event: text, target: id, offset };
    default:
      return parseClockValue(text) ?? describeInvalid(text);
  }
}

function describeInvalid(item: string): string {
  return /^[^+.-]+-[^+.]*\.[a-z]/.test(item)
    ? `in "${item}", the hyphen of the id is read as a minus sign; add "+0s" or rename the id`
    : `"${item}" is neither a time such as "1.5s" nor a condition such as "intro.end + 1s"`;
}
