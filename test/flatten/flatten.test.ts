import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { flatten, parseSvg } from '../../src/index.js';
import { content, flattenText, START } from './support.js';

// prettier-ignore
const CASES: [name: string, css: string, body: string, expected: string][] = [
  ['what is inherited anyway', 'g,rect{fill:red}', '<g><rect/></g>', '<g fill="#ff0000"><rect/></g>'],
  ['initial values', 'rect{fill:black;opacity:1;display:block}', '<rect/>', '<rect/>'],
  ['plain attributes', '', '<rect fill="red" stroke="#ABC" stroke-width="2.0px" stroke-dasharray="1,2" font-weight="bold"/>', '<rect fill="red" stroke="#ABC" stroke-width="2.0px" stroke-dasharray="1,2" font-weight="bold"/>'],
  ['invalid attributes', '', '<rect fill="nope" opacity="1px"/>', '<rect/>'],
  ['alpha as opacity', 'g{fill:#f008;fill-opacity:.5}rect{fill:blue}', '<g><rect/></g>', '<g fill="#ff0000" fill-opacity="0.2665"><rect fill="#0000ff" fill-opacity="0.5"/></g>'],
  ['a stop', 'stop{stop-color:rgb(0 0 255/.5)}', '<stop/>', '<stop stop-color="#0000ff" stop-opacity="0.5" offset="0"/>'],
  ['currentColor for each heir', 'g{stroke:currentColor}rect{color:red}', '<g><rect/></g>', '<g stroke="#000000"><rect stroke="#ff0000" color="#ff0000"/></g>'],
  ['broken references', 'rect{fill:url(#no) red;filter:url(#no);mask:url(#no);clip-path:url(#no)}', '<rect/>', '<rect fill="#ff0000"/>'],
  ['context paint without a context', '', '<rect fill="context-fill"/>', '<rect fill="none"/>'],
  ['lengths', 'rect{stroke-width:calc(1em + 2%);stroke-dasharray:5% 3pt}', '<rect/>', '<rect stroke-width="18" stroke-dasharray="5% 4"/>'],
  ['geometry', 'circle{r:2em}path{d:path("M0 0H9")}rect{rx:auto}', '<circle r="1" cx="1in"/><path/><rect rx="3"/><ellipse ry="4"/>', '<circle r="32" cx="96"/><path d="M0 0H9"/><rect/><ellipse ry="4" rx="4"/>'],
  ['other lengths', '', '<line x1="1em" y2="calc(50% + 1px)"/><text x="1em, 5%"/>', '<line x1="16" y2="51"/><text x="16 5%"/>'],
  ['a transform', 'rect{transform-box:fill-box;transform-origin:center;rotate:90deg}', '<rect width="4" height="2"/>', '<rect width="4" height="2" transform="matrix(0 1 -1 0 3 -1)"/>'],
  ['no transform', 'g{transform:none}', '<g transform="scale(2)"/>', '<g/>'],
  ['moved text', 'text{transform-box:fill-box;translate:2px}', '<text/>', '<text transform="translate(2 0)"/>'],
  ['overflow', 'marker{overflow:visible}pattern{overflow:hidden}', '<marker/><pattern/>', '<marker overflow="visible"/><pattern/>'],
  ['display: contents', 'g{display:contents;opacity:.5}', '<g transform="scale(2)"/>', '<g/>'],
  ['keywords in their own case', 'g{shape-rendering:crispedges;writing-mode:vertical-rl}', '<g/>', '<g writing-mode="tb-rl" shape-rendering="crispEdges"/>'],
  ['fonts', 'g{font:oblique 20deg 650 condensed 2em "A B"}', '<g/>', `<g font-family="'A B'" font-size="32" font-weight="700" font-style="oblique" font-stretch="condensed"/>`],
  ['text-transform', 'text{text-transform:capitalize}.u{text-transform:uppercase}', `<text>it's o<tspan>ne two</tspan></text><text class="u" lang="tr">i</text>`, `<text>It's O<tspan>ne Two</tspan></text><text class="u" lang="tr">İ</text>`],
  ['white space', '.p{white-space:pre}', '<g xml:space="preserve"><text>a\nb<tspan class="p"/></text></g>', '<g xml:space="preserve"><text xml:space="default">a b<tspan class="p" xml:space="preserve"/></text></g>'],
  ['pathLength', 'path{stroke-dasharray:1 3;stroke-dashoffset:1}', '<path d="M0 0H40" pathLength="4"/>', '<path d="M0 0H40" stroke-dasharray="10 30" stroke-dashoffset="10"/>'],
  ['a link', '', '<a href="x.html"/>', '<a xlink:href="x.html"/>'],
  ['animations', '*{fill:red;animation:a 1s;transition:all 1s}', '<g><set attributeName="opacity" to=".5"/></g>', '<g opacity="0.5"/>'],
  ['unknown markup', '', '<!--c--><x:y xmlns:x="urn:x" style="?" fill="?"/>', '<!--c--><x:y xmlns:x="urn:x" style="?" fill="?"/>'],
  ['a shared target', 'use{fill:red}#r{stroke:none}', '<rect id="r"/><use href="#r"/>', '<rect id="r" stroke="none"/><use fill="#ff0000" xlink:href="#r"/>'],
  ['an explicit inherit in a target', '#r{fill:inherit}', '<rect id="r"/><use xlink:href="#r" fill="red"/>', '<rect id="r"/><use xlink:href="#r" fill="red"/>'],
  ['one copy for two uses', 'rect{fill:var(--c,red)}use{--c:blue}', '<rect id="r"/><use xlink:href="#r"/><g><use xlink:href="#r"/></g>', '<rect id="r" fill="#ff0000"/><use xlink:href="#r-*"/><g><use xlink:href="#r-*"/></g><defs><rect fill="#0000ff" id="r-*"/></defs>'],
  ['a cycle', '', '<g id="g"><use href="#g"/></g>', '<g id="g"><use display="none"/></g>'],
  ['a nested viewport', 'svg svg{translate:5px}', '<svg/>', '<g transform="translate(5 0)"><svg/></g>'],
];

for (const [name, css, body, expected] of CASES) {
  test(name, () => assert.is(content(css, body), expected));
}

test('currentColor can be kept', () => {
  const body = '<g fill="currentColor"><rect color="red"/><stop stop-color="currentcolor"/></g>';
  assert.is(
    content('', body, { keepCurrentColor: true }),
    '<g fill="currentColor"><rect color="red" fill="currentColor"/><stop stop-color="currentColor" offset="0"/></g>',
  );
});

test('a chosen language is settled', () => {
  const body = '<switch><g systemLanguage="en"/><g systemLanguage="de, fr-CA"/></switch>';
  assert.is(content('', body, { lang: 'fr' }), '<switch><g systemLanguage=""/><g/></switch>');
});

// prettier-ignore
const LEFT_AS_STYLE: [declarations: string, body: string, property: string][] = [
  ['mix-blend-mode:multiply', '<rect/>', 'mix-blend-mode'],
  ['outline:1px solid', '<rect/>', 'outline'],
  ['transform-box:fill-box;scale:2', '<text/>', 'transform-box'],
  ['clip-path:circle(50%)', '<text/>', 'clip-path'],
  ['mask-image:url(a.png)', '<rect/>', 'mask'],
  ['filter:url(#f) blur(1px)', '<switch><rect/></switch>', 'filter'],
  ['text-shadow:1px 1px;stroke:red', '<text/>', 'text-shadow'],
];

for (const [declarations, body, property] of LEFT_AS_STYLE) {
  test(`${property} stays as style, and is reported once`, () => {
    const messages: string[] = [];
    const flat = content(`rect,text{${declarations}}`, body + body, {
      onDiagnostic: ({ code, line, message }) => messages.push(`${code} ${line} ${message}`),
    });
    assert.match(flat, `style="${property}`);
    assert.is(messages.length, 1);
    assert.match(messages[0], `not-lowered 1 ${property} `);
  });
}

test('a generated id avoids those in use', () => {
  const source = (id: string) =>
    `${START}><g id="${id}"/><rect width="1" height="1" style="filter:blur(1px)"/></svg>`;
  const id = /url\(#(.*?)\)/.exec(flattenText(source('a')))?.[1] ?? '';
  assert.match(flattenText(source(id)), `url(#${id}-2)`);
});

test('nested uses do not multiply', () => {
  const levels = Array.from({ length: 10 }, (_, level) => {
    const uses = ['red', 'blue', 'teal'].map(
      (color) => `<use href="#l${level}" color="${color}"/>`,
    );
    return `<g id="l${level + 1}">${uses.join('')}</g>`;
  });
  const body = `<rect id="l0" fill="currentColor"/>${levels.join('')}`;
  const flat = content('', body, { limits: { styleSteps: 10_000 } });
  assert.is(flat.split('<rect').length - 1, 4);
});

test('a long chain of references ends in a limit', () => {
  const uses = Array.from({ length: 3000 }, (_, at) => `<use id="u${at}" href="#u${at + 1}"/>`);
  assert.throws(() => content('', uses.join('')), /limits\.elementDepth/);
});

test('what a shorthand merely resets on the target of a use is not written as CSS', () => {
  const body = '<text id="t">a</text><use href="#t"/>';
  assert.not.match(content('text { font: 9px serif }', body), ' style=');
  const flat = content('text { font: 9px serif } use { font-kerning: none }', body);
  assert.match(flat, /<defs><text [^>]*style="font-kerning:auto"/);
});

test('the document is left as it was', () => {
  const doc = parseSvg(`${START}><style>rect{fill:red}</style><rect/></svg>`);
  const before = doc.toString();
  flatten(doc);
  assert.is(doc.toString(), before);
});

test.run();
