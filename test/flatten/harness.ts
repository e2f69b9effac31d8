import { readFileSync } from 'node:fs';
import * as assert from 'uvu/assert';
import { loadFonts } from '../../src/fonts.js';
import { flatten, parseSvg, type Diagnostic, type FlattenOptions } from '../../src/index.js';

export const BLOCKS = readFileSync(new URL('../../corpus/fonts/blocks.ttf', import.meta.url));
export const EMBEDDED = `@font-face{font-family:Own;src:url(data:font/ttf;base64,${BLOCKS.toString('base64')})}`;

export const fonts = await loadFonts([BLOCKS], { system: false });
export const noFonts = await loadFonts([], { system: false });

const START =
  '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="100" height="100" font-family="Blocks" font-size="10">';

export function documentOf(body: string): string {
  return `${START}${body}</svg>`;
}

/**
 * What the root holds afterwards, with generated ids numbered as they appear. It also checks that a
 * second pass changes nothing.
 */
export function flattenBody(body: string, options: FlattenOptions = {}) {
  const diagnostics: Diagnostic[] = [];
  const onDiagnostic = (diagnostic: Diagnostic) => diagnostics.push(diagnostic);
  const whole = flatten(parseSvg(documentOf(body)), { ...options, onDiagnostic });
  assert.is(flatten(parseSvg(whole), options), whole, 'a second pass');
  const hashes: string[] = [];
  const svg = whole
    .replace(/^<svg[^>]*>|<\/svg>$/g, '')
    .replace(/(?<=(?:[("]#| id=")[a-z]+-)[\da-z]+/g, (hash) =>
      String(hashes.indexOf(hash) + 1 || hashes.push(hash)),
    );
  return { whole, svg, diagnostics, codes: diagnostics.map(({ code }) => code) };
}

export function assertHas(svg: string, ...parts: string[]): void {
  for (const part of parts) assert.ok(svg.includes(part), `${part} is not in ${svg}`);
}
