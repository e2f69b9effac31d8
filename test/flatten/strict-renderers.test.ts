/** What browsers forgive, and Batik or pdfkit refuses a whole file for. */
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { flatten, parseSvg } from '../../src/index.js';
import { content, flattenText, START } from './support.js';

const PIXEL =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg==';

for (const [given, expected] of [
  ['1 0', undefined],
  ['0', undefined],
  ['4 0 2 0', undefined],
  ['3 0 2 5', '5 5'],
  ['0 0 27 28', '27 28'],
  ['0 5', '0.001 4.999'],
  ['0 .1', '0.0001 0.0999'],
  ['5 3 2 0', '5 3 1.999 0.001'],
  ['5 3 0 0', '5 3'],
  ['2 0 4', '6 2 0.001 3.999'],
  ['3,1', '3,1'],
]) {
  test(`the dashes "${given}" become ${expected ?? 'a solid line'}`, () => {
    const written = content('', `<path stroke-dasharray="${given}"/>`);
    assert.is(written, expected ? `<path stroke-dasharray="${expected}"/>` : '<path/>');
  });
}

test('dashes are solid in the frame where an animation closes their gap', () => {
  const css = 'path{animation:a 1s linear forwards;stroke-dasharray:4 4}';
  const doc = parseSvg(
    `${START}><style>${css}@keyframes a{to{stroke-dasharray:4 0}}</style><path/></svg>`,
  );
  doc.setTime(0.5);
  assert.match(flatten(doc), 'stroke-dasharray="4 2"');
  doc.setTime(2);
  assert.match(flatten(doc), '<path/>');
});

// prettier-ignore
const CHANGED: [name: string, body: string, expected: string][] = [
  ['inherited dashes without a gap', '<g stroke-dasharray="2 2"><g stroke-dasharray="1 0"><path/></g></g>', '<g stroke-dasharray="2 2"><g stroke-dasharray="none"><path/></g></g>'],
  ['dashes without a gap under a path length', '<path d="M0 0H9" pathLength="1" stroke-dasharray="1 0"/>', '<path d="M0 0H9" stroke-dasharray="none"/>'],
  ['dots under a path length', '<path d="M0 0H8" pathLength="1" stroke-dasharray="0 .5"/>', '<path d="M0 0H8" stroke-dasharray="0.001 3.999"/>'],
  ['dots, unless they are square', '<g stroke-dasharray="0 5"><path stroke-linecap="square"/></g>', '<g stroke-dasharray="0.001 4.999"><path stroke-linecap="square" stroke-dasharray="0 5"/></g>'],
  ['a circle without a radius', '<circle/><circle r="-1"/>', '<circle r="0"/><circle r="0"/>'],
  ['an ellipse without radii', '<ellipse/><ellipse rx="-1" ry="2"/>', '<ellipse rx="0" ry="0"/><ellipse ry="2" rx="2"/>'],
  ['negative sizes', '<rect x="-1" height="2" width="-5" rx="-1"/>', '<rect x="-1" height="2" width="0"/>'],
  ['stops without an offset', '<stop/><stop offset="x"/><stop offset="5%"/>', '<stop offset="0"/><stop offset="0"/><stop offset="5%"/>'],
  ['a template that is missing', '<linearGradient id="a" href="#b"/><pattern href="#a"/>', '<linearGradient id="a"/><pattern xlink:href="#a"/>'],
  ['invalid lengths', '<line x1="" x2="NaN" y2="3"/>', '<line y2="3"/>'],
  ['a path with an error', '<path d="M0 0H9L NaN 3"/><path d="none"/>', '<path d="M 0 0 H 9"/><path d=""/>'],
  ['points with an error', '<polygon points="0 0 NaN 3"/>', '<polygon/>'],
  ['invalid transforms', '<g transform="translate(undefined,NaN)"/><g transform="none"/>', '<g/><g/>'],
  ['an invalid viewBox', '<svg viewBox="0 0 NaN 9"/>', '<svg/>'],
  ['an angle with a unit', '<marker orient=".25turn"/><marker orient="9.0"/>', '<marker orient="90"/><marker orient="9.0"/>'],
  ['elements without a link', '<use/><image xlink:href=""/>', '<use display="none"/><image xlink:href="" display="none"/>'],
  ['an image with one side', `<image height="7" xlink:href="${PIXEL}"/>`, `<image height="7" xlink:href="${PIXEL}" width="7"/>`],
  ['a transfer function without a type', '<feFuncA/>', '<feFuncA type="identity"/>'],
  ['a missing second input', '<filter><feBlend/><feComposite in="SourceAlpha"/></filter>', '<filter><feBlend in2="SourceGraphic" result="shadow1"/><feComposite in="SourceAlpha" in2="shadow1"/></filter>'],
  ['a sharp shadow in place', '<filter><feDropShadow id="s" in="SourceAlpha" dx="0" dy="0" stdDeviation="-1"><title/></feDropShadow></filter>',
    '<filter><feOffset in="SourceAlpha" dx="0" dy="0" result="shadow1"/><feFlood/><feComposite in2="shadow1" operator="in"/><feMerge id="s"><title/><feMergeNode/><feMergeNode in="SourceAlpha"/></feMerge></filter>'],
  ['a shadow in the subregion of its input', '<filter><feFlood x="4"/><feOffset result="a"/><feDropShadow dx="0" dy="0"/></filter>',
    '<filter><feFlood x="4"/><feOffset result="a"/><feGaussianBlur in="a" stdDeviation="2" x="4"/><feOffset dx="0" dy="0" result="shadow1" x="4"/><feFlood x="4"/><feComposite in2="shadow1" operator="in" x="4"/><feMerge x="4"><feMergeNode/><feMergeNode in="a"/></feMerge></filter>'],
  ['a shadow in a subregion', '<filter><feDropShadow x="4" dx="x" dy="0" style="flood-color:#f008"/></filter>',
    '<filter><feOffset dx="-2" dy="0"/><feGaussianBlur in="SourceGraphic" stdDeviation="2"/><feOffset dx="2" dy="0" result="shadow1" x="4"/><feFlood flood-color="#ff0000" flood-opacity="0.533" x="4"/><feComposite in2="shadow1" operator="in" x="4"/><feMerge x="4"><feMergeNode/><feMergeNode in="SourceGraphic"/></feMerge></filter>'],
];

for (const [name, body, expected] of CHANGED) {
  test(`rewrites ${name}`, () => assert.is(content('', body), expected));
}

test('a script may give a use its link', () => {
  assert.is(content('', '<script/><use/>'), '<script/><use/>');
});

test('percentages in a stroke become user units where a viewBox fixes them', () => {
  const path = '<path stroke-width="8%" stroke-dasharray="10% 5%"/>';
  assert.match(
    flattenText(`${START} viewBox="0 0 50 50">${path}</svg>`),
    '<path stroke-width="4" stroke-dasharray="5 2.5"/>',
  );
  assert.is(content('', path), path);
});

test('a font with a local source is declared where Batik does not look', () => {
  const rule = '@font-face{font-family:A;src:local(B)}';
  assert.match(content(rule, ''), `>@supports (fill:none){${rule}}</style>`);
});

test('the escapes in a name cannot end a rule or a declaration', () => {
  const name = 'a\\}g\\{b\\:c\\;fill';
  assert.not.match(content(`@font-face{font-family:A;${name}:red}`, ''), 'red');
  assert.not.match(content(`g{${name}:red}`, '<g/>'), /[^\\];fill:red/);
});

test.run();
