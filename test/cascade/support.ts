import type { Test } from 'uvu';
import * as assert from 'uvu/assert';
import type { SvgDocument, SvgElement, SvgOptions } from '../../src/svg/document.js';
import { parseSvg } from '../../src/svg/load.js';

export const RED = 'rgb(255, 0, 0)';
export const BLUE = 'rgb(0, 0, 255)';
export const BLACK = 'rgb(0, 0, 0)';

export const BODY = '<g class="a"><rect id="t" class="b"/></g>';

/** The sheet begins on line 2. */
export function svgText(css: string, body = BODY): string {
  return `<svg xmlns="http://www.w3.org/2000/svg"><style><![CDATA[\n${css}]]></style>\n${body}</svg>`;
}

export function styled(css: string, body = BODY, options: SvgOptions = {}): SvgDocument {
  return parseSvg(svgText(css, body), { viewport: { width: 480, height: 360 }, ...options });
}

export function byId(doc: SvgDocument, id = 't'): SvgElement {
  const element = doc.getElementById(id);
  assert.ok(element, `no element #${id}`);
  return element;
}

export function valueOf(doc: SvgDocument, property: string, id = 't'): string {
  return doc.styleOf(byId(doc, id)).getPropertyValue(property);
}

export function idsOf(elements: readonly SvgElement[]): string {
  return elements.map((each) => each.getAttribute('id') ?? each.localName).join(' ');
}

export type Row = readonly [css: string, expected: string, body?: string];

/** Each row gives the value that Chromium computes for the element `#t`. */
export function table(test: Test, property: string, rows: readonly Row[]): void {
  for (const [css, expected, body] of rows) {
    test(`${property} with ${css} ${body ?? ''}`, () => {
      assert.is(valueOf(styled(css, body), property), expected);
    });
  }
}
