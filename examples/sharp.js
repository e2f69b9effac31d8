// Converts an SVG to PNG with sharp: node examples/sharp.js IN.svg OUT.png
import { flatten, loadSvg } from 'saccade';
import sharp from 'sharp';

const [input, output] = process.argv.slice(2);
const svg = flatten(await loadSvg(input));
await sharp(Buffer.from(svg)).png().toFile(output);
