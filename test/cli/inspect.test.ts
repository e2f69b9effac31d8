import { existsSync, readFileSync } from 'node:fs';
import * as assert from 'uvu/assert';
import { commandSuite, saccade, stdin, svg, writeFiles } from './harness.js';

const test = commandSuite();

test('writes a page beside the file, in which its text and its name stay text', async () => {
  const text = svg('rect { fil: red }', '<desc><![CDATA[</script><!--<script>]]></desc>');
  writeFiles({ 'a&b.svg': text });
  const { code, stderr } = await saccade('inspect a&b.svg --color-scheme dark --time 2');
  assert.equal(code, 0);
  assert.match(stderr, /^a&b.svg:2:\d+: unknown property "fil"\nwrote a&b.html from a&b.svg\n$/);
  const page = readFileSync('a&b.html', 'utf8');
  const scripts = [...page.matchAll(/<script[^>]*>(.*?)<\/script>/gs)];
  const { source, options, time } = JSON.parse(scripts[0][1]);
  assert.equal([scripts.length, source.text, options.colorScheme, time], [2, text, 'dark', 2]);
  assert.match(page, '<title>a&amp;b.svg');
  assert.match(page, /default-src 'none'; script-src 'sha256-[^ ]+';/);
});

test('goes from standard input to standard output', async () => {
  assert.match((await saccade('inspect -', stdin(svg('')))).stdout, '<title>stdin.svg');
});

test('writes nothing for a bad file, or under --strict', async () => {
  writeFiles({ 'a.svg': '<svg><g></svg>', 'b.svg': svg('a { fil: red }') });
  assert.equal((await saccade('inspect a.svg')).code, 1);
  assert.equal((await saccade('inspect b.svg --strict')).code, 1);
  assert.equal([existsSync('a.html'), existsSync('b.html')], [false, false]);
});

test('refuses a folder, and to replace the file or its sheet', async () => {
  writeFiles({ 'a.svg': svg('@import "a.css";'), 'a.css': '' });
  assert.match((await saccade('inspect .')).stderr, 'give one SVG file');
  assert.match((await saccade('inspect a.svg -o a.svg')).stderr, 'a.svg is an input');
  assert.match((await saccade('inspect a.svg -o a.css')).stderr, 'a.css is an input');
});

test.run();
