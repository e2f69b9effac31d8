import { readFileSync } from 'node:fs';
import { optimize } from 'svgo';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadFonts } from '../../src/fonts.js';
import { flattenPlugin, LimitError } from '../../src/svgo.js';
import { errorOf, svg, withFiles } from '../svg/support.js';

const CIRCLE = '<circle r="5"/>';
const LABEL = svg(
  '<foreignObject width="200" height="50"><p xmlns="http://www.w3.org/1999/xhtml">one <b>two</b></p></foreignObject>',
);

function run(text, options = {}, { before = [], after = ['preset-default'], ...config } = {}) {
  const diagnostics = [];
  const plugin = flattenPlugin({ ...options, onDiagnostic: (each) => diagnostics.push(each) });
  const { data } = optimize(text, { ...config, plugins: [...before, plugin, ...after] });
  return { data, diagnostics, codes: diagnostics.map(({ code }) => code) };
}

const runFile = (path, options = {}, config = {}) =>
  run(readFileSync(path, 'utf8'), options, { path, ...config });

test('svgo meets attributes in place of CSS', () => {
  const css = '<style><![CDATA[ @layer a { svg > circle { fill: var(--tone) } } ]]></style>';
  const { data, codes } = run(svg(css + CIRCLE), { variables: { tone: 'red' } });
  assert.is(data, '<svg xmlns="http://www.w3.org/2000/svg"><circle r="5" fill="red"/></svg>');
  assert.equal(codes, []);
});

test('the options apply in the first pass only', () => {
  const css = ['circle { r: 7px } circle[r="7"] { fill: red }'];
  assert.match(run(svg(CIRCLE), { css }, { multipass: true }).data, '<circle r="7"/>');
});

test('it takes the options of flatten', async () => {
  const fonts = await loadFonts(['corpus/fonts/blocks.ttf'], { system: false });
  const text = svg('<text y="20" font-family="Blocks">AB</text>');
  for (const portable of [false, true]) {
    const { data } = run(text, { fonts, text: 'outlines', portable });
    assert.match(data, '<path');
    assert.not.match(data, '<text');
  }
});

test('entities, comments, instructions and the spaces of text come through', () => {
  const inner = '<!--! in --><?tool a?><text>a &amp; <tspan> "b" </tspan><![CDATA[<c>]]></text>';
  const doctype = '<!DOCTYPE svg [<!ENTITY tone "red">]>';
  const text = `<?xml version="1.0"?>${doctype}<!--! top -->${svg(`\n ${inner}\n`, 'fill="&tone;"')}`;
  const { data } = run(text, {}, { after: [] });
  assert.match(data, /^<\?xml version="1.0"\?><!--! top--><svg [^>]*fill="red"[^>]*><!--! in-->/);
  assert.match(
    data,
    '<?tool a?><text>a &amp; <tspan> &quot;b&quot; </tspan><![CDATA[<c>]]></text></svg>',
  );
});

const FILES = {
  'in/a.svg': `<?xml-stylesheet href="a.css"?>\n${svg(`${CIRCLE}<use href="b.svg#b"/>`)}`,
  'in/a.css': '@import "../outer.css"; @import "deep/b.css";',
  'in/deep/b.css': '@import "../a.css"; circle { fill: #123456 }',
  'in/b.svg': svg('<style>#b { fill: #654321 }</style><circle id="b" r="3"/>'),
  'in/broken.svg': svg('<use href="a.css#b"/><use href="none.svg#b"/>'),
  'in/wrong.svg': svg(`\n\n<style>circle { fill: 7 }</style>${CIRCLE}`),
  'outer.css': 'circle { stroke: #abcdef }',
  'label.svg': LABEL,
};

test('it reads the files beside the path, as far as allow permits', () =>
  withFiles(FILES, (at) => {
    const { data, codes } = runFile(at('in/a.svg'));
    assert.match(data, /#123456.*#654321|#654321.*#123456/);
    assert.not.match(data, /abcdef|b\.svg|stylesheet/);
    assert.equal(codes, ['reference-not-allowed']);
    assert.match(runFile(at('in/a.svg'), { allow: [at('.')] }).data, '#abcdef');
    assert.not.match(runFile(at('in/a.svg'), { allow: false }).data, /#123456|#654321/);
    const broken = runFile(at('in/broken.svg')).codes;
    assert.ok(broken.includes('malformed-xml') && broken.includes('file-not-found'));
  }));

test('a sheet that would have to be fetched is reported', () => {
  const text = svg('<style>@import "https://example.test/a.css";</style>');
  const { diagnostics } = run(text, { allow: ['https://example.test/'] });
  assert.match(diagnostics[0].message, 'only local files');
});

test('lines are given only while they are those of the file', () =>
  withFiles(FILES, (at) => {
    const path = at('in/wrong.svg');
    assert.is(runFile(path).diagnostics[0].line, 3);
    const before = [{ name: 'addAttributesToSVGElement', params: { attributes: ['data-a'] } }];
    const changed = runFile(path, {}, { before, after: [] });
    assert.equal([changed.codes, changed.diagnostics[0].line], [['invalid-value'], undefined]);
    assert.match(changed.data, 'data-a');
    assert.match(run(svg(CIRCLE), {}, { path: at('none.svg') }).data, CIRCLE);
  }));

test('the spaces in HTML are taken from the file, and their loss is reported once', () =>
  withFiles(FILES, (at) => {
    const { data, codes } = runFile(at('label.svg'));
    assert.match(data, 'one <b>two</b>');
    const trimmings = (result) => result.codes.filter((code) => code === 'spaces-trimmed').length;
    assert.is(trimmings({ codes }), 0);
    assert.is(trimmings(run(LABEL)), 1);
    assert.is(trimmings(run(LABEL, {}, { multipass: true })), 1);
    assert.is(trimmings(runFile(at('label.svg'), {}, { multipass: true })), 1);
  }));

test('what a still picture cannot keep is reported', () => {
  const codesFor = (css, options) => run(svg(`<style>${css}</style>${CIRCLE}`), options).codes;
  const dark = '@media (prefers-color-scheme: dark) { circle { fill: white } }';
  assert.equal(codesFor('circle { animation: a 1s } @keyframes a { to { r: 1px } }'), [
    'animation-dropped',
  ]);
  assert.equal(codesFor('svg:hover circle { fill: red }'), ['states-dropped']);
  assert.equal(codesFor(dark), ['color-scheme-dropped']);
  assert.equal(codesFor(dark, { colorScheme: 'light' }), []);
});

test('without onDiagnostic, it warns on the console of all that matters', () =>
  withFiles(FILES, (at) => {
    const [lines, { warn }] = [[], console];
    console.warn = (line) => lines.push(line);
    try {
      const plugins = [flattenPlugin()];
      optimize(FILES['in/wrong.svg'], { path: at('in/wrong.svg'), plugins });
      optimize(svg('<g style="-inkscape-stroke: none"/>'), { plugins });
    } finally {
      console.warn = warn;
    }
    assert.is(lines.length, 1);
    assert.ok(lines[0].startsWith(`saccade: ${at('in/wrong.svg')}:3:`));
  }));

test('an error names the file', async () => {
  const error = await errorOf(() =>
    run(svg(CIRCLE), { limits: { elements: 1 } }, { path: 'a.svg' }),
  );
  assert.instance(error, LimitError);
  assert.match(error.stack, 'a.svg: there are too many elements');
  assert.is((await errorOf(() => flattenPlugin({ css: 'a {}' }))).code, 'invalid-option');
});

test.run();
