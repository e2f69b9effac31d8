/** Draws the README's picture: one sample in resvg-js, as it is and flattened. */
import { readFileSync, writeFileSync } from 'node:fs';
import { Resvg } from '@resvg/resvg-js';
import { flatten, parseSvg } from '../src/index.js';

const original = readFileSync('corpus/samples/pipeline.svg', 'utf8');

function draw(svg: string, zoom: number): Buffer {
  return new Resvg(svg, { fitTo: { mode: 'zoom', value: zoom } }).render().asPng();
}

function panel(x: number, caption: string, svg: string): string {
  const href = `data:image/png;base64,${draw(svg, 2).toString('base64')}`;
  return `<g transform="translate(${x} 10)">
    <image width="420" height="220" href="${href}"/>
    <rect width="420" height="220" fill="none" stroke="#cbd5e1"/>
    <text x="210" y="246" text-anchor="middle" font-family="Liberation Sans" font-size="16">${caption}</text>
  </g>`;
}

const picture = `<svg xmlns="http://www.w3.org/2000/svg" width="880" height="270">
  <rect width="880" height="270" fill="white"/>
  ${panel(10, 'resvg alone', original)}
  ${panel(450, 'resvg after saccade flatten', flatten(parseSvg(original)))}
</svg>`;

writeFileSync('docs/before-after.png', draw(picture, 1.5));
