import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { words } from '../../../corpus/opentype/font-writer.js';
import { A, coverage, layoutTable, lookup, open, record, V, X } from './variants.js';

const A_TO_X = lookup(1, record(1, coverage(A), X - A));
const listed = (glyph: number, group: number) => words(1, glyph, 1, group);
const ranged = (glyph: number, group: number) => words(2, 1, glyph, glyph, group);
const chained = (subtable: Buffer) => ({
  GSUB: layoutTable({ calt: [0] }, lookup(6, subtable), A_TO_X),
});
const byClass = (rule: Buffer) =>
  record(2, coverage(A), listed(V, 1), listed(A, 1), ranged(V, 1), 2, 0, record(1, rule));
const PAIRS = record(1, coverage(A), 4, 0, 1, words(1, V, -70));
const CLASSES = record(2, coverage(A), 4, 0, listed(A, 1), ranged(X, 1), 2, 2, 0, 0, 5, -30);

const FONTS = {
  'pairs and classes': { GPOS: layoutTable({ kern: [0] }, lookup(2, PAIRS, CLASSES)) },
  'two lookups': { GPOS: layoutTable({ kern: [0, 1] }, lookup(2, PAIRS), lookup(2, CLASSES)) },
  'a placement': { GPOS: layoutTable({ kern: [0] }, lookup(1, record(1, coverage(X), 4, 30))) },
  'a substitution': { GSUB: layoutTable({ ccmp: [0] }, A_TO_X) },
  'a ligature': {
    GSUB: layoutTable(
      { liga: [0] },
      lookup(4, record(1, coverage(A), 1, record(1, words(X, 2, V)))),
    ),
  },
  'a coverage ahead': chained(record(3, 0, 1, coverage(A), 1, coverage(V), 1, 0, 1)),
  'a coverage behind': chained(record(3, 1, coverage(V), 1, coverage(A), 0, 1, 0, 1)),
  'two coverages': chained(record(3, 0, 2, coverage(A), coverage(V), 0, 1, 0, 1)),
  'a class ahead': chained(byClass(words(0, 1, 1, 1, 1, 0, 1))),
  'a class behind': chained(byClass(words(1, 1, 1, 0, 1, 0, 1))),
  'two classes': chained(byClass(words(0, 2, 1, 0, 1, 0, 1))),
};
const WORDS = ['AV', 'VA', 'AA', 'Ax', 'xAVAx', 'xV'];

for (const [name, tables] of Object.entries(FONTS)) {
  test(`later words are shaped as fontkit shapes the first: ${name}`, () => {
    const font = open(tables);
    font.summary('x');
    const later = WORDS.map((word) => font.summary(word));
    assert.equal(
      later,
      WORDS.map((word) => open(tables).summary(word)),
    );
    const untouched = open({ GSUB: layoutTable({}), GPOS: layoutTable({}) });
    assert.not.equal(
      later,
      WORDS.map((word) => untouched.summary(word)),
    );
  });
}

test.run();
