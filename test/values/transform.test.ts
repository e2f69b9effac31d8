import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ROTATE, SCALE, TRANSLATE } from '../../src/values/transform/individual.js';
import { TRANSFORM_ORIGIN } from '../../src/values/transform/origin.js';
import { composeTransforms, TRANSFORM } from '../../src/values/transform/transform.js';
import { computeValid, testTable, USE_CONTEXT } from './value-tables.js';

testTable(test, 'rotate', ROTATE, 'standard', [
  ['0', null],
  ['5', null],
  ['1turn', '360deg'],
  ['0deg', '0deg'],
  ['x 10deg', 'x 10deg'],
  ['10deg y', 'y 10deg'],
  ['z 10deg', '10deg'],
  ['0 0 1 10deg', '10deg'],
  ['0 0 2 10deg', '10deg'],
  ['0 0 -1 10deg', '-10deg'],
  ['2 0 0 10deg', 'x 10deg'],
  ['-1 0 0 10deg', 'x -10deg'],
  ['1 2 3 1rad', '1 2 3 57.2958deg'],
  ['10deg 1 2 3', '1 2 3 10deg'],
  ['0 0 0 10deg', '0 0 0 10deg'],
  ['1 2 10deg', null],
  ['x', null],
  ['none', 'none'],
  ['100grad', '90deg'],
  ['atan2(1, 1)', '45deg'],
  ['Y 1rad', 'y 57.2958deg'],
  ['0 0 1', null],
  ['x y 1deg', null],
]);

testTable(test, 'rotate', ROTATE, 'quirks', [['5', null]]);

testTable(test, 'scale', SCALE, 'standard', [
  ['1', '1'],
  ['2 2', '2'],
  ['2 3 1', '2 3'],
  ['2 2 2', '2 2 2'],
  ['50%', '0.5'],
  ['1 2 3 4', null],
  ['calc(50% * 2) 2', '1 2'],
  ['none', 'none'],
  ['-1', '-1'],
  ['calc(1em / 1px)', '16'],
  ['1px', null],
]);

testTable(test, 'translate', TRANSLATE, 'standard', [
  ['0', '0px'],
  ['0px 0px', '0px'],
  ['1px 0px', '1px'],
  ['1px 0%', '1px 0%'],
  ['1px 2px 0px', '1px 2px'],
  ['1px 0px 3px', '1px 0px 3px'],
  ['10%', '10%'],
  ['1px 2px 3%', null],
  ['5', null],
  ['calc(10% + 1em) 1em', 'calc(10% + 16px) 16px'],
  ['calc(1px * infinity)', '3.35544e+07px'],
  ['1px 2px 1em', '1px 2px 16px'],
  ['none', 'none'],
  ['1px, 2px', null],
]);

testTable(test, 'translate', TRANSLATE, 'quirks', [['5', null]]);

testTable(test, 'transform', TRANSFORM, 'standard', [
  ['translate(10px)', 'matrix(1, 0, 0, 1, 10, 0)'],
  ['translate(10)', null],
  ['translate(10%, 50%)', 'matrix(1, 0, 0, 1, 40, 150)'],
  ['rotate(0)', 'matrix(1, 0, 0, 1, 0, 0)'],
  ['rotate(10)', null],
  ['rotate(90deg)', 'matrix(0, 1, -1, 0, 0, 0)'],
  ['rotate(30deg)', 'matrix(0.866025, 0.5, -0.5, 0.866025, 0, 0)'],
  ['rotate(30deg, 1px, 2px)', null],
  ['scale(50%)', 'matrix(0.5, 0, 0, 0.5, 0, 0)'],
  ['skew(10deg)', 'matrix(1, 0, 0.176327, 1, 0, 0)'],
  ['skew(10deg, 20deg)skewX(0)', 'matrix(1, 0.36397, 0.176327, 1, 0, 0)'],
  ['matrix(1,2,3,4,5,6)', 'matrix(1, 2, 3, 4, 5, 6)'],
  ['matrix(1 2 3 4 5 6)', null],
  ['translateZ(1px)', 'matrix3d(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 1, 1)'],
  ['translate3d(1px,2px,0)', 'matrix(1, 0, 0, 1, 1, 2)'],
  ['rotateX(60deg)', 'matrix3d(1, 0, 0, 0, 0, 0.5, 0.866025, 0, 0, -0.866025, 0.5, 0, 0, 0, 0, 1)'],
  ['rotate3d(0,0,0,10deg)', 'matrix(1, 0, 0, 1, 0, 0)'],
  [
    'rotate3d(1,2,3,10deg)',
    'matrix3d(0.985893, 0.141399, -0.0895634, 0, -0.137058, 0.989148, 0.0529204, 0, 0.0960743, -0.0398985, 0.994574, 0, 0, 0, 0, 1)',
  ],
  ['perspective(100px)', 'matrix3d(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, -0.01, 0, 0, 0, 1)'],
  ['perspective(none)', 'matrix(1, 0, 0, 1, 0, 0)'],
  ['perspective(0)', 'matrix3d(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, -1, 0, 0, 0, 1)'],
  ['perspective(100)', null],
  ['perspective(-1px)', null],
  ['scale(1), scale(2)', null],
  ['none scale(1)', null],
  ['scale3d(1,2,3)', 'matrix3d(1, 0, 0, 0, 0, 2, 0, 0, 0, 0, 3, 0, 0, 0, 0, 1)'],
  ['skewX(90deg)', 'matrix(1, 0, 1.63312e+16, 1, 0, 0)'],
  ['none', 'none'],
  ['TRANSLATEX(1em) translateY(10%)', 'matrix(1, 0, 0, 1, 16, 30)'],
  ['translate(calc(10% + 1px), 1vw)', 'matrix(1, 0, 0, 1, 41, 4.8)'],
  ['translate(1px,)', null],
  ['translate()', null],
  ['translate(1px 2px)', null],
  ['translateZ(1%)', null],
  ['scaleX(2) scaleY(3) scaleZ(1)', 'matrix(2, 0, 0, 3, 0, 0)'],
  ['rotateZ(1rad)', 'matrix(0.540302, 0.841471, -0.841471, 0.540302, 0, 0)'],
  [
    'rotateY(45deg)',
    'matrix3d(0.707107, 0, -0.707107, 0, 0, 1, 0, 0, 0.707107, 0, 0.707107, 0, 0, 0, 0, 1)',
  ],
  ['rotate(calc(0))', null],
  ['rotate(180deg)', 'matrix(-1, 0, 0, -1, 0, 0)'],
  [
    'rotate(-45deg) translate(1px)',
    'matrix(0.707107, -0.707107, 0.707107, 0.707107, 0.707107, -0.707107)',
  ],
  ['skewY(10grad)', 'matrix(1, 0.158384, 0, 1, 0, 0)'],
  ['matrix3d(1,0,0,0,0,1,0,0,0,0,1,0,5,6,0,1)', 'matrix(1, 0, 0, 1, 5, 6)'],
  ['matrix(1,0,0,1,1px,0)', null],
  ['matrix(50%,0,0,1,0,0)', null],
  ['perspective(calc(-1px))', 'matrix3d(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, -1, 0, 0, 0, 1)'],
  ['scale(1e-7)', 'matrix(1e-07, 0, 0, 1e-07, 0, 0)'],
  ['rotate(360deg)', 'matrix(1, 0, 0, 1, 0, 0)'],
  ['rotate(1e10deg)', 'matrix(0.173648, -0.984808, 0.984808, 0.173648, 0, 0)'],
]);

testTable(test, 'transform', TRANSFORM, 'quirks', [
  ['translate(10)', null],
  ['rotate(10)', null],
]);

testTable(test, 'transform', TRANSFORM, 'attribute', [
  ['translate(10)', 'matrix(1, 0, 0, 1, 10, 0)'],
  ['translate(10 20)', 'matrix(1, 0, 0, 1, 10, 20)'],
  ['translate(10,20),scale(2)', 'matrix(2, 0, 0, 2, 10, 20)'],
  ['translate(10,20),,scale(2)', null],
  ['translate(10,20),', null],
  [',scale(2)', null],
  ['scale(2)scale(3)', 'matrix(6, 0, 0, 6, 0, 0)'],
  ['scale (2)', 'matrix(2, 0, 0, 2, 0, 0)'],
  ['scale( 2 , 3 )', 'matrix(2, 0, 0, 3, 0, 0)'],
  ['scale(2,)', null],
  ['scale(2,3,)', null],
  ['scale(,2)', null],
  ['scale(2,,3)', null],
  ['scale()', null],
  ['scale(1 2 3)', null],
  ['rotate(30 10)', null],
  ['rotate(30 10 20)', 'matrix(0.866025, 0.5, -0.5, 0.866025, 11.3397, -2.32051)'],
  ['rotate(30deg)', null],
  ['translate(10px)', null],
  ['Scale(2)', null],
  ['scale(2) foo', null],
  ['scale(2.)', null],
  ['scale(.5.5)', 'matrix(0.5, 0, 0, 0.5, 0, 0)'],
  ['scale(1-2)', 'matrix(1, 0, 0, -2, 0, 0)'],
  ['scale(1e1)', 'matrix(10, 0, 0, 10, 0, 0)'],
  ['scale(1e)', null],
  ['scale(+2)', 'matrix(2, 0, 0, 2, 0, 0)'],
  ['scale(1e40)', null],
  ['scale(2', null],
  ['none', null],
  ['skewX(10) skewY(20)', 'matrix(1.06418, 0.36397, 0.176327, 1, 0, 0)'],
  ['translateX(10)', null],
  ['matrix(1 2 3 4 5)', null],
  ['scale(02)', 'matrix(2, 0, 0, 2, 0, 0)'],
  ['scale(2);', null],
  ['rotate(45)', 'matrix(0.707107, 0.707107, -0.707107, 0.707107, 0, 0)'],
  ['rotate(90 1 2)', 'matrix(0, 1, -1, 0, 3, 1)'],
  ['matrix(1,0 0,1-5.5.5)', 'matrix(1, 0, 0, 1, -5.5, 0.5)'],
  ['translate(1) , scale(2)', 'matrix(2, 0, 0, 2, 1, 0)'],
]);

testTable(test, 'transform-origin', TRANSFORM_ORIGIN, 'standard', [
  ['left', '0px 150px'],
  ['top', '200px 0px'],
  ['10px', '10px 150px'],
  ['top left', '0px 0px'],
  ['top 10px', null],
  ['10px top', '10px 0px'],
  ['10px left', null],
  ['left right', null],
  ['center left', '0px 150px'],
  ['10% 20% 3px', '40px 60px 3px'],
  ['10px 20px 0', '10px 20px'],
  ['1px 2px 3%', null],
  ['left 10px top 20px', null],
  ['top left 5px', '0px 0px 5px'],
  ['5 5', null],
  ['right 10px', '400px 10px'],
  ['left 10px 5px', '0px 10px 5px'],
  ['top 10px 5px', null],
  ['center', '200px 150px'],
]);

testTable(test, 'transform-origin', TRANSFORM_ORIGIN, 'attribute', [
  ['5 5', '5px 5px'],
  ['5 5 5', '5px 5px 5px'],
  ['50%', '200px 150px'],
]);

testTable(test, 'transform-origin', TRANSFORM_ORIGIN, 'quirks', [['5 5', null]]);

const COMPOSITIONS: [Record<string, string>, number[]][] = [
  [{}, [1, 0, 0, 1, 0, 0]],
  [
    {
      translate: '10% 10%',
      scale: '2',
      rotate: '30deg',
      transform: 'skewX(10deg)',
      origin: 'center',
    },
    [1.7321, 1, -0.6946, 1.9084, -2.6664, -95.877],
  ],
  [
    { translate: '1px 2px 3px', rotate: '1 1 0 40deg', origin: '5px 5px 5px' },
    [0.883, 0.117, 0.117, 0.883, -2.4424, 5.4424],
  ],
  [{ rotate: 'y 60deg', transform: 'rotateY(-60deg)' }, [1, 0, 0, 1, 0, 0]],
];

for (const [style, expected] of COMPOSITIONS) {
  test(`the matrix of ${JSON.stringify(style)}`, () => {
    const transforms = {
      translate: computeValid(TRANSLATE, style.translate ?? 'none'),
      rotate: computeValid(ROTATE, style.rotate ?? 'none'),
      scale: computeValid(SCALE, style.scale ?? 'none'),
      transform: computeValid(TRANSFORM, style.transform ?? 'none'),
      origin: computeValid(TRANSFORM_ORIGIN, style.origin ?? '0 0'),
    };
    const matrix = composeTransforms(transforms, { x: 10, y: 20, width: 100, height: 50 });
    assert.equal(
      Object.values(matrix).map((value) => Number(value.toFixed(4)) + 0),
      expected,
    );
  });
}

test('the used transform is flat, with percentages of the transform box', () => {
  const list = computeValid(TRANSFORM, 'translate3d(50%, 10%, 5px)');
  assert.equal(TRANSFORM.use(list, USE_CONTEXT), { a: 1, b: 0, c: 0, d: 1, e: 200, f: 30 });
});

test.run();
