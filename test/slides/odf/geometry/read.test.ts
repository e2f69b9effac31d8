import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { transformBox, type Box } from '../../../../src/geometry/box.js';
import { pathBounds } from '../../../../src/geometry/path-bounds.js';
import { parseSvg } from '../../../../src/index.js';
import type { Geometry } from '../../../../src/slides/deck/geometry.js';
import { PRESETS } from '../../../../src/slides/odf/geometry/presets.js';
import { readGeometry } from '../../../../src/slides/odf/geometry/read.js';

const NAMESPACES = `xmlns="http://www.w3.org/2000/svg"
  xmlns:draw="urn:oasis:names:tc:opendocument:xmlns:drawing:1.0"
  xmlns:svg="urn:oasis:names:tc:opendocument:xmlns:svg-compatible:1.0"
  xmlns:drawooo="http://openoffice.org/2010/draw"`;
const SIZE = 'svg:width="200px" svg:height="100px"';
const ENDS = 'svg:x1="0px" svg:y1="0px" svg:x2="96px" svg:y2="48px"';
const QUARTER_TURN = `draw:transform="rotate (${Math.PI / 2}) translate (0px 200px)"`;

function read(markup: string): Geometry & { codes: string[] } {
  const codes: string[] = [];
  const [element] = parseSvg(`<svg ${NAMESPACES}>${markup}</svg>`).root.children;
  return { ...readGeometry(element, (code) => codes.push(code)), codes };
}

function rounded(box: Box | undefined): string {
  return box ? [box.x, box.y, box.width, box.height].map(Math.round).join(' ') : 'nothing';
}

function boundsOf({ outlines, transform }: Geometry): string {
  return rounded(
    pathBounds(
      outlines.flatMap(({ segments }) => segments),
      transform,
    ),
  );
}

function custom(path: string, attributes = '', outer = ''): string {
  const geometry = `svg:viewBox="0 0 10 10" draw:enhanced-path="${path}" ${attributes}`;
  return `<draw:custom-shape ${SIZE} ${outer}><draw:enhanced-geometry ${geometry}/></draw:custom-shape>`;
}

const BOUNDS = [
  [`<draw:rect svg:x="1in" ${SIZE} draw:corner-radius="9in"/>`, '96 0 200 100'],
  [`<draw:rect ${SIZE} ${QUARTER_TURN}/>`, '0 0 100 200'],
  [`<draw:rect ${SIZE} draw:transform="skewX(${Math.PI / 4})"/>`, '-100 0 300 100'],
  [`<draw:rect ${SIZE} draw:transform="scale(2 -1) matrix(1 0 0 1 1in 0in)"/>`, '96 -100 400 100'],
  ['<draw:circle svg:cx="9px" svg:cy="9px" svg:r="4px"/>', '5 5 8 8'],
  [`<draw:ellipse ${SIZE} draw:kind="section" draw:end-angle="90"/>`, '100 0 100 50'],
  [`<draw:regular-polygon ${SIZE} draw:corners="4"/>`, '0 0 200 100'],
  [`<draw:polygon ${SIZE} svg:viewBox="0 0 4 4" draw:points="1,1 2,1 2,4"/>`, '50 25 50 75'],
  [`<draw:path ${SIZE} svg:d="M5 5l1 1"/>`, '0 0 200 100'],
  [`<draw:path ${SIZE}/>`, 'nothing'],
  [`<draw:line ${ENDS}/>`, '0 0 96 48'],
  [`<draw:connector ${ENDS} svg:d="M0 0v-2540h2540v3810"/>`, '0 -96 96 144'],
  [`<draw:connector ${ENDS} draw:type="curve" svg:d="M9000 0h1"/>`, '0 0 96 48'],
  [custom('A 0 0 10 10 10 5 5 0'), '100 0 100 50'],
  [custom('V 0 0 10 10 10 5 5 10'), '100 50 100 50'],
  [custom('M 0 0 T 5 5 5 5 0 90'), '0 0 200 100'],
  [custom('M 0 0 U 5 5 5 5 90 180 Z'), '0 50 100 50'],
  [custom('M 10 5 G 5 5 0 -180'), '0 0 200 50'],
  [custom('M 5 0 X 10 5 5 10 Y 0 5'), '0 0 200 100'],
  [custom('M 0 0 Q 5 10 10 0 L 3'), '0 0 200 50'],
  [custom('M 0 0 L $0 5', 'draw:modifiers="2" draw:mirror-horizontal="true"'), '160 0 40 50'],
  [custom('M 0 0 L 2 5', 'draw:mirror-horizontal="true"', QUARTER_TURN), '50 160 50 40'],
  [custom('M 2 0 L 10 5', 'draw:path-stretchpoint-x="5"'), '20 0 180 50'],
  [
    custom('M 0 0', 'drawooo:enhanced-path="M 0 0 L 1 1" drawooo:sub-view-size="2 4"'),
    '0 0 100 25',
  ],
];

for (const [markup, expected] of BOUNDS) {
  test(markup, () => assert.is(boundsOf(read(markup)), expected));
}

test('every preset fills its box', () => {
  for (const type of PRESETS.keys()) {
    const geometry = read(custom('', `draw:type="${type}"`));
    assert.equal([type, boundsOf(geometry), geometry.codes], [type, '0 0 200 100', []]);
  }
});

test('the parts of a path have their own looks', () => {
  const { outlines } = read(custom('M 0 0 L 1 1 F N H M 0 0 L 1 1 S N'));
  const looks = outlines.map(({ isFilled, isStroked, shade }) => [isFilled, isStroked, shade]);
  assert.equal(looks, [
    [false, true, 0],
    [true, false, -0.4],
  ]);
});

test('the text area is mirrored with the shape', () => {
  const shape = read(custom('M 0 0', 'draw:text-areas="0 0 5 2" draw:mirror-vertical="true"'));
  assert.is(rounded(transformBox(shape.transform, shape.textBox)), '0 80 100 20');
  assert.is(shape.textRotation, 180);
});

test('what cannot be read is reported', () => {
  assert.equal(read(custom('', 'draw:type="constructor"')).codes, ['unknown-shape']);
  assert.equal(read(custom('M ?f0 0')).codes, ['invalid-formula']);
});

test.run();
