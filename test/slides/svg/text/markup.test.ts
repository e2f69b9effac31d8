import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { markupOf } from '../../../../src/flatten/draft.js';
import { withStandIns } from '../../../../src/slides/svg/text/families.js';
import { namedFamily } from '../../../../src/values/font/family.js';
import { master, openDeck, slide, textBox } from '../../support.js';
import { draw, drawFirst, find, p, partsOf, span } from './support.js';

const link = (href: string): string => `<text:a xlink:href="${href}">A</text:a>`;

test('marks paragraphs, and the offsets of runs', async () => {
  const drawn = await draw(p('') + p(`AA ${span('AA AA')}`));
  const values = (name: string): string[] => drawn.flatMap((each) => each.getAttribute(name) ?? []);
  assert.equal(values('data-paragraph'), ['0', '1']);
  assert.equal(values('data-offset'), ['0', '3', '6']);
});

test('keeps text as text', async () => {
  const [group] = await draw(p('&lt;x&gt;'));
  assert.match(markupOf(group), '&lt;x');
});

test('paints runs', async () => {
  const text =
    'style:text-underline-style="wave" fo:text-shadow="1pt 1pt" style:text-outline="true" fo:background-color="#ffff00"';
  const drawn = await draw(p(span('A')), { text });
  const run = find(drawn, 'tspan');
  assert.is(run.getAttribute('text-decoration'), 'underline');
  assert.is(run.getAttribute('fill'), 'none');
  assert.match(run.getAttribute('style') ?? '', /wavy;text-shadow/);
  assert.is(find(drawn, 'rect').getAttribute('fill'), '#ffff00');
});

test('colours a link, unless its span or a style sheet does', async () => {
  const markup = p(link('https://example.org/'));
  assert.is(find(await draw(markup), 'tspan').getAttribute('fill'), '#000080');
  const own = await draw(p(span(link('#a'))), { text: 'fo:color="#00ff00"' });
  assert.is(find(own, 'tspan').getAttribute('fill'), '#00ff00');
  const deck = await openDeck(partsOf(markup), { css: ['span[href] { color: red }'] });
  assert.is(find(drawFirst(deck), 'tspan').getAttribute('fill'), '#ff0000');
});

test('links only to pages and mail', async () => {
  const drawn = await draw(p(link('javascript:void 0') + link('https://example.org/')));
  assert.equal(
    drawn.flatMap((each) => each.getAttribute('href') ?? []),
    ['https://example.org/'],
  );
});

test("fills in a master's fields for the slide", async () => {
  const parts = [
    'year number:style="long"',
    'month number:style="long"',
    'day number:style="long"',
    'day-of-week',
    'month number:textual="true"',
    'hours',
    'minutes number:style="long"',
    'seconds',
    'am-pm',
  ];
  const fields = [
    'text:page-number',
    'text:page-count',
    'text:page-name',
    'presentation:footer',
    'presentation:header',
    'presentation:date-time',
  ];
  const deck = await openDeck({
    automatic: `<number:date-style style:name="D">${parts.map((part) => `<number:${part}/>`).join('<number:text>-</number:text>')}</number:date-style>`,
    masters: master(
      textBox(
        p(
          `${fields.map((name) => `<${name}/>`).join('|')}|<text:date text:fixed="true">then</text:date>`,
        ),
      ),
    ),
    slides:
      '<presentation:footer-decl presentation:name="f">Foot</presentation:footer-decl>' +
      '<presentation:date-time-decl presentation:name="d" presentation:source="current-date" style:data-style-name="D"/>' +
      slide('', 'presentation:use-footer-name="f" presentation:use-date-time-name="d"') +
      slide(),
  });
  const text = deck
    .querySelectorAll('span')
    .map(({ source, textContent }) => source.fieldText(deck.slides[0]) ?? textContent);
  assert.match(
    text.join(''),
    /^1\|2\|Slide 1\|Foot\|\|\d{4}-\d\d-\d\d-\w{3}-\w{3}-\d+-\d\d-\d+-[AP]M\|then$/,
  );
});

test('names stand-ins for fonts', () => {
  const list = (name: string): string =>
    withStandIns([namedFamily(name)])
      .map((family) => family.name)
      .join();
  assert.is(list('Arial'), 'Arial,Liberation Sans,DejaVu Sans,sans-serif');
  assert.is(list('Garamond'), 'Garamond,DejaVu Serif,serif');
  assert.is(list('Consolas'), 'Consolas,Noto Sans Mono,DejaVu Sans Mono,monospace');
});

test.run();
