import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Equations } from '../../../../src/slides/odf/geometry/equations.js';

function solve(...formulas: string[]): Equations {
  const named = new Map(formulas.map((formula, index) => [`f${index}`, formula]));
  return new Equations(
    named,
    [7, 2],
    new Map([
      ['width', 100],
      ['pi', Math.PI],
    ]),
  );
}

const VALUES: [string, number][] = [
  ['1+2*3-4/2', 5],
  ['8/-2/2', -2],
  ['-(1+2)*--3', -9],
  ['width -$0 *$1 +$9', 86],
  ['if($0-7,1,2)+if(1,10,20)', 12],
  ['min(1,2)+max(3,4)+abs(-5)+sqrt (16)', 14],
  ['sin(pi/2)+cos(0)+tan(0)+atan(0)+atan2(0,1)', 2],
  ['1.5e-1*20', 3],
  ['1/0', 0],
  ['?f1+1', 43],
];

for (const [formula, value] of VALUES) {
  test(`${formula} is ${value}`, () => {
    const equations = solve(formula, '42');
    assert.is(equations.valueOf('?f0'), value);
    assert.is(equations.fault, undefined);
  });
}

for (const formula of [
  '?f0',
  '?missing',
  '1+',
  '1)+(2',
  'constructor',
  'eval(1)',
  '('.repeat(1e5),
]) {
  test(`${formula.slice(0, 20)} is a fault`, () => {
    const equations = solve(formula);
    assert.is(equations.valueOf('?f0'), 0);
    assert.ok(equations.fault);
  });
}

test('long chains do not exhaust the stack', () => {
  const chain = (link: (index: number) => string): Equations =>
    solve(...Array.from({ length: 5000 }, (_, index) => link(index)));
  assert.is(chain((index) => (index ? `?f${index - 1}+1` : '1')).valueOf('?f4999'), 5000);
  assert.ok(chain((index) => `?f${index + 1}+?f${index + 1}`).fault);
});

test.run();
