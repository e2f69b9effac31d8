import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Random } from '../../conformance/generated/random.js';
import { ensureReadAsBySaxes } from '../../fuzz/xml-oracle/compare.js';
import { mutatedMarkup, unescapeUnits } from '../../fuzz/xml-oracle/markup-inputs.js';
import { resolveLimits } from '../../src/core/limits.js';

const TIGHT = resolveLimits({ elements: 4, elementDepth: 3, entityText: 40, constructLength: 16 });

test('the XML reader reads and refuses what saxes does, at the same places', () => {
  const random = new Random(1);
  for (let count = 0; count < 4000; count++) {
    const text = unescapeUnits(mutatedMarkup(random));
    const limits = count % 8 === 0 ? TIGHT : undefined;
    assert.not.throws(() => ensureReadAsBySaxes(text, limits), JSON.stringify(text));
  }
});

test('values are the same in a document large enough to share them', () => {
  const tags = Array.from(
    { length: 2100 },
    (_, index) => `<b c="${index % 500}" d="&lt;${index % 7}"/>`,
  );
  for (const last of ['', "'", 'a\tb', '<', '\0', '\uFFFE', '😀', 'a'.repeat(33)]) {
    assert.not.throws(() => ensureReadAsBySaxes(`<a>${tags.join('')}<b c="${last}"/></a>`));
  }
});

test.run();
