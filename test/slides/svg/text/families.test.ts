import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { withStandIns } from '../../../../src/slides/svg/text/families.js';
import { FontSet } from '../../../../src/text/font-set.js';
import { Fonts, type FontSupply } from '../../../../src/text/fonts.js';
import { namedFamily } from '../../../../src/values/font/family.js';

function namesFor(family: string) {
  const supply: FontSupply = {
    faces: () => [],
    has: (name) => name === 'Present',
    family: () => [],
    local: () => undefined,
    fallbacks: () => [],
    substitute: () => 'Chosen',
  };
  const fonts = new FontSet(new Fonts([supply], () => undefined));
  return withStandIns([namedFamily(family)], fonts).map(({ name }) => name);
}

test('the system chooses the stand-in for a font, but only for a missing one', () => {
  assert.equal(namesFor('Absent').slice(0, 2), ['Absent', 'Chosen']);
  assert.not.ok(namesFor('Present').includes('Chosen'));
});

test.run();
