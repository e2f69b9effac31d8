/** Makes `dist`: the library's entry points with their types, and the command. */
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { bundleLibrary, NOTICES_FILE } from './bundle-library.js';
import { bundlePage, PAGE_ENTRIES, type PageName } from './bundle-page.js';
import { emitDeclarations } from './declarations.js';
import { ENTRIES } from './entries.js';
import { noticesFor } from './notices.js';

rmSync('dist', { recursive: true, force: true });

const builds = await bundleLibrary(path.resolve('dist'));
chmodSync('dist/cli.js', 0o755);
for (const name of Object.keys(PAGE_ENTRIES) as PageName[]) {
  writeFileSync(`dist/${name}.js`, await bundlePage(name));
}
writeFileSync(`dist/${NOTICES_FILE}`, noticesFor(builds));
emitDeclarations(ENTRIES.map(({ source }) => source));
