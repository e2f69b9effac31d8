import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadPresentation } from '../../../../src/slides.js';
import { formatOrdinal } from '../../../../src/slides/svg/text/numbers.js';
import { fromSymbolFont } from '../../../../src/slides/svg/text/symbols.js';
import { draw, p, placesOf } from './support.js';

const level = (kind: string, depth: number, attributes: string, text = ''): string =>
  `<text:list-level-style-${kind} text:level="${depth}" ${attributes}><style:list-level-properties text:space-before="${depth * 10}px" text:min-label-width="30px"/><style:text-properties ${text}/></text:list-level-style-${kind}>`;
const listStyle = (...levels: string[]): { automatic: string } => ({
  automatic: `<text:list-style style:name="L">${levels.join('')}</text:list-style>`,
});
const list = (...items: string[]): string =>
  `<text:list text:style-name="L">${items.join('')}</text:list>`;
const item = (content: string, attributes = ''): string =>
  `<text:list-item ${attributes}>${content}</text:list-item>`;

test('centres a bullet on the first line of its item', async () => {
  const font = 'fo:font-family="Blocks" fo:font-size="50%" fo:color="#ff0000"';
  const drawn = await draw(
    list(item(p('A') + p('AA'))),
    listStyle(level('bullet', 1, 'text:bullet-char="x"', font)),
  );
  assert.is(placesOf(drawn), 'x@10,13 A@40,16 AA@40,36');
  assert.is(
    drawn.find((each) => each.hasAttribute('data-marker'))?.getAttribute('fill'),
    '#ff0000',
  );
});

test('numbers each level on its own', async () => {
  const inner = list(item(p('x')), item(p('x')));
  const drawn = await draw(
    list(
      item(p('A') + inner),
      item(p('A') + inner),
      item(p('A'), 'text:start-value="7"'),
      item(p('A')),
    ),
    listStyle(
      level('number', 1, 'style:num-format="1" style:num-suffix="."'),
      level('number', 2, 'style:num-format="a" style:num-prefix="(" text:start-value="3"'),
    ),
  );
  const markers = drawn.filter((each) => each.hasAttribute('data-marker'));
  assert.is(markers.map(({ textContent }) => textContent).join(' '), '1. (c (d 2. (c (d 7. 8.');
});

test('draws picture bullets', async () => {
  const { slides } = await loadPresentation(readFileSync('corpus/slides/text.fodp'));
  const doc = await slides[2].toSvg();
  assert.is(doc.querySelectorAll('[data-paragraph] > image').length, 2);
});

test('writes ordinals', () => {
  const cases = [[28, 'a', 'ab'], [26, 'A', 'Z'], [1994, 'I', 'MCMXCIV'], [0, 'i', '0'], [5, '一', '5'], [5, '', '']] as const; // prettier-ignore
  for (const [value, format, text] of cases) assert.is(formatOrdinal(value, format), text);
});

test('maps symbol fonts to Unicode', () => {
  assert.is(fromSymbolFont('\uf0d8§ \uf0fc\uf0c0', 'Wingdings'), '➢▪ ✓•');
  assert.is(fromSymbolFont('a1\uf0b7', 'Symbol'), 'α1•');
  assert.is(fromSymbolFont('a', 'Blocks'), 'a');
});

test.run();
