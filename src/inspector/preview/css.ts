/** CSS as a preview needs it: with other URLs, and answered for a device that the browser is not. */

import { TokenType } from '../../../grammar/token-type.js';
import type { StyleOptions } from '../../cascade/options.js';
import { asciiLowerCase } from '../../core/text.js';
import { Scanner } from '../../syntax/scanner.js';
import { serializeString } from '../../syntax/serialize.js';

export type PreviewDevice = Pick<StyleOptions, 'colorScheme' | 'media'>;

const MAY_HAVE_URL = /url\(|@import|image-set\(|\\/i;
const URL_FUNCTION = /^(?:url|(?:-webkit-)?image-set)$/;
const SCHEME_QUERY = /\(\s*prefers-color-scheme\s*:\s*(light|dark)\s*\)/gi;
const SCHEME_DECLARATION = /(?<![\w-])color-scheme\s*:[\w\s]*/gi;
const MEDIA_PRELUDE = /@(?:media|import)\b[^{};]*/gi;

/** Gives each URL of a sheet or a value to `replace`, and writes what that returns. */
export function replaceUrls(
  css: string,
  replace: (href: string, isImport: boolean) => string,
): string {
  if (!MAY_HAVE_URL.test(css)) return css;
  const scanner = new Scanner(css);
  const functions: string[] = [];
  let [result, copied, atRule] = ['', 0, ''];
  for (let type = scanner.next(); type !== TokenType.EOF; type = scanner.next()) {
    const within = functions.at(-1);
    const isQuoted =
      type === TokenType.STRING &&
      (within === undefined ? atRule === 'import' : URL_FUNCTION.test(within));
    if ((type === TokenType.URL || isQuoted) && atRule !== 'namespace') {
      const href = scanner.getStringValue();
      const changed = replace(href, atRule === 'import');
      if (changed === href) continue;
      const text = serializeString(changed);
      result += css.slice(copied, scanner.getStart()) + (isQuoted ? text : `url(${text})`);
      copied = scanner.getEnd();
    } else if (type === TokenType.AT_KEYWORD) atRule = asciiLowerCase(scanner.getStringValue());
    else if (type === TokenType.SEMICOLON || type === TokenType.LEFT_BRACE) atRule = '';
    else if (type === TokenType.FUNCTION) functions.push(asciiLowerCase(scanner.getStringValue()));
    else if (type === TokenType.LEFT_PAREN) functions.push('');
    else if (type === TokenType.RIGHT_PAREN) functions.pop();
  }
  return result + css.slice(copied);
}

/** A page cannot give a frame another preference or medium, so the questions about them are changed. */
export function answerMediaList(list: string, device: PreviewDevice): string {
  const answered = answerScheme(list, device);
  if (device.media !== 'print') return answered;
  return answered.replace(/(?<![\w./-])(?:screen|(print))(?![\w.-])/gi, (_, print?: string) =>
    print ? 'screen' : 'print',
  );
}

/** Does the same for a whole sheet, and makes the choice that `color-scheme: light dark` leaves open. */
export function answerSheet(css: string, device: PreviewDevice): string {
  const isOpen = (text: string): boolean => /\blight\b/i.test(text) && /\bdark\b/i.test(text);
  return answerScheme(css, device)
    .replace(MEDIA_PRELUDE, (prelude) => answerMediaList(prelude, device))
    .replace(SCHEME_DECLARATION, (text) =>
      isOpen(text) ? `color-scheme:${device.colorScheme ?? 'light'}` : text,
    );
}

function answerScheme(css: string, { colorScheme = 'light' }: PreviewDevice): string {
  return css.replace(SCHEME_QUERY, (_, scheme: string) =>
    asciiLowerCase(scheme) === colorScheme ? '(width >= 0)' : '(width < 0)',
  );
}
