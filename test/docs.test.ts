import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { withFiles } from './svg/support.js';

const PAGES = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);

/** Files that samples name without showing them. */
const SCENERY = {
  'big.css': 'a { fill: red }',
  'big.css.gz': gzipSync('a { fill: red }'),
  'brand-fonts/blocks.ttf': readFileSync('corpus/fonts/blocks.ttf'),
  'diagram.svg': readFileSync('corpus/samples/pipeline.svg'),
  'drawings/icons.svg': readFileSync('corpus/samples/pipeline.svg'),
  'talk.odp': readFileSync('corpus/slides/text.fodp'),
};

const STATED_VALUE = /^(\s*)(.+); \/\/ ('.*'|-?[\d.]+|true|false|null)$/gm;

function urlOfPackage(name) {
  const entry = name === 'saccade' ? 'index' : name.replace('saccade/', '');
  return name.startsWith('saccade')
    ? pathToFileURL(`src/${entry}.ts`).href
    : import.meta.resolve(name);
}

/** A line such as `style.get('r'); // 4` becomes an assertion. */
function toModule(sample) {
  const code = sample
    .replace(/ from '([^']+)';/g, (_, name) => ` from '${urlOfPackage(name)}';`)
    .replace(STATED_VALUE, '$1strictEqual($2, $3);');
  return `import { strictEqual } from 'node:assert';\n${code}`;
}

test('every code sample runs, and gives the values that it states', () => {
  const modules = PAGES.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/^```js\n([^]*?)^```$/gm)].map(([, sample], index) => [
      `${path.basename(page, '.md')}-${index + 1}.mjs`,
      toModule(sample),
    ]),
  );
  const main = `${modules.map(([name]) => `await import('./${name}');`).join('\n')} console.log('all ran');`;
  return withFiles({ ...SCENERY, ...Object.fromEntries(modules), 'main.mjs': main }, (at) => {
    const args = ['--import', import.meta.resolve('tsx'), 'main.mjs'];
    assert.match(
      execFileSync(process.execPath, args, { cwd: at('.'), encoding: 'utf8' }),
      'all ran',
    );
  });
});

test('every link between pages leads to a file', () => {
  for (const page of PAGES) {
    for (const [, target] of readFileSync(page, 'utf8').matchAll(
      /\]\((?!https?:|#)([^)#\s]+)[^)\s]*\)/g,
    )) {
      assert.ok(existsSync(path.join(path.dirname(page), target)), `${page} links to ${target}`);
    }
  }
});

test.run();
