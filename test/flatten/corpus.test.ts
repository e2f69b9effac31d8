import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { flatten, loadSvg } from '../../src/index.js';

const FOLDER = fileURLToPath(new URL('../../corpus/flatten/', import.meta.url));

/** What a twin holds is a matter of layout, which has tests of its own. */
const beforeTwin = (svg: string) => svg.split(' data-twin-of=')[0];

for (const name of readdirSync(FOLDER).filter((file) => file.endsWith('.flat.svg'))) {
  const expected = readFileSync(FOLDER + name, 'utf8');

  test(`${name} is what its original gives`, async () => {
    const actual = flatten(await loadSvg(FOLDER + name.replace('.flat', '')));
    assert.fixture(beforeTwin(actual), beforeTwin(expected));
  });

  test(`${name} is final`, async () => {
    assert.fixture(flatten(await loadSvg(FOLDER + name)), expected);
  });
}

test.run();
