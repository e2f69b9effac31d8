/** The format codes of spreadsheets, as they read in English: ECMA-376 part 1, 18.8.31. */

const LONGEST_CODE = 255;
const MOST_DECIMALS = 20;
const TOKEN =
  /"[^"]*"?|\[[^\]]*\]?|[\\_*].|general|am\/pm|[#0?.][#0?.,]*(?:e[+-]0+)?|y+|m+|d+|h+|s+|./gis;
const DIGITS = /^\.?[#0?]/;
const DATE_PART = /^[ymdhs]/i;
const CONDITION = /^\[([<>=]+)(-?[\d.]+)\]$/;
const DAY = 86_400_000;
/** The number that spreadsheets have for 1 January 1970. */
export const UNIX_EPOCH_DAY = 25_569;

function general(value: number): string {
  return String(Number(value.toPrecision(10))).replace('e', 'E');
}

function digitsOf(value: number, pattern: string): string {
  const [mantissa, exponent] = pattern.split(/e[+-]/i) as [string, string?];
  const [whole, fraction = ''] = mantissa.replace(/,+$/, '').split('.');
  const most = Math.min(MOST_DECIMALS, fraction.length);
  if (exponent !== undefined) {
    const [digits, power] = value.toExponential(most).split('e');
    return `${digits}E${power[0]}${power.slice(1).padStart(exponent.length, '0')}`;
  }
  const zerosIn = (text: string): number => text.split('0').length - 1;
  const thousands = mantissa.length - mantissa.replace(/,+$/, '').length;
  const text = Number((value / 1000 ** thousands).toPrecision(15)).toLocaleString('en-US', {
    useGrouping: whole.includes(','),
    minimumIntegerDigits: Math.min(MOST_DECIMALS, zerosIn(whole) || 1),
    minimumFractionDigits: Math.min(most, zerosIn(fraction)),
    maximumFractionDigits: most,
  });
  return zerosIn(whole) === 0 ? text.replace(/^0/, '') : text;
}

function literalOf(token: string): string {
  if (token.startsWith('"')) return token.replaceAll('"', '');
  if (token.startsWith('[')) return /^\[\$([^\]-]*)/.exec(token)?.[1] ?? '';
  if (token.length === 1) return token;
  return { '\\': token[1], _: ' ', '*': '' }[token[0]] ?? token;
}

function dateOf(days: number, tokens: readonly string[]): string {
  const date = new Date(Math.round((days - UNIX_EPOCH_DAY) * DAY));
  if (Number.isNaN(date.getTime())) return general(days);
  const units = tokens.map((token) => (DATE_PART.test(token) ? token[0].toLowerCase() : ''));
  const isHalfDay = tokens.some((token) => /^am\/pm$/i.test(token));
  const hours = date.getUTCHours();
  const partOf = (token: string, at: number): string => {
    const digits = (value: number): string =>
      String(value).padStart(Math.min(2, token.length), '0');
    const length = token.length === 4 ? 'long' : 'short';
    const word = (unit: string): string =>
      date.toLocaleDateString('en-US', { [unit]: length, timeZone: 'UTC' });
    switch (units[at]) {
      case 'y':
        return String(date.getUTCFullYear()).slice(token.length > 2 ? 0 : -2);
      case 'd':
        return token.length > 2 ? word('weekday') : digits(date.getUTCDate());
      case 'h':
        return digits(isHalfDay ? hours % 12 || 12 : hours);
      case 's':
        return digits(date.getUTCSeconds());
      case 'm':
        if (token.length > 2) return word('month').slice(0, token.length > 4 ? 1 : undefined);
        if (
          units.slice(0, at).findLast(Boolean) === 'h' ||
          units.slice(at + 1).find(Boolean) === 's'
        )
          return digits(date.getUTCMinutes());
        return digits(date.getUTCMonth() + 1);
      default:
        if (/^am\/pm$/i.test(token)) return hours < 12 ? 'AM' : 'PM';
        return literalOf(token);
    }
  };
  return tokens.map(partOf).join('');
}

/** Undefined for a section without a condition such as `[>=1000]`. */
function meetsCondition(value: number, tokens: readonly string[]): boolean | undefined {
  const match = tokens.map((token) => CONDITION.exec(token)).find(Boolean);
  if (!match) return undefined;
  return match[1].includes('<=>'[Math.sign(value - Number(match[2])) + 1]);
}

/** The sections of a code are for positive numbers, negative ones and zero, unless they say otherwise. */
function sectionFor(value: number, code: string): { tokens: string[]; hasOwnSign: boolean } {
  const sections: string[][] = [[]];
  for (const token of code.slice(0, LONGEST_CODE).match(TOKEN) ?? ['General']) {
    if (token === ';') sections.push([]);
    else sections[sections.length - 1].push(token);
  }
  if (meetsCondition(value, sections[0]) !== undefined) {
    const tokens = sections.find((each) => meetsCondition(value, each) !== false);
    return { tokens: tokens ?? ['General'], hasOwnSign: false };
  }
  if (value < 0 && sections.length > 1) return { tokens: sections[1], hasOwnSign: true };
  return { tokens: sections[value === 0 && sections.length > 2 ? 2 : 0], hasOwnSign: false };
}

export function formatValue(value: number, code: string): string {
  const { tokens, hasOwnSign } = sectionFor(value, code);
  if (tokens.some((token) => DATE_PART.test(token))) return dateOf(value, tokens);
  const amount = Math.abs(value) * (tokens.includes('%') ? 100 : 1);
  const place = tokens.findIndex((token) => DIGITS.test(token));
  const parts = tokens.map((token, at) => {
    if (/^(?:general|@)$/i.test(token)) return general(amount);
    if (!DIGITS.test(token)) return literalOf(token);
    return at === place ? digitsOf(amount, token) : '';
  });
  const isNegative = value < 0 && !hasOwnSign && (place < 0 || /[1-9]/.test(parts[place]));
  return (isNegative ? '-' : '') + parts.join('');
}
