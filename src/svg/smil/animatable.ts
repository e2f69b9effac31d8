/** What Chromium lets SMIL animate, and as which type. */

import type { AnimatedType } from './animated-type.js';
import { COLOR } from './color-type.js';
import { lengthListType, lengthType } from './length-types.js';
import {
  ASPECT_RATIO,
  enumeration,
  INTEGER,
  INTEGER_PAIR,
  NUMBER,
  NUMBER_LIST,
  NUMBER_PAIR,
  ORIENTATION,
  PATH,
  POINTS,
  STRING,
  VIEW_BOX,
} from './plain-types.js';

export interface AnimatableAttribute {
  readonly type: AnimatedType;
  /** What a missing or invalid attribute stands for, if that is not the type's zero. */
  readonly initial: string | undefined;
}

/** Names have spaces between them, and an attribute's may be followed by `=` and its initial value. */
type Row = readonly [elements: string, attributes: string, type: AnimatedType];

const X = lengthType('width');
const Y = lengthType('height');
const LENGTH = lengthType('diagonal');
const UNITS = enumeration('userSpaceOnUse objectBoundingBox');

const SHAPES = 'path rect circle ellipse line polygon polyline';
const GRADIENTS = 'linearGradient radialGradient';
const TRANSFER_FUNCTIONS = 'feFuncR feFuncG feFuncB feFuncA';
const LIGHTINGS = 'feDiffuseLighting feSpecularLighting';
const WITH_TWO_INPUTS = 'feBlend feComposite feDisplacementMap';
const WITH_INPUT = `${WITH_TWO_INPUTS} ${LIGHTINGS} feColorMatrix feComponentTransfer
  feConvolveMatrix feDropShadow feGaussianBlur feMorphology feOffset feTile`;
const PRIMITIVES = `${WITH_INPUT} feFlood feImage feMerge feTurbulence`;
const BLEND_MODES =
  'normal multiply screen darken lighten overlay color-dodge color-burn hard-light soft-light ' +
  'difference exclusion hue saturation color luminosity';

const ATTRIBUTE_ROWS: readonly Row[] = [
  ['rect image foreignObject use pattern', 'x width', X],
  ['rect image foreignObject use pattern', 'y height', Y],
  ['svg symbol', 'x width=100%', X],
  ['svg symbol', 'y height=100%', Y],
  ['mask filter', 'x=-10% width=120%', X],
  ['mask filter', 'y=-10% height=120%', Y],
  ['circle ellipse', 'cx', X],
  ['circle ellipse', 'cy', Y],
  ['circle', 'r', LENGTH],
  ['rect ellipse', 'rx', X],
  ['rect ellipse', 'ry', Y],
  ['line', 'x1 x2', X],
  ['line linearGradient', 'y1 y2', Y],
  ['path', 'd=', PATH],
  ['polygon polyline', 'points', POINTS],
  [SHAPES, 'pathLength', NUMBER],
  ['svg symbol marker pattern view', 'viewBox', VIEW_BOX],
  ['svg symbol marker pattern view image feImage', 'preserveAspectRatio', ASPECT_RATIO],
  [`a use image textPath mpath pattern filter feImage ${GRADIENTS}`, 'href', STRING],
  ['a', 'target', STRING],

  ['text tspan', 'x dx', lengthListType('width')],
  ['text tspan', 'y dy', lengthListType('height')],
  ['text tspan', 'rotate', NUMBER_LIST],
  ['text tspan textPath', 'textLength', X],
  ['text tspan textPath', 'lengthAdjust', enumeration('spacing spacingAndGlyphs')],
  ['textPath', 'startOffset', X],
  ['textPath', 'method', enumeration('align stretch')],
  ['textPath', 'spacing', enumeration('auto exact')],

  ['linearGradient', 'x1 x2=100%', X],
  ['radialGradient', 'cx=50% fx=50%', X],
  ['radialGradient', 'cy=50% fy=50%', Y],
  ['radialGradient', 'r=50% fr', LENGTH],
  [GRADIENTS, 'gradientUnits', UNITS],
  [GRADIENTS, 'spreadMethod', enumeration('pad reflect repeat')],
  ['stop', 'offset', NUMBER],
  ['pattern', 'patternUnits patternContentUnits', UNITS],
  ['clipPath', 'clipPathUnits', UNITS],
  ['mask', 'maskUnits maskContentUnits', UNITS],
  ['marker', 'refX markerWidth=3', X],
  ['marker', 'refY markerHeight=3', Y],
  ['marker', 'markerUnits', enumeration('userSpaceOnUse strokeWidth')],
  ['marker', 'orient', ORIENTATION],

  ['filter', 'filterUnits primitiveUnits', UNITS],
  [PRIMITIVES, 'x=0% width=100%', X],
  [PRIMITIVES, 'y=0% height=100%', Y],
  [PRIMITIVES, 'result', STRING],
  [`${WITH_INPUT} feMergeNode`, 'in', STRING],
  [WITH_TWO_INPUTS, 'in2', STRING],
  ['feBlend', 'mode', enumeration(BLEND_MODES)],
  ['feColorMatrix', 'type', enumeration('matrix saturate hueRotate luminanceToAlpha')],
  ['feColorMatrix', 'values', NUMBER_LIST],
  [TRANSFER_FUNCTIONS, 'type', enumeration('identity table discrete linear gamma')],
  [TRANSFER_FUNCTIONS, 'tableValues', NUMBER_LIST],
  [TRANSFER_FUNCTIONS, 'slope=1 intercept amplitude=1 exponent=1 offset', NUMBER],
  ['feComposite', 'operator', enumeration('over in out atop xor arithmetic lighter')],
  ['feComposite', 'k1 k2 k3 k4', NUMBER],
  ['feConvolveMatrix', 'order=3', INTEGER_PAIR],
  ['feConvolveMatrix', 'kernelMatrix', NUMBER_LIST],
  ['feConvolveMatrix', 'divisor=1 bias', NUMBER],
  ['feConvolveMatrix', 'targetX targetY', INTEGER],
  ['feConvolveMatrix', 'edgeMode', enumeration('duplicate wrap none')],
  ['feConvolveMatrix', 'preserveAlpha', enumeration('true false')],
  [`feConvolveMatrix ${LIGHTINGS}`, 'kernelUnitLength', NUMBER_PAIR],
  [LIGHTINGS, 'surfaceScale=1', NUMBER],
  ['feDiffuseLighting', 'diffuseConstant=1', NUMBER],
  ['feSpecularLighting', 'specularConstant=1 specularExponent=1', NUMBER],
  ['feDistantLight', 'azimuth elevation', NUMBER],
  ['fePointLight feSpotLight', 'x y z', NUMBER],
  ['feSpotLight', 'pointsAtX pointsAtY pointsAtZ specularExponent=1 limitingConeAngle', NUMBER],
  ['feDisplacementMap', 'scale', NUMBER],
  ['feDisplacementMap', 'xChannelSelector yChannelSelector', enumeration('R G B A')],
  ['feDropShadow', 'dx=2 dy=2', NUMBER],
  ['feDropShadow', 'stdDeviation=2', NUMBER_PAIR],
  ['feGaussianBlur', 'stdDeviation', NUMBER_PAIR],
  ['feMorphology', 'operator', enumeration('erode dilate')],
  ['feMorphology', 'radius', NUMBER_PAIR],
  ['feOffset', 'dx dy', NUMBER],
  ['feTurbulence', 'baseFrequency', NUMBER_PAIR],
  ['feTurbulence', 'numOctaves=1', INTEGER],
  ['feTurbulence', 'seed', NUMBER],
  ['feTurbulence', 'stitchTiles', enumeration('stitch noStitch')],
  ['feTurbulence', 'type', enumeration('fractalNoise turbulence')],
];

const PROPERTY_ROWS: readonly (readonly [properties: string, type: AnimatedType])[] = [
  ['color fill stroke flood-color lighting-color stop-color', COLOR],
  ['opacity fill-opacity flood-opacity stop-opacity stroke-opacity stroke-miterlimit', NUMBER],
  ['font-size letter-spacing word-spacing stroke-width stroke-dashoffset', LENGTH],
  ['stroke-dasharray', lengthListType('diagonal')],
  [
    `alignment-baseline baseline-shift buffered-rendering clip-path clip-rule color-interpolation
    color-interpolation-filters color-rendering cursor display dominant-baseline fill-rule filter
    font-family font-stretch font-style font-variant font-weight image-rendering marker-end
    marker-mid marker-start mask mask-type overflow paint-order pointer-events shape-rendering
    stroke-linecap stroke-linejoin text-anchor text-decoration text-rendering vector-effect
    visibility`,
    STRING,
  ],
];

let attributes: ReadonlyMap<string, AnimatableAttribute> | undefined;
let properties: ReadonlyMap<string, AnimatedType> | undefined;

function words(text: string): string[] {
  return text.split(/\s+/);
}

function entriesOf([elements, names, type]: Row): [string, AnimatableAttribute][] {
  return words(names).flatMap((item) => {
    const [name, initial] = item.split('=');
    return words(elements).map((element): [string, AnimatableAttribute] => [
      `${element} ${name}`,
      { type, initial },
    ]);
  });
}

/** Transform lists are left out: only `<animateTransform>` animates them. */
export function animatableAttribute(
  element: string,
  name: string,
): AnimatableAttribute | undefined {
  if (name === 'class') return { type: STRING, initial: undefined };
  attributes ??= new Map(ATTRIBUTE_ROWS.flatMap(entriesOf));
  return attributes.get(`${element} ${name}`);
}

export function animatableProperty(name: string): AnimatedType | undefined {
  properties ??= new Map(
    PROPERTY_ROWS.flatMap(([names, type]) => words(names).map((each) => [each, type] as const)),
  );
  return properties.get(name);
}
