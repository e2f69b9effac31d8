import * as assert from 'uvu/assert';
import { flatten, parseSvg, type FlattenOptions, type SvgOptions } from '../../src/index.js';

export const START =
  '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';

/** Flattens twice, to check that the first result is final. */
export function flattenText(text: string, options: FlattenOptions & SvgOptions = {}): string {
  const { keepCurrentColor, onDiagnostic, ...svgOptions } = options;
  const flat = flatten(parseSvg(text, svgOptions), { keepCurrentColor, onDiagnostic });
  assert.is(flatten(parseSvg(flat, svgOptions), { keepCurrentColor }), flat, 'a second pass');
  return flat;
}

/** What the root holds afterwards, without the hashes of generated ids or the sizes of empty rectangles. */
export function content(css: string, body: string, options?: FlattenOptions & SvgOptions): string {
  const text = `${START} width="100" height="100"><style>${css}</style>${body}</svg>`;
  return flattenText(text, options)
    .replaceAll(' width="0" height="0"', '')
    .replace(/^<svg[^>]*>|<\/svg>$/g, '')
    .replace(/((?:#|id=")[a-z]+)-[\da-z]+/g, '$1-*');
}
