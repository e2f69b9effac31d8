import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { DocumentWriter } from '../../conformance/generated/documents.js';
import { checkFlattened, withSizedShapes } from '../../conformance/generated/flattened.js';
import { changeOfLook } from '../../conformance/generated/looks.js';
import { Random } from '../../conformance/generated/random.js';
import { parseSvg } from '../../src/index.js';

const documents = Array.from({ length: 300 }, (_, seed) =>
  new DocumentWriter(new Random(seed)).document(),
);

test('flattening keeps what is drawn, and flattening again changes nothing', () => {
  for (const [seed, text] of documents.slice(0, 30).entries()) {
    const failure = checkFlattened(withSizedShapes(text));
    assert.is(failure, undefined, `seed ${seed}: ${failure}`);
  }
});

test('the documents set all to each CSS-wide keyword', () => {
  for (const keyword of ['initial', 'inherit', 'unset', 'revert', 'revert-layer', 'revert-rule']) {
    assert.ok(
      documents.some((text) => text.includes(`all: ${keyword};`)),
      keyword,
    );
  }
});

// prettier-ignore
const CHANGES = [
  'fill:blue', 'fill-opacity:.5', 'stroke:red', 'opacity:.5', 'translate:1px', 'display:none',
  'clip-path:inset(2px)', 'filter:blur(1px)', 'mix-blend-mode:multiply', 'font-size:9px',
  'font-kerning:none', 'cursor:wait', 'text-shadow:1px 1px', 'text-transform:uppercase',
];

test('the comparison of looks sees each kind of change', () => {
  const styled = (style: string) =>
    parseSvg(
      `<svg xmlns="http://www.w3.org/2000/svg"><text y="20" style="${style}">ab</text></svg>`,
    );
  assert.is(changeOfLook(styled('fill:#0008'), styled('fill-opacity:.533')), undefined);
  for (const change of CHANGES) assert.ok(changeOfLook(styled(''), styled(change)), change);
});

test.run();
