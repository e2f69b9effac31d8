import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { COLOR, COLOR_PROPERTY, QUIRKY_COLOR } from '../../../src/values/color/color-type.js';
import { rgb, toHex } from '../../../src/values/color/color.js';
import { dependsOnCurrentColor, isCurrentColor } from '../../../src/values/color/expression.js';
import { assertPrints, computed, used, USE_CONTEXT } from './evaluate.js';

test('absolute colours', () => {
  assertPrints(COLOR, [
    ['rgb(1.5 2.4 300 / 0.12345)', 'rgba(2, 2, 255, 0.12)'],
    ['rgba(1,2,3,0.999)', 'rgb(1, 2, 3)'],
    ['rgba(1,2,3,0.001)', 'rgba(1, 2, 3, 0)'],
    ['#12345678', 'rgba(18, 52, 86, 0.47)'],
    ['#1234', 'rgba(17, 34, 51, 0.267)'],
    ['rgb(none 2 3 / none)', 'rgba(0, 2, 3, 0)'],
    ['rgb(10%,2,3)', null],
    ['rgb(10% 2 3)', 'rgb(26, 2, 3)'],
    ['rgb(1,2,none)', null],
    ['rgb(calc(NaN) calc(infinity) calc(50%))', 'rgb(0, 255, 128)'],
    ['hsl(120 50 50)', 'rgb(64, 191, 64)'],
    ['hsl(120,50,50)', null],
    ['hsl(120 none 50% / none)', 'rgba(128, 128, 128, 0)'],
    ['hsl(120 150% 40%)', 'rgb(0, 255, 0)'],
    ['hsl(120, 150%, 40%)', 'rgb(0, 204, 0)'],
    ['hsl(120 50% 140%)', 'rgb(255, 255, 255)'],
    ['hsl(120 -50% 40%)', 'rgb(102, 102, 102)'],
    ['hsl(calc(infinity) 50% 40%)', 'rgb(153, 51, 51)'],
    ['hwb(120 -20% 30%)', 'rgb(0, 179, 0)'],
    ['hwb(120 120% 30%)', 'rgb(204, 204, 204)'],
    ['hwb(120 30% 50%)', 'rgb(77, 128, 77)'],
    ['hwb(120, 30%, 50%)', null],
    ['lab(120 50% -200 / 0.123456789)', 'lab(100 62.5 -200 / 0.123457)'],
    ['lch(50% -5 -30deg)', 'lch(50 0 330)'],
    ['lch(50% 50% 1rad)', 'lch(50 75 57.2958)'],
    ['oklch(1.5 50% 720 / none)', 'oklch(1 0.2 0 / none)'],
    ['oklab(50% 50% none)', 'oklab(0.5 0.2 none)'],
    ['lab(50 calc(infinity) calc(NaN))', 'lab(50 calc(infinity) 0)'],
    ['color(xyz 0.1234567 1e-7 1e9)', 'color(xyz-d65 0.123457 1.00000e-7 1.00000e+9)'],
    ['color(display-p3-linear 1 50% none)', 'color(display-p3-linear 1 0.5 none)'],
    ['color(rec2100-linear 1 0 0)', null],
    ['color(--foo 1 0 0)', null],
    ['device-cmyk(0 0 0 1)', null],
    ['light-dark(red, blue)', 'rgb(255, 0, 0)'],
    ['rgb(calc(1em / 1px) 0 0)', 'rgb(16, 0, 0)'],
    ['rgb(calc(sign(1em - 2px) * 100) 0 0)', 'rgb(100, 0, 0)'],
    ['-webkit-link', 'rgb(0, 0, 238)'],
    ['-webkit-activelink', 'rgb(255, 0, 0)'],
    ['-webkit-focus-ring-color', null],
    ['-webkit-text', null],
    ['ff0000', null],
    ['ff0000', null, 'quirks'],
    ['hsl(120 150 40)', 'rgb(0, 255, 0)'],
    ['hsl(0 150% 40% / .5)', 'rgba(255, 0, 0, 0.5)'],
    ['hsl(30 150% 40%)', 'rgb(255, 102, 0)'],
    ['hsl(30 150 40)', 'rgb(255, 102, 0)'],
    ['hsl(30 calc(150%) 40%)', 'rgb(255, 102, 0)'],
    ['hwb(30 -20% -30%)', 'rgb(255, 128, 0)'],
    ['rgb(calc(10%), 20%, 30%)', 'rgb(26, 51, 77)'],
    ['rgb(1,2,3,50%)', 'rgba(1, 2, 3, 0.5)'],
    ['rgb(1,2,3,)', null],
    ['rgb(1 2 3 /)', null],
    ['hsl(30, calc(150%), 40%)', 'rgb(204, 102, 0)'],
    ['hsl(none, 1%, 2%)', null],
    ['rgb(none, none, none)', null],
    ['rgb(1, 2, 3, none)', null],
    ['lab(1, 2, 3)', null],
    ['color(srgb 1, 2, 3)', null],
    ['color(constructor 1 2 3)', null],
    ['RGBA(1 2 3 / 40%)', 'rgba(1, 2, 3, 0.4)'],
    ['#ABC', 'rgb(170, 187, 204)'],
    ['#12345', null],
    ['light-dark(red, blue)', 'rgb(0, 0, 255)', 'dark'],
    ['Canvas', 'rgb(18, 18, 18)', 'dark'],
    ['ThreeDFace', 'rgb(107, 107, 107)', 'dark'],
    ['Highlight', 'rgba(0, 65, 198, 0.8)', 'dark'],
  ]);
});

test('relative colours', () => {
  assertPrints(COLOR, [
    ['rgb(from red r g b)', 'color(srgb 1 0 0)'],
    ['rgb(from red calc(r * 2) none b / calc(alpha / 3))', 'color(srgb 2 none 0 / 0.333333)'],
    ['rgb(from rgb(none 2 3 / none) r g b)', 'color(srgb 0 0.00784314 0.0117647 / 0)'],
    [
      'rgb(from rgb(none 2 3 / none) calc(r) g b / alpha)',
      'color(srgb 0 0.00784314 0.0117647 / 0)',
    ],
    ['lab(from lab(none 2 3 / none) l a b)', 'lab(0 2 3 / 0)'],
    ['rgba(from red r, g, b)', null],
    ['hsl(from red calc(h + 30) s l)', 'color(srgb 1 0.5 0)'],
    ['hsl(from red calc(h + 30deg) s l)', null],
    ['hsl(from red h 150 l)', 'color(srgb 1.25 -0.25 -0.25)'],
    ['hsl(from red h -50 l)', 'color(srgb 0.25 0.75 0.75)'],
    ['hsl(from red h s 150)', 'color(srgb 1 2 2)'],
    ['hsl(from red none s none)', 'color(srgb 0 0 0)'],
    ['hwb(from red h -20 b)', 'color(srgb 1 -0.2 -0.2)'],
    ['hwb(from red h none b)', 'color(srgb 1 0 0)'],
    ['oklch(from red calc(l * 3) calc(c - 1) calc(h - 100))', 'oklch(1 0 289.235)'],
    ['oklch(from currentcolor l c h / .5)', 'oklch(0.560679 0.150737 248.837 / 0.5)'],
    ['color(from red xyz x y z)', 'color(xyz-d65 0.412426 0.212648 0.0193173)'],
    ['color(from red xyz r g b)', null],
    ['rgb(from color(display-p3 1 0 0) r g b)', 'color(srgb 1.09302 -0.22669 -0.150073)'],
    ['rgb(from red calc(r + 10%) g b)', null],
    ['alpha(from red / .5)', 'rgba(255, 0, 0, 0.5)'],
    ['alpha(from lab(50 1 2 / .5) / calc(alpha / 2))', 'lab(50 1 2 / 0.25)'],
    ['alpha(from red)', null],
    ['contrast-color(red)', 'rgb(0, 0, 0)'],
    ['contrast-color(#757575)', 'rgb(255, 255, 255)'],
    ['contrast-color(#767676)', 'rgb(0, 0, 0)'],
    ['contrast-color(currentcolor)', 'rgb(255, 255, 255)'],
    [
      'color(from color(display-p3 1 0 0) xyz-d50 x y z)',
      'color(xyz-d50 0.515102 0.241182 -0.00104941)',
    ],
    [
      'color(from color(display-p3 0 1 0) xyz-d50 x y z)',
      'color(xyz-d50 0.291965 0.692236 0.0418818)',
    ],
    [
      'color(from color(display-p3 0 0 1) xyz-d50 x y z)',
      'color(xyz-d50 0.157153 0.0665819 0.784378)',
    ],
    [
      'color(from color(display-p3 -.5 .01 .5) xyz-d50 x y z)',
      'color(xyz-d50 -0.0763898 -0.0368358 0.168146)',
    ],
    [
      'color(from color(a98-rgb 1 0 0) xyz-d50 x y z)',
      'color(xyz-d50 0.609741 0.311111 0.0194702)',
    ],
    [
      'color(from color(a98-rgb 0 1 0) xyz-d50 x y z)',
      'color(xyz-d50 0.205276 0.625671 0.0608673)',
    ],
    [
      'color(from color(a98-rgb 0 0 1) xyz-d50 x y z)',
      'color(xyz-d50 0.149185 0.0632172 0.744568)',
    ],
    [
      'color(from color(a98-rgb -.5 .01 .5) xyz-d50 x y z)',
      'color(xyz-d50 -0.100226 -0.0539262 0.157811)',
    ],
    [
      'color(from color(prophoto-rgb 1 0 0) xyz-d50 x y z)',
      'color(xyz-d50 0.79767 0.288039 2.42035e-7)',
    ],
    [
      'color(from color(prophoto-rgb 0 1 0) xyz-d50 x y z)',
      'color(xyz-d50 0.135194 0.711874 -0.00000143555)',
    ],
    [
      'color(from color(prophoto-rgb 0 0 1) xyz-d50 x y z)',
      'color(xyz-d50 0.031356 0.000086609 0.825211)',
    ],
    [
      'color(from color(prophoto-rgb -.5 .01 .5) xyz-d50 x y z)',
      'color(xyz-d50 -0.220032 -0.0825138 0.23698)',
    ],
    [
      'color(from color(rec2020 -.5 .01 .5) xyz-d50 x y z)',
      'color(xyz-d50 -0.142051 -0.0591189 0.207607)',
    ],
    [
      'color(from color(xyz-d65 1 0 0) xyz-d50 x y z)',
      'color(xyz-d50 1.04786 0.0295704 -0.00924047)',
    ],
    [
      'color(from color(xyz-d65 0 0 1) xyz-d50 x y z)',
      'color(xyz-d50 -0.0501622 -0.0170615 0.751971)',
    ],
    [
      'color(from color(xyz-d65 -.5 .01 .5) xyz-d50 x y z)',
      'color(xyz-d50 -0.548781 -0.0134112 0.380756)',
    ],
    ['color(from color(a98-rgb .01 .01 .01) xyz-d50 0 y 0)', 'color(xyz-d50 0 0.0000398107 0)'],
    ['color(from color(a98-rgb .5 .5 .5) xyz-d50 0 y 0)', 'color(xyz-d50 0 0.217638 0)'],
    ['color(from color(a98-rgb -.5 -.5 -.5) xyz-d50 0 y 0)', 'color(xyz-d50 0 -0.217638 0)'],
    ['color(from color(a98-rgb 1.5 1.5 1.5) xyz-d50 0 y 0)', 'color(xyz-d50 0 2.44006 0)'],
    ['color(from color(prophoto-rgb .01 .01 .01) xyz-d50 0 y 0)', 'color(xyz-d50 0 0.000251189 0)'],
    ['color(from color(prophoto-rgb 1.5 1.5 1.5) xyz-d50 0 y 0)', 'color(xyz-d50 0 2.07474 0)'],
    ['color(from color(rec2020 .01 .01 .01) xyz-d50 0 y 0)', 'color(xyz-d50 0 0.00222222 0)'],
    ['color(from color(rec2020 1.5 1.5 1.5) xyz-d50 0 y 0)', 'color(xyz-d50 0 2.30043 0)'],
    ['color(from lab(100 0 0) xyz-d50 x y z)', 'color(xyz-d50 0.9642 1 0.8251)'],
    ['color(from lab(100 50 0) srgb r g b)', 'color(srgb 1.35324 0.847645 1.01003)'],
    ['color(from oklab(1 .2 0) srgb r g b)', 'color(srgb 1.4216 0.754838 0.978892)'],
    ['alpha(from hsl(10 50% 50%) / none)', 'color(srgb 0.75 0.333333 0.25 / none)'],
    ['alpha(from currentcolor / 50%)', 'color(srgb 0.0392157 0.470588 0.784314 / 0.5)'],
    ['alpha(from color-mix(in srgb, red, blue) / 50%)', 'color(srgb 0.5 0 0.5 / 0.5)'],
    ['hsl(from gray h s l)', 'color(srgb 0.501961 0.501961 0.501961)'],
    ['hsl(from gray h 50 l)', 'color(srgb 0.75098 0.252941 0.252941)'],
    ['hsl(from hsl(120 0% 50%) h 50 l)', 'color(srgb 0.25 0.75 0.25)'],
    ['oklch(from oklab(.5 0 0) l c h)', 'oklch(0.5 0 0)'],
    ['rgb(from red 300 -5 b / 2)', 'color(srgb 1.17647 -0.0196078 0)'],
    ['rgb(from rgb(0 0 0 / .5) r g b)', 'color(srgb 0 0 0 / 0.5)'],
    ['rgb(from red alpha g b)', 'color(srgb 0.00392157 0 0)'],
    ['rgb(from red x g b)', null],
    ['contrast-color(rgb(0 0 0 / 0))', 'rgb(255, 255, 255)'],
  ]);
});

test('the color property', () => {
  assertPrints(COLOR_PROPERTY, [
    ['currentcolor', 'rgb(10, 120, 200)'],
    ['color-mix(in srgb, currentcolor, red)', 'color(srgb 0.519608 0.235294 0.392157)'],
    ['ff0000', 'rgb(255, 0, 0)', 'quirks'],
    ['123', 'rgb(0, 1, 35)', 'quirks'],
    ['00f', 'rgb(0, 0, 15)', 'quirks'],
    ['12e3', null, 'quirks'],
    ['1ab', 'rgb(0, 1, 171)', 'quirks'],
    ['ff0000', null, 'attribute'],
    ['123', null, 'attribute'],
    ['1234567', null, 'quirks'],
    ['abc', 'rgb(170, 187, 204)', 'quirks'],
    ['abcd', null, 'quirks'],
    ['abcdef12', null, 'quirks'],
    ['-1', null, 'quirks'],
    ['+12', 'rgb(0, 0, 18)', 'quirks'],
    ['1.0', null, 'quirks'],
    ['12345a', 'rgb(18, 52, 90)', 'quirks'],
    ['1px', null, 'quirks'],
  ]);
});

test('the hashless quirk', () => {
  assertPrints(QUIRKY_COLOR, [['ff0000', 'rgb(255, 0, 0)', 'quirks']]);
});

test('currentcolor survives into the computed value', () => {
  const mix = computed(COLOR, 'color-mix(in srgb, currentcolor, red)');
  assert.ok(mix);
  assert.is(dependsOnCurrentColor(mix), true);
  assert.is(isCurrentColor(mix), false);
  assert.is(
    COLOR.print(mix, { ...USE_CONTEXT, currentColor: rgb(0, 0, 255) }),
    'color(srgb 0.5 0 0.5)',
  );
  assert.is(computed(COLOR, 'light-dark(currentColor, red)'), 'currentcolor');
});

test('a function of absolute colours computes to an absolute colour', () => {
  assert.equal(computed(COLOR, 'alpha(from red / 0.5)'), rgb(255, 0, 0, 0.5));
});

test('used colours are clipped to sRGB', () => {
  assert.equal(used(COLOR, 'color(display-p3 1 0 0)'), { red: 255, green: 0, blue: 0, alpha: 1 });
  assert.equal(used(COLOR, 'rgba(1, 2, 3, 0.5)'), { red: 1, green: 2, blue: 3, alpha: 0.5 });
  assert.equal(used(COLOR, 'lab(none 0 0 / none)'), { red: 0, green: 0, blue: 0, alpha: 0 });
});

test('hex has six digits and no alpha', () => {
  assert.is(toHex({ red: 0, green: 10, blue: 255, alpha: 0.5 }), '#000aff');
});

test.run();
