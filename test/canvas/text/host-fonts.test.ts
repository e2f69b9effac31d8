import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { fontsFor } from '../../../src/canvas/fonts.js';
import { paintText } from '../../../src/canvas/glyphs.js';
import { HostFonts } from '../../../src/canvas/text/host-fonts.js';
import { FontSet } from '../../../src/text/font-set.js';
import { Fonts } from '../../../src/text/fonts.js';
import { gatherFonts } from '../../../src/text/load-fonts.js';
import { assertNear } from '../pictures.js';
import { at, BLOCKS, newPainter, solid } from './support.js';

/** Each family's characters, and their width in ems. */
const INSTALLED = { '"Latin"': [/[ -~]/, 0.5], monospace: [/[ -\u05ff]/, 0.6], serif: [/[ -\u05ff]/, 0.4] }; // prettier-ignore

/** Measures as a browser would with those families. */
const context = {
  measureText(text) {
    const [, size, list] = /([\d.]+)px (.*)/.exec(this.font) ?? [];
    const families = list.split(', ').flatMap((name) => (INSTALLED[name] ? [INSTALLED[name]] : []));
    const widths = [...text].map((letter) => families.find(([has]) => has.test(letter))?.[1] ?? 2);
    return {
      width: widths.reduce((sum, width) => sum + width * +size, 0),
      actualBoundingBoxAscent: 0.5 * +size,
      fontBoundingBoxAscent: 0.9 * +size,
      fontBoundingBoxDescent: 0.3 * +size,
    };
  },
};

const host = new HostFonts(() => context);
const fonts = new FontSet(await fontsFor(host, [BLOCKS]));
const fontOf = (families, rest = {}) => fonts.resolve({ families, size: 10, ...rest });

test('a missing family is passed over, as is one that lacks a character', () => {
  assert.equal([fonts.has('Latin'), fonts.has('Missing')], [true, false]);
  assert.equal([fonts.local('Latin')?.family, fonts.local('Missing')], ['Latin', undefined]);
  const { runs } = fontOf(['Missing', 'Latin', 'monospace', 'Blocks']).shape('aé一');
  assert.equal(
    runs.map(({ face, width }) => `${face.family} ${width}`),
    ['Latin 5', 'monospace 6', 'Blocks 10'],
  );
  const { ascent, descent, xHeight } = fontOf(['Latin']).metrics;
  assertNear([ascent, descent, xHeight], [9, 3, 5], 1e-9);
});

test('the canvas draws whole phrases, which only spacing parts', () => {
  const drawn = (text, request = {}, pen?) => {
    const { painter, written } = newPainter(50, 20);
    const paint = { brush: solid(0, 0, 0), matrix: at(0, 10), pen };
    paintText(painter, fontOf(['Latin', 'monospace'], request).shape(text), paint);
    return written.join(' | ');
  };
  assert.is(drawn('ab cd'), 'ab cd,0');
  assert.is(drawn('Ab', { variant: 'small-caps' }), 'Ab,0');
  assert.is(context.fontVariantCaps, 'small-caps');
  assert.is(drawn('ab cd', { wordSpacing: 3 }), 'ab ,0 | cd,18');
  assert.is(
    drawn('aאב', {}, { width: 1, cap: 'butt', join: 'round', miterLimit: 4 }),
    'a,0 | אב,5',
  );
});

test("loaded fonts gain the browser's own, unless the system's were left out", async () => {
  const alone = gatherFonts([BLOCKS], { system: false });
  assert.not(new FontSet(await fontsFor(host, alone)).has('Latin'));
  assert.ok(
    new FontSet(await fontsFor(host, new Fonts(alone.supplies, alone.read, true))).has('Latin'),
  );
});

test.run();
