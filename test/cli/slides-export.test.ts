import { readFileSync } from 'node:fs';
import * as assert from 'uvu/assert';
import { commandSuite, listFiles, saccade, writeFiles } from './harness.js';

const test = commandSuite();

const oasis = (name: string): string => `"urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`;
const DECK = `<office:document xmlns:office=${oasis('office')} xmlns:draw=${oasis('drawing')}
  xmlns:style=${oasis('style')} xmlns:presentation=${oasis('presentation')}
  office:mimetype="application/vnd.oasis.opendocument.presentation">
  <office:automatic-styles><style:style style:name="hidden" style:family="drawing-page">
    <style:drawing-page-properties presentation:visibility="hidden"/>
  </style:style></office:automatic-styles>
  <office:body><office:presentation>
    <draw:page/><draw:page draw:style-name="hidden"/>
    <draw:page><draw:frame><draw:object/></draw:frame></draw:page>
  </office:presentation></office:body></office:document>`;

function exportWith(flags: string): ReturnType<typeof saccade> {
  writeFiles({ 'talk.fodp': DECK });
  return saccade(`slides export talk.fodp ${flags}`);
}

const OUTPUTS = [
  ['-o out', 'slide-1.svg slide-3.svg', '<svg'],
  ['-o out --hidden --slides 2-', 'slide-2.svg slide-3.svg', '<svg'],
  ['-o out --slides 2 --format png -w 40', 'slide-2.png', '\x89PNG'],
  ['-o out --format pdf', 'talk.pdf', '%PDF'],
  ['-o out/all.pdf', 'all.pdf', '%PDF'],
  ['-o out/one.svg --slides 1', 'one.svg', '<svg'],
];

for (const [flags, files, start] of OUTPUTS) {
  test(`${flags} writes ${files}`, async () => {
    assert.is((await exportWith(flags)).code, 0);
    assert.is(listFiles('out').join(' '), files);
    assert.ok(readFileSync(`out/${listFiles('out')[0]}`, 'latin1').startsWith(start));
  });
}

const MISTAKES = [
  ['-o a.svg', 'holds one slide'],
  ['-o a.pdf --format png', 'does not agree'],
  ['-o out --slides 4', 'there is no slide 4'],
  ['-o out --slides 3-1', 'count from 1'],
];

for (const [flags, message] of MISTAKES) {
  test(`${flags} is wrong usage`, async () => {
    const { code, stderr } = await exportWith(flags);
    assert.is(code, 2);
    assert.match(stderr, message);
  });
}

test('one side sizes an SVG', async () => {
  assert.match(
    (await exportWith('-o - --slides 1 --height 300')).stdout,
    'width="400" height="300"',
  );
});

test('--strict writes nothing if something cannot be drawn', async () => {
  const { code, stderr } = await exportWith('-o out --strict');
  assert.is(code, 1);
  assert.match(stderr, /talk\.fodp:\d+:\d+: .*placeholder/);
  assert.equal(listFiles('.'), ['talk.fodp']);
});

test.run();
