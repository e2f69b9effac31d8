import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { build } from 'esbuild';
import { withPage } from './chromium.js';
import type { Case, Failure, Suite } from './suite.js';

/** Inside the package, so that its name leads through `exports` to what was built. */
const FOLDER = 'out/bundles';

const ORIGIN = 'http://localhost';

const SVG = JSON.stringify(`<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4">
  <style>rect { fill: var(--ink, teal) }</style><rect width="4" height="4"/>
</svg>`);

/** A user's module, whose default export gives the result. */
interface Program {
  readonly name: string;
  readonly text: string;
  readonly expected: unknown;
}

const PROGRAMS: readonly Program[] = [
  {
    name: 'saccade',
    text: `import { flatten, InputSource, loadSvg } from 'saccade';
      export default async () => {
        const doc = await loadSvg(InputSource.fromText(${SVG}), { variables: { '--ink': 'red' } });
        const fill = doc.styleOf(doc.querySelector('rect')).getPropertyValue('fill');
        return [fill, /<rect[^>]* fill="(.*?)"/.exec(flatten(doc))[1]];
      };`,
    expected: ['rgb(255, 0, 0)', '#ff0000'],
  },
  {
    name: 'sac',
    text: `import { InputSource, Parser } from 'saccade/sac';
      export default async () => {
        const events = [];
        const parser = new Parser();
        parser.setDocumentHandler({
          startSelector: (selectors) => events.push(String(selectors)),
          property: (name, value) => events.push(name, value.getStringValue()),
        });
        const latin1 = Uint8Array.from('a>b { content: "café" }', (x) => x.charCodeAt(0));
        const stream = new Blob([latin1]).stream().pipeThrough(new CompressionStream('gzip'));
        await parser.parseStyleSheet(InputSource.fromBytes(stream, { encoding: 'latin1' }));
        return events;
      };`,
    expected: ['a > b', 'content', 'café'],
  },
  {
    name: 'cascade',
    text: `import { domAdapter, StyleEngine } from 'saccade/cascade';
      export default () => {
        const root = new DOMParser().parseFromString(${SVG}, 'image/svg+xml').documentElement;
        const engine = new StyleEngine(root, domAdapter());
        return engine.styleOf(root.querySelector('rect')).get('fill').color;
      };`,
    expected: { red: 0, green: 128, blue: 128, alpha: 1 },
  },
  {
    name: 'render',
    text: `import { parseSvg } from 'saccade';
      import { BridgeContext } from 'saccade/render';
      export default async () => {
        const context = new OffscreenCanvas(4, 4).getContext('2d');
        (await BridgeContext.create(parseSvg(${SVG}))).render(context);
        return [...context.getImageData(2, 2, 1, 1).data];
      };`,
    expected: [0, 128, 128, 255],
  },
  {
    name: 'fonts',
    text: `import { loadFonts } from 'saccade/fonts';
      import { Canvas } from 'saccade/render';
      export default async () => {
        const bytes = Uint8Array.of(${readFileSync('corpus/fonts/blocks.woff2').join()});
        const canvas = new Canvas({ width: 4, height: 4 }, { fonts: await loadFonts([bytes]) });
        const font = canvas.createFont({ family: 'Blocks', size: 10 });
        return font.createTextLayout('AV \u05d0\u05d1\u4e00').width;
      };`,
    expected: 48,
  },
  {
    name: 'drawing',
    text: `import { parseSvg } from 'saccade';
      import { drawingOf } from 'saccade/drawing';
      export default () => drawingOf(parseSvg(${SVG})).root.bounds;`,
    expected: { x: 0, y: 0, width: 4, height: 4 },
  },
  {
    name: 'slides',
    text: `import { loadPresentation } from 'saccade/slides';
      export default async () => {
        const text = ${JSON.stringify(readFileSync('corpus/slides/shapes.fodp', 'utf8'))};
        const css = ['shape { fill: teal }'];
        const deck = await loadPresentation(new TextEncoder().encode(text), { css });
        return String(await deck.slides[0].toSvg()).includes('fill="#008080"');
      };`,
    expected: true,
  },
];

/** Writes `output` from `input` for browsers, with no shim or plugin, and gives its warnings. */
type Bundler = (input: string, output: string) => Promise<string[]>;

const withEsbuild: Bundler = async (input, outfile) => {
  const options = { bundle: true, format: 'esm', minify: true, logLevel: 'silent' } as const;
  const { warnings } = await build({ ...options, entryPoints: [input], outfile });
  return warnings.map(({ text }) => text);
};

const withVite: Bundler = async (input, output) => {
  const vite = await import('vite');
  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(message);
  await vite.build({
    configFile: false,
    logLevel: 'warn',
    customLogger: { ...vite.createLogger('silent'), warn, warnOnce: warn },
    build: {
      outDir: path.dirname(output),
      emptyOutDir: false,
      reportCompressedSize: false,
      // The cascade alone is a little over Vite's advice of 500 kB.
      chunkSizeWarningLimit: 1000,
      rolldownOptions: {
        input,
        preserveEntrySignatures: 'strict',
        output: { entryFileNames: path.basename(output) },
        // This warning is about the speed of the machine.
        checks: { pluginTimings: false },
      },
    },
  });
  return warnings;
};

/** The page gets the bundle's chunks from its folder, and reaches no network. */
function runInPage(file: string): Promise<unknown> {
  return withPage(async (page) => {
    await page.route(`${ORIGIN}/**`, (route) => {
      const name = new URL(route.request().url()).pathname;
      if (name === '/') return route.fulfill({ contentType: 'text/html', body: '' });
      return route.fulfill({ path: path.join(path.dirname(file), name) });
    });
    await page.goto(`${ORIGIN}/`);
    const url = `${ORIGIN}/${path.basename(file)}`;
    const result = await page.evaluate(`import('${url}').then((module) => module.default())`);
    await page.unrouteAll();
    return result;
  });
}

async function check(program: Program, bundlerName: string, bundle: Bundler): Promise<Failure> {
  const input = path.resolve(FOLDER, `${program.name}-for-${bundlerName}.js`);
  const output = path.resolve(FOLDER, `${program.name}-by-${bundlerName}.js`);
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(input, program.text);
  const warnings = await bundle(input, output);
  if (warnings.length > 0) return warnings.join('\n');
  const result = await runInPage(output);
  return isDeepStrictEqual(result, program.expected) ? undefined : `gave ${JSON.stringify(result)}`;
}

/** esbuild heads the code of each source file with a comment that names it. */
async function checkBuiltSac(): Promise<Failure> {
  const { metafile } = await build({
    entryPoints: ['dist/sac.js'],
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
    ignoreAnnotations: true,
  });
  const code = Object.keys(metafile.inputs)
    .map((file) => readFileSync(file, 'utf8'))
    .join('');
  const layers = new Set(code.match(/(?<=^\/\/ src\/)\w+(?=\/)/gm));
  return isDeepStrictEqual(layers, new Set(['core', 'input', 'syntax', 'sac']))
    ? undefined
    : `its chunks hold ${[...layers].join(', ')}`;
}

function casesOf(program: Program): Case[] {
  return Object.entries({ esbuild: withEsbuild, vite: withVite }).map(([name, bundle]) => ({
    name: `${program.name} by ${name}`,
    check: () => check(program, name, bundle),
  }));
}

/** Each built entry, imported by name, bundled without shims or warnings, and run in Chromium. */
export const BUNDLES_SUITE: Suite = {
  name: 'browser/bundles',
  floor: 100,
  cases: () => [...PROGRAMS.flatMap(casesOf), { name: 'sac alone', check: checkBuiltSac }],
};
