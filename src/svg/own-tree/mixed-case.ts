/**
 * The names of SVG that have capitals, which a parser for HTML may have lost:
 * https://html.spec.whatwg.org/#adjust-svg-attributes
 */

const ELEMENTS = `altGlyph altGlyphDef altGlyphItem animateColor animateMotion animateTransform clipPath
  feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting
  feDisplacementMap feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur
  feImage feMerge feMergeNode feMorphology feOffset fePointLight feSpecularLighting feSpotLight feTile
  feTurbulence foreignObject glyphRef linearGradient radialGradient textPath`;

const ATTRIBUTES = `attributeName attributeType baseFrequency baseProfile calcMode clipPathUnits
  diffuseConstant edgeMode filterUnits glyphRef gradientTransform gradientUnits kernelMatrix
  kernelUnitLength keyPoints keySplines keyTimes lengthAdjust limitingConeAngle markerHeight markerUnits
  markerWidth maskContentUnits maskUnits numOctaves pathLength patternContentUnits patternTransform
  patternUnits pointsAtX pointsAtY pointsAtZ preserveAlpha preserveAspectRatio primitiveUnits refX refY
  repeatCount repeatDur requiredExtensions requiredFeatures specularConstant specularExponent
  spreadMethod startOffset stdDeviation stitchTiles surfaceScale systemLanguage tableValues targetX
  targetY textLength viewBox viewTarget xChannelSelector yChannelSelector zoomAndPan`;

let byLowerCase: Map<string, string> | undefined;

/** No element's name is in lower case what an attribute's is with capitals, so one table serves both. */
export function withCapitals(name: string): string {
  byLowerCase ??= new Map(
    `${ELEMENTS} ${ATTRIBUTES}`.split(/\s+/).map((each) => [each.toLowerCase(), each]),
  );
  return byLowerCase.get(name) ?? name;
}
