import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseSvg } from '../../../src/svg/load.js';

const ROW = /^(.*) @ (.*?) => /;

function computeRow(row: string): string {
  const [question, given, names] = ROW.exec(row) ?? [];
  const content = given.startsWith('<') ? given : `<style>#t{${given}}</style><rect id="t"/>`;
  const doc = parseSvg(`<svg xmlns="http://www.w3.org/2000/svg">${content}</svg>`, {
    viewport: { width: 480, height: 360 },
  });
  const style = doc.styleOf(doc.querySelectorAll('#t')[0]);
  const values = names.split(' ').map((name) => style.getPropertyValue(name) || '(empty)');
  return question + values.join(' | ');
}

test('values that depend on other properties or on the element are as in Chromium', () => {
  const text = readFileSync(new URL('in-documents.txt', import.meta.url), 'utf8');
  const [, ...rows] = text.split('\n').filter(Boolean);
  assert.equal(rows.map(computeRow), rows);
});

test('a hidden root is still laid out', () => {
  const doc = parseSvg(
    '<svg xmlns="http://www.w3.org/2000/svg" display="none"><g transform="scale(2)"/></svg>',
  );
  assert.is(doc.styleOf(doc.elements[1]).getPropertyValue('transform'), 'matrix(2, 0, 0, 2, 0, 0)');
});

test('max-height does not limit a root whose height is a percentage', () => {
  const doc = parseSvg(
    '<svg xmlns="http://www.w3.org/2000/svg" style="max-height:24px"><g transform-origin="center"/></svg>',
    { viewport: { width: 480, height: 360 } },
  );
  assert.is(doc.styleOf(doc.elements[1]).getPropertyValue('transform-origin'), '240px 180px');
});

test.run();
