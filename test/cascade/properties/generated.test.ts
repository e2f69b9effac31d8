import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { OBSERVED } from '../../../conformance/generated/declarations.js';
import { VALUES } from '../../../conformance/generated/values/table.js';
import { isCustomProperty } from '../../../src/cascade/variables/template.js';
import { declare } from './declare.js';

test('generated documents write every property that is computed, with a valid value', () => {
  const unwritten = OBSERVED.filter(
    (name) => !isCustomProperty(name) && !VALUES.get(name)?.some((value) => declare(name, value)),
  );
  assert.equal(unwritten, []);
});

test.run();
