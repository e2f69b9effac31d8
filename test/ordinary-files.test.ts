/** Files as editors and other tools save them give the same results as clean ones. */
import iconv from 'iconv-lite';
import * as assert from 'uvu/assert';
import { loadPresentation } from '../src/slides.js';
import { commandSuite, listFiles, saccade, svg, writeFiles } from './cli/harness.js';
import { flatDeck, textBox } from './slides/support.js';

const test = commandSuite();

const WORDS = 'Déjà vu, à Genève';
const PICTURE = svg('.café { fill: red }', `<text class="café">${WORDS}</text>`);
const SHEET = `.café {\n  font-family: "${WORDS}";\n}\n`;
const DECK = flatDeck({ shapes: textBox(`<text:p>${WORDS}</text:p>`) });

type Declare = (encoding: string) => string;
type Save = (text: string, declare: Declare) => Uint8Array | string;

const xmlDeclaration: Declare = (name) => `<?xml version="1.0" encoding="${name}"?>\n`;
const charsetRule: Declare = (name) => `@charset "${name}";\n`;
const marked = (text: string, name: string): Uint8Array =>
  iconv.encode(text, name, { addBOM: true });

const WAYS: Record<string, Save> = {
  'a byte-order mark': (text, declare) => marked(declare('UTF-8') + text, 'utf8'),
  'UTF-16LE': (text, declare) => marked(declare('UTF-16') + text, 'utf16le'),
  'UTF-16BE that claims to be UTF-8': (text, declare) => marked(declare('UTF-8') + text, 'utf16be'),
  'a declared code page': (text, declare) => iconv.encode(declare('macintosh') + text, 'macintosh'),
  'an undeclared code page': (text) => iconv.encode(text, 'windows-1252'),
  'CR LF': (text, declare) => (declare('UTF-8') + text).replaceAll('\n', '\r\n'),
  CR: (text, declare) => (declare('UTF-8') + text).replaceAll('\n', '\r'),
  'blank lines first': (text, declare) => `\r\n\n${declare('UTF-8')}${text}`,
};

for (const [way, save] of Object.entries(WAYS)) {
  test(`an SVG with ${way}`, async () => {
    writeFiles({ 'a.svg': save(PICTURE, xmlDeclaration) });
    const { stdout } = await saccade('flatten a.svg');
    assert.match(stdout, `<text class="café" fill="#ff0000">${WORDS}</text>`);
    assert.not.match(stdout, /encoding="(?!UTF-8)/i);
  });

  test(`a sheet with ${way}`, async () => {
    writeFiles({
      'a.css': save(SHEET, charsetRule),
      'a.svg': PICTURE,
      'b.svg': PICTURE.replace('<style>', '<style>@import "a.css";'),
    });
    for (const command of ['flatten a.svg --css a.css', 'flatten b.svg', 'parse a.css']) {
      assert.match((await saccade(command)).stdout, new RegExp(`font-family.*${WORDS}`), command);
    }
  });

  test(`a flat deck with ${way}`, async () => {
    const file = Buffer.from(save(DECK, xmlDeclaration));
    const deck = await loadPresentation(file, { css: ['p { font-family: 明朝 }'] });
    const bytes = await deck.save();
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    assert.not.match(text, /encoding="(?!UTF-8)|^\s/i);
    assert.match(text, '明朝');
    const saved = await loadPresentation(bytes);
    assert.is(saved.root.textContent, WORDS);
    assert.equal(saved.diagnostics, []);
  });
}

test('an SVG cut from a web page', async () => {
  writeFiles({
    'a.svg':
      '<svg><style>text { fill: red }</style><text id="a">&copy;&nbsp;</text><use xlink:href="#a"/></svg>',
  });
  const { stdout } = await saccade('flatten a.svg');
  assert.match(stdout, 'xmlns="http://www.w3.org/2000/svg"');
  assert.match(stdout, 'xmlns:xlink="http://www.w3.org/1999/xlink"');
  assert.match(stdout, 'fill="#ff0000">©\u00a0</text>');
});

const UPPER_CASE: Record<string, string[]> = {
  'flatten IN -o out': ['A.SVG'],
  'flatten IN/A.SVG -o out/B.SVG': ['B.SVG'],
  'rasterize IN -o out': ['A.png'],
  'rasterize IN/A.SVG -o out/B.JPG': ['B.JPG'],
  'slides restyle A.FODP --css A.CSS -o out/B.FODP': ['B.FODP'],
  'slides export A.FODP -o out/B.SVG': ['B.SVG'],
  'slides export A.FODP -o out/B.PDF': ['B.PDF'],
  'slides play A.FODP -o out/': ['A.html'],
};

for (const [command, files] of Object.entries(UPPER_CASE)) {
  test(command, async () => {
    writeFiles({ 'IN/A.SVG': svg(''), 'A.FODP': DECK, 'A.CSS': 'p { color: red }' });
    const { code, stderr } = await saccade(command);
    assert.is(code, 0, stderr);
    assert.equal(listFiles('out'), files);
  });
}

test.run();
