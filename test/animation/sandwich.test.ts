import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { animationFunction, setFunction } from '../../src/animation/function.js';
import { Sandwich } from '../../src/animation/sandwich.js';
import { NUMBERS } from '../../src/animation/value-kind.js';

const KIND = { zero: 0, arithmetic: NUMBERS };
const halfway = (begin, order) => ({ state: 'active', begin, order, iteration: 0, progress: 0.5 });
const linear = (options) => animationFunction({ calcMode: 'linear', ...options }, KIND, 1);

test('the later begin wins, and then the later place in the document', () => {
  const sandwich = new Sandwich();
  sandwich.add(linear({ by: () => 2 }), halfway(1, 1));
  sandwich.add(
    setFunction(() => 10),
    halfway(1, 0),
  );
  sandwich.add(
    setFunction(() => 99),
    halfway(0, 2),
  );
  sandwich.commit();
  assert.is(sandwich.valueOver(5, 1), 11);
});

test('values are read in the context of the frame', () => {
  const sandwich = new Sandwich();
  sandwich.add(linear({ to: (width) => width * 2 }), halfway(0, 0));
  sandwich.commit();
  assert.equal([sandwich.valueOver(0, 10), sandwich.valueOver(4, 20)], [10, 22]);
});

test('a commit tells whether the frame differs', () => {
  const sandwich = new Sandwich();
  const set = setFunction(() => 1);
  const changes = [0.1, 0.2].map((progress) => {
    sandwich.add(set, { ...halfway(0, 0), progress });
    return sandwich.commit();
  });
  assert.equal([...changes, sandwich.commit(), sandwich.isEmpty], [true, false, true, true]);
});

test.run();
