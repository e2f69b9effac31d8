/** The lengths among https://svgwg.org/svg2-draft/geometry.html */

import { PREFIXED_CONTENT_SIZES } from './box/sizes.js';
import { keywordOr, withNamedValues } from './keyword.js';
import { lengthPercentageType, type Axis, type LengthPercentage } from './length.js';
import type { PartType } from './list.js';
import { isQuantity } from './math/node.js';
import { simplify } from './math/simplify.js';
import type { SpecifiedNumeric } from './numeric.js';

export type GeometryType<Keyword = never> = PartType<
  Keyword | SpecifiedNumeric,
  Keyword | LengthPercentage,
  Keyword | number
>;

const SIZE_KEYWORDS = ['auto', 'min-content', 'max-content', 'fit-content', 'stretch'] as const;

export type SizeKeyword = (typeof SIZE_KEYWORDS)[number];

/** `x`, `y`, `cx` and `cy` */
export function coordinateType(axis: Axis): GeometryType {
  return lengthPercentageType({ axis, unitless: 'always' });
}

/** `r`. A negative radius is invalid in CSS, but Chromium keeps one that an attribute gives. */
export function radiusType(axis: Axis): GeometryType {
  const signed = coordinateType(axis);
  const unsigned = lengthPercentageType({ axis, unitless: 'always', min: 0 });
  const typeOf = (value: SpecifiedNumeric): GeometryType => (isNegative(value) ? signed : unsigned);
  return {
    ...unsigned,
    parse(reader) {
      if (reader.context.mode !== 'attribute') return unsigned.parse(reader);
      const radius = signed.parse(reader);
      const value = typeof radius === 'object' ? simplify(radius) : radius;
      return value !== undefined && isNegative(value) ? value : radius;
    },
    compute: (specified, context) => typeOf(specified).compute(specified, context),
    use: (computed, context) => typeOf(computed).use(computed, context),
  };
}

/** `rx` and `ry`, whose attributes do not take `auto`. */
export function autoRadiusType(axis: Axis): GeometryType<'auto'> {
  const radius = radiusType(axis);
  const type = keywordOr(['auto'], radius);
  return {
    ...type,
    parse: (reader) => (reader.context.mode === 'attribute' ? radius : type).parse(reader),
  };
}

/** `width` and `height`, whose attributes take no keywords, and mean `auto` when negative. */
export function sizeType(axis: Axis): GeometryType<SizeKeyword> {
  const signed = coordinateType(axis);
  const length = lengthPercentageType({ axis, unitless: 'quirk', min: 0 });
  const type = withNamedValues(keywordOr(SIZE_KEYWORDS, length), PREFIXED_CONTENT_SIZES);
  return {
    ...type,
    parse(reader) {
      if (reader.context.mode !== 'attribute') return type.parse(reader);
      const size = signed.parse(reader);
      return size !== undefined && isNegative(size) ? 'auto' : size;
    },
  };
}

function isNegative(value: SpecifiedNumeric): boolean {
  return typeof value === 'number' ? value < 0 : isQuantity(value) && value.value < 0;
}
