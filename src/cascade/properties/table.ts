import * as animation from '../../values/animation.js';
import {
  BLEND_MODE,
  CSS_BOXES,
  OVERFLOW,
  POINTER_EVENTS,
  SVG_BOXES,
} from '../../values/box-keywords.js';
import { CLIP } from '../../values/clip.js';
import { COLOR_SCHEME } from '../../values/color/color-scheme.js';
import { COLOR, COLOR_PROPERTY, QUIRKY_COLOR } from '../../values/color/color-type.js';
import { BLACK, TRANSPARENT, WHITE } from '../../values/color/color.js';
import { CURSOR } from '../../values/cursor.js';
import { DASH_ARRAY } from '../../values/dash-array.js';
import { DISPLAY } from '../../values/display.js';
import { EASE, EASING } from '../../values/easing.js';
import { FILTER } from '../../values/filter.js';
import { FONT_STRETCH, FONT_STYLE, FONT_WEIGHT } from '../../values/font/axes.js';
import { FONT_FAMILY, namedFamily } from '../../values/font/family.js';
import { LINE_HEIGHT } from '../../values/font/line-height.js';
import * as settings from '../../values/font/settings.js';
import { FONT_SIZE_ADJUST } from '../../values/font/size-adjust.js';
import { FONT_SIZE, MEDIUM_FONT_SIZE } from '../../values/font/size.js';
import * as variant from '../../values/font/variant.js';
import { autoRadiusType, coordinateType, radiusType, sizeType } from '../../values/geometry.js';
import { IMAGE, NO_IMAGE } from '../../values/image.js';
import { keywordType } from '../../values/keyword.js';
import * as layer from '../../values/layer.js';
import { lengthPercentageType } from '../../values/length.js';
import * as motion from '../../values/motion/longhands.js';
import { OFFSET_PATH } from '../../values/motion/offset-path.js';
import { ALPHA, MITER_LIMIT, TIME } from '../../values/numeric.js';
import { PAINT_ORDER } from '../../values/paint-order.js';
import { BLACK_PAINT, NO_PAINT, PAINT } from '../../values/paint.js';
import { PATH_DATA } from '../../values/path-data.js';
import { POSITION } from '../../values/position.js';
import { TEXT_SHADOW } from '../../values/shadow.js';
import { CLIP_PATH } from '../../values/shape/clip-path.js';
import * as decoration from '../../values/text/decoration.js';
import * as layout from '../../values/text/layout.js';
import * as spacing from '../../values/text/spacing.js';
import { ROTATE, SCALE, TRANSLATE } from '../../values/transform/individual.js';
import { INITIAL_TRANSFORM_ORIGIN, TRANSFORM_ORIGIN } from '../../values/transform/origin.js';
import { TRANSFORM } from '../../values/transform/transform.js';
import { URL_OR_NONE } from '../../values/url.js';
import { VISIBILITY } from '../../values/visibility.js';
import { INHERITED_BOX_ENTRIES, OWN_BOX_ENTRIES } from './box-table.js';
import { defineLonghands, inherited, layered, own } from './define.js';
import type { Longhand } from './property.js';
import type { PropertyName, PropertyValue } from './used-types.js';

export type { PropertyName, PropertyValue };

const AUTO_OR_NONE = keywordType(['auto', 'none']);
const WINDING_RULE = keywordType(['nonzero', 'evenodd']);
const COLOR_SPACE = keywordType(['auto', 'srgb', 'linearrgb']);

/**
 * Every longhand that is computed. The cascade computes in this order, so inherited longhands come
 * first, led by the eight that others depend on.
 * @internal
 */
export const PROPERTIES = defineLonghands({
  'color-scheme': inherited(COLOR_SCHEME, []),
  'font-family': inherited(FONT_FAMILY, [namedFamily('Times New Roman')]),
  'font-size': inherited(FONT_SIZE, MEDIUM_FONT_SIZE),
  'font-weight': inherited(FONT_WEIGHT, 400),
  'font-style': inherited(FONT_STYLE, 'normal'),
  'font-stretch': inherited(FONT_STRETCH, 100),
  'line-height': inherited(LINE_HEIGHT, 'normal'),
  color: inherited(COLOR_PROPERTY, BLACK),

  fill: inherited(PAINT, BLACK_PAINT),
  'fill-opacity': inherited(ALPHA, 1),
  'fill-rule': inherited(WINDING_RULE, 'nonzero'),
  stroke: inherited(PAINT, NO_PAINT),
  'stroke-width': inherited(lengthPercentageType({ min: 0, unitless: 'always' }), 1),
  'stroke-opacity': inherited(ALPHA, 1),
  'stroke-linecap': inherited(keywordType(['butt', 'round', 'square']), 'butt'),
  'stroke-linejoin': inherited(keywordType(['miter', 'round', 'bevel']), 'miter'),

  'stroke-miterlimit': inherited(MITER_LIMIT, 4),
  'stroke-dasharray': inherited(DASH_ARRAY, []),
  'stroke-dashoffset': inherited(lengthPercentageType({ unitless: 'always' }), 0),
  'marker-start': inherited(URL_OR_NONE, 'none'),
  'marker-mid': inherited(URL_OR_NONE, 'none'),
  'marker-end': inherited(URL_OR_NONE, 'none'),
  'paint-order': inherited(PAINT_ORDER, 'normal'),
  'clip-rule': inherited(WINDING_RULE, 'nonzero'),

  'text-anchor': inherited(keywordType(['start', 'middle', 'end']), 'start'),
  'dominant-baseline': inherited(layout.DOMINANT_BASELINE, 'auto'),
  'white-space-collapse': inherited(
    keywordType(['collapse', 'preserve', 'preserve-breaks', 'break-spaces']),
    'collapse',
  ),
  'text-wrap-mode': inherited(keywordType(['wrap', 'nowrap']), 'wrap'),
  'text-align': inherited(layout.TEXT_ALIGN, 'start'),
  'letter-spacing': inherited(spacing.LETTER_SPACING, 0),
  'word-spacing': inherited(spacing.WORD_SPACING, 0),
  'writing-mode': inherited(layout.WRITING_MODE, 'horizontal-tb'),

  visibility: inherited(VISIBILITY, 'visible'),
  'pointer-events': inherited(POINTER_EVENTS, 'auto'),
  cursor: inherited(CURSOR, { images: [], shape: 'auto' }),
  'shape-rendering': inherited(
    keywordType(['auto', 'optimizespeed', 'crispedges', 'geometricprecision']),
    'auto',
  ),
  'text-rendering': inherited(
    keywordType(['auto', 'optimizespeed', 'optimizelegibility', 'geometricprecision']),
    'auto',
  ),
  'image-rendering': inherited(
    keywordType(['auto', 'pixelated', 'crisp-edges', '-webkit-optimize-contrast']),
    'auto',
  ),
  'color-interpolation': inherited(COLOR_SPACE, 'srgb'),
  'color-interpolation-filters': inherited(COLOR_SPACE, 'linearrgb'),

  'font-variant-ligatures': inherited(variant.FONT_VARIANT_LIGATURES, []),
  'font-variant-caps': inherited(variant.FONT_VARIANT_CAPS, 'normal'),
  'font-variant-alternates': inherited(variant.FONT_VARIANT_ALTERNATES, []),
  'font-variant-numeric': inherited(variant.FONT_VARIANT_NUMERIC, []),
  'font-variant-east-asian': inherited(variant.FONT_VARIANT_EAST_ASIAN, []),
  'font-variant-position': inherited(keywordType(['normal', 'sub', 'super']), 'normal'),
  'font-variant-emoji': inherited(keywordType(['normal', 'text', 'emoji', 'unicode']), 'normal'),
  'font-kerning': inherited(keywordType(['auto', 'normal', 'none']), 'auto'),

  'font-feature-settings': inherited(settings.FONT_FEATURE_SETTINGS, []),
  'font-variation-settings': inherited(settings.FONT_VARIATION_SETTINGS, []),
  'font-language-override': inherited(settings.FONT_LANGUAGE_OVERRIDE, ''),
  'font-size-adjust': inherited(FONT_SIZE_ADJUST, 'none'),
  'font-optical-sizing': inherited(AUTO_OR_NONE, 'auto'),
  'font-synthesis-weight': inherited(AUTO_OR_NONE, 'auto'),
  'font-synthesis-style': inherited(AUTO_OR_NONE, 'auto'),
  'font-synthesis-small-caps': inherited(AUTO_OR_NONE, 'auto'),

  direction: inherited(keywordType(['ltr', 'rtl']), 'ltr'),
  'text-orientation': inherited(layout.TEXT_ORIENTATION, 'mixed'),
  'text-transform': inherited(
    keywordType(['none', 'capitalize', 'uppercase', 'lowercase', 'math-auto']),
    'none',
  ),
  'text-shadow': inherited(TEXT_SHADOW, []),
  'text-underline-offset': inherited(decoration.TEXT_UNDERLINE_OFFSET, 'auto'),
  'text-underline-position': inherited(decoration.TEXT_UNDERLINE_POSITION, []),
  'text-decoration-skip-ink': inherited(keywordType(['auto', 'none', 'all']), 'auto'),
  'tab-size': inherited(spacing.TAB_SIZE, { size: 8, unit: 'spaces' }),

  'text-wrap-style': inherited(keywordType(['auto', 'balance', 'pretty', 'stable']), 'auto'),
  'color-rendering': inherited(keywordType(['auto', 'optimizespeed', 'optimizequality']), 'auto'),
  ...INHERITED_BOX_ENTRIES,

  'buffered-rendering': own(keywordType(['auto', 'dynamic', 'static']), 'auto'),
  'text-overflow': own(keywordType(['clip', 'ellipsis']), 'clip'),
  clip: own(CLIP, 'auto'),
  translate: own(TRANSLATE, []),
  rotate: own(ROTATE, []),
  scale: own(SCALE, []),

  x: own(coordinateType('x'), 0),
  y: own(coordinateType('y'), 0),
  width: own(sizeType('x'), 'auto'),
  height: own(sizeType('y'), 'auto'),
  rx: own(autoRadiusType('x'), 'auto'),
  ry: own(autoRadiusType('y'), 'auto'),
  cx: own(coordinateType('x'), 0),
  cy: own(coordinateType('y'), 0),

  r: own(radiusType('diagonal'), 0),
  d: own(PATH_DATA, ''),
  transform: own(TRANSFORM, []),
  opacity: own(ALPHA, 1),
  'clip-path': own(CLIP_PATH, 'none'),
  filter: own(FILTER, []),
  'stop-color': own(COLOR, BLACK),
  'stop-opacity': own(ALPHA, 1),

  display: own(DISPLAY, 'inline'),
  'transform-origin': own(TRANSFORM_ORIGIN, INITIAL_TRANSFORM_ORIGIN),
  'transform-box': own(keywordType(['content-box', 'border-box', ...SVG_BOXES]), 'view-box'),
  'overflow-x': own(OVERFLOW, 'visible'),
  'overflow-y': own(OVERFLOW, 'visible'),
  'vector-effect': own(keywordType(['none', 'non-scaling-stroke']), 'none'),
  'mix-blend-mode': own(BLEND_MODE, 'normal'),
  isolation: own(keywordType(['auto', 'isolate']), 'auto'),

  'text-decoration-line': own(decoration.TEXT_DECORATION_LINE, []),
  'text-decoration-thickness': own(decoration.TEXT_DECORATION_THICKNESS, 'auto'),
  'text-decoration-style': own(decoration.TEXT_DECORATION_STYLE, 'solid'),
  'text-decoration-color': own(COLOR, 'currentcolor'),
  'alignment-baseline': own(layout.ALIGNMENT_BASELINE, 'auto'),
  'baseline-shift': own(spacing.BASELINE_SHIFT, 0),
  'unicode-bidi': own(layout.UNICODE_BIDI, 'normal'),
  'mask-type': own(keywordType(['luminance', 'alpha']), 'luminance'),

  'mask-image': layered(IMAGE, NO_IMAGE),
  'mask-position': layered(layer.withNumberQuirk(POSITION), layer.TOP_LEFT),
  'mask-size': layered(layer.LAYER_SIZE, ['auto', 'auto']),
  'mask-repeat': layered(layer.LAYER_REPEAT, { x: 'repeat', y: 'repeat' }),
  'mask-origin': layered(keywordType([...CSS_BOXES, ...SVG_BOXES]), 'border-box'),
  'mask-clip': layered(layer.MASK_CLIP, 'border-box'),
  'mask-composite': layered(layer.MASK_COMPOSITE, 'add'),
  'mask-mode': layered(layer.MASK_MODE, 'match-source'),

  'background-image': layered(IMAGE, NO_IMAGE),
  'background-position': layered(layer.withNumberQuirk(layer.LAYER_POSITION), layer.TOP_LEFT),
  'background-size': layered(layer.LAYER_SIZE, ['auto', 'auto']),
  'background-repeat': layered(layer.LAYER_REPEAT, { x: 'repeat', y: 'repeat' }),
  'background-origin': layered(keywordType(CSS_BOXES), 'padding-box'),
  'background-clip': layered(keywordType([...CSS_BOXES, 'text', 'border-area']), 'border-box'),
  'background-attachment': layered(layer.LAYER_ATTACHMENT, 'scroll'),
  'background-color': own(QUIRKY_COLOR, TRANSPARENT),

  'flood-color': own(COLOR, BLACK),
  'flood-opacity': own(ALPHA, 1),
  'lighting-color': own(COLOR, WHITE),

  'offset-path': own(OFFSET_PATH, 'none'),
  'offset-distance': own(motion.OFFSET_DISTANCE, 0),
  'offset-rotate': own(motion.OFFSET_ROTATE, { auto: true, angle: 0 }),
  'offset-anchor': own(motion.OFFSET_ANCHOR, 'auto'),
  'offset-position': own(motion.OFFSET_POSITION, 'normal'),

  'animation-name': layered(animation.ANIMATION_NAME, null),
  'animation-duration': layered(animation.ANIMATION_DURATION, 'auto'),
  'animation-timing-function': layered(EASING, EASE),
  'animation-delay': layered(TIME, 0),
  'animation-iteration-count': layered(animation.ITERATION_COUNT, 1),
  'animation-direction': layered(animation.ANIMATION_DIRECTION, 'normal'),
  'animation-fill-mode': layered(animation.FILL_MODE, 'none'),
  'animation-play-state': layered(animation.PLAY_STATE, 'running'),
  'animation-composition': layered(keywordType(['replace', 'add', 'accumulate']), 'replace'),
  'animation-timeline': layered(animation.ANIMATION_TIMELINE, 'auto'),

  ...OWN_BOX_ENTRIES,
});

/** @internal In the order of their ids. */
export const LONGHANDS: readonly Longhand[] = Object.values(PROPERTIES);

/** @internal The box properties end both the inherited longhands and the others. */
export const FIRST_INHERITED_BOX_ID = PROPERTIES['overflow-wrap'].id;

/** @internal */
export const FIRST_OWN_BOX_ID = PROPERTIES['margin-top'].id;

const WEBKIT_ALIASES: readonly PropertyName[] = [
  'animation-delay',
  'animation-direction',
  'animation-duration',
  'animation-fill-mode',
  'animation-iteration-count',
  'animation-name',
  'animation-play-state',
  'animation-timing-function',
  'clip-path',
  'filter',
  'font-feature-settings',
  'mask-image',
  'mask-repeat',
  'mask-size',
  'opacity',
  'transform',
  'transform-origin',
];

const BY_NAME = new Map<string, Longhand>([
  ...Object.entries(PROPERTIES),
  ...WEBKIT_ALIASES.map((name) => [`-webkit-${name}`, PROPERTIES[name]] as const),
  ['-epub-text-transform', PROPERTIES['text-transform']],
]);

/** @internal The name of every longhand, and then the older names that some have. */
export function longhandNames(): string[] {
  return [...BY_NAME.keys()];
}

/** @internal */
export function findLonghand(lowerCaseName: string): Longhand | undefined {
  return BY_NAME.get(lowerCaseName);
}
