import { readFileSync } from 'node:fs';
import { builtFile } from '../core/platform.js';

/** The build has bundled the script of each page. When the command runs from source, that is done now. */
export async function pageScript(name: 'player' | 'inspector'): Promise<string> {
  const file = builtFile(`${name}.js`);
  if (file !== undefined) return readFileSync(file, 'utf8');
  const { bundlePage } = await import('../../scripts/bundle-page.js');
  return bundlePage(name);
}
