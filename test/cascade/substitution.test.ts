import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { flatten, LimitError } from '../../src/index.js';
import { CSSWriter, InputSource, Parser } from '../../src/sac.js';
import { BLUE, BODY, byId, idsOf, RED, styled, valueOf } from './support.js';

const SHEET = `
  @property --len { syntax: "<length>"; inherits: false; initial-value: 3px }
  @property --col { syntax: "<color>"; inherits: true; initial-value: tan }
  g { --up: up; --r: inherited; font-size: 10px; line-height: 15px; fill: plum }
  rect { --r: dropped; font-size: 20px; fill: gold }`;

const RECT = `<g><rect id="t" fill="peru" data-n="3" data-var="var(--a)" data-if="if(else: 1)"
  data-call="--f()"/></g>`;

const ASKED = ['--r', 'font-size', 'fill', 'color', 'line-height', 'stroke-width'];

// A line holds rules, and then declarations for the rect, of which the last in `ASKED` is compared.
for (const line of readFileSync(new URL('substitution.txt', import.meta.url), 'utf8').split('\n')) {
  if (line === '' || line.startsWith('#')) continue;
  const [css, answer] = line.split(' => ');
  const [, rules, declarations] = /^((?:@|rect).*\})? ?([\w-]+: .*)$/.exec(css) ?? [];
  const names = declarations.split('; ').map((each) => each.split(':')[0]);
  test(css, () => {
    const doc = styled(`${SHEET} ${rules ?? ''} rect { ${declarations} }`, RECT);
    const property = names.findLast((name) => ASKED.includes(name)) ?? '--r';
    assert.is(valueOf(doc, property), JSON.parse(answer));
  });
}

const SAME = '@function --same(--a) { result: var(--a) }';

test('a variable that is an argument may call the same function', () => {
  const doc = styled(`${SAME} rect { --a: --same(red); fill: --same(var(--a)) }`);
  assert.is(valueOf(doc, 'fill'), RED);
});

test('explain gives a call as it was written', () => {
  const doc = styled(`${SAME} rect { fill: if(else: --same(red)) }`);
  const { value, winner } = doc.explain(byId(doc), 'fill');
  assert.equal([value, winner?.value], [RED, 'if(else: --same(red))']);
});

test('what is invalid in or about a function is reported where it stands', () => {
  const css = `@function --f() {\n  fill: red;\n @layer {} @foo; }\n@function --g(a) {}\nrect { @function --h() {} }`;
  assert.equal(
    styled(css).diagnostics.map(({ line, column, message }) => `${line}:${column} ${message}`),
    [
      '3:3 "fill: red" is invalid in @function, and is ignored',
      '4:2 "@layer" is invalid in @function, and is ignored',
      '4:12 "@foo" is invalid in @function, and is ignored',
      '5:1 "@function --g(a)" is invalid, and is ignored',
      '6:8 @function is not allowed here',
    ],
  );
});

test('only a valid function ends the place for @import', () => {
  const rest = '@import "data:text/css,rect{fill:red}"; g { fill: blue }';
  assert.is(valueOf(styled(`@function --f(1) {} ${rest}`), 'fill'), RED);
  assert.is(valueOf(styled(`@function --f() {} ${rest}`), 'fill'), BLUE);
});

test('conditions follow the options', () => {
  const doc = styled(`
    @function --ink() { result: red; @media print { result: blue } }
    rect { fill: --ink(); stroke: if(media(prefers-color-scheme: dark): blue; else: red);
      color: if(media(width < 300px): blue; else: red); stop-color: if(style(--v): blue; else: red) }`);
  const changes = [
    ['fill', { media: 'print' }],
    ['stroke', { colorScheme: 'dark' }],
    ['color', { viewport: { width: 200, height: 200 } }],
    ['stop-color', { variables: { v: '1' } }],
  ] as const;
  for (const [property, options] of changes) {
    assert.is(valueOf(doc, property), RED);
    assert.ok(doc.setOptions(options).includes(byId(doc)));
    assert.is(valueOf(doc, property), BLUE);
  }
});

test('a function that is defined anew restyles just those that call it', () => {
  const doc = styled('rect { fill: --f() }', BODY, { css: ['@function --f() { result: red }'] });
  assert.is(idsOf(doc.setOptions({ css: ['@function --f() { result: blue }'] })), 't');
  assert.is(valueOf(doc, 'fill'), BLUE);
});

test('a function follows a container that is further up than the parent', () => {
  const doc = styled(
    `@function --f() { result: red; @container box style(--a: 1) { result: blue } }
    #box { container-name: box } .a { --a: 0 } rect { fill: --f() }`,
    `<g id="box">${BODY}</g>`,
  );
  assert.is(valueOf(doc, 'fill'), RED);
  doc.setAttribute(byId(doc, 'box'), 'style', '--a: 1');
  assert.is(valueOf(doc, 'fill'), BLUE);
});

test('flattening substitutes in lengths that are no properties', () => {
  const body = `<g style="--a: 40px; --b: 1px 2px"><line x1="var(--a)" y1="if(else: 5)"
    x2="--same(1em)" y2="var(--b)"/><text x="2 calc(var(--a) * 2)">ab</text></g>`;
  const flat = flatten(styled(SAME, body));
  assert.match(flat, '<line x1="40" y1="5" x2="16" y2="0"');
  assert.match(flat, '<text x="2 80"');
});

test("a typed length in the font size of HTML measures the parent's font", () => {
  const css = '@function --f() returns <length> { result: 2em } p { font-size: --f() }';
  const body = `<foreignObject width="99" height="99" font-size="10"><p xmlns="http://www.w3.org/1999/xhtml"/></foreignObject>`;
  assert.match(flatten(styled(css, body)), 'font-size:20px');
});

function chain(length: number, result: (callee: string) => string): string {
  const rules = Array.from(
    { length },
    (_, index) => `@function --f${index + 1}(--a:) { result: ${result(`--f${index}`)} }`,
  );
  return `@function --f0(--a:) { result: var(--a) } ${rules.join('')}`;
}

test('a long chain of calls needs no deep stack', () => {
  const css = chain(3000, (callee) => `${callee}(var(--a))`);
  assert.is(valueOf(styled(`${css} rect { fill: --f3000(red) }`), 'fill'), RED);
});

test('a value that doubles past limits.variableText is invalid', () => {
  const css = chain(40, (callee) => `${callee}(var(--a) var(--a))`).replaceAll('--a:', '--a');
  const rule = 'rect { --a: --f2(x); --b: --f40(x) }';
  const doc = styled(css + rule, BODY, { limits: { variableText: 1000 } });
  assert.equal([valueOf(doc, '--a'), valueOf(doc, '--b')], ['x x x x', '']);
});

test('calls that multiply count against limits.styleSteps, though they make no text', () => {
  const css = chain(40, (callee) => `${callee}()${callee}()`);
  const options = { limits: { styleSteps: 100_000 } };
  const isExcess = (error: unknown) => error instanceof LimitError && error.limit === 'styleSteps';
  assert.throws(() => valueOf(styled(`${css} rect { x: --f40() }`, BODY, options), 'x'), isExcess);
  assert.throws(() => valueOf(styled(css, '<rect id="t" x="--f40()"/>', options), 'x'), isExcess);
});

test('reading an ordinary call again and again uses up no limit', () => {
  const doc = styled(SAME, '<rect id="t" x="--same(1px)"/>', { limits: { styleSteps: 1000 } });
  for (let count = 0; count < 50; count++) assert.is(valueOf(doc, 'x'), '1px');
});

test('CSSWriter carries functions and conditions through', () => {
  const rule = '@function --f(--a <length>: 1px) returns <length> { @media print { result: 0 } }';
  const value = 'if(style(1 < --a <= 2): --f({1, 2}, 3); else: c)';
  const [parser, writer] = [new Parser(), new CSSWriter()];
  parser.setDocumentHandler(writer);
  parser.parseStyleSheetSync(InputSource.fromText(`${rule} a { x: ${value} }`));
  assert.is(writer.toString(), `${rule}\na {\n  x: ${value};\n}\n`);
});

test.run();
