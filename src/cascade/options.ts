import { SaccadeError } from '../core/errors.js';
import type { Limits } from '../core/limits.js';
import type { Size } from '../geometry/box.js';
import { InputSource } from '../input/input-source.js';
import type { Loader } from '../input/read-text.js';
import type { Allow } from '../input/resources.js';
import type { ColorScheme } from '../values/value-type.js';

/** What a document is styled with. These can be changed after it is loaded. */
export interface StyleOptions {
  /** Extra author sheets, after the document's own. A string is CSS text. */
  readonly css?: readonly (string | InputSource)[];
  /** Sheets at user origin. A string is CSS text. */
  readonly userCss?: readonly (string | InputSource)[];
  /** Custom properties that the root inherits, as from an embedding page. `--` may be left out. */
  readonly variables?: Readonly<Record<string, string>>;
  /** The `color` that the root inherits, and so `currentColor`. */
  readonly color?: string;
  /** The user's preference. The default is `light`. */
  readonly colorScheme?: ColorScheme;
  /** The media type. The default is `screen`. */
  readonly media?: string;
  /** The user's language, for `systemLanguage`. The default is `en`. */
  readonly lang?: string;
  /** The title of the alternate sheets to use in place of the preferred ones. */
  readonly alternate?: string;
  /** The window that media queries and `vw` see. The default is the document's own size. */
  readonly viewport?: Size;
}

/** How a document and what it refers to are read. */
export interface LoadOptions {
  /** Folders and URL prefixes that references may reach, beside the document's own. */
  readonly allow?: Allow;
  readonly limits?: Partial<Limits>;
  readonly signal?: AbortSignal;
  /** Makes HTTP requests in place of `fetch`. */
  readonly loader?: Loader;
  /** Whether to guess the encoding of undeclared bytes that are not UTF-8. The default is true. */
  readonly guessEncoding?: boolean;
}

type Check = readonly [isValid: (value: unknown) => boolean, expected: string];

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;
const isSide = (value: unknown): boolean => Number.isFinite(value) && Number(value) > 0;
const isText = (value: unknown): boolean => typeof value === 'string';

const TEXT: Check = [isText, 'a string'];
const SHEETS: Check = [
  (value) =>
    Array.isArray(value) && value.every((each) => isText(each) || each instanceof InputSource),
  'an array of CSS texts and InputSources',
];

const CHECKS: Readonly<Record<keyof StyleOptions, Check>> = {
  css: SHEETS,
  userCss: SHEETS,
  variables: [
    (value) => isObject(value) && Object.values(value).every(isText),
    'an object whose values are strings',
  ],
  color: TEXT,
  colorScheme: [(value) => value === 'light' || value === 'dark', '"light" or "dark"'],
  media: TEXT,
  lang: TEXT,
  alternate: TEXT,
  viewport: [
    (value) => isObject(value) && isSide(value.width) && isSide(value.height),
    'a width and a height above 0',
  ],
};

export function checkStyleOptions(options: StyleOptions): void {
  for (const name in CHECKS) {
    const value = options[name as keyof StyleOptions];
    if (value === undefined) continue;
    const [isValid, expected] = CHECKS[name as keyof StyleOptions];
    if (isValid(value)) continue;
    throw new SaccadeError('invalid-option', `the option ${name} must be ${expected}`);
  }
}
