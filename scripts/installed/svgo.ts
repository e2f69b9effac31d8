import assert from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { install, run } from './run.js';

const SVGO = 'node_modules/.bin/svgo';

const FILES = {
  'svgo.config.mjs': `import { flattenPlugin } from 'saccade/svgo';
export default { multipass: true, plugins: [flattenPlugin(), 'preset-default'] };`,
  'linked.css': '@layer base { circle { --tone: #123456; fill: var(--tone) } }',
  'linking.svg':
    '<svg xmlns="http://www.w3.org/2000/svg"><style>@import "linked.css";</style><circle r="5"/></svg>',
  'own-tree.mjs': `import { flatten } from 'saccade';
import { StyleEngine } from 'saccade/cascade';
const engine = new StyleEngine({ name: 'svg' }, {
  getLocalName: ({ name }) => name,
  getNamespaceURI: () => null,
  getAttributes: () => [],
  getChildren: () => [],
  getText: () => '',
}, { css: ['svg { fill: #123456 }'] });
console.log(flatten(engine));`,
};

/** svgo's command finds the plugin in its config file, and `flatten` takes the other entry's engine. */
export function checkSvgo(folder: string): void {
  if (!existsSync(path.join(folder, SVGO))) install(folder, 'svgo@4');
  for (const [name, text] of Object.entries(FILES)) writeFileSync(path.join(folder, name), text);
  assert.equal(
    run(folder, SVGO, 'linking.svg', '--output', '-'),
    '<svg xmlns="http://www.w3.org/2000/svg"><circle r="5" fill="#123456"/></svg>',
  );
  assert.match(run(folder, process.execPath, 'own-tree.mjs'), /^<svg fill="#123456"/);
  console.log("The plugin works from svgo's command, and flatten takes a StyleEngine.");
}
