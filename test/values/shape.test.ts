import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { printPath } from '../../src/geometry/path.js';
import { CLIP } from '../../src/values/clip.js';
import { PATH_DATA } from '../../src/values/path-data.js';
import { POSITION } from '../../src/values/position.js';
import { BASIC_SHAPE, shapeOutline } from '../../src/values/shape/basic-shape.js';
import { CLIP_PATH } from '../../src/values/shape/clip-path.js';
import { computeValid, testTable } from './value-tables.js';

testTable(test, 'positions', POSITION, 'standard', [
  ['left', '0% 50%'],
  ['top', '50% 0%'],
  ['right 10px bottom 20%', 'calc(100% - 10px) 80%'],
  ['bottom 10px left 5px', '5px calc(100% - 10px)'],
  ['left 10px top', null],
  ['center 10px', '50% 10px'],
  ['right calc(10% + 1px) top 0', 'calc(90% - 1px) 0px'],
  ['right min(10%,1px) top 0', 'calc(100% - min(10%, 1px)) 0px'],
  ['right 0px top 0', '100% 0px'],
]);

testTable(test, 'clip', CLIP, 'standard', [
  ['auto', 'auto'],
  ['rect(1px,2px,3px,4px)', 'rect(1px, 2px, 3px, 4px)'],
  ['rect(1px 2px auto 1em)', 'rect(1px, 2px, auto, 16px)'],
  ['rect(1px,2px 3px,4px)', null],
  ['rect(1,2,3,4)', null],
  ['rect(1%,2px,3px,4px)', null],
  ['rect(auto,auto,auto,auto)', 'rect(auto, auto, auto, auto)'],
]);

testTable(test, 'clip', CLIP, 'attribute', [['rect(1,2,3,4)', 'rect(1px, 2px, 3px, 4px)']]);

testTable(test, 'clip', CLIP, 'quirks', [['rect(1,2,3,4)', 'rect(1px, 2px, 3px, 4px)']]);

testTable(test, 'd', PATH_DATA, 'standard', [
  ['none', 'none'],
  ['path("M0 0L10 10")', 'path("M 0 0 L 10 10")'],
  [
    'path("m1 1 l2 2 h3 v4 z m 1 1 c1 1 2 2 3 3 s1 1 2 2 q1 1 2 2 t1 1 a1 2 3 0 1 4 5")',
    'path("M 1 1 L 3 3 H 6 V 7 Z M 2 2 C 3 3 4 4 5 5 S 6 6 7 7 Q 8 8 9 9 T 10 10 A 1 2 3 0 1 14 15")',
  ],
  ['path("")', 'none'],
  ['path(" ")', 'none'],
  ['path("M0 0 L")', null],
  ['path(evenodd, "M0 0")', null],
  ['path("L1 1")', null],
  ['"M0 0"', null],
]);

testTable(test, 'd', PATH_DATA, 'attribute', [
  ['m1 1 l2 2', 'path("M 1 1 L 3 3")'],
  ['M0 0 L1 1 L', 'path("M 0 0 L 1 1")'],
  ['M0 0 1 1 2', 'path("M 0 0 L 1 1")'],
  ['M0,0,L1,1', 'path("M 0 0 L 1 1")'],
  ['M,0,0', 'none'],
  ['M0 0L1 1,', 'path("M 0 0 L 1 1")'],
  ['M0 0z1 1', 'path("M 0 0 Z")'],
  ['M0 0z,M1 1', 'path("M 0 0 Z")'],
  ['M01 02', 'path("M 1 2")'],
  ['M1. 2', 'none'],
  ['M0 0a1 1 0 011 1', 'path("M 0 0 A 1 1 0 0 1 1 1")'],
  ['M0 0a-1 -1 0 0 1 1 1', 'path("M 0 0 A -1 -1 0 0 1 1 1")'],
  ['M0 0a1 1 0 2 1 1 1', 'path("M 0 0")'],
  ['foo', 'none'],
  ['none', 'none'],
  ['path("M0 0")', 'none'],
  ['M0 0R1 1 2 2', 'path("M 0 0")'],
  ['M1e2 1e-2', 'path("M 100 0.01")'],
  ['M0 0L1,,1', 'path("M 0 0")'],
  ['M1.23456789 1234567', 'path("M 1.23457 1.23457e+6")'],
  ['M0 0 zz', 'path("M 0 0 Z Z")'],
]);

testTable(test, 'clip-path', CLIP_PATH, 'standard', [
  ['circle()', 'circle()'],
  ['circle(closest-side)', 'circle()'],
  ['circle(farthest-side)', 'circle(farthest-side)'],
  ['circle(closest-corner)', null],
  ['circle(5px at center)', 'circle(5px at 50% 50%)'],
  ['circle(at left)', 'circle(at 0% 50%)'],
  ['circle(at right 10px bottom 20%)', 'circle(at calc(100% - 10px) 80%)'],
  ['circle(at left 10px top 5px)', 'circle(at 10px 5px)'],
  ['circle(at left 10px top)', null],
  ['circle(-1px)', null],
  ['circle(5)', null],
  ['ellipse()', 'ellipse()'],
  ['ellipse(5px)', null],
  ['ellipse(closest-side closest-side)', 'ellipse()'],
  ['ellipse(5px closest-side at 1px 2px)', 'ellipse(5px closest-side at 1px 2px)'],
  ['ellipse(closest-side farthest-side)', 'ellipse(closest-side farthest-side)'],
  ['ellipse(closest-corner farthest-corner)', null],
  ['inset(1px)', 'inset(1px)'],
  ['inset(1px 1px 1px 1px)', 'inset(1px)'],
  ['inset(1px 2px 3px 2px round 0)', 'inset(1px 2px 3px)'],
  ['inset(1px round 1px 2px / 3px)', 'inset(1px round 1px 2px / 3px)'],
  ['inset(1px round 5% / 5%)', 'inset(1px round 5%)'],
  ['inset(0 round 0%)', 'inset(0px round 0%)'],
  ['inset()', null],
  ['inset(1px round)', null],
  ['rect(1px 2px 3px 4px)', 'inset(1px calc(100% - 2px) calc(100% - 3px) 4px)'],
  ['rect(auto auto auto auto)', 'inset(0%)'],
  ['rect(10% 20% 30% auto round 2px)', 'inset(10% 80% 70% 0% round 2px)'],
  ['rect(1px,2px,3px,4px)', null],
  ['xywh(1px 2px 3px 4px)', 'inset(2px calc(100% - 4px) calc(100% - 6px) 1px)'],
  ['xywh(1% 2% 3% 4% round 1px)', 'inset(2% 96% 94% 1% round 1px)'],
  ['xywh(0 0 -1px 0)', null],
  ['xywh(0 0 100% 100%)', 'inset(0px 0% 0% 0px)'],
  ['polygon(0 0)', 'polygon(0px 0px)'],
  ['polygon(nonzero, 0 0, 1px 2%)', 'polygon(0px 0px, 1px 2%)'],
  ['polygon(evenodd, 0 0)', 'polygon(evenodd, 0px 0px)'],
  ['polygon(evenodd 0 0)', null],
  ['polygon(round 5px, 0 0, 1px 1px)', 'polygon(round 5px, 0px 0px, 1px 1px)'],
  ['polygon(evenodd round 0px, 0 0, 1px 1px)', 'polygon(evenodd, 0px 0px, 1px 1px)'],
  ['polygon(round 5%, 0 0)', null],
  ['polygon()', null],
  ['path("m1 1 l2 2")', 'path("M 1 1 L 3 3")'],
  ['path(evenodd, "M0 0")', 'path(evenodd, "M 0 0")'],
  ['path(nonzero, "M0 0")', 'path("M 0 0")'],
  ['path("")', null],
  ['border-box', 'border-box'],
  ['fill-box circle()', 'circle() fill-box'],
  ['circle() border-box', 'circle()'],
  ['margin-box', 'margin-box'],
  ['half-border-box', null],
  ['circle() circle()', null],
  ['shape(from 0 0, line to 10px 10%, close)', 'shape(from 0px 0px, line to 10px 10%, close)'],
  [
    'shape(evenodd from left top, move by 1px 2px, hline to 5px, vline by 5%, hline to right, vline to y-start, line to center)',
    'shape(evenodd from 0% 0%, move by 1px 2px, hline to 5px, vline by 5%, hline to 100%, vline to 0%, line to 50% 50%)',
  ],
  [
    'shape(from 0 0, curve to 10px 10px with 1px 2px / 3px 4px, curve by 1px 1px with 2px 2px, curve to 1px 1px with 2px 2px from start, curve by 1px 1px with 1px 1px from origin / 2px 2px from start, curve to 1px 1px with 1px 1px from origin / left top,smooth to 1px 1px, smooth by 1px 1px with 2px 2px from end)',
    'shape(from 0px 0px, curve to 10px 10px with 1px 2px / 3px 4px, curve by 1px 1px with 2px 2px, curve to 1px 1px with 2px 2px from start, curve by 1px 1px with 1px 1px from origin / 2px 2px, curve to 1px 1px with 1px 1px / 0% 0%, smooth to 1px 1px, smooth by 1px 1px with 2px 2px from end)',
  ],
  [
    'shape(from 0 0, arc to 1px 1px of 5px, arc by 1px 1px of 5% 5% cw large rotate 10deg, arc to 1px 1px of 1px 2px small ccw rotate 0deg, arc to 1px 1px cw of 5px 5px)',
    'shape(from 0px 0px, arc to 1px 1px of 5px, arc by 1px 1px of 5% 5% cw large rotate 10deg, arc to 1px 1px of 1px 2px, arc to 1px 1px of 5px 5px cw)',
  ],
  ['shape(from 0 0)', null],
  ['shape(from 0 0, arc to 1px 1px)', null],
  ['shape(from 0 0, line by left top)', null],
  ['shape(from 0 0, curve by 1px 1px with left top)', null],
  ['shape(from 0 0, curve to 1px 1px with left top from end)', null],
  ['none', 'none'],
  ['url(#a)', 'url("#a")'],
  ['url(#a) fill-box', null],
  ['inset(1em 2% round 1px 2px 3px 4px / 5px)', 'inset(16px 2% round 1px 2px 3px 4px / 5px)'],
  ['inset(1px round -1px)', null],
  ['inset(1px 2px 3px 4px 5px)', null],
  ['rect(1px 2px 3px)', null],
  ['rect(0 100% min(1px, 5%) 0)', 'inset(0px 0% calc(100% - min(1px, 5%)) 0px)'],
  ['xywh(1px 2% 3% 4px)', 'inset(2% calc(97% - 1px) calc(98% - 4px) 1px)'],
  ['xywh(0 0 0 0)', 'inset(0px 100% 100% 0px)'],
  ['circle(at)', null],
  ['circle(1em at top left)', 'circle(16px at 0% 0%)'],
  ['circle(calc(-1px))', 'circle(0px)'],
  ['ellipse(at bottom 1px right 2px)', 'ellipse(at calc(100% - 2px) calc(100% - 1px))'],
  ['polygon(0 0,)', null],
  ['polygon(, 0 0)', null],
  ['polygon(round 1em evenodd, 0 0)', null],
  ['polygon(round -1px, 0 0)', null],
  ['polygon(0)', null],
  ['view-box fill-box', null],
  ['path(evenodd "M0 0")', null],
  ['path("M0 0,")', 'path("M 0 0")'],
  [
    'shape(nonzero from 1em 0, smooth to 1px 1px with left top, arc by 1px 1px of -1px)',
    'shape(from 16px 0px, smooth to 1px 1px with 0% 0%, arc by 1px 1px of -1px)',
  ],
  ['shape(from 0 0, hline by left)', null],
  ['shape(from 0 0, arc to 1px 1px of 1px cw cw)', null],
  ['shape(from 0 0, curve to 1px 1px)', null],
  [
    'shape(from 0 0, hline to x-end, vline to bottom, move to right 1px top 2px)',
    'shape(from 0px 0px, hline to 100%, vline to 100%, move to calc(100% - 1px) 2px)',
  ],
  ['shape(from 0 0 line to 1px 1px)', null],
]);

testTable(test, 'clip-path', CLIP_PATH, 'attribute', [
  ['circle(5)', 'circle(5px)'],
  ['inset(1 2)', 'inset(1px 2px)'],
  ['polygon(1 2, 3 4)', 'polygon(1px 2px, 3px 4px)'],
  ['circle(5 at 1 2)', 'circle(5px at 1px 2px)'],
]);

testTable(test, 'clip-path', CLIP_PATH, 'quirks', [['circle(5)', null]]);

const BOX = { x: 10, y: 20, width: 100, height: 50 };

const OUTLINES = [
  ['circle()', 'M 85 45 A 25 25 0 0 1 35 45 A 25 25 0 0 1 85 45 Z'],
  ['ellipse(10% farthest-side at 0 0)', 'M 20 20 A 50 10 90 0 1 0 20 A 50 10 90 0 1 20 20 Z'],
  ['inset(10% 5px)', 'M 15 25 H 105 V 65 H 15 V 25 Z'],
  ['inset(0 round 100px 0 0)', 'M 60 20 H 110 V 70 H 10 V 70 A 50 50 0 0 1 60 20 Z'],
  ['polygon(0 0, 100% 0, 50% 100%)', 'M 10 20 L 110 20 L 60 70 Z'],
  [
    'polygon(round 5px, 0 0, 20px 0, 20px 20px, 0 20px)',
    'M 10 25 A 5 5 0 0 1 15 20 L 25 20 A 5 5 0 0 1 30 25 L 30 35 A 5 5 0 0 1 25 40 L 15 40 A 5 5 0 0 1 10 35 Z',
  ],
  ['path("m1 1h2v2")', 'M 11 21 H 13 V 23'],
  [
    'shape(from 0 0, hline by 10%, vline to bottom, close, move by 1px 1px)',
    'M 10 20 L 20 20 L 20 70 Z M 11 21',
  ],
  [
    'shape(from 0 0, curve by 4px 0 with 0 1px from end, smooth by 4px 0, arc by 2px 0 of 1px cw)',
    'M 10 20 Q 14 21 14 20 Q 14 19 18 20 A 1 1 0 0 1 20 20',
  ],
];

for (const [text, expected] of OUTLINES) {
  test(`the outline of ${text}`, () => {
    const { segments } = shapeOutline(computeValid(BASIC_SHAPE, text), BOX);
    assert.is(
      printPath(segments, (value) => String(Number(value.toFixed(4)))),
      expected,
    );
  });
}

test('an outline has the fill rule of its shape, and no shape is the box', () => {
  assert.is(
    shapeOutline(computeValid(BASIC_SHAPE, 'polygon(evenodd, 0 0)'), BOX).fillRule,
    'evenodd',
  );
  assert.is(printPath(shapeOutline(null, BOX).segments), 'M 10 20 H 110 V 70 H 10 Z');
});

test.run();
