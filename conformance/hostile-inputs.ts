/** Full-size inputs for the default limits. */
import { gzipSync } from 'node:zlib';
import type { Limits } from '../src/index.js';
import type { UseName } from './upload-uses.js';

/** An input to try under `UPLOAD_LIMITS`. */
export interface HostileUpload {
  readonly make: () => string | Uint8Array;
  /** The default is every use of an SVG. Name fewer if the others would only repeat slow work. */
  readonly uses?: readonly UseName[];
}

export interface HostileInput extends HostileUpload {
  /** The default limit that ends it. Left out if it must be flattened and drawn. */
  readonly limit?: keyof Limits;
}

const SHAPE = '<rect width="50" height="50"/>';

export function svg(body: string, css = '', side = 500): string {
  const style = `<style>${css}</style>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${side}" height="${side}">${style}${body}</svg>`;
}

export function times(count: number, make: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => make(index)).join('');
}

function nested(start: string, end: string, core = SHAPE): string {
  return start.repeat(1018) + core + end.repeat(1018);
}

function filtered(primitive: string): string {
  return svg(
    `<filter id="f">${primitive}</filter><rect width="500" height="500" filter="url(#f)"/>`,
  );
}

/** Each level shows the one below at many URLs, which an entity keeps short. */
function multiplyingImages(): string {
  let image = svg(SHAPE);
  for (let level = 0; level < 6; level++) {
    const url = `data:image/svg+xml;base64,${gzipSync(image).toString('base64')}`;
    const body = times(50, (index) => `<image href="&url;#${index}"/>`);
    image = `<!DOCTYPE svg [<!ENTITY url "${url}">]>${svg(body)}`;
  }
  return image;
}

function multiplyingEntities(): string {
  const entities = times(30, (index) => `<!ENTITY a${index + 1} "&a${index};&a${index};">`);
  return `<!DOCTYPE svg [<!ENTITY a0 "<g/>">${entities}]>${svg('&a30;')}`;
}

function multiplyingUses(): string {
  const level = (index: number): string =>
    `<g id="a${index + 1}">${`<use href="#a${index}"/>`.repeat(2)}</g>`;
  return svg(`<rect id="a0"/>${times(30, level)}`);
}

function chainOfMasks(): string {
  const masked = (index: number): string => `<rect width="9" height="9" mask="url(#a${index})"/>`;
  return svg(
    masked(0) + times(2000, (index) => `<mask id="a${index}">${masked(index + 1)}</mask>`),
  );
}

/** Each function has a result that calls the one before it, and `--f0` gives its argument back. */
function chainOfFunctions(length: number, result: (callee: string) => string): string {
  const rule = (index: number): string =>
    `@function --f${index + 1}(--a:) { result: ${result(`--f${index}`)} }`;
  return `@function --f0(--a:) { result: var(--a) }${times(length, rule)}`;
}

const MULTIPLYING_CALLS = chainOfFunctions(40, (callee) => `${callee}()${callee}()`);

/** About 50 MB. */
function map(): string {
  const step = (index: number): string =>
    `l${Math.sin(index / 300).toFixed(6)} ${Math.cos(index / 300).toFixed(6)}`;
  const region = `<path d="M0 250${times(53_000, step)}z"/>`;
  return svg(region.repeat(50), 'path { fill: green }');
}

export const HOSTILE_INPUTS: Readonly<Record<string, HostileInput>> = {
  'deep masks': {
    make: () => svg(`<mask id="m">${SHAPE}</mask>${nested('<g mask="url(#m)">', '</g>')}`),
  },
  'deep text': { make: () => svg(`<text>${nested('<tspan>a', '</tspan>', '')}</text>`) },
  'deep HTML': {
    make: () =>
      svg(
        `<foreignObject width="99" height="99"><p xmlns="http://www.w3.org/1999/xhtml">${nested('<div>a', '</div>', '')}</p></foreignObject>`,
      ),
  },
  'counted siblings': {
    make: () =>
      svg('<g/>'.repeat(100_000), 'g { opacity: calc(sibling-index() / sibling-count()) }'),
  },
  'deep containers': {
    make: () => {
      const rules = times(2000, (index) => `@container n${index} style(--a) { g { fill: red } }`);
      return svg(nested('<g>', '</g>'), `g { container-name: m } ${rules}`);
    },
    limit: 'styleSteps',
  },
  'too deep elements': { make: () => svg('<g>'.repeat(100_000)), limit: 'elementDepth' },
  'too deep blocks': { make: () => svg('', 'a{'.repeat(100_000)), limit: 'cssDepth' },
  'chain of masks': { make: chainOfMasks, limit: 'elementDepth' },
  'multiplying entities': { make: multiplyingEntities, limit: 'entityText' },
  'multiplying uses': { make: multiplyingUses, limit: 'elements' },
  'multiplying images': { make: multiplyingImages, limit: 'resources' },
  'doubling functions': {
    make: () =>
      svg(
        SHAPE,
        `${chainOfFunctions(40, (callee) => `${callee}(var(--a) var(--a))`)} rect { fill: --f40(red) }`,
      ),
  },
  'chain of functions': {
    make: () =>
      svg(
        SHAPE,
        `${chainOfFunctions(5000, (callee) => `${callee}(var(--a))`)} rect { fill: --f5000(red) }`,
      ),
  },
  'multiplying calls': {
    make: () => svg(SHAPE, `${MULTIPLYING_CALLS} rect { fill: --f40() }`),
    limit: 'styleSteps',
  },
  'multiplying calls in attributes': {
    make: () => svg('<rect width="9" height="9" x="--f14()"/>'.repeat(10_000), MULTIPLYING_CALLS),
    limit: 'styleSteps',
  },
  'deep conditions': {
    make: () =>
      svg(SHAPE, `rect { fill: ${'if(supports(fill: '.repeat(120)}red${'): red)'.repeat(120)} }`),
  },
  'expanding gzip': {
    make: () => Buffer.concat(Array<Buffer>(400).fill(gzipSync(' '.repeat(10_000_000)))),
    limit: 'documentBytes',
  },
  'huge picture': { make: () => '<svg width="1e6" height="1e6"/>', limit: 'pixels' },
  'huge blur': { make: () => filtered('<feGaussianBlur stdDeviation="1e9"/>') },
  'huge kernel': {
    make: () => filtered(`<feConvolveMatrix order="500" kernelMatrix="${'1 '.repeat(250_000)}"/>`),
    limit: 'paintOperations',
  },
  'value larger than the heap': {
    make: () => svg('', `a{x:${'1 '.repeat(25_000_000)}}`),
    limit: 'documentBytes',
  },
  '20 MB data URI': {
    make: () => svg(`<image href="data:image/png;base64,${'A'.repeat(20_000_000)}"/>`),
  },
  '50 MB map': { make: map },
};
