/** The part of the property table that lays out HTML and MathML, and means nothing to SVG shapes. */

import * as alignment from '../../values/box/alignment.js';
import { BOX_SHADOW } from '../../values/box/box-shadow.js';
import { CONTAINER_NAME, CONTAINER_TYPE } from '../../values/box/container.js';
import * as content from '../../values/box/content.js';
import { FLEX_WRAP, GRID_AUTO_FLOW, TEXT_INDENT } from '../../values/box/flow-keywords.js';
import { GRID_LINE } from '../../values/box/grid-lines.js';
import { GRID_TEMPLATE } from '../../values/box/grid-template.js';
import { AUTO_TRACK, TRACK_SIZES } from '../../values/box/grid.js';
import * as sizes from '../../values/box/sizes.js';
import { COLOR, QUIRKY_COLOR } from '../../values/color/color-type.js';
import { MATH_DEPTH } from '../../values/font/math-depth.js';
import { NO_IMAGE } from '../../values/image.js';
import { keywordOr, keywordType } from '../../values/keyword.js';
import { INTEGER, integerType, NON_NEGATIVE_NUMBER } from '../../values/numeric.js';
import { CENTER, POSITION } from '../../values/position.js';
import { inherited, own } from './define.js';

const MATH_COMPACTNESS = keywordType(['normal', 'compact']);
const MARGIN = own(sizes.MARGIN, 0);
const PADDING = own(sizes.PADDING, 0);
const INSET = own(sizes.MARGIN, 'auto');
const BORDER_WIDTH = own(sizes.BORDER_WIDTH, 3);
const BORDER_STYLE = own(sizes.BORDER_STYLE, 'none');
const BORDER_COLOR = own(QUIRKY_COLOR, 'currentcolor');
const RADIUS = own(sizes.CORNER_RADIUS, [0, 0]);
const LINE = own(GRID_LINE, 'auto');

export const INHERITED_BOX_ENTRIES = {
  'overflow-wrap': inherited(keywordType(['normal', 'break-word', 'anywhere']), 'normal'),
  'word-break': inherited(
    keywordType(['normal', 'break-all', 'keep-all', 'break-word', 'auto-phrase']),
    'normal',
  ),
  hyphens: inherited(keywordType(['none', 'manual', 'auto']), 'manual'),
  'text-indent': inherited(TEXT_INDENT, { length: 0, keywords: '' }),
  '-webkit-text-fill-color': inherited(COLOR, 'currentcolor'),
  'list-style-type': inherited(content.LIST_STYLE_TYPE, 'disc'),
  'list-style-position': inherited(keywordType(['outside', 'inside']), 'outside'),
  'list-style-image': inherited(content.LIST_STYLE_IMAGE, NO_IMAGE),
  quotes: inherited(content.QUOTES, 'auto'),
  'border-collapse': inherited(keywordType(['separate', 'collapse']), 'separate'),
  'border-spacing': inherited(sizes.BORDER_SPACING, [0, 0]),
  'caption-side': inherited(keywordType(['top', 'bottom']), 'top'),
  'math-style': inherited(MATH_COMPACTNESS, 'normal'),
  'math-shift': inherited(MATH_COMPACTNESS, 'normal'),
  'math-depth': inherited(MATH_DEPTH, 0),
};

export const OWN_BOX_ENTRIES = {
  'margin-top': MARGIN,
  'margin-right': MARGIN,
  'margin-bottom': MARGIN,
  'margin-left': MARGIN,
  'padding-top': PADDING,
  'padding-right': PADDING,
  'padding-bottom': PADDING,
  'padding-left': PADDING,

  'border-top-width': BORDER_WIDTH,
  'border-right-width': BORDER_WIDTH,
  'border-bottom-width': BORDER_WIDTH,
  'border-left-width': BORDER_WIDTH,
  'border-top-style': BORDER_STYLE,
  'border-right-style': BORDER_STYLE,
  'border-bottom-style': BORDER_STYLE,
  'border-left-style': BORDER_STYLE,
  'border-top-color': BORDER_COLOR,
  'border-right-color': BORDER_COLOR,
  'border-bottom-color': BORDER_COLOR,
  'border-left-color': BORDER_COLOR,
  'border-top-left-radius': RADIUS,
  'border-top-right-radius': RADIUS,
  'border-bottom-right-radius': RADIUS,
  'border-bottom-left-radius': RADIUS,
  'box-shadow': own(BOX_SHADOW, []),

  'box-sizing': own(keywordType(['content-box', 'border-box']), 'content-box'),
  'min-width': own(sizes.MIN_SIZE, 'auto'),
  'min-height': own(sizes.MIN_SIZE, 'auto'),
  'max-width': own(sizes.MAX_SIZE, 'none'),
  'max-height': own(sizes.MAX_SIZE, 'none'),
  'aspect-ratio': own(sizes.ASPECT_RATIO, { auto: true, ratio: null }),
  'object-fit': own(keywordType(['fill', 'contain', 'cover', 'none', 'scale-down']), 'fill'),
  'object-position': own(POSITION, CENTER),

  position: own(keywordType(['static', 'relative', 'absolute', 'fixed', 'sticky']), 'static'),
  top: INSET,
  right: INSET,
  bottom: INSET,
  left: INSET,
  'z-index': own(keywordOr(['auto'], INTEGER), 'auto'),
  float: own(keywordType(['none', 'left', 'right', 'inline-start', 'inline-end']), 'none'),
  clear: own(keywordType(['none', 'left', 'right', 'both', 'inline-start', 'inline-end']), 'none'),
  'vertical-align': own(sizes.VERTICAL_ALIGN, 'baseline'),
  'table-layout': own(keywordType(['auto', 'fixed']), 'auto'),

  'flex-direction': own(keywordType(['row', 'row-reverse', 'column', 'column-reverse']), 'row'),
  'flex-wrap': own(FLEX_WRAP, 'nowrap'),
  'flex-grow': own(NON_NEGATIVE_NUMBER, 0),
  'flex-shrink': own(NON_NEGATIVE_NUMBER, 1),
  'flex-basis': own(sizes.FLEX_BASIS, 'auto'),
  order: own(INTEGER, 0),
  'align-content': own(alignment.ALIGN_CONTENT, alignment.NORMAL_ALIGNMENT),
  'align-items': own(alignment.ALIGN_ITEMS, alignment.NORMAL_ALIGNMENT),
  'align-self': own(alignment.ALIGN_SELF, alignment.AUTO_ALIGNMENT),
  'justify-content': own(alignment.JUSTIFY_CONTENT, alignment.NORMAL_ALIGNMENT),
  'justify-items': own(alignment.JUSTIFY_ITEMS, alignment.LEGACY_ALIGNMENT),
  'justify-self': own(alignment.JUSTIFY_SELF, alignment.AUTO_ALIGNMENT),
  'row-gap': own(sizes.GAP, 'normal'),
  'column-gap': own(sizes.GAP, 'normal'),

  'grid-template-columns': own(GRID_TEMPLATE, []),
  'grid-template-rows': own(GRID_TEMPLATE, []),
  'grid-auto-columns': own(TRACK_SIZES, [AUTO_TRACK]),
  'grid-auto-rows': own(TRACK_SIZES, [AUTO_TRACK]),
  'grid-auto-flow': own(GRID_AUTO_FLOW, 'row'),
  'grid-row-start': LINE,
  'grid-row-end': LINE,
  'grid-column-start': LINE,
  'grid-column-end': LINE,

  'container-name': own(CONTAINER_NAME, []),
  'container-type': own(CONTAINER_TYPE, []),

  content: own(content.CONTENT, 'normal'),
  'counter-reset': own(content.COUNTER_RESET, 'none'),
  'counter-increment': own(content.COUNTER_INCREMENT, 'none'),
  '-webkit-line-clamp': own(keywordOr(['none'], integerType({ min: 1 })), 'none'),
  '-webkit-box-orient': own(
    keywordType(['horizontal', 'vertical'], {
      'inline-axis': 'horizontal',
      'block-axis': 'vertical',
    }),
    'horizontal',
  ),
};
