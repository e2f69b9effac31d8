import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { trimPunctuation } from '../../src/text/punctuation.js';

/** Each character as `advance@x`, in a font of 10 pixels and 100 units. */
function trimmed(text: string, hasHalves = true): string {
  const face = { unitsPerEm: 100, hasFeature: (tag) => hasHalves && tag === 'halt' };
  const clusters = [...text].map((each) => ({
    text: each,
    face,
    size: 10,
    advance: 10,
    glyphs: [{ x: 0 }],
  }));
  return trimPunctuation(clusters)
    .map(({ advance, glyphs }) => `${advance}@${glyphs[0].x}`)
    .join(' ');
}

test('where full-width marks meet, one gives up its empty half', () => {
  assert.is(trimmed('一、）'), '10@0 5@0 10@0');
  assert.is(trimmed('」「「一'), '10@0 5@-50 5@-50 10@0');
  assert.is(trimmed('一「一」一'), '10@0 10@0 10@0 10@0 10@0');
});

test('a font without half-width forms is left as it is', () => {
  assert.is(trimmed('、）', false), '10@0 10@0');
});

test.run();
