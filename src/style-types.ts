/** The types that both `saccade` and `saccade/cascade` export. */

export type { Size } from './geometry/box.js';
export type { Matrix } from './geometry/matrix.js';
export type { Rgba } from './values/color/color.js';
export type { Filter } from './values/filter.js';
export type { FontFamily } from './values/font/family.js';
export type { LengthPercentage } from './values/length.js';
export type { Paint } from './values/paint.js';
export type { Shadow } from './values/shadow.js';
export type { ClipPath } from './values/shape/clip-path.js';
export type { UrlReference } from './values/url.js';
export type { ColorScheme } from './values/value-type.js';
export type { ComputedStyle } from './cascade/computed/computed-style.js';
export type {
  BeatenDeclaration,
  DefeatReason,
  ExplainedDeclaration,
  Explanation,
} from './cascade/explain.js';
export type { LoadOptions, StyleOptions } from './cascade/options.js';
export type { PropertyName, PropertyValue } from './cascade/properties/used-types.js';
export type { ElementInstance } from './svg/instances.js';
export type { StyledSvg } from './svg/styled-svg.js';
