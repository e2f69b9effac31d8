/** Runs each `saccade` line of the manual's shell samples, among files of the names that they use. */
import { readdirSync, readFileSync } from 'node:fs';
import * as assert from 'uvu/assert';
import { commandSuite, listFiles, saccade, stdin, writeFiles } from './cli/harness.js';

const PAGES = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)];

const CHART = `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="4">
<style>.bar { fill: teal }
@layer base { g { fill: red !important } }</style>
<g id="bars" class="bar" fill="blue">
<rect width="1" height="1"/></g></svg>`;
const ANIMATED = CHART.replace('<g', '<set attributeName="opacity" to="0" dur="0.1s"/><g');
const DECK = `<document xmlns="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
  xmlns:draw="urn:oasis:names:tc:opendocument:xmlns:drawing:1.0">
  <body><presentation>${'<draw:page/>'.repeat(6)}</presentation></body></document>`;

const SCENERY = {
  'examples/orders.svg': readFileSync('examples/orders.svg'),
  'chart.svg': CHART,
  'diagram.svg': CHART,
  'brand-fonts/blocks.ttf': readFileSync('corpus/fonts/blocks.ttf'),
  'icons/a.svg': CHART,
  'samples/a.svg': CHART,
  'logo.svg': ANIMATED,
  'spinner.svg': ANIMATED,
  'talk.odp': DECK,
  'theme.css': 'slide { background: navy }',
};

const COMMAND =
  /^(?:\$ |.*&& npx )?(?:echo '(?<piped>.*)' \| )?saccade (?<words>[^<>#\n]+)(?:< (?<input>\S+))?.*\n(?<shown>(?:(?!saccade|\.\.\.).+\n)*)/gm;

function argumentsOf(words) {
  const expanded = words.trim().replace('samples/*.svg', 'samples/a.svg');
  return expanded.replaceAll("'", '').split(/ +/);
}

const test = commandSuite();

for (const page of PAGES.filter((name) => name.endsWith('.md'))) {
  const blocks = readFileSync(page, 'utf8').matchAll(/^```(?:sh|console)\n([^]*?)^```$/gm);
  for (const { groups } of [...blocks].flatMap(([, lines]) => [...lines.matchAll(COMMAND)])) {
    const { piped, words, input, shown } = groups;
    test(`${page}: saccade ${words}`, async () => {
      writeFiles(SCENERY);
      const given = piped === undefined ? (SCENERY[input] ?? '') : `${piped}\n`;
      const result = await saccade(argumentsOf(words), stdin(given));
      assert.is(result.code, 0, result.stderr);
      assert.is(result.stdout.slice(0, shown.length), shown);
      assert.ok(result.stdout !== '' || listFiles('.').length > Object.keys(SCENERY).length);
    });
  }
}

test.run();
