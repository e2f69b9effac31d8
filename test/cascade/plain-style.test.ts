import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Levels } from '../../src/cascade/rules/levels.js';
import { DeclarationListParser } from '../../src/cascade/sheets/attribute-blocks.js';
import { PlainStyleReader } from '../../src/cascade/sheets/plain-style.js';
import { DEFAULT_LIMITS } from '../../src/core/limits.js';
import { parseSvg } from '../../src/index.js';

const CONTEXT = { mode: 'quirks', baseUrl: undefined } as const;

test('a plain style gives what the full parser gives, also when its declarations recur', () => {
  const reader = new PlainStyleReader(CONTEXT, DEFAULT_LIMITS);
  const parser = new DeclarationListParser(DEFAULT_LIMITS);
  for (const text of [
    '',
    'fill:red',
    ' opacity : .5 ; fill:red; ',
    'fill:red;stroke: url(#a) rgb(1, 2, 3);stroke-width:inherit',
    `font: 12px 'A b', "C";user-select:none;margin:1 2`,
  ]) {
    const { declarations } = parser.parse(text, CONTEXT, Levels.STYLE_ATTRIBUTE).block;
    assert.equal(reader.read(text), declarations, text);
  }
});

test('any other style is left to the full parser', () => {
  const reader = new PlainStyleReader(CONTEXT, DEFAULT_LIMITS);
  for (const text of [
    'fill: ',
    'fill:rde',
    'fill:red;;',
    'fill:red !important',
    'fill:var(--a)',
    'fill:url(a b)',
    'fill:red/*;*/',
    'font-family:"a;b"',
  ]) {
    assert.is(reader.read(text), undefined, text);
  }
});

test('rules that match nothing are reported too, in the order of the sheet', () => {
  const css = '.a { fill: rde; 1: 2; stroke: bleu } svg { opacity: x } @foo; .b { fil: red }';
  const doc = parseSvg(`<svg xmlns="http://www.w3.org/2000/svg"><style>${css}</style></svg>`);
  assert.equal(
    doc.diagnostics.map(({ code }) => code),
    [
      'invalid-value',
      'invalid-css',
      'invalid-value',
      'invalid-value',
      'unsupported-rule',
      'unknown-property',
    ],
  );
});

test.run();
