import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadFonts, type Fonts, type SaccadeError } from '../../src/fonts.js';
import { packConversion } from '../../src/raster/batch/messages.js';
import { FontSet } from '../../src/text/font-set.js';
import { GivenFonts } from '../../src/text/given-fonts.js';
import { gatherFonts } from '../../src/text/load-fonts.js';
import { readFontFile } from '../../src/text/opentype/font-file.js';
import { BLOCKS, collectionOf, folderWith, fontNamed } from './font-files.js';

const ALONE = { system: false };
const familiesIn = (fonts: Fonts) => fonts.faces().map(({ family }) => family);
const faceFor = (fonts: Fonts, ...families: string[]) =>
  new FontSet(fonts).resolve({ families, size: 10 }).face.family;
const named = (...families: string[]) => families.map((family) => fontNamed(family));

test('fonts come from paths, file URLs and both kinds of bytes', async () => {
  const folder = folderWith({ 'a b.ttf': fontNamed('A'), 'c/d.TTC': collectionOf('C', 'D') });
  const url = pathToFileURL(`${folder}/a b.ttf`);
  const fonts = await loadFonts(
    [folder, url, url.href, BLOCKS, new Uint8Array(BLOCKS).buffer],
    ALONE,
  );
  assert.equal(familiesIn(fonts), ['A', 'C', 'D', 'A', 'A', 'Blocks', 'Blocks']);
  assert.is(faceFor(fonts, 'D'), 'D');
});

test('wrong arguments are named', async () => {
  const cases: [unknown[], string, RegExp][] = [
    [['fonts'], 'invalid-argument', /takes an array/],
    [[[], null], 'invalid-argument', /must be an object/],
    [[[], { system: 'no' }], 'invalid-option', /system/],
    [[[], { onDiagnostic: 1 }], 'invalid-option', /onDiagnostic/],
    [[[BLOCKS, 7]], 'invalid-argument', /fonts\[1\] must be a path/],
    [[[new ArrayBuffer(9)]], 'invalid-argument', /fonts\[0\] is not a TrueType/],
    [[['data:font/ttf,']], 'invalid-argument', /give its bytes/],
    [[['']], 'font-not-found', /cannot read fonts/],
  ];
  for (const [given, code, message] of cases) {
    const error = (await loadFonts(...(given as [])).catch((e: unknown) => e)) as SaccadeError;
    assert.is(error.code, code);
    assert.match(error.message, message);
  }
});

test('a file that is cut short is reported each time, and read again once it changes', () => {
  const folder = folderWith({ 'a.ttf': BLOCKS.subarray(0, 300), 'notes.txt': '' });
  const codes: string[] = [];
  const load = () =>
    gatherFonts([folder], { ...ALONE, onDiagnostic: ({ code }) => codes.push(code) });
  assert.equal([load(), load()].flatMap(familiesIn), []);
  writeFileSync(`${folder}/a.ttf`, BLOCKS);
  assert.equal(familiesIn(load()), ['Blocks']);
  assert.equal(codes, ['invalid-font', 'invalid-font']);
});

test('a given font stands in for those with its widths, unless the system has them', () => {
  const given = named('A Sans', 'Arimo', 'Cousine', 'Tinos');
  const fonts = gatherFonts(given, ALONE);
  const asked = ['Arial', 'Helvetica', 'sans-serif', 'Courier', 'monospace', 'Times', 'Unknown'];
  const faces = asked.map((family) => faceFor(fonts, family));
  assert.equal(faces, ['Arimo', 'Arimo', 'Arimo', 'Cousine', 'Cousine', 'Tinos', 'Tinos']);
  const system = new GivenFonts(readFontFile(fontNamed('Arial')));
  assert.is(faceFor(gatherFonts(given, {}, system), 'Arial'), 'Arial');
});

test('the default is a font for plain text', () => {
  assert.is(faceFor(gatherFonts(named('Icons', 'A Mono', 'Brand'), ALONE), 'Unknown'), 'Brand');
});

test('a batch with loaded fonts stays on its own thread', () => {
  const pack = (fonts: Fonts | string[]) => packConversion({ fonts } as never);
  assert.is(pack(gatherFonts([BLOCKS], ALONE)), undefined);
  assert.ok(pack(['fonts']));
});

test.run();
