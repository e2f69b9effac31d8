import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { words, zeros } from '../../../corpus/opentype/font-writer.js';
import { pathBounds } from '../../../src/geometry/path-bounds.js';
import { smallCapsSizeOf } from '../../../src/text/capitals.js';
import { languageSystemOf } from '../../../src/text/opentype/languages.js';
import { weightAxisTables } from './tables.js';
import {
  A,
  ALEF,
  BET,
  bytes,
  coverage,
  layoutTable,
  lookup,
  open,
  record,
  V,
  X,
} from './variants.js';

const replace = (from: number, to: number) => lookup(1, record(1, coverage(from), to - from));
const LIGATURE = lookup(4, record(1, coverage(A), 1, record(1, words(X, 2, V))));
const WIDEN_X = lookup(1, record(1, coverage(X), 4, 30));

test('a ligature joins its clusters, unless it is switched off', () => {
  const font = open({ GSUB: layoutTable({ liga: [0] }, LIGATURE) });
  assert.equal(font.summary('xAVx'), ['x 500 1', 'AV 500 1', 'x 500 1']);
  assert.equal(font.summary('AV', { features: [{ tag: 'liga', value: 0 }] }), [
    'A 800 1',
    'V 1000 1',
  ]);
  assert.ok(font.face.hasFeature('liga') && !font.face.hasFeature('smcp'));
});

test('glyphs that replace one stay in its cluster', () => {
  const GSUB = layoutTable({ ccmp: [0] }, lookup(2, record(1, coverage(A), 1, words(3, X, X, X))));
  assert.equal(open({ GSUB }).summary('AxA'), ['A 1500 3', 'x 500 1', 'A 1500 3']);
});

test('a Thai vowel that is split in two does not shift the clusters after it', () => {
  const font = open({ GSUB: words(1, 0, 0, 0, 0) });
  assert.equal(font.summary('ทำงน'), ['ทำ 1000 3', 'ง 500 1', 'น 500 1']);
});

test('an invisible character is a cluster without glyphs', () => {
  assert.equal(open({}).summary('\u00adx\u00adx\u00ad'), [
    '\u00ad 0 0',
    'x 500 1',
    '\u00ad 0 0',
    'x 500 1',
    '\u00ad 0 0',
  ]);
});

test('clusters are in reading order from right to left too', () => {
  const GSUB = layoutTable({ liga: [0] }, replace(ALEF, V), replace(BET, X));
  assert.equal(open({ GSUB }).summary('אבב', { direction: 'rtl' }), [
    'א 1000 1',
    'ב 500 1',
    'ב 500 1',
  ]);
});

test('nothing is kerned across a change of script', () => {
  const kernBefore = (right: number) => words(0, 1, 0, 20, 1, 1, 6, 0, 0, A, right, -200);
  assert.is(open({ kern: kernBefore(X) }).shape('Ax')[0].advance, 800);
  assert.is(open({ kern: kernBefore(7) }).shape('A一')[0].advance, 1000);
});

test('the language chooses local forms', () => {
  const font = open({ GSUB: layoutTable({ locl: [0] }, replace(X, A)) });
  const widths = ['tr-TR', 'en', undefined].map(
    (language) => font.shape('x', { language })[0].advance,
  );
  assert.equal(widths, [1000, 500, 500]);
  assert.equal(['zh', 'zh-TW', 'zh-Hant-HK', 'zh-Hans-HK'].map(languageSystemOf), [
    'ZHS',
    'ZHT',
    'ZHH',
    'ZHS',
  ]);
});

test('distances apply to every script, and a lookup that features share runs once', () => {
  for (const features of [{ dist: [0] }, { dist: [0], kern: [0] }] as Record<string, number[]>[]) {
    assert.is(open({ GPOS: layoutTable(features, WIDEN_X) }).shape('x')[0].advance, 530);
  }
});

test('the kern table is used only if GPOS does not kern', () => {
  const widthWith = (tag: string) =>
    open({ GPOS: layoutTable({ [tag]: [0] }, WIDEN_X) }).shape('AV')[0].advance;
  assert.equal(['mark', 'kern'].map(widthWith), [800, 1000]);
});

test('contextual lookups are found behind extensions, and by ranges of glyphs', () => {
  const afterA = record(3, 1, coverage(A), 1, words(2, 1, V, X, 0), 0, 1, 0, 1);
  const extended = lookup(7, bytes(words(1, 6, 0, 8), afterA));
  const beforeV = lookup(5, record(3, 2, 1, coverage(X), coverage(V), 0, 1));
  const font = open({ GSUB: layoutTable({ calt: [0, 2] }, extended, replace(X, ALEF), beforeV) });
  const widths = (text: string) => font.shape(text).map(({ advance }) => advance);
  assert.equal(['Ax', 'xV', 'xx'].map(widths), [
    [1000, 1000],
    [1000, 1000],
    [500, 500],
  ]);
});

test('a class without rules is no damage', () => {
  const byClass = lookup(5, record(2, coverage(X), words(2, 0), 1, 0));
  const font = open({ GSUB: layoutTable({ calt: [0], liga: [1] }, byClass, LIGATURE) });
  assert.equal(font.summary('xAV'), ['x 500 1', 'AV 500 1']);
  assert.not.ok(font.isDamaged());
});

test('an axis varies outlines and advances, though it has no name', () => {
  const measures = [400, 600, 900].map((weight) => {
    const font = open(weightAxisTables(), { weight });
    return [font.shape('A')[0].advance, pathBounds(font.glyph('A').outline)?.width];
  });
  assert.equal(measures, [
    [1000, 1000],
    [1050, 1050],
    [1100, 1100],
  ]);
});

test('an outline is moved to its side bearing', () => {
  const hmtx = words(...zeros(8).flatMap(() => [1000, 70]));
  assert.is(pathBounds(open({ hmtx }).glyph('A').outline)?.x, 70);
});

test('faked bold thickens, faked italic leans, and neither changes the advance', () => {
  const [bold, italic] = [open({}, { fakesBold: true }), open({}, { fakesItalic: true })];
  assert.equal(pathBounds(bold.glyph('x').outline), { x: -18, y: -518, width: 536, height: 536 });
  assert.is(pathBounds(italic.glyph('x').outline)?.width, 625);
  assert.equal(
    [bold, italic].map(({ shape }) => shape('x')[0].advance),
    [500, 500],
  );
});

test('faked small capitals have a size in whole pixels', () => {
  assert.equal([32, 1].map(smallCapsSizeOf), [22, 0.7]);
});

test.run();
