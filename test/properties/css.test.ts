import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { DocumentWriter } from '../../conformance/generated/documents.js';
import { Random } from '../../conformance/generated/random.js';
import { checkParser } from '../../fuzz/css-targets.js';
import { rewrite, tangledCss, transcript } from '../sac/support.js';

const sheet = fc.nat().map((seed) => new DocumentWriter(new Random(seed)).sheets.sheet());
const cutSheet = fc
  .tuple(sheet, fc.nat(400), tangledCss)
  .map(([css, length, ending]) => css.slice(0, length) + ending);

test('events balance, chunks of bytes change nothing, and written CSS is final', () => {
  fc.assert(
    fc.property(fc.oneof(tangledCss, cutSheet), (css) => checkParser(Buffer.from(css))),
    { numRuns: 100, seed: 1 },
  );
});

test('written CSS gives the events that it was written from', () => {
  fc.assert(
    fc.property(fc.oneof(tangledCss, sheet), (css) => {
      assert.is(transcript(rewrite(css), false), transcript(css, false));
    }),
    { numRuns: 100, seed: 1 },
  );
});

test.run();
