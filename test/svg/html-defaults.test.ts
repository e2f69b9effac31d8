import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { pseudoStyleOf } from '../../src/cascade/tree/pseudo-elements.js';
import { flatten, parseSvg } from '../../src/index.js';
import { svg, valueOf } from './support.js';

const XHTML = 'xmlns="http://www.w3.org/1999/xhtml"';

const label = (html, css = '') =>
  parseSvg(svg(`<style>${css}</style><foreignObject><div ${XHTML}>${html}</div></foreignObject>`));

const math = (content, attributes = '') =>
  `<math xmlns="http://www.w3.org/1998/Math/MathML" ${attributes}>${content}</math>`;

const styled = (css) => `<span id="a" style="${css}"/>`;

/** Each row has some markup, and what Chromium computes for its element `a`. */
// prettier-ignore
const CASES = [
  ['<h2 id="a"/>', 'margin: 19.92px 0px; font-weight: 700; display: block'],
  ['<hr id="a" size="5" color="red" align="left"/>', 'height: 3px; border-top: 1px solid rgb(255, 0, 0); margin-left: 0px'],
  ['<hr id="a" noshade="" size="1"/>', 'border-bottom-width: 0px; border-top-style: solid'],
  ['<ul><li><ul id="a"/></li></ul>', 'list-style-type: circle; margin-top: 0px; padding-left: 40px'],
  ['<ul><ol><ul id="a"/></ol></ul>', 'list-style-type: square'],
  ['<ol id="a" type="A" dir="rtl"/>', 'list-style-type: upper-alpha; padding: 0px 40px 0px 0px; padding-inline-start: 40px'],
  ['<ul id="a" type="SQUARE"/>', 'list-style-type: square'],
  ['<table id="a" border="2" cellspacing="3" align="center" bgcolor="chucknorris" width="50%"/>', 'border-top-width: 2px; border-top-style: outset; border-spacing: 3px; margin-left: auto; background-color: rgb(192, 0, 0); width: 50%'],
  ['<table border="" bordercolor="red" cellpadding="4"><tr valign="top"><td id="a" nowrap="" height="0"/></tr></table>', 'border: 1px solid rgb(255, 0, 0); padding: 4px; vertical-align: top; white-space: nowrap; height: auto'],
  ['<center><table><tr><th id="a"/></tr></table></center>', 'text-align: center; padding: 1px; vertical-align: middle'],
  ['<table><thead align="right"><tr><th id="a"/></tr></thead></table>', 'text-align: -webkit-right'],
  ['<table><caption id="a" align="bottom"/></table>', 'caption-side: bottom; display: table-caption'],
  ['<h1 id="a" align="center" contenteditable="true"/>', 'text-align: center; overflow-wrap: break-word'],
  ['<font id="a" color="ff0000" face="Arial, serif" size="+2"/>', 'color: rgb(255, 0, 0); font-family: Arial, serif; font-size: 24px'],
  ['<font id="a" color="#1234567890abcdef" face="a;display:none" size="-9"/>', 'color: rgb(18, 120, 205); display: inline; font-size: 10px'],
  ['<font id="a" color="red" style="color:blue"/>', 'color: rgb(0, 0, 255)'],
  ['<img id="a" width="20" height="10" align="left" hspace="3" border="1"/>', 'width: 20px; aspect-ratio: auto 20 / 10; float: left; display: block; margin: 0px 3px; border-left-width: 1px'],
  ['<a id="a" href="#"/>', 'color: rgb(0, 0, 238); text-decoration-line: underline'],
  ['<abbr id="a" title="t"/>', 'text-decoration-style: dotted'],
  ['<p id="a" hidden=""/>', 'display: none'],
  ['<br id="a" clear="all"/>', 'clear: both'],
  ['<input id="a" type="submit"/>', 'padding: 1px 6px; display: inline-block'],
  ['<span id="a" dir="auto">1 <i dir="ltr">a</i><b>שלום</b> b</span>', 'direction: rtl; unicode-bidi: isolate'],
  ['<bdi id="a">abc</bdi>', 'direction: ltr'],
  ['<details open=""><summary id="a"/></details>', 'display: list-item; list-style-type: disclosure-open'],
  ['<details><summary/><summary id="a"/></details>', 'display: block'],
  [math('', 'id="a"'), 'display: math; math-style: compact'],
  [math('<mfrac><mn/><mi id="a"/></mfrac>'), 'font-size: 11.36px; math-depth: 1; math-shift: compact; text-transform: math-auto'],
  [math('<mfrac><mi id="a" mathvariant="normal"/></mfrac>', 'display="block"'), 'font-size: 16px; text-transform: none; display: block math'],
  [math('<mroot><mi/><mn id="a"/></mroot>'), 'font-size: 8.0656px'],
  [math('<msubsup><mi/><mi/><mi id="a"/></msubsup>'), 'math-depth: 1; math-shift: normal'],
  [math('<mover accent="true"><mi/><mo id="a"/></mover>'), 'font-size: 16px; math-depth: 1'],
  [math('<mmultiscripts><mi/><mprescripts/><mi id="a"/></mmultiscripts>'), 'math-shift: compact'],
  [math('<semantics><mi/><annotation id="a"/></semantics>'), 'display: none'],
  [math('<mspace id="a" width="1em" height="2px" depth="3px" mathsize="2"/>'), 'width: 16px; height: 5px'],
  [math('<mstyle id="a" displaystyle="true" scriptlevel="+1" mathcolor="red"/>'), 'math-style: normal; font-size: 11.36px; color: rgb(255, 0, 0)'],
  [styled('display:math'), 'display: inline; min-width: 0px'],
  [styled('position:absolute;float:left'), 'display: block; float: none'],
  [styled('display:-webkit-box;-webkit-box-orient:vertical;-webkit-line-clamp:2'), 'display: flow-root'],
  ['<p style="display:flex"><i style="display:contents"><b id="a"/></i></p>', 'display: block; min-width: auto'],
  [styled('border:thin dashed;border-top:2.7px solid red;border-left-style:none'), 'border-width: 2px 1px 1px 0px'],
  [styled('border-radius:1em 10%/3px'), 'border-radius: 16px 10% / 3px; border-top-right-radius: 10% 3px'],
  [styled('box-shadow:inset 1px 2px red,0 0 3px 4px'), 'box-shadow: rgb(255, 0, 0) 1px 2px 0px 0px inset, rgb(0, 0, 0) 0px 0px 3px 4px'],
  [styled('flex:2;flex-flow:wrap column;gap:1em 5%'), 'flex: 2 1 0%; flex-flow: column wrap; gap: 16px 5%'],
  [styled('flex:none;place-items:safe end;place-self:last baseline'), 'flex: 0 0 auto; justify-items: safe end; align-self: last baseline'],
  [styled('grid-template-columns:repeat(2,minmax(1em,1fr)) fit-content(10%) auto;grid-area:1/span 2/-1'), 'grid-template-columns: repeat(2, minmax(16px, 1fr)) fit-content(10%) auto; grid-row: 1 / -1; grid-column: span 2'],
  [styled("list-style:'-' inside;quotes:'a' 'b';counter-reset:a 2 b;word-wrap:anywhere"), 'list-style-type: "-"; quotes: "a" "b"; counter-reset: a 2 b 0; overflow-wrap: anywhere'],
  [styled("content:'a' attr(id) counter(x) counters(y,'.',upper-roman) open-quote"), 'content: "aa" counter(x) counters(y, ".", upper-roman) open-quote'],
];

for (const [html, expected] of CASES) {
  test(html, () => {
    const doc = label(html);
    const names = expected.split('; ').map((pair) => pair.split(':')[0]);
    assert.is(names.map((name) => `${name}: ${valueOf(doc, '#a', name)}`).join('; '), expected);
    assert.equal(doc.diagnostics, []);
  });
}

test('percentages of box properties are left for layout', () => {
  const doc = label(styled('padding-left:10%;margin-left:2em'));
  const style = doc.styleOf(doc.querySelector('#a'));
  assert.match(JSON.stringify(style.get('padding-left')), '"value":10,"unit":"%"');
  assert.is(style.get('margin-left'), 32);
});

test('HTML inherits from the SVG around it', () => {
  const doc = label('<b id="a"/>', 'svg{word-break:break-all;text-align:right;line-height:2}');
  const values = ['word-break', 'text-align', 'line-height'].map((name) =>
    valueOf(doc, '#a', name),
  );
  assert.equal(values, ['break-all', 'right', '32px']);
});

test('a hint loses to any rule, and is explained by its attribute', () => {
  const doc = label('<font id="a" color="red"/>', '@layer a{:where(font){color:blue}}');
  const { value, beaten } = doc.explain(doc.querySelector('#a'), 'color');
  assert.equal(
    [value, beaten[0].source, beaten[0].line],
    ['rgb(0, 0, 255)', 'presentation-attribute', 1],
  );
});

test('cells follow an edit of their table', () => {
  const doc = label('<table><tr><td id="a"/></tr></table>');
  doc.setAttribute(doc.querySelector('table'), 'cellpadding', '7');
  assert.is(valueOf(doc, '#a', 'padding'), '7px');
});

test('a pseudo-element inherits from its element, and follows edits', () => {
  const css = '*::after{color:red}.on>b::before{content:attr(id);margin:1em}b::marker{color:red}';
  const doc = label('<b id="a" style="font-size:10px"/><q id="q"/>', css);
  const pseudo = (id, name) => pseudoStyleOf(doc.tree.nodeById(id), name);
  assert.is(pseudo('a', 'before'), undefined);
  doc.setAttribute(doc.querySelector('div'), 'class', 'on');
  assert.equal(pseudo('a', 'before').get('content'), [{ kind: 'text', text: 'a' }]);
  assert.is(pseudo('a', 'before').get('margin-top'), 10);
  assert.is(pseudo('a', 'after'), undefined);
  assert.is(pseudo('a', 'marker').getPropertyValue('color'), 'rgb(255, 0, 0)');
  assert.equal(pseudo('q', 'after').get('content'), [{ kind: 'close-quote' }]);
});

test('flatten keeps a rule for each pseudo-element that shows', () => {
  const css = `*::after,*::marker{color:red}b{--a:"&lt;"}b::before{content:var(--a) attr(id)}`;
  const flat = flatten(label('<b id="a">x</b><i/>', css));
  const rule = /<b id="a" data-pseudo="(\w+)"><style>\[data-pseudo="\1"\](.*?)<\/style>x/.exec(
    flat,
  );
  assert.is(rule?.[2], '::before{content:"\\3c " "a"}');
  assert.is(flat.match(/<style/g).length, 1);
  assert.is(flatten(parseSvg(flat)), flat);
});

test('flatten passes on box values as written, also those that are not computed', () => {
  const css = 'grid-template-columns:[a] 1fr;top:anchor(top);padding-inline:1em';
  const doc = parseSvg(
    svg(`<foreignObject><p ${XHTML} style="${css}"/></foreignObject>`, 'style="max-width:9em"'),
  );
  const diagnostics = [...doc.diagnostics];
  const flat = flatten(doc, { onDiagnostic: (each) => diagnostics.push(each) });
  assert.match(flat, `style="${css}"`);
  assert.match(flat, 'style="max-width:9em"');
  // Only the twin, which has to lay them out, cannot follow them all.
  assert.equal(
    diagnostics.map(({ code }) => code),
    ['unsupported-html'],
  );
});

test('a box shadow blends', () => {
  const css = '@keyframes k{to{box-shadow:2px 4px 0 8px red}}b{animation:k 2s -1s linear}';
  assert.is(valueOf(label('<b/>', css), 'b', 'box-shadow'), 'rgba(255, 0, 0, 0.5) 1px 2px 0px 4px');
});

test.run();
