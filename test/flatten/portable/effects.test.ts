import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertParts, portableBody, type PortableCase } from './support.js';

const BOX = 'x="20" y="20" width="40" height="40"';
const WHITE = '<rect width="100" height="100" fill="#fff"/>';
const ALPHA_ROW = '0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0';
const filtered = (primitives: string, fill = 'red') =>
  `<filter id="f" x="-1" y="-1" width="3" height="3">${primitives}</filter><rect id="r" ${BOX} fill="${fill}" filter="url(#f)"/>`;
const masked = (content: string, attributes = '') =>
  `<mask id="m" ${attributes}>${content}</mask><rect ${BOX} mask="url(#m)"/>`;

// prettier-ignore
const AS_SHAPES: PortableCase[] = [
  ['a drop shadow', `<rect ${BOX} fill="red" style="filter:drop-shadow(1px 2px .5px #00f8)"/>`, '<feGaussianBlur in="SourceGraphic" stdDeviation="0.5"/></filter>', '<g filter="url(#d1)"><path fill="#0000ff" fill-opacity="0.533" d="M21 22h40v40h-40z"/></g><path fill="#ff0000" d="M20 20'],
  ['a hard shadow', filtered('<feDropShadow stdDeviation="0"/>'), '<path fill="#000000" d="M22 22', '!filter'],
  ['two shadows of one colour in linear light', filtered('<feDropShadow stdDeviation=".5"/><feDropShadow stdDeviation=".5"/>'), '</g><path fill="#ff0000" d="M20 20', '!feOffset', '!feMerge'],
  ['a flood in a shape', filtered('<feOffset in="SourceAlpha" dx="3" result="o"/><feFlood flood-color="lime"/><feComposite in2="o" operator="in"/><feMerge><feMergeNode/><feMergeNode in="SourceGraphic"/></feMerge>'), '<path fill="#00ff00" d="M23 20', '!filter'],
  ['a shadow that is cut out', filtered(`<feFlood flood-opacity="0" result="b"/><feColorMatrix in="SourceAlpha" values="${ALPHA_ROW} 127 0" result="h"/><feOffset dy="4"/><feComposite in2="h" operator="out"/><feColorMatrix values="${ALPHA_ROW} .25 0"/><feBlend in2="b" result="s" color-interpolation-filters="sRGB"/><feBlend in="SourceGraphic" in2="s"/>`), 'fill-opacity="0.25" d="M20 24', '!filter'],
  ['a colour in linear light', filtered('<feColorMatrix values="0 0 0 0 .5 0 0 0 0 0 0 0 0 0 0 0 0 0 1 0"/>'), 'fill="#bc0000"'],
  ['colour functions', `<g style="filter:invert(1) opacity(.5)"><rect id="r" ${BOX} fill="red"/></g>`, '<path id="r" fill="#00ffff" fill-opacity="0.5"'],
  ['a region that cuts', `<filter id="f" x="0" y="0" width="1" height="1"><feOffset dx="9"/></filter><rect ${BOX} filter="url(#f)"/>`, '<clipPath id="d1"><path d="M20 20h40v40h-40z"/>'],
  ['a white mask', masked('<circle cx="40" cy="40" r="9" fill="#fff"/>'), '<path fill="#000000" d="M49 40c', '!mask'],
  ['a mask that hides nothing', masked(`${WHITE}<rect width="5" height="5"/>`), '<path', '!mask', '!clip'],
  ['a mask with a hole', masked(`${WHITE}<rect x="30" y="30" width="5" height="5"/>`, 'maskUnits="userSpaceOnUse"'), 'M60 60v-40h-40v40zm-30-30h5v5h-5z', '!mask'],
  ['a line through a hole', `<mask id="m" maskUnits="userSpaceOnUse">${WHITE}<rect ${BOX}/></mask><path d="M5 30H95" fill="none" stroke="red" mask="url(#m)"/>`, 'd="M5 30h15.5m39 0h35.5"', 'clip-path'],
  ['a grey mask', masked('<circle cx="40" cy="40" r="9" fill="#333"/>'), 'maskUnits="userSpaceOnUse"', '<path fill="#ffffff" fill-opacity="0.2"'],
  ['an alpha mask', masked('<circle cx="40" cy="40" r="9" fill="#0008" stroke="red"/>', 'mask-type="alpha"'), 'fill="#ffffff" fill-opacity="0.533" stroke="#ffffff"', '!alpha'],
  ['an empty mask', masked(''), '!<'],
];

for (const [name, body, ...parts] of AS_SHAPES) {
  test(`portable: ${name}`, () => {
    const { svg, codes } = portableBody(body);
    assertParts(svg, parts);
    assert.equal(codes, []);
  });
}

// prettier-ignore
const AS_PRIMITIVES: PortableCase[] = [
  ['shadows of two colours in linear light', filtered('<feDropShadow/><feDropShadow flood-color="blue"/>'), '<feFlood flood-color="#0000ff"'],
  ['a shadow under what is translucent', filtered('<feDropShadow dx="1"/>', '#f008'), '<feOffset in="SourceAlpha" dx="-1" dy="-2"/><feGaussianBlur', '<feMergeNode in="SourceGraphic"/>', '!feDropShadow'],
  ['noise', filtered('<feTurbulence baseFrequency=".1 .2" stitchTiles="stitch"/><feDisplacementMap in="SourceGraphic" scale="3" xChannelSelector="R"/>'), 'baseFrequency="0.1 0.2" numOctaves="1" seed="0" stitchTiles="stitch" result="r0"', 'in="SourceGraphic" in2="r0" scale="3" xChannelSelector="R" yChannelSelector="A"'],
  ['lights', filtered('<feDiffuseLighting><feDistantLight azimuth="9"/></feDiffuseLighting><feSpecularLighting><fePointLight z="5"/></feSpecularLighting><feSpecularLighting><feSpotLight limitingConeAngle="20"/></feSpecularLighting>'), '<feDistantLight azimuth="9" elevation="0"/>', '<fePointLight x="0" y="0" z="5"/>', 'limitingConeAngle="20"'],
  ['a kernel', filtered('<feConvolveMatrix order="2 1" kernelMatrix="1 3"/><feMorphology radius="2 1"/>'), 'order="2 1" kernelMatrix="1 3" divisor="4"', 'operator="erode" radius="2 1"'],
  ['a kernel of one cell', filtered('<feConvolveMatrix order="1" kernelMatrix="2"/>'), 'order="3 3" kernelMatrix="0 0 0 0 2 0 0 0 0"'],
  ['a sum', filtered('<feComponentTransfer><feFuncR type="discrete" tableValues="0 1"/></feComponentTransfer><feComposite in2="SourceGraphic" operator="lighter"/><feBlend mode="screen" color-interpolation-filters="sRGB"/>'), '<feFuncR type="discrete" tableValues="0 1"/></fe', 'operator="arithmetic" k1="0" k2="1" k3="1" k4="0"', 'mode="screen" color-interpolation-filters="sRGB"'],
  ['tiles of a picture', `<defs><circle id="c" r="5"/></defs>${filtered('<feImage href="#c"/><feOffset width="9" height="9"/><feTile/>')}`, '<feImage xlink:href="#d1"', 'width="9" height="9" result="r1"', '<feTile in="r1"'],
];

for (const [name, body, ...parts] of AS_PRIMITIVES) {
  test(`portable: ${name}`, () => {
    const { svg, codes } = portableBody(body);
    assertParts(svg, parts);
    assert.equal(codes, ['not-portable']);
  });
}

test('a filter blends only as SVG 1.1 can', () => {
  const { svg, diagnostics } = portableBody(filtered('<feBlend mode="color-dodge"/>'));
  assertParts(svg, ['mode="screen"']);
  assert.match(diagnostics[1].message, /color-dodge/);
});

test('a wide blur is terraces, which rise to the alpha of its shape', () => {
  const { svg } = portableBody(`<rect ${BOX} fill="red" opacity=".4" style="filter:blur(4px)"/>`);
  assertParts(svg, ['stdDeviation="0.9"', 'transform="matrix(1.5555556 0 0 1.5555556 0 0)"']);
  const steps = [...svg.matchAll(/<path fill="#ff0000" fill-opacity="([\d.]+)"/g)];
  const clear = steps.reduce((left, [, alpha]) => left * (1 - Number(alpha)), 1);
  assert.ok(steps.length >= 8 && Math.abs(clear - 0.6) < 0.001, svg);
});

test('a wide blur of several colours stays as it is', () => {
  const { svg } = portableBody(`<rect ${BOX} stroke="red" style="filter:blur(4px)"/>`);
  assertParts(svg, ['stdDeviation="4"', 'd="M20 20h40v40h-40z"']);
});

test('shadows of shadows do not multiply without end', () => {
  const shadows = 'drop-shadow(1px 1px 1px red) '.repeat(30);
  const { whole } = portableBody(`<rect ${BOX} style="filter:${shadows}"/>`);
  assert.ok(whole.length < 500_000);
});

test('layers of masks intersect, and say what they cannot do', () => {
  const layered = (composite: string) =>
    portableBody(
      `<rect ${BOX} style="mask-image:linear-gradient(red,#0000),linear-gradient(90deg,red,#0000);mask-composite:${composite}"/>`,
    );
  assert.is(layered('intersect').svg.match(/<mask /g)?.length, 2);
  assert.equal(layered('intersect').codes, []);
  assert.equal(layered('exclude').codes, ['not-portable']);
});

test.run();
