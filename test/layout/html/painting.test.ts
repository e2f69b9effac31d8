import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { describe, layOut, leavesOf } from './support.js';

const shown = (html, options?) => describe(layOut(html, options).marks);
const textsOf = (html, options?) =>
  leavesOf(layOut(html, options).marks).flatMap(({ mark }) => (mark.kind === 'text' ? mark : []));
const wordsOf = (html, options?) =>
  textsOf(html, options)
    .map(({ spans }) => spans.map(({ text }) => text).join(''))
    .join('|');
const kindsOf = (html, options?) =>
  layOut(html, options)
    .marks.map(({ kind }) => kind)
    .join();

// prettier-ignore
for (const [name, html, expected] of [
  ['backgrounds lie under floats, and floats under text', '{|A}{float:left;background:lime|x}{margin-top:-10px;height:5px;B|}', 'B@0,0,100,5 | #00ff00@0,10,5,10 | x@0,18 | A@0,8'],
  ['z-index orders positioned boxes', '{position:absolute;z-index:2|V}{position:absolute|x}{position:absolute;z-index:-1|AA}A', 'AA@0,8 | A@0,8 | x@0,8 | V@0,8'],
  ['hidden text shows nothing', '[visibility:hidden|<u>A</u>[visibility:visible|x]]{opacity:0|A}', 'x@10,8'],
  ['decorations reach into blocks, but not into inline blocks', '<u>{|A[display:inline-block|x]}</u>', 'x@10,8 | #000000@0,9,10,1 | A@0,8'],
  ['lines go over and through text', '[text-decoration:overline line-through red|A]', 'B@0,-1,10,1 | A@0,8 | B@0,5,10,1'],
  ['a bullet is a shape', '<ul style="margin:0"><li>A</li></ul>', '#000000@28,4,3,3 | A@40,8'],
  ['a picture covers its box', '<img src="PIC" style="width:10px;height:10px;object-fit:cover;display:block"/>', 'picture@-5,0,20,10'],
  ['a picture is contained', '<img src="PIC" style="width:8px;height:8px;object-fit:contain;display:block"/>', 'picture@0,2,8,4'],
  ['ideographs stand upright in vertical text', '{writing-mode:vertical-rl|A一}', 'A@2,0 | 一@0,18'],
]) {
  test(name, () => assert.is(shown(html), expected));
}

// prettier-ignore
for (const [html, expected, sheet] of [
  ['{width:25px|AA&#173;A&#173;AA}', 'AA-|A-|AA'],
  ['{width:25px;hyphens:none|AA&#173;AA}', 'AAAA'],
  ['{width:15px;word-break:keep-all|一一 一}', '一一|一'],
  ['{width:32px;overflow:hidden;text-overflow:ellipsis|AAAAA}', 'AA…'],
  ['{display:-webkit-box;-webkit-box-orient:vertical;-webkit-line-clamp:2|{|A}{|x<br/>V}{|V}}', 'A|x…'],
  ['<ol start="3"><li>A</li><li value="9">x</li></ol><ol type="I" reversed=""><li/><li/></ol>', '3. |A|9. |x|II. |I. '],
  ['<ol type="a" start="27" style="list-style-position:inside"><li>A</li></ol>', 'aa. A'],
  ['<q>A<q>x</q></q>', '“A‘x’”'],
  ['<b><i/><i><b><i/></b></i></b><b><i/></b>', '1;2;2.1;1;', 'b { counter-reset: n } i::before { counter-increment: n; content: counters(n, ".") ";" }'],
  ['<b title="V">A</b><li>x</li>', 'AV|-|x', 'b::after { content: attr(title) } li::marker { content: "-" }'],
  ['<details><summary>A</summary>x</details><img alt="V"/>', 'A|V'],
]) {
  test(`the lines of ${html}`, () => assert.is(wordsOf(html, { sheet }), expected));
}

test('a shadow is a blurred copy that is no part of the content', () => {
  const [shadow, text] = layOut('{text-shadow:1px 2px 4px red|A}').marks;
  assert.equal(
    [shadow.blur, shadow.isDecoration, describe([shadow]), text.kind],
    [2, true, 'A@1,10', 'text'],
  );
});

test('transparent text shows a background that is clipped to it', () => {
  const [{ spans }] = textsOf(
    '{background:linear-gradient(red,blue);background-clip:text;color:transparent|A}',
  );
  assert.is(spans[0].ink.kind, 'linear');
});

test('an underline leaves out the glyphs that reach down into it', () => {
  const underline = (style) =>
    shown(`<u style="font-size:40px;text-underline-offset:-6px;${style}">A A</u>`).split(' | ')[0];
  assert.is(underline('text-decoration-skip-ink:none'), '#000000@0,26,100,4');
  assert.is(underline(''), '#000000@44,26,12,4');
});

test('opacity applies once to all that an element holds', () => {
  for (const html of ['{opacity:.5|A<b>x</b>}', '[opacity:.5|A<b>x</b>]', '[opacity:.5|{|Ax}]']) {
    assert.equal(
      layOut(html).marks.map((mark) => mark.opacity),
      [0.5],
    );
  }
});

test('overflow clips only what reaches outside, and not what is positioned past it', () => {
  assert.is(kindsOf('AA', { attributes: '' }), 'text');
  assert.is(kindsOf('A'.repeat(11), { attributes: '' }), 'group');
  assert.is(kindsOf('{overflow:hidden;width:5px|{position:absolute|A}}'), 'text');
  assert.is(
    kindsOf('{overflow:hidden;width:5px;position:relative|{position:absolute|A}}'),
    'group',
  );
  assert.is(kindsOf('{overflow:hidden;border-radius:5px|{height:20px;B|}}'), 'group');
});

test('a line is anchored where its alignment holds it', () => {
  // prettier-ignore
  const cases = {
    'A': 'left',
    '{text-align:center|A}': 'middle',
    '{text-align:right|A}': 'right',
    '{display:flex;justify-content:center|{|A}}': 'middle',
    '{width:fit-content;margin-left:auto|A}': 'right',
    '{width:fit-content;margin:auto|AA<br/>A}': 'left',
  };
  for (const [html, anchor] of Object.entries(cases))
    assert.is(textsOf(html)[0].anchor, anchor, html);
});

test('an estimate that is a little too wide does not wrap, clip or cut a label', () => {
  const options = { fonts: null, font: '20px Arial', attributes: '' };
  const { width } = textsOf('Some text', options)[0].spans[0].shaped;
  const within = (share, style = '') =>
    `{width:${width * share}px;overflow:hidden;${style}|Some text}`;
  assert.is(wordsOf(within(0.97), options), 'Some text');
  assert.is(kindsOf(within(0.97), options), 'text');
  assert.is(
    wordsOf(within(0.97, 'white-space:nowrap;text-overflow:ellipsis'), options),
    'Some text',
  );
  assert.is(wordsOf(within(0.9), options), 'Some|text');
});

test('what is not supported is reported once, with its place, and keeps its words', () => {
  const html =
    '<input value="A"/><input value="V"/>{columns:2;outline:none;cursor:help|x}{filter:blur(1px)|}';
  const { diagnostics } = layOut(html);
  assert.equal(
    diagnostics.map(({ message }) => message.split(' is not')[0]),
    ['<input>', '"columns: 2"', '"filter"'],
  );
  assert.ok(
    diagnostics.every(
      ({ code, line, column }) => code === 'unsupported-html' && line === 1 && column > 1,
    ),
  );
  assert.is(wordsOf(html), 'A|V|x');
});

for (const display of ['inline', 'inline-block', 'flex', 'grid', 'table']) {
  test(`deep nesting of ${display} takes little work, and keeps its words`, () => {
    const html = `{display:${display};padding-bottom:1px|`.repeat(150) + 'A' + '}'.repeat(150);
    assert.is(wordsOf(html, { limits: { paintOperations: 50_000 } }), 'A');
  });
}

test('huge spans count against a limit', () => {
  const limits = { paintOperations: 5000 };
  const table = `<table>${'<tr><td colspan="99999"/></tr>'.repeat(9)}</table>`;
  for (const html of [table, '{display:grid|{grid-row:span 99999;grid-column:span 9|}}']) {
    assert.throws(
      () => layOut(html, { limits }),
      (error) => error.limit === 'paintOperations',
    );
  }
});

test.run();
