import { readFileSync } from 'node:fs';
import path from 'node:path';
import * as assert from 'uvu/assert';
import { decode, pixelAt, svg } from '../raster/pictures.js';
import { commandSuite, listFiles, saccade, stdin, writeFiles } from './harness.js';

const test = commandSuite();

const FONT = path.resolve('corpus/fonts/blocks.ttf');
const LETTER = `<font horiz-adv-x="1000"><font-face font-family="Bars" units-per-em="1000"/>
  <glyph unicode="A" d="M0 0h200v700h-200z"/></font><text y="15">A</text>`;
const STRIPES = svg(
  'width="11" height="2"',
  '<rect x="1" width="9" height="1" fill="lime"><set attributeName="x" to="0" begin="1s"/></rect>',
);

for (const [flags, file] of [
  ['-d out', 'out/a.png'],
  ['-d out.v2', 'out.v2/a.png'],
  ['-d out.jpg', 'out.jpg'],
  ['-d out.JPEG -m image/jpg', 'out.JPEG'],
  ['-d out.png -m image/jpeg', 'out.png/a.jpg'],
  ['-d out -o plain', 'plain'],
  ['-o plain -d out', 'out/a.png'],
]) {
  test(`${flags} with one input writes ${file}`, async () => {
    writeFiles({ 'a.svg': STRIPES });
    assert.is((await saccade(`rasterize ${flags} a.svg`)).code, 0);
    assert.equal(listFiles('.'), ['a.svg', path.normalize(file)]);
  });
}

test('-d names a file for an input without a name', async () => {
  await saccade('rasterize -d out -', stdin(STRIPES));
  assert.equal(listFiles('.'), ['out']);
});

test('-indexed writes a palette of each depth, with transparency', async () => {
  writeFiles({ 'a.svg': STRIPES });
  await saccade('rasterize a.svg -o full.png');
  for (const bits of [1, 2, 4, 8]) {
    await saccade(`rasterize -indexed ${bits} a.svg`);
    const png = readFileSync('a.png');
    assert.equal([...png.subarray(24, 26)], [bits, 3]);
    assert.equal([...decode(png).data], [...decode(readFileSync('full.png')).data]);
  }
  assert.is((await saccade('rasterize -indexed 3 a.svg')).code, 2);
  assert.match((await saccade('rasterize -indexed 8 -m jpg a.svg')).stderr, 'only PNG');
});

test('-font-family is for text that names no family', async () => {
  const draw = async (attribute: string, ...flags: string[]): Promise<string> => {
    writeFiles({ 'a.svg': svg(`width="40" height="20" ${attribute}`, LETTER) });
    await saccade(['rasterize', 'a.svg', '--font', FONT, ...flags]);
    return readFileSync('a.png', 'hex');
  };
  const [blocks, other] = [await draw('font-family="Blocks"'), await draw('font-family="Bars"')];
  assert.is.not(blocks, other);
  assert.is(await draw('', '-font-family', 'No Such Font, Blocks'), blocks);
  assert.is(await draw('', '-font-family', 'Bars'), other);
  assert.is(await draw('font-family="Blocks"', '-font-family', 'Bars'), blocks);
  assert.is((await saccade('rasterize a.svg -font-family a;fill:red')).code, 2);
});

test('-snapshotTime takes a clock value', async () => {
  writeFiles({ 'a.svg': STRIPES });
  for (const [time, alpha] of Object.entries({ '500ms': 0, '00:02': 255, end: 255 })) {
    await saccade(`rasterize -snapshotTime ${time} a.svg`);
    assert.is(pixelAt(decode(readFileSync('a.png')), 0, 0)[3], alpha);
  }
  assert.is((await saccade('rasterize -snapshotTime soon a.svg')).code, 2);
});

test('-anyScriptOrigin is not read as -a', async () => {
  writeFiles({ 'a.svg': STRIPES });
  const { code, stderr } = await saccade('rasterize -anyScriptOrigin a.svg');
  assert.is(code, 0);
  assert.match(stderr, 'scripts never run, so -anyScriptOrigin has no effect');
});

test.run();
