import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { PAGE, propertyDocs } from '../../../scripts/property-docs.js';

test('docs/properties.md is current (node --import tsx scripts/property-docs.ts)', () => {
  assert.is(readFileSync(PAGE, 'utf8'), propertyDocs());
});

test.run();
