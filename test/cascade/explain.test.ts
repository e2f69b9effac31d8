import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { BODY, byId, RED, styled } from './support.js';

const DEFEATS = [
  ['importance', 'rect { fill: red !important } #t { fill: blue }', BODY],
  ['style-attribute', '#t { fill: blue }', '<rect id="t" style="fill: red"/>'],
  ['presentation-attribute', 'rect { fill: red }', '<rect id="t" fill="blue"/>'],
  ['layer', 'rect { fill: red } @layer { #t { fill: blue } }', BODY],
  ['specificity', '#t { fill: red } rect { fill: blue }', BODY],
  ['proximity', '@scope (g) { rect { fill: red } } @scope (svg) { rect { fill: blue } }', BODY],
  ['order', 'rect { fill: blue; fill: red }', BODY],
];

for (const [reason, css, body] of DEFEATS) {
  test(`a declaration loses by ${reason}`, () => {
    const doc = styled(css, body);
    const { value, winner, beaten } = doc.explain(byId(doc), 'fill');
    assert.equal([value, winner?.value], [RED, 'red']);
    assert.equal(
      beaten.map((each) => [each.value, each.reason]),
      [['blue', reason]],
    );
  });
}

test('an inherited winner has its element, selector, layer and position', () => {
  const doc = styled('@layer one {\n  g.a { --c: red }\n}');
  const { inheritedFrom, winner } = doc.explain(byId(doc), '--c');
  assert.is(inheritedFrom, doc.querySelector('g'));
  assert.equal(
    [winner?.selector, winner?.specificity, winner?.layer, winner?.line, winner?.column],
    ['g.a', [0, 1, 1], 'one', 3, 9],
  );
});

test('an initial value has no winner, and a shorthand no explanation', () => {
  const doc = styled('g { opacity: 0 }');
  assert.is(doc.explain(byId(doc), 'opacity').winner, null);
  assert.throws(() => doc.explain(byId(doc), 'font'), /shorthand/);
});

const DIAGNOSTICS = [
  ['rect { fil: red }', BODY, 'unknown-property 2:8'],
  ['rect { fill: bogus }', BODY, 'invalid-value 2:8'],
  ['rect { fill: if(a: red) }', BODY, 'invalid-value 2:8'],
  ['rect { fill: var(--none) }', BODY, 'unresolved-variable 2:8'],
  [' :unknown { fil: red }', BODY, 'invalid-selector 2:2'],
  [':unknown {} @import "data:text/css,";', BODY, 'invalid-selector 2:1'],
  ['@property --x { inherits: true }', BODY, 'invalid-rule 2:1'],
  ['@container style(fill: red) { g { fill: red } }', BODY, 'unsupported-rule 2:1'],
  ['', '<rect fill="bogus"/>', 'invalid-value 3:13'],
  ['', '<rect style="x: 0; fil: red"/>', 'unknown-property 3:20'],
];

for (const [css, body, expected] of DIAGNOSTICS) {
  test(`${expected} is reported for ${css || body}`, () => {
    const { diagnostics } = styled(css, body);
    assert.equal(
      diagnostics.map(({ code, line, column }) => `${code} ${line}:${column}`),
      [expected],
    );
  });
}

test.run();
