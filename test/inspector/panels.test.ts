import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { listingOf, rowAt } from '../../src/inspector/listing.js';
import { labelOf, Outline } from '../../src/inspector/outline.js';
import { groupRepeats, mergeProblems } from '../../src/inspector/problems.js';
import { explainElement } from '../../src/inspector/properties.js';
import { parseSvg } from '../../src/svg/load.js';
import { wrapped } from './support.js';

test('the keys move through the tree', () => {
  const outline = new Outline(parseSvg(wrapped('<g><a/><path/></g><rect/>')).root);
  const moves = [
    ['ArrowDown', 'g', 5],
    ['ArrowRight', 'a', 5],
    ['ArrowRight', 'a', 5],
    ['ArrowLeft', 'g', 5],
    ['ArrowLeft', 'g', 3],
    ['End', 'rect', 3],
    ['ArrowUp', 'g', 3],
    ['Enter', 'g', 5],
    ['PageUp', 'svg', 5],
  ] as const;
  for (const [key, name, rows] of moves) {
    assert.ok(outline.press(key));
    assert.equal([key, outline.selected.localName, outline.rows.length], [key, name, rows]);
  }
  assert.not.ok(outline.press('Tab'));
});

test('a large group starts closed, and opens for what is selected in it', () => {
  const doc = parseSvg(wrapped(`<g>${'<rect id="r" class=" a  b"/>'.repeat(100)}</g>`));
  const outline = new Outline(doc.root);
  assert.equal(outline.rows.length, 2);
  outline.select(doc.elements[51]);
  const { element, ...row } = outline.rows[outline.selectedIndex];
  assert.equal(row, { level: 3, position: 50, siblings: 100, isOpen: undefined });
  assert.equal(labelOf(element), { tag: 'rect', id: '#r', classes: '.a.b' });
});

test('a problem follows the part of its line that it is about', () => {
  const problems = mergeProblems({
    reading: [
      { code: 'a', message: 'late', line: 2, column: 99 },
      { code: 'a', message: 'early', line: 2, column: 8 },
      { code: 'a', message: 'nowhere' },
    ],
  });
  const rows = listingOf('one\r\nabcd efghijklmno\nend', problems, 6);
  const texts = rows.map(({ text }) => text);
  assert.equal(texts, ['one', 'abcd ', 'efghij', 'early', 'klmno', 'late', 'end']);
  assert.equal([rowAt(rows, { line: 2, column: 12 }), rowAt(rows, {})], [4, -1]);
});

test('problems are merged and grouped, with the harmless ones last', () => {
  const at = (line: number) => ({ code: 'a', message: 'same', line });
  const harmless = { code: 'unknown-property', message: 'unknown property "-inkscape-a"' };
  const problems = mergeProblems({ reading: [harmless, at(1)], portable: [at(1), at(2)] });
  const steps = groupRepeats(problems).map((group) => group.map(({ step }) => step));
  assert.equal(steps, [['reading', 'portable'], ['reading']]);
  assert.ok(problems[2].isHarmless);
});

test('properties are grouped by where they come from', () => {
  const doc = parseSvg(
    wrapped(
      `<style>g { --a: 1; stroke: red } a { fill: black; font: 9px serif }</style><g><a fill="red"/></g>`,
    ),
  );
  const namesFor = (filter?: string) =>
    Object.fromEntries(
      explainElement(doc, doc.elements[3], filter).map(({ title, explanations }) => [
        title,
        explanations.map(({ property }) => property),
      ]),
    );
  const groups = namesFor();
  assert.ok(['fill', 'font-size'].every((name) => groups['Set here'].includes(name)));
  assert.not.ok(groups['Set here'].includes('font-weight'));
  assert.equal([groups.Inherited, groups['Custom properties']], [['stroke'], ['--a']]);
  assert.equal(namesFor('Fill-R'), { Defaults: ['fill-rule'] });
});

test.run();
