/** HTML pages that hold all they need. Only their own script runs, and nothing can be requested. */

import { escapeText } from '../xml/escape.js';

export interface SealedPage {
  readonly title: string;
  /** The language of the page's own words, if it is known. */
  readonly lang?: string;
  readonly style: string;
  readonly body: string;
  /** It is written as JSON, into an element with the id. */
  readonly data: { readonly id: string; readonly value: unknown };
  readonly script: string;
  /** The directives of the Content-Security-Policy that allow more than the script. */
  readonly allowed: readonly string[];
}

export async function hashSource(text: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text));
  return `'sha256-${btoa(String.fromCharCode(...new Uint8Array(digest)))}'`;
}

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/**
 * In JSON and in minified code, these can be only in literals, where an escape means the same.
 * https://html.spec.whatwg.org/multipage/scripting.html#restrictions-for-contents-of-script-elements
 */
function escapeScript(text: string): string {
  return text.replace(/<(?=!--|\/?script)|[\u2028\u2029]/gi, unicodeEscape);
}

export async function writeSealedPage(page: SealedPage): Promise<string> {
  const { title, lang, style, body, data, allowed } = page;
  const code = escapeScript(page.script);
  const policy = [
    "default-src 'none'",
    `script-src ${await hashSource(code)}`,
    ...allowed,
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!doctype html>
<html${lang === undefined ? '' : ` lang="${lang}"`}>
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeText(title)}</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
${body}
<script id="${data.id}" type="application/json">${escapeScript(JSON.stringify(data.value))}</script>
<script>${code}</script>
</body>
</html>
`;
}
