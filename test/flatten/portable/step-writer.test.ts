import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { gridText, onGrid } from '../../../src/flatten/portable/write/path-data.js';
import { StepWriter } from '../../../src/flatten/portable/write/step-writer.js';

test('steps are written in units, with no zero that can be left out', () => {
  const writer = new StepWriter(100).command('c');
  for (const count of [5, -50, 0, 1000, 1205, 3e12]) writer.step(count);
  assert.is(writer.text, 'c.05-.5 0 10 12.05 30000000000');
  assert.is(new StepWriter(1).command('h').step(70).text, 'h70');
  assert.is(new StepWriter(1e8).command('l').step(5e7).step(-1).text, 'l.5-1e-8');
});

test('a long path comes out whole', () => {
  const writer = new StepWriter(10);
  for (let count = 0; count < 5000; count++) writer.command('h').step(15);
  assert.is(writer.text, 'h1.5'.repeat(5000));
});

test('a place on the grid prints as its number does', () => {
  for (const grid of [1, 100, 1e5, 1e8]) {
    for (const value of [0, -0.001, 0.05, 0.00001, 7, 12.305, 100.1, -3.25, 4e12]) {
      assert.is(gridText(value, grid), String(onGrid(value, grid)));
    }
  }
});

test.run();
