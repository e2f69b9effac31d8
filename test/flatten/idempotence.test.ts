import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { content, flattenText, START } from './support.js';

const FAR = '<rect width="9" height="9" opacity=".5" transform="translate(900)"/>';
const HIDDEN = 'transform="translate(900)" display="none"/>';

// `content` flattens twice, and fails if the second pass changes anything.
// prettier-ignore
const CASES: [name: string, css: string, body: string, expected: string][] = [
  ['a viewport whose use is a cycle', '#s{translate:5px}', '<svg id="s"><use href="#s"/></svg>', '<g transform="translate(5 0)"><svg id="s"><use display="none"/></svg></g>'],
  ['a target that is wrapped in its own place', '#s{translate:5px}', '<svg id="s"/><use href="#s"/>', '<g transform="translate(5 0)"><svg id="s"/></g><use xlink:href="#s-*"/><defs><svg transform="translate(5 0)" id="s-*"/></defs>'],
  ['a target that no use keeps', 'g>#r{font-kerning:auto;fill:red}', '<g><rect id="r"/></g><use href="#r"/>', '<g><rect id="r" fill="#ff0000"/></g><use xlink:href="#r-*"/><defs><rect id="r-*"/></defs>'],
  ['a target that a use keeps', '#r{font-kerning:auto}', '<rect id="r"/><use href="#r"/>', '<rect id="r" style="font-kerning:auto"/><use xlink:href="#r"/>'],
  ['a target that is kept after all', 'g>#r{font-kerning:auto}', '<g><rect id="r"/></g><use id="r" href="#r"/>', '<g><rect id="r"/></g><use xlink:href="#r"/>'],
  ['unknown markup in a target', '', '<g id="g"><x:y xmlns:x="urn:x"><g/></x:y></g><use href="#g" fill="red"/>', '<g id="g"><x:y xmlns:x="urn:x"><g/></x:y></g><use fill="red" xlink:href="#g"/>'],
  ['a cursor that is reset in a link', 'g{cursor:initial}', '<a href="#"><g/></a>', '<a xlink:href="#"><g cursor="auto"/></a>'],
  ['variants that the attribute for capitals resets', 'g{font-variant-position:sub}a{font-variant-caps:small-caps}', '<g><a/></g>', '<g style="font-variant-position:sub"><a font-variant="small-caps" style="font-variant-position:sub"/></g>'],
  ['a size that is calculated to be negative', '', '<circle r="calc(1px - 3px)"/>', '<circle r="0"/>'],
  ['the default colour of the dark scheme', ':root{color-scheme:dark}', '<svg><g/></svg>', '<svg><g/></svg>'],
  ['a foreign element that is named as a group', 'g{translate:900px}', '<g xmlns="urn:x"><svg xmlns="http://www.w3.org/2000/svg"/></g>', '<g xmlns="urn:x"><svg xmlns="http://www.w3.org/2000/svg"/></g>'],
  ['a box property as written', 'g{margin:1em 0}', '<g/>', '<g style="margin:1em 0"/>'],
  ['a value that only browsers may know', 'g{grid-row:[a] b}', '<g/>', '<g style="grid-row:[a] b"/>'],
  ['a value that only a style attribute takes', 'g{margin-top:1px;margin-top:2;border-color:abcdef}', '<g/>', '<g style="margin-top:1px"/>'],
  ['a number in a style attribute', '', '<g style="margin-top:2"/>', '<g style="margin-top:2px"/>'],
  ['a substitution that fails', 'g{--a:2;margin-top:1px;margin-top:var(--a)}', '<g/>', '<g style="margin-top:0px"/>'],
  ['a colour that falls back to the current one', 'g{border-top-color:revert-layer}', '<g/>', '<g style="border-top-color:currentcolor"/>'],
  ['a layer that is reverted', '@layer{g{margin:1px}}g{margin-top:revert-layer}', '<g/>', '<g style="margin:1px;margin-top:1px"/>'],
  ['logical sizes', 'rect{inline-size:4px;block-size:9px;height:2px}', '<rect/>', '<rect width="4" height="2"/>'],
  ['all: unset', 'g{margin:1px;will-change:opacity;all:unset}', '<g/>', '<g/>'],
];

for (const [name, css, body, expected] of CASES) {
  test(`flattening is final for ${name}`, () => assert.is(content(css, body), expected));
}

test('all resets and inherits box properties', () => {
  const css = 'g{word-break:break-all;margin-top:1px}#a{all:initial}#b{all:inherit}';
  const flat = content(css, '<g><a id="a"/><a id="b"/></g>');
  assert.match(flat, /<a id="a"[^>]* style="word-break:normal"/);
  assert.match(flat, /<a id="b"[^>]* style="margin-top:1px"/);
});

test('a root in the dark scheme keeps a colour that is not its default', () => {
  const flat = flattenText(`${START} style="color-scheme:dark;color:unset"><svg><g/></svg></svg>`);
  assert.match(flat, /^<svg[^>]* color="#000000"/);
});

test('a root with a border keeps its effects, which apply to that too', () => {
  const style = 'border:2px solid;background:red;transform:scale(2);transform-origin:0 0';
  const flat = flattenText(`${START} opacity=".5" style="${style}"><g/></svg>`);
  assert.match(flat, /^<svg[^>]* opacity=".5"[^>]*;transform:matrix\(2,0,0,2,0,0\);[^>]*><switch/);
  assert.match(flat, '</switch><g/></svg>');
});

test('a root keeps an automatic height that has limits', () => {
  const flat = flattenText(`${START} style="height:auto;max-height:9px"/>`);
  assert.match(flat, 'style="max-height:9px;height:auto"');
});

// prettier-ignore
const OUT_OF_SIGHT: [name: string, css: string, body: string][] = [
  ['a root that is moved', ':root{translate:1px}', FAR],
  ['a basic shape', 'g{clip-path:circle(50%)}', `<g>${FAR}</g>`],
  ['broken references', 'g{filter:url(#no);mask:url(#no)}', `<g>${FAR}</g>`],
];

for (const [name, css, body] of OUT_OF_SIGHT) {
  test(`the first pass hides what is far away under ${name}`, () => {
    assert.match(content(css, body), HIDDEN);
  });
}

test('what a root moves into sight, or a shape in CSS measures, is not hidden', () => {
  assert.not.match(content(':root{translate:-900px}', FAR), 'display');
  assert.not.match(content('g{clip-path:circle(50%)}', `<g><text>a</text>${FAR}</g>`), 'display');
});

test.run();
