/** Draws the README's picture: a mermaid diagram in resvg-js, as it is and flattened. */
import { readFileSync, writeFileSync } from 'node:fs';
import { Resvg } from '@resvg/resvg-js';
import { loadFonts } from '../src/fonts.js';
import { flatten, parseSvg } from '../src/index.js';

const WIDTH = 420;
const original = readFileSync('examples/orders.svg', 'utf8');
const flattened = flatten(parseSvg(original), { fonts: await loadFonts() });

function draw(svg: string, width: number): Buffer {
  return new Resvg(svg, { fitTo: { mode: 'width', value: width } }).render().asPng();
}

function panel(x: number, caption: string, svg: string): string {
  const href = `data:image/png;base64,${draw(svg, 3 * WIDTH).toString('base64')}`;
  return `<g transform="translate(${x} 10)">
    <image width="${WIDTH}" height="140" href="${href}"/>
    <rect width="${WIDTH}" height="140" fill="none" stroke="#cbd5e1"/>
    <text x="210" y="166" text-anchor="middle" font-family="Liberation Sans" font-size="16">${caption}</text>
  </g>`;
}

const picture = `<svg xmlns="http://www.w3.org/2000/svg" width="880" height="190">
  <rect width="880" height="190" fill="white"/>
  ${panel(10, 'resvg alone', original)}
  ${panel(450, 'resvg after saccade flatten', flattened)}
</svg>`;

writeFileSync('docs/before-after.png', draw(picture, 1320));
