/** Whole processes that turn one folder of SVG files into PNG files. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { speedOver, type Comparison, type Contender } from './comparison.js';
import { ICON, repeat } from './documents.js';

const FILE_COUNT = 200;
const INPUTS = path.join('out', 'batch', 'svg');
const OUTPUTS = path.join('out', 'batch', 'png');

/** Listing the system's fonts is most of resvg-js's time for a small file, so it does that only for text. */
const RESVG_PROGRAM = `
const { readFileSync, writeFileSync } = require('node:fs');
const path = require('node:path');
const { Resvg } = require('@resvg/resvg-js');
const [folder, ...files] = process.argv.slice(1);
for (const file of files) {
  const svg = readFileSync(file, 'utf8');
  const font = { loadSystemFonts: svg.includes('<text'), sansSerifFamily: 'Liberation Sans' };
  const png = new Resvg(svg, { font }).render().asPng();
  writeFileSync(path.join(folder, path.parse(file).name + '.png'), png);
}`;

/** The same numbers on every run, from 0 up to a bound. */
function randomFrom(seed: number): (bound: number) => number {
  let state = seed + 1;
  return (bound) => (state = (state * 48_271) % 2_147_483_647) % bound;
}

type Random = ReturnType<typeof randomFrom>;

const color = (random: Random): string => `rgb(${random(256)},${random(256)},${random(256)})`;

/** Only the CSS that all three contenders know is used, so that they draw the same. */
const picture = (width: number, height: number, css: string, content: string): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><style type="text/css">${css}</style>${content}</svg>`;

function icon(random: Random): string {
  const side = 64 << random(3);
  return ICON.replace('viewBox', `width="${side}" height="${side}" viewBox`);
}

function barChart(random: Random): string {
  const css = `.bar { fill: ${color(random)} } .trend { fill: none; stroke: #222; stroke-width: 2 }
    text { font-family: sans-serif; font-size: 11px; text-anchor: middle }`;
  const bars = repeat(30, (index) => {
    const [x, height] = [25 + index * 25, 20 + random(380)];
    return `<rect class="bar" x="${x}" y="${460 - height}" width="20" height="${height}"/><text x="${x + 10}" y="478">${height}</text>`;
  });
  const trend = repeat(150, (index) => `${25 + index * 5},${100 + random(120)}`);
  return picture(800, 500, css, `${bars}<polyline class="trend" points="${trend}"/>`);
}

function diagram(random: Random): string {
  const css = `rect { fill: #eef; stroke: #336 } path { fill: none; stroke: #336; marker-end: url(#tip) }
    text { font-family: sans-serif; font-size: 14px; text-anchor: middle }`;
  const tip =
    '<marker id="tip" markerWidth="8" markerHeight="8" refX="8" refY="4" orient="auto"><polygon points="0,0 8,4 0,8"/></marker>';
  const steps = repeat(
    16,
    (index) => `<g transform="translate(${20 + (index % 4) * 170} ${20 + (index >> 2) * 110})">
    <rect width="120" height="50" rx="8"/><text x="60" y="30">Step ${random(1000)}</text><path d="M120 25q25 ${random(40) - 20} 50 0"/></g>`,
  );
  return picture(720, 440, css, tip + steps);
}

function illustration(random: Random): string {
  const point = (): string => `${random(600)} ${random(600)}`;
  const gradients = repeat(
    6,
    (index) =>
      `<linearGradient id="g${index}"><stop offset="0" stop-color="${color(random)}"/><stop offset="1" stop-color="${color(random)}"/></linearGradient>`,
  );
  const shapes = repeat(
    60,
    () =>
      `<path d="M${point()}C${point()} ${point()} ${point()}z" fill="url(#g${random(6)})" fill-opacity="0.8"/>`,
  );
  const clip = '<clipPath id="round"><circle cx="300" cy="300" r="280"/></clipPath>';
  return picture(
    600,
    600,
    '',
    `${gradients}${clip}<g clip-path="url(#round)" opacity="0.9">${shapes}</g>`,
  );
}

function shadowedCards(random: Random): string {
  const shadow = `<filter id="shadow"><feGaussianBlur in="SourceAlpha" stdDeviation="3"/><feOffset dx="2" dy="3"/>
    <feMerge><feMergeNode/><feMergeNode in="SourceGraphic"/></feMerge></filter>`;
  const cards = repeat(
    4,
    (index) =>
      `<rect x="${25 + (index % 2) * 190}" y="${25 + (index >> 1) * 140}" width="160" height="110" rx="10" fill="${color(random)}" filter="url(#shadow)"/>`,
  );
  return picture(400, 300, '', shadow + cards);
}

const KINDS = [icon, barChart, diagram, illustration, shadowedCards];

function writeInputs(): string[] {
  mkdirSync(INPUTS, { recursive: true });
  return Array.from({ length: FILE_COUNT }, (_, index) => {
    const kind = KINDS[index % KINDS.length];
    const file = path.join(INPUTS, `${index}-${kind.name}.svg`);
    writeFileSync(file, kind(randomFrom(index)));
    return file;
  });
}

function batch(name: string, program: string, args: readonly string[]): Contender {
  return {
    name,
    prepare() {
      const files = writeInputs();
      return () => {
        rmSync(OUTPUTS, { recursive: true, force: true });
        mkdirSync(OUTPUTS);
        const start = performance.now();
        const { error, stderr } = spawnSync(program, [...args, OUTPUTS, ...files]);
        const milliseconds = performance.now() - start;
        if (readdirSync(OUTPUTS).length === FILE_COUNT) return { milliseconds };
        throw new Error(`${name} failed: ${error?.message ?? stderr}`);
      };
    },
  };
}

export const BATCH: Comparison = {
  schedule: { processes: 3, warmUps: 0, passes: 1 },
  contenders: [
    batch('saccade', process.execPath, ['dist/cli.js', 'rasterize', '-o']),
    batch('Batik', 'rasterizer', ['-d']),
    batch('resvg-js', process.execPath, ['-e', RESVG_PROGRAM]),
  ],
  targets: [
    speedOver('Batik', 3),
    {
      name: 'times the time of resvg-js',
      atMost: 2,
      value: (time) => time('saccade') / time('resvg-js'),
    },
  ],
};
