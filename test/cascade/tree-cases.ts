/** Each row gives what Chromium computes for `#t`. */

import type { Row } from './support.js';

const THIRD = '<g><a/><title/><rect id="t"/><g/></g>';
const own = (declarations: string, value: string): Row => [`#t { ${declarations} }`, value, THIRD];
const typed = (syntax: string, initial: string): string =>
  `@property --i { syntax: "${syntax}"; inherits: true; initial-value: ${initial} }`;
const attribute = (text: string, value: string): Row => [
  '',
  value,
  `<g><g/><g id="t" ${text}/></g>`,
];
const html = (content: string): string =>
  `<foreignObject width="99" height="99"><div xmlns="http://www.w3.org/1999/xhtml">${content}</div></foreignObject>`;

export const SIBLING_CASES: Record<string, Row[]> = {
  order: [
    own('order: sibling-index()', '3'),
    own('order: SIBLING-COUNT( )', '4'),
    own('order: sibling-\\69ndex()', '3'),
    own('order: 7; order: sibling-index(1)', '7'),
    ['g { --i: sibling-index() } #t { order: var(--i) }', '3', THIRD],
    [`${typed('<integer>', '0')} g { --i: sibling-index() } #t { order: var(--i) }`, '2', THIRD],
    [`${typed('<integer>', 'sibling-index()')} #t { order: var(--i, 9) }`, '9', THIRD],
    [':root { order: calc(sibling-index() + sibling-count()) } g, #t { order: inherit }', '2'],
    ['b { order: sibling-index() }', '2', html('a<b/>b<b id="t"/>')],
    ['@supports (order: sibling-index()) { #t { order: 1 } }', '1'],
    ['@media (width > calc(sibling-index() * 1px)) { #t { order: 1 } }', '0'],
  ],
  fill: [
    own('fill: rgb(sibling-index(), 0, sibling-count())', 'rgb(3, 0, 4)'),
    own('fill: red; fill: sibling-index()', 'rgb(255, 0, 0)'),
  ],
  opacity: [
    own('opacity: sibling-index()', '1'),
    attribute('opacity="calc(1 / sibling-index())"', '0.5'),
  ],
  'font-size': [
    own('font-size: sibling-index()', '16px'),
    attribute('font-size="sibling-index()"', '2px'),
  ],
  scale: [own('scale: sibling-index() 2', '3 2')],
  'animation-delay': [own('animation: a 1s calc(sibling-index() * 0.1s)', '0.3s')],
  'animation-timing-function': [
    own('animation-timing-function: steps(sibling-index())', 'steps(3)'),
    own('animation-timing-function: cubic-bezier(0, sibling-index(), 1, 1)', 'ease'),
  ],
  'aspect-ratio': [own('aspect-ratio: sibling-index() / 2', '3 / 2')],
  content: [own('content: "sibling-index()"', '"sibling-index()"')],
};

const NESTED =
  '<g style="container-name: m n; --a: 1"><g class="p" style="--a: 2"><rect id="t" style="--a: 3"/></g></g>';

function asking(query: string, holds: boolean, css = ''): Row {
  return [`${css} @container ${query} { #t { order: 1 } }`, holds ? '1' : '0', NESTED];
}

export const CONTAINER_CASES: Record<string, Row[]> = {
  order: [
    asking('style(--a: 2)', true),
    asking('style(--a: 1)', false),
    asking('style(--a: 3)', false),
    asking('n style(--a: 1)', true),
    asking('n style(--a: 1)', false, '.p { container: n }'),
    asking('n', true),
    asking('N', false),
    asking('other, m', true),
    asking('other not style(--a: 9)', false),
    asking('style(1 < --a <= 2)', true),
    asking('style(--b: var(--c))', true),
    asking('n style(sibling-index() = 2)', true),
    asking('(unknown) or style(--a: 2)', false),
    asking('style(fill: red) or style(--a: 2)', false),
    asking('(unknown), style(--a: 2)', true),
    asking('inherit, style(--a: 2)', false),
    asking('(width > 0) or style(--a: 2)', false),
    asking('(width > 0) or style(--a: 2)', true, '.p { container-type: inline-size }'),
    asking('(height > 0) or style(--a: 2)', false, '.p { container-type: inline-size }'),
    asking('not (width > 0)', false, '.p { container-type: size }'),
    asking('(width: 30em) and (block-size: 360px)', true, ':root { container-type: size }'),
    asking('(max-width: 240px)', true, ':root { container-type: inline-size; width: 50% }'),
    asking(
      '(height: 360px)',
      true,
      ':root { container: a / inline-size; writing-mode: vertical-rl }',
    ),
    asking('(orientation: portrait)', false, ':root { container-type: size }'),
    asking('scroll-state(stuck: none)', false),
    asking('scroll-state(stuck: none)', true, '.p { container-type: scroll-state }'),
    asking('scroll-state(not (scrollable: top))', true, '.p { container-type: scroll-state }'),
    asking('not scroll-state(stuck: bogus)', false, '.p { container-type: scroll-state }'),
    asking('anchored(fallback: none)', true, '.p { container-type: anchored }'),
    ['#t { @container n { @container style(--a: 2) { order: 1 } } }', '1', NESTED],
    ['#t { @container other { @container style(--a: 2) { order: 1 } } }', '0', NESTED],
    ['@container n { @scope (.p) { rect { order: 1 } } }', '1', NESTED],
    [
      '@container no { @layer b {} } @layer a { #t { order: 1 } } @layer b { #t { order: 2 } }',
      '1',
    ],
  ],
  container: [
    own('container: a b / scroll-state size', 'a b / size scroll-state'),
    own('container-type: size; container: a', 'a'),
    own('container-name: a; container-name: b not', 'a'),
  ],
};
