import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { isCurrentColorPaint, PAINT } from '../../src/values/paint.js';
import { assertPrints, computed, used } from './color/evaluate.js';

test('paints', () => {
  assertPrints(PAINT, [
    ['ff0000', null, 'quirks'],
    ['ff0000', null, 'attribute'],
    ['red icc-color(a, 1, 2)', null, 'attribute'],
    ['url(#a) red icc-color(a, 1)', null, 'attribute'],
    ['url(#a) currentColor', 'url("#a") rgb(10, 120, 200)', 'attribute'],
    ['url(#a)', 'url("#a")'],
    ['url(#a) none', 'url("#a") none'],
    ['url( "b.svg#a" ) red', 'url("file:///d/e/b.svg#a") rgb(255, 0, 0)'],
    ['url(#a) context-fill', null],
    ['url(#a) currentcolor', 'url("#a") rgb(10, 120, 200)'],
    ['url()', 'url("")'],
    ['url("")', 'url("")'],
    ['url("#a b\\"c")', 'url("#a b\\"c")'],
    ['url("a b.svg#c d")', 'url("file:///d/e/a%20b.svg#c%20d")'],
    ['url("a.svg#c")', 'url("file:///d/e/a.svg#c")'],
    ['url(" #a")', 'url("file:///d/e/a.svg#a")'],
    ['context-stroke', 'context-stroke'],
    ['currentcolor', 'rgb(10, 120, 200)'],
    ['red url(#a)', null],
    ['hsl(30 150% 40%)', 'rgb(204, 102, 0)', 'attribute'],
    ['url("data:image/svg+xml,<svg></svg>")', 'url("data:image/svg+xml,<svg></svg>")'],
    ['url("#a\\a b")', 'url("#a\\a b")'],
    ['none', 'none'],
  ]);
});

test('a used paint has its reference and its fallback resolved', () => {
  assert.equal(used(PAINT, 'url(b.svg#a) currentcolor'), {
    kind: 'url',
    href: 'b.svg#a',
    url: 'file:///d/e/b.svg#a',
    fallback: { kind: 'color', color: { red: 10, green: 120, blue: 200, alpha: 1 } },
  });
});

test('only currentcolor itself is the currentcolor paint', () => {
  const rows = [
    ['currentcolor', true],
    ['url(#a) currentcolor', false],
    ['rgb(from currentcolor b g r)', false],
    ['red', false],
  ] as const;
  for (const [css, expected] of rows) {
    const paint = computed(PAINT, css);
    assert.ok(paint);
    assert.is(isCurrentColorPaint(paint), expected, css);
  }
});

test.run();
