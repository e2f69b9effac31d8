import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseSvg } from '../../src/index.js';
import { CSSWriter, type DocumentHandler } from '../../src/sac.js';
import { oneLine, parse, rewrite } from './support.js';

const KEPT = [
  ':lang("en"), :lang(en) { }',
  "a { --a: 1.50; --b: a/**/b  'c'; --c: URL( d ); --d: 1E3 \\61 b; }",
  'a { b: var(--c, 1.50) +.5; c: IF(else: 1.0e0); d: --e(.5); }',
  '@property --a { initial-value: 1.50; } @property --b { initial-value: ; }',
  'a { :is(b, & !) { } :where(&::before) c { } }',
  '@scope (a) { :is(b, :scope !) { } }',
  '@keyframes a { entry 0%, 50%, exit-crossing -20% { b: c; } cover 150% { } }',
  '@keyframes "revert-rule" { }',
];

for (const css of KEPT) test(`keeps ${css}`, () => assert.is(oneLine(rewrite(css)), css));

test('completes text that the end of the input cut short', () => {
  assert.is(oneLine(rewrite('a { --b: [1.50 "c')), 'a { --b: [1.50 "c"]; }');
});

test('refuses keyframe selectors that Chromium does', () => {
  for (const selector of ['entry', 'entry from', 'normal 0%', '0% entry', 'entry 0', 'exit 1% 2%'])
    assert.equal(parse(`@keyframes a{${selector}{}}`, {}), ['invalid-selector 1:14']);
});

test('keeps the ranges of a keyframe whose filter passes on the offsets alone', () => {
  const writer = new CSSWriter();
  const handler: DocumentHandler = { startKeyframe: (offsets) => writer.startKeyframe(offsets) };
  parse('@keyframes a { ENTRY 10%, to {} }', handler);
  assert.is(writer.toString(), 'entry 10%, 100% {\n');
});

test('a keyframe in a range is never reached on the timeline of the document', () => {
  const css = `@keyframes a { entry 0%, to { opacity: 0 } exit 50% { opacity: .9; fill-opacity: 0 } }
    svg { animation: a 4s linear -1s paused }`;
  const doc = parseSvg('<svg xmlns="http://www.w3.org/2000/svg"/>', { css: [css], time: 0 });
  const style = doc.styleOf(doc.elements[0]);
  assert.equal(
    ['opacity', 'fill-opacity'].map((name) => style.getPropertyValue(name)),
    ['0.75', '1'],
  );
});

test('a rule with a string in :lang() is dropped, as Chromium drops it', () => {
  const css = [":lang('en'), svg { opacity: 0 }"];
  const doc = parseSvg('<svg xmlns="http://www.w3.org/2000/svg" lang="en"/>', { css });
  assert.is(doc.styleOf(doc.elements[0]).getPropertyValue('opacity'), '1');
});

test.run();
