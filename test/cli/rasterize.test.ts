import { readFileSync } from 'node:fs';
import { Writable } from 'node:stream';
import * as assert from 'uvu/assert';
import { decode, pixelAt, svg } from '../raster/pictures.js';
import { commandSuite, failingStdout, listFiles, saccade, stdin, writeFiles } from './harness.js';

const test = commandSuite();

const square = (body: string): string => svg('width="2" height="2"', body);
const RECT = '<rect width="2" height="2"/>';
const BLACK = square(RECT);
const LIME = [0, 255, 0, 255];
const turningLime =
  '<rect width="2" height="2"><set attributeName="fill" to="lime" begin="1s" dur="1s"/></rect>';

function recorder(isTTY: boolean): Writable & { chunks: Buffer[] } {
  const chunks: Buffer[] = [];
  const stream = new Writable({
    write(chunk: Buffer, _encoding, done) {
      chunks.push(chunk);
      done();
    },
  });
  return Object.assign(stream, { chunks, isTTY });
}

const OUTPUTS = [
  ['in/a.svg', 'in/a.png', '\x89PNG'],
  ['in -m image/jpeg -q 0.5', 'in/a.jpg', '\xff\xd8'],
  ['in/a.svg -d b.WEBP', 'b.WEBP', 'RIFF'],
  ['in -d out -m image/tiff', 'out/a.tif', 'MM'],
  ['in/a.svg -o out/ --format pdf', 'out/a.pdf', '%PDF'],
  ['in/a.svg -o b.png -m application/pdf', 'b.png', '%PDF'],
  ['in/a.svg -o plain', 'plain', '\x89PNG'],
];

for (const [args, file, signature] of OUTPUTS) {
  test(`rasterize ${args} writes ${file}`, async () => {
    writeFiles({ 'in/a.svg': BLACK });
    assert.is((await saccade(`rasterize ${args}`)).code, 0);
    assert.is(readFileSync(file, 'latin1').slice(0, signature.length), signature);
  });
}

const STYLINGS: [flags: string, text: string, pixel: number[]][] = [
  ['-bg 51.0.255.0', square(''), [0, 255, 0, 51]],
  ['-bg 0,255,0', square(''), LIME],
  ['--background lime', square(''), LIME],
  ['-cssUser lime.css', BLACK, LIME],
  ['-cssAlternate lime.css', BLACK, LIME],
  [
    '-cssAlternate Lime',
    `<?xml-stylesheet href="lime.css" title="Lime" alternate="yes"?>${BLACK}`,
    LIME,
  ],
  ['-cssMedia print', square(`<style>@media print { rect { fill: lime } }</style>${RECT}`), LIME],
  ['-lang fr', square('<rect systemLanguage="fr" width="2" height="2" fill="lime"/>'), LIME],
  ['-snapshotTime 1.5', square(turningLime), LIME],
  ['--var tone=lime', square(`<g style="fill: var(--tone)">${RECT}</g>`), LIME],
];

for (const [flags, text, pixel] of STYLINGS) {
  test(`rasterize ${flags}`, async () => {
    writeFiles({ 'a.svg': text, 'lime.css': 'rect { fill: lime }' });
    const { stderr } = await saccade(`rasterize ${flags} a.svg`);
    assert.is(stderr, 'wrote a.png from a.svg\n');
    assert.equal(pixelAt(decode(readFileSync('a.png')), 0, 0), pixel);
  });
}

const MISUSES = [
  ['-m image/bmp', 'The formats are'],
  ['-o a.bmp', 'tells no format'],
  ['-w 0', 'above 0'],
  ['-a 1,2,3', 'X,Y,WIDTH,HEIGHT'],
  ['-a ,2,3,4', 'X,Y,WIDTH,HEIGHT'],
  ['-bg 300.0.0.0', 'ALPHA.RED.GREEN.BLUE'],
  ['-bg reddish', 'a CSS colour'],
  ['-q 90', 'at most 1'],
  ['--threads 1.5', 'whole number'],
  ['--include=', 'cannot be empty'],
  ['-m png -o a.svg', 'is an input'],
  ['b.svg -o c.png', 'names a file'],
  ['-o - --frames 5', '--frames needs -o'],
];

test('wrong usage is explained, and nothing is written', async () => {
  writeFiles({ 'a.svg': BLACK });
  for (const [flags, words] of MISUSES) {
    const { code, stderr } = await saccade(`rasterize a.svg ${flags}`);
    assert.is(code, 2, flags);
    assert.match(stderr, words);
  }
  assert.equal(listFiles('.'), ['a.svg']);
});

test('standard input goes to standard output, unless that is a terminal', async () => {
  const stdout = recorder(false);
  assert.is((await saccade('rasterize - -h 6', { ...stdin(BLACK), stdout })).stderr, '');
  assert.is(decode(Buffer.concat(stdout.chunks)).width, 6);
  assert.is((await saccade('rasterize -', { stdout: recorder(true) })).code, 2);
  const closed = await saccade('rasterize -', { ...stdin(BLACK), ...failingStdout('EPIPE') });
  assert.equal([closed.code, closed.stderr], [0, '']);
});

test('-validate fails a file with any diagnostic, and the others go on', async () => {
  writeFiles({ 'a.svg': square('<rect fill="reddish"/>'), 'b.svg': BLACK });
  const { code, stderr } = await saccade('rasterize -validate a.svg b.svg');
  assert.is(code, 1);
  assert.match(
    stderr,
    /^a\.svg:1:\d+: .*\na\.svg: 1 problem.*\nwrote b\.png.*\nsaccade: 1 of 2 files failed\n$/,
  );
  assert.equal(listFiles('.'), ['a.svg', 'b.png', 'b.svg']);
});

test('the flags for scripts only warn', async () => {
  writeFiles({ 'a.svg': BLACK });
  for (const flags of ['-onload', '-scripts text/ecmascript', '-scriptSecurityOff']) {
    const { code, stderr } = await saccade(`rasterize ${flags} a.svg`);
    assert.is(code, 0);
    assert.match(stderr, 'scripts never run');
  }
});

test('frames are numbered, and a still of an animation gets a hint', async () => {
  writeFiles({ 'a.svg': square(turningLime) });
  await saccade('rasterize a.svg --frames 1 -o out/');
  assert.equal(listFiles('out'), ['a-0000.png', 'a-0001.png']);
  assert.equal(pixelAt(decode(readFileSync('out/a-0001.png')), 0, 0), LIME);
  assert.match((await saccade('rasterize a.svg')).stderr, 'it is animated');
});

test('only a terminal gets a progress bar, which is erased at the end', async () => {
  writeFiles({ 'a.svg': BLACK, 'b.svg': BLACK });
  const stderr = recorder(true);
  await saccade('rasterize .', { stderr });
  assert.match(stderr.chunks.join(''), /\[#{15}-{15}\] 1\/2/);
  assert.is(String(stderr.chunks.at(-1)), '\r\x1b[K');
  assert.not.match((await saccade('rasterize .')).stderr, '1/2');
});

test.run();
