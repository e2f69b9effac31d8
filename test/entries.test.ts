import { build } from 'esbuild';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

/** The folders of `src` that an entry imports from, whether or not a bundler would keep the code. */
async function layersOf(entry: string): Promise<string[]> {
  const { metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    format: 'esm',
    packages: 'external',
    write: false,
    metafile: true,
  });
  const layers = Object.keys(metafile.inputs).flatMap(
    (file) => /^src\/(\w+)\//.exec(file)?.[1] ?? [],
  );
  return [...new Set(layers)].sort();
}

test('saccade/sac imports nothing from the layers after it', async () => {
  assert.equal(await layersOf('src/sac.ts'), ['core', 'input', 'sac', 'syntax']);
});

for (const entry of ['src/index.ts', 'src/cascade.ts', 'src/svgo.ts']) {
  test(`${entry} imports nothing that paints or reads decks`, async () => {
    const unwanted = ['files', 'canvas', 'scene', 'raster', 'slides', 'cli'];
    const layers = await layersOf(entry);
    assert.equal(
      layers.filter((layer) => unwanted.includes(layer)),
      [],
    );
  });
}

test.run();
