import { readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { FontSet } from '../../../src/text/font-set.js';
import type { FontSupply } from '../../../src/text/fonts.js';
import { gatherFonts } from '../../../src/text/load-fonts.js';
import type { FontRequest } from '../../../src/text/request.js';
import { fontsOfHost } from '../../../src/text/system/system-fonts.js';
import { BLOCKS, collectionOf, folderWith, fontNamed } from '../font-files.js';

const LATIN = [[0x20, 0xff]] as const;
const HAN = [0x4e00, 0x9fff] as const;

const prefer = (family: string, ...names: string[]) =>
  `<alias><family>${family}</family><prefer>${names.map((name) => `<family>${name}</family>`).join('')}</prefer></alias>`;

const RULES = `<?xml version="1.0"?><fontconfig>
  <!-- <dir>/usr/share/fonts</dir> -->
  <match><test name="family"><string>sans</string></test>
    <edit name="family" mode="assign" binding="same"><string>sans-serif</string></edit></match>
  <alias binding="same"><family>Arial</family><accept><family>Arimo</family></accept></alias>
  <alias binding="same"><family>Verdana</family><accept><family>Plain</family></accept></alias>
  <match><test qual="all" name="family" compare="not_eq"><string>sans-serif</string></test>
    <test qual="all" name="family" compare="not_eq"><string>monospace</string></test>
    <edit name="family" mode="append_last"><string>sans-serif</string></edit></match>
  <match><test name="lang" compare="contains"><string>ko</string></test>
    <edit name="family" mode="prepend" binding="strong"><string>Japanese</string></edit></match>
  <match target="font"><edit name="family"><string>Fixed</string></edit></match>
  ${prefer('sans-serif', 'Missing', 'Chinese', 'Plain', 'Japanese')}
  ${prefer('monospace', 'Fixed')} ${prefer('A &amp; B', 'Fixed')}
</fontconfig>`;

function linuxHome(): string {
  return folderWith({
    'fonts.conf': `<fontconfig><dir prefix="relative">fonts</dir><dir>~/more</dir><dir prefix="xdg">fonts</dir>
      <include>~/conf.d</include><include>~/fonts.conf</include><include ignore_missing="yes">~/none</include>
      <selectfont><rejectfont><glob>*/old-*</glob></rejectfont></selectfont></fontconfig>`,
    'conf.d/10-rules.conf': RULES,
    'conf.d/20-damaged.conf': '</a></b><fontconfig><alias><!--',
    'fonts/arimo.ttf': fontNamed('Arimo'),
    'fonts/plain/regular.ttf': fontNamed('Plain', { runs: LATIN }),
    'fonts/plain/bold.ttf': fontNamed('Plain', { weight: 700, runs: LATIN }),
    'fonts/plain/thin.ttf': fontNamed('Plain', { weight: 100, runs: LATIN }),
    'fonts/plain/italic.otf': fontNamed('Plain', { italic: true, runs: LATIN }),
    'fonts/chinese.ttf': fontNamed('Chinese', { runs: [HAN] }),
    'fonts/japanese.ttf': fontNamed('Japanese', { runs: [[0x3040, 0x30ff], HAN] }),
    'fonts/old-one.ttf': fontNamed('Rejected'),
    'fonts/cut.ttf': BLOCKS.subarray(0, 300),
    'fonts/type1.pfb': fontNamed('Type One'),
    'more/fixed.ttf': fontNamed('Fixed', { runs: LATIN }),
    '.local/share/fonts/pair.ttc': collectionOf('First', 'Second'),
    '.local/share/fonts/variable.ttf': fontNamed('Variable', { weightAxis: [200, 900] }),
  });
}

const onLinux = (HOME: string, env = {}): FontSupply =>
  fontsOfHost({ platform: 'linux', env: { HOME, FONTCONFIG_FILE: `${HOME}/fonts.conf`, ...env } });

const familiesIn = (supply: FontSupply) =>
  [...new Set(supply.faces().map(({ family }) => family))].sort();

/** A name in capitals stands for a generic family. */
function chosen(supply: FontSupply, name: string, traits: Partial<FontRequest> = {}): string {
  const generic = name === name.toUpperCase() && !name.includes('&');
  const family = { name: generic ? name.toLowerCase() : name, generic };
  return supply
    .family(family, { families: [family], size: 16, ...traits })
    .map((face) =>
      `${face.family} ${face.weight.join('-')} ${face.style}`.replace(/ 400-400| normal/g, ''),
    )
    .join();
}

const fallback = (supply: FontSupply, text: string, language?: string) =>
  [...supply.fallbacks(text, { families: [], size: 16, language })].at(0)?.[0].family;

const home = linuxHome();
symlinkSync(`${home}/fonts`, `${home}/fonts/circle`, 'junction');
const linux = onLinux(home);

test("fontconfig's folders are listed once, without rejected and damaged files", () => {
  assert.is(familiesIn(linux).join(), 'Arimo,Chinese,First,Fixed,Japanese,Plain,Second,Variable');
  assert.is(linux.faces().length, 11);
  assert.ok(linux.has('PLAIN') && !linux.has('Arial'));
});

test('an answer of fontconfig counts only where it does in Chromium', () => {
  const expected = {
    Arial: 'Arimo',
    Helvetica: 'Arimo',
    Verdana: '',
    Unknown: '',
    'Pla in': '',
    'A & B': 'Fixed',
    sans: 'Plain',
    'SANS-SERIF': 'Arimo',
    SERIF: 'Plain',
    MONOSPACE: 'Fixed',
    'SYSTEM-UI': 'Plain',
    CURSIVE: '',
    'ui-monospace': '',
    Variable: 'Variable 200-900',
  };
  for (const [name, face] of Object.entries(expected)) assert.is(chosen(linux, name), face, name);
});

test('fontconfig picks the nearest face, where CSS would go by direction', () => {
  assert.is(chosen(linux, 'Plain', { weight: 300 }), 'Plain');
  assert.is(chosen(linux, 'Plain', { weight: 500 }), 'Plain');
  assert.is(chosen(linux, 'Plain', { weight: 600 }), 'Plain 700-700');
  assert.is(chosen(linux, 'Plain', { weight: 700, style: 'italic' }), 'Plain italic');
});

test('a missing character goes by the language, and then by preference', () => {
  assert.is(fallback(linux, '漢'), 'Chinese');
  assert.is(fallback(linux, '漢', 'ja-JP'), 'Japanese');
  assert.is(fallback(linux, '漢', 'zh-Hant'), 'Chinese');
  assert.is(fallback(linux, '漢', 'ko'), 'Japanese');
  assert.is(fallback(onLinux(home, { LANG: 'ja_JP.UTF-8' }), '漢'), 'Japanese');
  assert.is(fallback(linux, '\u05d0'), 'Arimo');
  assert.is(fallback(linux, '😀'), undefined);
});

test('each face of a collection opens, and local() finds a full name', () => {
  const font = new FontSet(gatherFonts([], {}, linux)).resolve({ families: ['Second'], size: 10 });
  assert.equal([font.face.family, font.measure('Ax')], ['Second', 15]);
  assert.equal(linux.local('plain 700')?.weight, [700, 700]);
  assert.is(linux.local('Plain'), undefined);
});

test('nothing is read before the first question, and a file may go after it', () => {
  const folder = linuxHome();
  const supply = onLinux(folder);
  writeFileSync(`${folder}/fonts/late.ttf`, fontNamed('Late'));
  assert.ok(supply.has('Late'));
  rmSync(`${folder}/fonts/late.ttf`);
  const fonts = new FontSet(gatherFonts([], {}, supply));
  assert.is(fonts.resolve({ families: ['Late', 'Arial'], size: 10 }).face.family, 'Arimo');
});

test('the index may be stale, damaged or unwritable', () => {
  const folder = linuxHome();
  const index = `${folder}/.cache/saccade/fonts-1.index`;
  const expected = familiesIn(onLinux(folder));
  const written = readFileSync(index, 'utf8');
  for (const damaged of ['', 'null\nnull', written.replaceAll('Arimo', 'Wrong')]) {
    writeFileSync(index, damaged);
    assert.equal(familiesIn(onLinux(folder)), expected);
    assert.is(readFileSync(index, 'utf8'), written);
  }
  assert.equal(familiesIn(onLinux(folder, { XDG_CACHE_HOME: `${index}/below-a-file` })), expected);
  writeFileSync(`${folder}/fonts/arimo.ttf`, fontNamed('Another'));
  assert.ok(onLinux(folder).has('Another'));
});

test('Windows has its own folders and defaults', () => {
  const folder = folderWith({
    'Windows/Fonts/ARIAL.TTF': fontNamed('Arial'),
    'Windows/Fonts/consola.ttf': fontNamed('Consolas'),
    'Windows/Fonts/msyh.ttf': fontNamed('Microsoft YaHei', { runs: [[0x6f00, 0x6fff]] }),
    'Windows/Fonts/yu.ttf': fontNamed('Yu Gothic', { runs: [[0x6f00, 0x6fff]] }),
    'Local/Microsoft/Windows/Fonts/tinos.ttf': fontNamed('Tinos'),
  });
  const env = { WINDIR: `${folder}/Windows`, LOCALAPPDATA: `${folder}/Local` };
  const windows = fontsOfHost({ platform: 'win32', env });
  const faces = ['Helvetica', 'MONOSPACE', 'SERIF', 'FANTASY'].map((name) => chosen(windows, name));
  assert.equal(faces, ['Arial', 'Consolas', 'Tinos', '']);
  assert.is(fallback(windows, '漢'), 'Microsoft YaHei');
  assert.is(fallback(windows, '漢', 'ja'), 'Yu Gothic');
});

test('macOS has its own folders and defaults', () => {
  const HOME = folderWith({
    'Library/Fonts/a.ttc': collectionOf('Helvetica', 'Menlo'),
    'Library/Fonts/b.ttf': fontNamed('.SF NS'),
  });
  const mac = fontsOfHost({ platform: 'darwin', env: { HOME } });
  assert.match(chosen(mac, 'SANS-SERIF'), /^Helvetica/);
  assert.match(chosen(mac, 'MONOSPACE'), /^Menlo/);
  assert.match(chosen(mac, 'BlinkMacSystemFont'), /^\.SF NS/);
});

test.run();
