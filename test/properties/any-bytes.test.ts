import fc from 'fast-check';
import { gzipSync } from 'fflate';
import { test } from 'uvu';
import { ignoreRefusal, textOf } from '../../fuzz/checks.js';
import { runTarget } from '../../fuzz/targets.js';
import { flatten, InputSource, loadSvg, parseSvg } from '../../src/index.js';
import { rasterize } from '../../src/render.js';
import { Parser } from '../../src/sac.js';
import { loadPresentation } from '../../src/slides.js';
import { tangledCss } from '../sac/support.js';

const SVG = '<svg xmlns="http://www.w3.org/2000/svg"><rect width="1" height="1"/></svg>';

/** Beginnings that get random bytes past the first look at a file. */
const SIGNATURES = [
  '',
  '\xef\xbb\xbf',
  '\xff\xfe',
  '\xfe\xff',
  '\x1f\x8b\x08',
  'PK\x03\x04',
  '@charset "shift_jis";',
  '<?xml version="1.0" encoding="',
  '<!DOCTYPE svg [',
  '<svg xmlns="http://www.w3.org/2000/svg">',
].map((text) => Buffer.from(text, 'latin1'));

function damaged(file: Uint8Array): fc.Arbitrary<Uint8Array> {
  return fc.tuple(fc.nat(file.length - 1), fc.nat(255)).map(([at, byte]) => file.with(at, byte));
}

const anyBytes = fc.oneof(
  fc.tuple(fc.constantFrom(...SIGNATURES), fc.uint8Array()).map((parts) => Buffer.concat(parts)),
  tangledCss.map((css) => Buffer.from(css)),
  damaged(Buffer.from(SVG)),
  damaged(gzipSync(Buffer.from(SVG), { mtime: 0 })),
);

const { fromBytes } = InputSource;
const ENTRY_POINTS: Record<string, (bytes: Uint8Array) => unknown> = {
  Scanner: (bytes) => runTarget('scanner', bytes),
  parseStyleSheet: (bytes) => new Parser().parseStyleSheet(fromBytes(bytes)),
  parseStyleDeclaration: (bytes) => new Parser().parseStyleDeclaration(fromBytes(bytes)),
  parseRule: (bytes) => new Parser().parseRule(fromBytes(bytes)),
  parseSelectors: (bytes) => new Parser().parseSelectors(fromBytes(bytes)),
  parsePropertyValue: (bytes) => new Parser().parsePropertyValue(fromBytes(bytes)),
  parsePriority: (bytes) => new Parser().parsePriority(fromBytes(bytes)),
  parseSvg: (bytes) => flatten(parseSvg(bytes)),
  loadSvg: (bytes) => loadSvg(fromBytes(bytes), { allow: false }),
  'the css option': (bytes) => flatten(parseSvg(SVG, { css: [fromBytes(bytes)] })),
  querySelectorAll: (bytes) => parseSvg(SVG).querySelectorAll(textOf(bytes)),
  rasterize: (bytes) => rasterize(parseSvg(bytes), { width: 2, height: 2 }),
  loadPresentation: (bytes) => loadPresentation(bytes, { allow: false }),
};

for (const [name, enter] of Object.entries(ENTRY_POINTS)) {
  test(`any bytes end in a result or a SaccadeError: ${name}`, async () => {
    const property = fc.asyncProperty(anyBytes, async (bytes) => {
      await Promise.resolve(bytes).then(enter).catch(ignoreRefusal);
    });
    await fc.assert(property, { numRuns: 50, seed: 1 });
  });
}

test.run();
