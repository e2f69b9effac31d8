import { parseClockValue } from '../../../animation/timing/parse.js';
import { quote } from '../../../core/diagnostics.js';

/** Typed attributes of an element or a style. A bad value is reported, and counts as absent. */
export class Attributes {
  constructor(
    readonly get: (name: string) => string | undefined,
    readonly warn: (code: string, message: string) => void,
  ) {}

  parse<Value>(
    name: string,
    expected: string,
    parse: (text: string) => Value | undefined,
  ): Value | undefined {
    const text = this.get(name);
    if (text === undefined) return undefined;
    const value = parse(text.trim());
    if (value === undefined)
      this.warn('invalid-effect', `${name}: ${quote(text)} is not ${expected}`);
    return value;
  }

  keyword<Word extends string>(name: string, words: readonly Word[]): Word | undefined {
    return this.parse(name, `one of ${words.join(', ')}`, (text) =>
      words.find((word) => word === text),
    );
  }

  /** What a keyword stands for. Any other is as good as none. */
  choice<Value>(name: string, meanings: Readonly<Record<string, Value>>): Value | undefined {
    const text = this.get(name) ?? '';
    return Object.hasOwn(meanings, text) ? meanings[text] : undefined;
  }

  seconds(name: string): number | undefined {
    return this.parse(name, 'a time such as "1.5s"', parseSeconds);
  }
}

const DURATION = /^P(?:(\d+)D)?T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?$/;

/** Decks have both SMIL's clock values and the durations of XML Schema. */
export function parseSeconds(text: string): number | undefined {
  const [isDuration, days = 0, hours = 0, minutes = 0, rest = 0] = DURATION.exec(text) ?? [];
  const seconds = isDuration
    ? Number(days) * 86400 + Number(hours) * 3600 + Number(minutes) * 60 + Number(rest)
    : parseClockValue(text);
  return seconds !== undefined && seconds >= 0 && seconds < Infinity ? seconds : undefined;
}

export function parseShare(text: string): number | undefined {
  const share = text.trim() === '' ? NaN : Number(text);
  return share >= 0 && share <= 1 ? share : undefined;
}
