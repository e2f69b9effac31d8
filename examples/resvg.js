// Draws the dark theme of an SVG with resvg-js: node examples/resvg.js IN.svg OUT.png
import { writeFile } from 'node:fs/promises';
import { Resvg } from '@resvg/resvg-js';
import { flatten, loadSvg } from 'saccade';

const [input, output] = process.argv.slice(2);
const svg = flatten(await loadSvg(input, { colorScheme: 'dark' }));
await writeFile(output, new Resvg(svg).render().asPng());
