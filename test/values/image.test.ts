import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { IMAGE } from '../../src/values/image.js';
import { assertPrints, used } from './color/evaluate.js';

test('images', () => {
  assertPrints(IMAGE, [
    ['url("")', 'url("")'],
    ['image-set(url(#a) 1x)', 'image-set(url("#a") 1dppx)'],
    [
      '-webkit-image-set("#a" type("a/b") 2x, "#b")',
      'image-set(url("#a") 2dppx type("a/b"), url("#b") 1dppx)',
    ],
    [
      '-webkit-linear-gradient(top, red, blue)',
      '-webkit-linear-gradient(top, rgb(255, 0, 0), rgb(0, 0, 255))',
    ],
    [
      '-webkit-radial-gradient(0 50%, cover, red)',
      '-webkit-radial-gradient(0px 50%, cover, rgb(255, 0, 0))',
    ],
    ['linear-gradient(red, blue)', 'linear-gradient(rgb(255, 0, 0), rgb(0, 0, 255))'],
    ['linear-gradient(red)', 'linear-gradient(rgb(255, 0, 0))'],
    ['linear-gradient(red 0 50%)', 'linear-gradient(rgb(255, 0, 0) 0px, rgb(255, 0, 0) 50%)'],
    ['linear-gradient(180deg, red, blue)', 'linear-gradient(rgb(255, 0, 0), rgb(0, 0, 255))'],
    ['linear-gradient(0, red, blue)', 'linear-gradient(0deg, rgb(255, 0, 0), rgb(0, 0, 255))'],
    [
      'linear-gradient(.25turn, red 1em, 30%, currentcolor calc(10% + 1em) 90%)',
      'linear-gradient(90deg, rgb(255, 0, 0) 16px, 30%, rgb(10, 120, 200) calc(10% + 16px), rgb(10, 120, 200) 90%)',
    ],
    ['linear-gradient(to bottom, red, blue)', 'linear-gradient(rgb(255, 0, 0), rgb(0, 0, 255))'],
    [
      'linear-gradient(to top left, red, blue)',
      'linear-gradient(to left top, rgb(255, 0, 0), rgb(0, 0, 255))',
    ],
    [
      'linear-gradient(in oklab, red, blue)',
      'linear-gradient(in oklab, rgb(255, 0, 0), rgb(0, 0, 255))',
    ],
    ['linear-gradient(in srgb, red, blue)', 'linear-gradient(rgb(255, 0, 0), rgb(0, 0, 255))'],
    ['linear-gradient(in oklab, lab(1 2 3), blue)', 'linear-gradient(lab(1 2 3), rgb(0, 0, 255))'],
    [
      'linear-gradient(in srgb, lab(1 2 3), blue)',
      'linear-gradient(in srgb, lab(1 2 3), rgb(0, 0, 255))',
    ],
    [
      'linear-gradient(in oklab, currentcolor, blue)',
      'linear-gradient(in oklab, rgb(10, 120, 200), rgb(0, 0, 255))',
    ],
    [
      'linear-gradient(in hsl longer hue to right, red, blue)',
      'linear-gradient(to right in hsl longer hue, rgb(255, 0, 0), rgb(0, 0, 255))',
    ],
    [
      'linear-gradient(in hsl shorter hue, red, blue)',
      'linear-gradient(in hsl, rgb(255, 0, 0), rgb(0, 0, 255))',
    ],
    [
      'linear-gradient(in xyz, red, blue)',
      'linear-gradient(in xyz-d65, rgb(255, 0, 0), rgb(0, 0, 255))',
    ],
    ['linear-gradient(10% red, blue)', null],
    ['linear-gradient(red, 10%, 20%, blue)', null],
    [
      'repeating-radial-gradient(circle, red, blue)',
      'repeating-radial-gradient(circle, rgb(255, 0, 0), rgb(0, 0, 255))',
    ],
    [
      'radial-gradient(ellipse farthest-corner at center, red, blue)',
      'radial-gradient(rgb(255, 0, 0), rgb(0, 0, 255))',
    ],
    [
      'radial-gradient(closest-side circle at top, red, blue)',
      'radial-gradient(circle closest-side at 50% 0%, rgb(255, 0, 0), rgb(0, 0, 255))',
    ],
    [
      'radial-gradient(circle 1em at right 1em bottom 10%, red, blue)',
      'radial-gradient(16px at calc(100% - 16px) 90%, rgb(255, 0, 0), rgb(0, 0, 255))',
    ],
    [
      'radial-gradient(ellipse 10% 1em at left 1em top 2px in lab, red, blue)',
      'radial-gradient(10% 16px at 16px 2px in lab, rgb(255, 0, 0), rgb(0, 0, 255))',
    ],
    ['radial-gradient(10%, red, blue)', null],
    ['radial-gradient(circle 1px 2px, red, blue)', null],
    ['radial-gradient(ellipse 1px, red, blue)', null],
    ['radial-gradient(at 50% 50%, red, blue)', 'radial-gradient(rgb(255, 0, 0), rgb(0, 0, 255))'],
    [
      'radial-gradient(at 10px, red, blue)',
      'radial-gradient(at 10px 50%, rgb(255, 0, 0), rgb(0, 0, 255))',
    ],
    [
      'radial-gradient(at bottom left, red, blue)',
      'radial-gradient(at 0% 100%, rgb(255, 0, 0), rgb(0, 0, 255))',
    ],
    ['conic-gradient(from 0deg, red, blue)', 'conic-gradient(rgb(255, 0, 0), rgb(0, 0, 255))'],
    [
      'conic-gradient(from 1turn at 1px 2px, red .5turn 60%, blue 0)',
      'conic-gradient(from 360deg at 1px 2px, rgb(255, 0, 0) 180deg, rgb(255, 0, 0) 60%, rgb(0, 0, 255) 0deg)',
    ],
    [
      'conic-gradient(red calc(10% + 5deg), blue)',
      'conic-gradient(rgb(255, 0, 0) 41deg, rgb(0, 0, 255))',
    ],
    ['url(#a)', 'url("#a")'],
    [
      'linear-gradient(in oklab, color-mix(in srgb, red, blue), blue)',
      'linear-gradient(color(srgb 0.5 0 0.5), rgb(0, 0, 255))',
    ],
    [
      'linear-gradient(in oklab, rgb(from red r g b), blue)',
      'linear-gradient(color(srgb 1 0 0), rgb(0, 0, 255))',
    ],
    ['linear-gradient(red, 10%)', null],
    ['radial-gradient(circle -1px, red, blue)', null],
    ['radial-gradient(ellipse, red, blue)', 'radial-gradient(rgb(255, 0, 0), rgb(0, 0, 255))'],
    [
      'radial-gradient(farthest-side, red, blue)',
      'radial-gradient(farthest-side, rgb(255, 0, 0), rgb(0, 0, 255))',
    ],
    ['radial-gradient(at left 10px top, red, blue)', null],
    [
      'radial-gradient(in lab circle, red, blue)',
      'radial-gradient(circle in lab, rgb(255, 0, 0), rgb(0, 0, 255))',
    ],
    [
      'conic-gradient(at center in lab, red, 10deg, blue)',
      'conic-gradient(in lab, rgb(255, 0, 0), 10deg, rgb(0, 0, 255))',
    ],
    [
      'conic-gradient(from 10deg, red, blue)',
      'conic-gradient(from 10deg, rgb(255, 0, 0), rgb(0, 0, 255))',
    ],
  ]);
});

test('a used gradient is CSS with nothing left to resolve', () => {
  assert.equal(used(IMAGE, 'linear-gradient(currentcolor 1em)'), {
    kind: 'gradient',
    css: 'linear-gradient(rgb(10, 120, 200) 16px)',
  });
  assert.equal(used(IMAGE, 'none'), { kind: 'none' });
});

test.run();
