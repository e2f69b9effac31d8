import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { DocumentWriter } from '../../conformance/generated/documents.js';
import { Random } from '../../conformance/generated/random.js';
import { flatten, parseSvg, type SvgDocument, type SvgElement } from '../../src/index.js';

const document = fc
  .noShrink(fc.nat())
  .map((seed) => new DocumentWriter(new Random(seed)).document());

const SHAPES = 'rect, circle, text';
const KEYWORDS = ['visibility', 'font-style'];

/** In SVG 1.1, weights come in hundreds and a colour's alpha is part of its opacity. */
function lookOf(doc: SvgDocument, element: SvgElement): (string | number)[] {
  const style = doc.styleOf(element);
  const paints = (['fill', 'stroke'] as const).flatMap<string | number>((name) => {
    const paint = style.get(name);
    const drawn = paint.kind === 'url' ? (paint.fallback ?? { kind: 'none' }) : paint;
    if (drawn.kind !== 'color') return [drawn.kind];
    const { red, green, blue, alpha } = drawn.color;
    return [red / 255, green / 255, blue / 255, alpha * style.get(`${name}-opacity`)];
  });
  const weight = Math.min(9, Math.max(1, Math.round(style.get('font-weight') / 100)));
  const sizes = [style.get('stroke-width'), style.get('font-size'), weight];
  return [...KEYWORDS.map((name) => style.getPropertyValue(name)), ...paints, ...sizes];
}

function isClose(first: string | number, second: string | number): boolean {
  if (typeof first === 'string' || typeof second === 'string') return first === second;
  return Math.abs(first - second) <= 0.005 * Math.max(1, first);
}

test('flattening the result again changes nothing', () => {
  fc.assert(
    fc.property(document, (svg) => {
      const flat = flatten(parseSvg(svg));
      assert.is(flatten(parseSvg(flat)), flat);
    }),
    { numRuns: 20, seed: 1 },
  );
});

test('flattening keeps the computed styles of shapes and text', () => {
  fc.assert(
    fc.property(document, (svg) => {
      const original = parseSvg(svg);
      const flat = parseSvg(flatten(original));
      // Copies for <use> come after all the originals.
      const counterparts = flat.querySelectorAll(SHAPES);
      for (const [index, element] of original.querySelectorAll(SHAPES).entries()) {
        const [before, after] = [lookOf(original, element), lookOf(flat, counterparts[index])];
        const isKept = before.every((value, at) => isClose(value, after[at]));
        assert.ok(isKept, `shape ${index} had ${before.join()} and has ${after.join()}`);
      }
    }),
    { numRuns: 20, seed: 2, includeErrorInReport: true },
  );
});

test.run();
